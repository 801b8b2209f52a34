/* A deck as source, as the disassembler's clients see it. A language's side is in style.h. */
#ifndef COMMON_DIS_DISASSEMBLE_H
#define COMMON_DIS_DISASSEMBLE_H

#include "common/dis/decode.h"

struct dis_style;

struct dis_options {
    const struct dis_style *style;
    decode_fn *decode; /* with NULL, everything is a constant */
};

/* Writes the source of a deck that is linked, or has one module, or is of a language whose sources
 * hold several. False after an error. */
bool disassemble(struct job *job, struct dis_options options, const struct deck *deck,
                 struct out *out);

/* Whether the deck has to be linked before it can be one source. */
bool dis_needs_link(const struct dis_style *style, const struct deck *deck);

#endif
