/* What the grammar makes of an ordinary statement's operands, and the actions that make it. */
#ifndef SPECTRA_ASM_OPERANDS_H
#define SPECTRA_ASM_OPERANDS_H

#include "common/asm/parse.h"

/* The `tag` of an EXPR_SPECIAL. All but the first are conditional assembly's. */
enum special {
    SPECIAL_LENGTH,     /* L'NAME; its data is the symbol's expression */
    SPECIAL_VARIABLE,   /* for these four it is a variable_use */
    SPECIAL_ITEMS,      /* N' */
    SPECIAL_CHARACTERS, /* K' */
    SPECIAL_LENGTH_OF,  /* L'&A */
    SPECIAL_COMPARISON,
};

/* value, value(first), value(first,second) or value(,second). In a list of names, only the span. */
struct operand {
    struct span span;
    const struct expr *value; /* NULL for a literal */
    const struct expr *first, *second;
    size_t constant; /* a literal's, as an index */
};

/* An operand of DC or DS, or a literal: [repeat] type [L length] ['text' | (addresses)] */
struct constant {
    struct span span, type, text; /* the text has its quotes, and is empty if there is none */
    const struct expr *repeat, *length;
    bool has_addresses;
    size_t first_address, address_count;
};

/* The result of the last parse, which the next one overwrites. */
struct parsed {
    VECTOR(struct operand) operands;
    VECTOR(struct constant) constants;
    VECTOR(const struct expr *) addresses;
    unsigned terms; /* of the expression being read */
    int resume;     /* the scanner's: its condition after the closing parenthesis */
    bool in_literal;
};

/* What a field is read as. */
enum grammar {
    GRAMMAR_OPERANDS,
    GRAMMAR_CONSTANTS,
    GRAMMAR_NAMES,
    GRAMMAR_TITLE,
    GRAMMAR_VARIABLES, /* from here on, conditional assembly's */
    GRAMMAR_VARIABLE,
    GRAMMAR_NUMBER,
    GRAMMAR_TEXT,
    GRAMMAR_AIF,
    GRAMMAR_AGO,
    GRAMMAR_MNOTE,
};

/* False after a fault. */
bool spectra_parse_field(struct assembly *as, enum grammar grammar, struct span field);

/* Parses a list of plain expressions or names, of `least` to `most`. In the dialect bal it may be
 * as long as `most_in_bal`. */
bool spectra_parse_list(struct assembly *as, const struct fields *fields, enum grammar grammar,
                        size_t least, size_t most, size_t most_in_bal);

/* An expression that is the whole operand field, or NULL if that is empty or faulty. */
const struct expr *spectra_parse_value(struct assembly *as, const struct fields *fields);

/* Reads 49, X'3F', B'101' or C'A'. Returns NULL, or what is wrong with it. */
const char *spectra_self_defining(const struct assembly *as, struct slice text, int64_t *value);

/* The next character of quoted text, in which '' and && each stand for one. */
static inline char spectra_quoted_character(struct slice text, size_t *at)
{
    char c = text.text[(*at)++];
    if ((c == '\'' || c == '&') && *at < text.length && text.text[*at] == c)
        ++*at;
    return c;
}

/* For the scanner and the grammar. */
void spectra_scan(struct parse *p, enum grammar grammar, int start_token, struct span field);
const struct expr *spectra_symbol_term(struct parse *p, struct span span);
const struct expr *spectra_value_term(struct parse *p, struct span span);
const struct expr *spectra_length_term(struct parse *p, struct span span);
const struct expr *spectra_count(struct parse *p, char flag, struct span span);
/* Counts a term against the manual's three. */
const struct expr *spectra_counted(struct parse *p, const struct expr *term);
const struct expr *spectra_only_in_bal(struct parse *p, const struct expr *expr, struct span span,
                                       const char *what);
const struct expr *spectra_end_expression(struct parse *p, const struct expr *expr,
                                          bool may_be_negative);
void spectra_add_operand(struct parse *p, struct span span, const struct expr *value,
                         const struct expr *first, const struct expr *second);
void spectra_add_plain_operand(struct parse *p, struct span span, const struct expr *expr);
void spectra_begin_constant(struct parse *p, struct span span, const struct expr *repeat,
                            struct span type, const struct expr *length);
void spectra_constant_text(struct parse *p, struct span span);
void spectra_open_addresses(struct parse *p);
void spectra_add_address(struct parse *p, const struct expr *expr);
void spectra_close_addresses(struct parse *p, struct span span);

#endif
