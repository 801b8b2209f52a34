/* The top of every lexer.l, which also
 *   - defines YYSTYPE, YYLTYPE, SCANNER_ERROR (the grammar's error token) and SCANNER_START;
 *   - has %option reentrant bison-bridge bison-locations extra-type="struct parse *"
 *         %option noyywrap nodefault noinput nounput never-interactive 8bit full
 *         %option noyyalloc noyyrealloc noyyfree prefix="..." outfile="lex.yy.c"
 *   - opens its rules with the indented line SCANNER_GIVE_START_TOKEN;
 *   - has the rule <*>\n, which returns the end token, and no other that matches a newline;
 *   - ends with an include of scanner_end.h. */
#ifndef COMMON_ASM_SCANNER_H
#define COMMON_ASM_SCANNER_H

#include <stdio.h>

#include "common/asm/parse.h"

/* Flex's own code is not written for these. */
#pragma GCC diagnostic ignored "-Wconversion"
#pragma GCC diagnostic ignored "-Wsign-conversion"
#pragma GCC diagnostic ignored "-Wsign-compare"
#pragma GCC diagnostic ignored "-Wunused-function"
#pragma GCC diagnostic ignored "-Wunused-parameter"

/* Never used, as the buffer holds the whole field; but flex's own would link read(). */
#define YY_INPUT(buffer, result, room) ((result) = YY_NULL)

/* Only a lack of memory is fatal to flex, and its own handler would print and exit. */
#define YY_FATAL_ERROR(message) arena_exhaust(yyget_extra(yyscanner)->as->arena)
#define exit(status) abort()
#undef fprintf
#define fprintf(...) ((void)0)

#define YY_USER_ACTION                                                                             \
    yyextra->previous = yyextra->token;                                                            \
    *yylloc = yyextra->token =                                                                     \
        (struct span){yyextra->token.end, yyextra->token.end + (uint32_t)yyleng};                  \
    if (yyleng == 1 && (*yytext == '(' || *yytext == ')') && !parse_nest(yyextra, *yytext))        \
        return SCANNER_ERROR;

/* Makes the token `count` characters long, or as long as the field allows. It may grow, as counted
 * text does. */
#define SCANNER_RESIZE(count)                                                                      \
    do {                                                                                           \
        uint64_t wanted = (count), most = yyextra->field.end - yyextra->token.start;               \
        yyless((int)(wanted < most ? wanted : most));                                              \
        *yylloc = yyextra->token =                                                                 \
            (struct span){yyextra->token.start, yyextra->token.start + (uint32_t)yyleng};          \
    } while (0)

#define SCANNER_GIVE_START_TOKEN                                                                   \
    if (yyextra->start_token) {                                                                    \
        int start_token = yyextra->start_token;                                                    \
        yyextra->start_token = 0;                                                                  \
        *yylloc = yyextra->token;                                                                  \
        return start_token;                                                                        \
    }

#endif
