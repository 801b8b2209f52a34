/* The end of every parser.y, where bison's own names are in scope. See parse.h. The grammar
 * declares yyerror, as below, in a %code block. */

static int yyreport_syntax_error(const yypcontext_t *context, void *scanner, struct parse *p)
{
    yysymbol_kind_t tokens[YYNTOKENS];
    const char *names[YYNTOKENS];
    int count = yypcontext_expected_tokens(context, tokens, YYNTOKENS);
    for (int i = 0; i < count; i++)
        names[i] = yysymbol_name(tokens[i]);
    parse_expected(p, *yypcontext_location(context), names, count > 0 ? (size_t)count : 0);
    (void)scanner;
    return 0;
}

/* With custom syntax errors, bison calls this only when its stack is full. */
static void yyerror(const struct span *span, void *scanner, struct parse *p, const char *message)
{
    (void)scanner;
    (void)message;
    parse_too_deep(p, *span);
}
