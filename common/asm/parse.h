/* What the four flex scanners and bison grammars share. Each sees one field of the current
 * statement at a time, so recovery is the next line. A grammar has a start token for each kind of
 * field, and a scanner may have a start condition for each; neither steers the other.
 *
 * A parser.y includes this in "%code requires", and ends with an include of parser_end.h. It has
 *   %define api.location.type {struct span}   %locations   %define parse.error custom
 *   %define lr.type canonical-lr              %param {void *scanner}
 *   %parse-param {struct parse *p}            %token YYEOF 0 "end of the operands"
 * Canonical LR knows exactly which tokens it expects, without the cost of LAC on every line. */
#ifndef COMMON_ASM_PARSE_H
#define COMMON_ASM_PARSE_H

#include "common/asm/assembly.h"

/* One serves a whole assembly. The language sets `as` once. */
struct parse {
    struct assembly *as;
    void *scanner;
    void *result;  /* the language's: what the grammar's actions fill */
    bool is_quiet; /* the language's to set: a fault is not reported, so that text can be tried */
    char flag;     /* the language's to set: for a syntax error, if not 0 */
    bool failed;

    int start_token;
    struct span field;
    struct span token, previous;
    unsigned depth;
    char *buffer; /* the scanner's copy of the field */
    size_t room;
};

static inline struct slice parse_text(const struct parse *p, struct span span)
{
    return asm_text(p->as, span);
}

/* For scanners and actions: the first fault of a parse is reported, and any more are not. */
void parse_error(struct parse *p, char flag, struct span span, const char *format, ...)
    PRINTF_LIKE(4, 5) __attribute__((cold));

/* Reports the last token as a character that has no place here. The scanner then returns its
 * error token, which keeps bison from reporting it again. */
void parse_stray(struct parse *p, char flag);

/* The digits at `span`; over `most`, or with a digit outside `radix`, a fault and 0. */
int64_t parse_number(struct parse *p, char flag, struct span span, unsigned radix, int64_t most);

/* For scanner.h and parser_end.h. parse_begin is true if it has made a new `buffer`. */
bool parse_begin(struct parse *p, int start_token, struct span field);
bool parse_nest(struct parse *p, char bracket);
void parse_expected(struct parse *p, struct span span, const char *const *names, size_t count);
void parse_too_deep(struct parse *p, struct span span);

/* Room for LIMIT_PARENTHESES levels, so that bison never calls malloc. */
#define YYINITDEPTH 2100
#define YYMAXDEPTH YYINITDEPTH

#define YYLLOC_DEFAULT(current, rhs, count)                                                        \
    ((current) = (struct span){(count) ? YYRHSLOC(rhs, 1).start : YYRHSLOC(rhs, 0).end,            \
                               YYRHSLOC(rhs, count).end})

#endif
