/* How modules are bound. All of it is convention: the manual tells only what the loader adds to. */
#include "spectra/machine.h"
#include "spectra/object.h"

static const struct link_field fields[] = {
    [SPECTRA_FIELD_WORD] = {.units = 4, .bits = 32},
    [SPECTRA_FIELD_DISPLACEMENT] = {.units = 2, .bits = 12, .must_fit = true},
};

const struct link_rules spectra_link_rules = {
    .fields = fields,
    .field_count = COUNT_OF(fields),
    .first_origin = 0x100,
    .alignment = 8,
    .overlap = OVERLAP_REFUSED,
};
