#ifndef EASYCODER_ASM_LANGUAGE_H
#define EASYCODER_ASM_LANGUAGE_H

#include "common/asm/assemble.h"

extern const struct language easycoder_language;

#endif
