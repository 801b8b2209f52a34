/* Assembles a program for the Spectra 70/25, deals it cards from an array, prints what it prints,
 * and reads its total out of memory.
 *
 *     cc embed.c $(pkg-config --cflags --libs deckhand) */
#include <deckhand.h>
#include <stdio.h>
#include <string.h>

static const char source[] = "LIST     START X'400'\n"
                             "         USING *,15\n"
                             "         LM    2,2,THREE\n"
                             "NEXT     RDF   1(1),CARD,CARD+79\n"
                             "         PS    1(1)\n"
                             "         WR    3(1),CARD,CARD+19\n"
                             "         PS    3(1)\n"
                             "         PACK  ITEM,CARD(3)\n"
                             "         AP    TOTAL,ITEM\n"
                             "         BCT   2,NEXT\n"
                             "         HALT\n"
                             "THREE    DC    A(3)\n"
                             "TOTAL    DC    PL2'0'\n"
                             "ITEM     DS    CL2\n"
                             "CARD     DS    CL80\n"
                             "         END   LIST\n";

static ptrdiff_t deal_card(void *context, char *buffer, size_t size)
{
    const char *const **next = context;
    return **next ? snprintf(buffer, size, "%s\n", *(*next)++) : 0;
}

static bool print(void *context, uint64_t offset, const char *bytes, size_t size)
{
    (void)offset; /* it goes down only after deckhand_back */
    return fwrite(bytes, 1, size, context) == size;
}

static int64_t symbol_value(deckhand *dh, const char *wanted)
{
    const char *name;
    for (size_t i = 0; (name = deckhand_text(dh, DECKHAND_SYMBOL_NAME, i)); i++)
        if (strcmp(name, wanted) == 0)
            return deckhand_number(dh, DECKHAND_SYMBOL_VALUE, i);
    return -1;
}

int main(void)
{
    const char *const cards[] = {"120 BOLTS", "075 NUTS", "300 WASHERS", NULL};
    const char *const *hopper = cards;
    deckhand *dh = deckhand_open("spectra");
    if (!dh)
        return 1;

    uint64_t total[2];
    bool is_done = deckhand_assemble(dh, "list.s70", source, strlen(source)) &&
                   deckhand_attach(dh, "reader", deal_card, NULL, &hopper) &&
                   deckhand_attach(dh, "printer", NULL, print, stdout) && deckhand_load(dh) &&
                   deckhand_run(dh, 1000) == DECKHAND_HALT &&
                   deckhand_read_memory(dh, (uint32_t)symbol_value(dh, "TOTAL"), total, 2);

    const char *message;
    for (size_t i = 0; (message = deckhand_text(dh, DECKHAND_MESSAGE, i)); i++)
        fputs(message, stderr);
    if (is_done)
        printf("TOTAL holds %02X %02X after %d steps\n", (unsigned)total[0], (unsigned)total[1],
               (int)deckhand_number(dh, DECKHAND_STEPS, 0));
    deckhand_close(dh);
    return !is_done;
}
