/* The parts of this machine, as they know one another. */
#ifndef SPECTRA_MACHINE_H
#define SPECTRA_MACHINE_H

#include "common/machine.h"

extern const struct machine spectra_machine;
extern const struct architecture spectra_architecture;

#endif
