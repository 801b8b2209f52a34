/* The parts of this machine, as they know one another. */
#ifndef MAP355_MACHINE_H
#define MAP355_MACHINE_H

#include "common/machine.h"

extern const struct machine map355_machine;
extern const struct architecture map355_architecture;

#endif
