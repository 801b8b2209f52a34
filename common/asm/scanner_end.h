/* The end of every lexer.l, where flex's own names are in scope. See scanner.h. */

/* The scanner lives in the assembly's arena, so it needs no freeing. A size goes before each
 * block, since flex does not say it again when it grows one. */
void *yyalloc(yy_size_t size, yyscan_t scanner)
{
    uint64_t *block = arena_alloc(yyget_extra(scanner)->as->arena, sizeof *block + size);
    *block = size;
    return block + 1;
}

void *yyrealloc(void *old, yy_size_t size, yyscan_t scanner)
{
    size_t old_size = old ? (size_t)((uint64_t *)old)[-1] : 0;
    void *block = yyalloc(size, scanner);
    return old ? memcpy(block, old, old_size < size ? old_size : size) : block;
}

void yyfree(void *block, yyscan_t scanner)
{
}

/* Readies the scanner for one field of the current statement, in a start condition. The caller
 * then calls its grammar's parser with p->scanner. */
void SCANNER_START(struct parse *p, int condition, int start_token, struct span field)
{
    if (!p->scanner)
        yylex_init_extra(p, &p->scanner);
    yyscan_t yyscanner = p->scanner;
    struct yyguts_t *yyg = yyscanner;
    if (parse_begin(p, start_token, field))
        yy_scan_buffer(p->buffer, p->room, yyscanner);
    yy_load_buffer_state(yyscanner);
    BEGIN(condition);
}
