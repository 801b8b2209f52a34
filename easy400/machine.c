#include "easy400/machine.h"

const struct architecture easy400_architecture = {
    .name = "easy400",
    .unit_name = "word",
    .unit_bits = 48,
    .unit_radix = 8,
    .unit_digits = 16,
    .address_radix = 10,
    .address_digits = 4,
    .address_limit = 4096,
};

const struct machine easy400_machine = {
    .arch = &easy400_architecture,
    .title = "EASY II, Honeywell 400",
    .extension = ".easy",
};
