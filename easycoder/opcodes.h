/* The table of opcodes.def, as the assembler, the disassembler and the processor read it. */
#ifndef EASYCODER_OPCODES_H
#define EASYCODER_OPCODES_H

#include "common/base/help.h"
#include "easycoder/charset.h"

#include <stdint.h>

/* OP_MCW and so on. */
enum easycoder_code {
#define OP(name, code, ...) OP_##name = (code),
#define SYNONYM OP
#include "easycoder/opcodes.def"
};

enum { OP_CODES = 64, ANY_VARIANTS = 255 };

/* Each processor has all the features up to some one. */
enum easycoder_feature {
    FEATURE_BASIC,
    FEATURE_MULTIPLY, /* from the 201-1 on */
    FEATURE_ADVANCED, /* from the 201-2 on */
    FEATURE_EXTENDED, /* the 1200 and above */
};

enum easycoder_trait {
    DUPLICATES_A = 1,   /* written with A alone, that is its B address too */
    ENDS_AFTER_B = 2,   /* with two addresses it needs no word mark after it */
    LOADS_NOTHING = 4,  /* its characters reach no register */
    KEEPS_AAR = 8,      /* its address does not stay in AAR */
    KEEPS_VARIANT = 16, /* its variants do not reach the variant register */
    PRIVILEGED = 32,    /* not allowed under storage protection */
    TAKES_TABLE = 64,   /* a C address may stand for its first two variants */
};

/* What a specific mnemonic appends to the entries that are written. */
enum easycoder_supplies {
    SUPPLIES_NOTHING,
    SUPPLIES_AFTER_B,    /* its variant, but only when both addresses are written */
    SUPPLIES_LAST,       /* its variant */
    SUPPLIES_AFTER_ZERO, /* 00, and then its variant */
};

struct easycoder_mnemonic {
    const char *name;
    uint8_t code;
    uint8_t addresses, variants; /* the most that its format has written */
    char level;                  /* the least Easycoder that has it: 'A' to 'D' */
    uint8_t feature, traits;     /* only in easycoder_opcodes */
    uint8_t supplies, variant;
    const char *cycles, *effect;
};

/* By op code; the name is NULL where none is assigned. 65 is BCT. */
extern const struct easycoder_mnemonic easycoder_opcodes[OP_CODES];

/* Every mnemonic, B and the specific ones too. */
extern const struct easycoder_mnemonic easycoder_mnemonics[];
extern const size_t easycoder_mnemonic_count;

/* CAM, SVI and AIR all give the address mode by the zone bits of a character. */
static inline uint8_t admode_of(unsigned character)
{
    return (character & ZONE_BITS) == 020 ? 2 : (character & ZONE_BITS) == 060 ? 4 : 3;
}

static inline uint8_t mode_variant(unsigned mode)
{
    return mode == 2 ? 020 : mode == 4 ? 060 : 0;
}

explain_fn easycoder_explain_instruction;

#endif
