/* MAP, the Macro Assembler Program (Honeywell DD01). */
#ifndef MAP355_ASM_LANGUAGE_H
#define MAP355_ASM_LANGUAGE_H

#include "common/asm/assemble.h"

extern const struct language map355_language;

#endif
