/* The parts of this machine, as they know one another. */
#ifndef EASY400_MACHINE_H
#define EASY400_MACHINE_H

#include "common/machine.h"

extern const struct machine easy400_machine;
extern const struct architecture easy400_architecture;

#endif
