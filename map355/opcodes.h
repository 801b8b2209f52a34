/* The word, its instruction formats, and the table of operations. Bit 0 is the leftmost of 18. */
#ifndef MAP355_OPCODES_H
#define MAP355_OPCODES_H

#include "common/base/help.h"

#include <stdint.h>

enum {
    MAP355_WORD_BITS = 18,
    MAP355_WORD_MASK = 0777777,
    MAP355_ADDRESS_BITS = 15,
    MAP355_ADDRESS_MASK = 077777,
    MAP355_MEMORY_WORDS = 0100000,
    MAP355_TICKS_PER_US = 100,
};

/* Bits 0-2 of an index register or an ICW: which part of a word its address names. */
enum map355_character {
    MAP355_W1,
    MAP355_W2, /* a word pair; only in an ICW */
    MAP355_B0,
    MAP355_B1,
    MAP355_C0,
    MAP355_C1,
    MAP355_C2,
    MAP355_NO_CHARACTER, /* illegal; in an ICW, idle */
};

/* "W.1" to "C.2", and "I". */
extern const char *const map355_character_names[8];

enum map355_form {
    MAP355_FORM_MEMORY,  /* tag in bits 0-2, code in 3-8, displacement in 9-17 */
    MAP355_FORM_GROUP1,  /* code in bits 0-8, value in 9-17 */
    MAP355_FORM_GROUP2,  /* code in bits 0-11, count in 12-17 */
    MAP355_FORM_COMMAND, /* two words: zero, then the code in bits 12-17 */
};

/* MAP355_OP_LDA and so on: indexes of map355_opcodes. The I/O commands come last. */
enum map355_operation {
#define MEMORY(name, ...) MAP355_OP_##name,
#define GROUP1(name, ...) MAP355_OP_##name,
#define GROUP2(name, ...) MAP355_OP_##name,
#define COMMAND(name, ...) MAP355_OP_##name,
#include "map355/opcodes.def"
    MAP355_OPERATIONS
};

struct map355_opcode {
    const char *name;
    enum map355_form form;
    uint32_t code;             /* as the manual prints it */
    uint32_t word;             /* the code in its place; for a command, the second word */
    unsigned time, place_time; /* in ticks; the second is for each place shifted */
    const char *indicators;    /* those that it may change, of "ZNCO" */
    const char *effect;
};

extern const struct map355_opcode map355_opcodes[MAP355_OPERATIONS];

/* The instruction that a word holds, or NULL if it is illegal. */
const struct map355_opcode *map355_opcode_of(uint32_t word);

/* Whether the operation makes any use of its variable field. */
bool map355_takes_operand(const struct map355_opcode *opcode);

explain_fn map355_explain;

#endif
