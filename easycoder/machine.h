/* The parts of this machine, as they know one another. */
#ifndef EASYCODER_MACHINE_H
#define EASYCODER_MACHINE_H

#include "common/machine.h"

extern const struct machine easycoder_machine;
extern const struct architecture easycoder_architecture;
extern const struct cpu_type easycoder_cpu;
extern const struct link_rules easycoder_link_rules;
extern const struct dis_style easycoder_dis_style;
decode_fn easycoder_decode;

#endif
