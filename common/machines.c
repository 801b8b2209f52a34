/* The only file in common/ that names a machine. */
#include "common/machine.h"

extern const struct machine easycoder_machine, map355_machine, easy400_machine, spectra_machine;

const struct machine *const machines[] = {
    &easycoder_machine, &map355_machine, &easy400_machine, &spectra_machine, NULL,
};
