/* The table of operations (opcodes.def), for the assembler, the decoder and the processor. */
#ifndef SPECTRA_OPCODES_H
#define SPECTRA_OPCODES_H

#include "common/base/slice.h"

/* A length field holds the length less one. BD is a 4-bit base and a 12-bit displacement. */
enum spectra_format {
    SPECTRA_SS1, /* op L    BD BD */
    SPECTRA_SS2, /* op L1L2 BD BD */
    SPECTRA_IO,  /* op TU   BD BD: trunk and unit */
    SPECTRA_RX,  /* op R0   BD: a register, or BC's mask */
    SPECTRA_RS,  /* op R1R3 BD */
    SPECTRA_SI,  /* op M    BD */
    SPECTRA_S,   /* op 00   BD */
    SPECTRA_TU,  /* op TU */
    SPECTRA_N,   /* op N: any number, 0 if it is left out */
};

enum spectra_origin {
    SPECTRA_PRINTED, /* the manual prints the code */
    SPECTRA_SHARED,  /* System/360's code, as is each printed one of an instruction they share */
    SPECTRA_CHOSEN,  /* a convention */
};

/* What happens to the first storage operand; for a device command, to the area. */
enum spectra_access { SPECTRA_READS, SPECTRA_STORES };

/* SPECTRA_OP_MVC and the rest. */
enum spectra_code {
#define OP(name, code, ...) SPECTRA_OP_##name = (code),
#include "spectra/opcodes.def"
#undef OP
};

struct spectra_cycles {
    uint8_t fixed, per_first, per_second, per_product;
};

struct spectra_opcode {
    const char *name; /* NULL for a code that traps */
    uint8_t code;
    enum spectra_origin origin;
    enum spectra_format format;
    enum spectra_access access;
    struct spectra_cycles cycles;
    const char *conditions; /* "" if it sets no condition code of its own */
    const char *effect;
};

/* By code. */
extern const struct spectra_opcode spectra_opcodes[256];

/* An extended mnemonic: BC with a mask, and one operand. */
struct spectra_branch {
    const char *name;
    uint8_t mask;
    bool is_convention;
    const char *effect;
};

/* Ends with a NULL name. Of those with one mask, the first is the one that the decoder writes. */
extern const struct spectra_branch spectra_branches[];

/* The top two bits of any code, legal or not, give its length in bytes: 2, 4, 4, 6. */
static inline unsigned spectra_instruction_length(unsigned code)
{
    return code < 0x40 ? 2 : code < 0xC0 ? 4 : 6;
}

#endif
