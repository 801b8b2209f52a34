/* deckhand explain --table: a machine's operations as a Markdown page, for the manual. */
#include "common/cli/commands.h"

/* Nothing in `text` may be taken for markup. */
static void put_text(struct out *out, const char *text)
{
    for (; *text; text++) {
        if (strchr("\\`*_[]<>|&~^", *text))
            out_char(out, '\\');
        out_char(out, *text);
    }
}

static void put_cell(struct out *out, const char *text)
{
    out_text(out, *text ? " " : "");
    put_text(out, text);
    out_text(out, " |");
}

static void put_forms(struct out *out, const char *form)
{
    for (const char *bar = form; bar; form = bar ? bar + strlen(" | ") : NULL) {
        bar = strstr(form, " | ");
        struct slice text =
            slice_trim(bar ? slice_cut(slice_of(form), 0, (size_t)(bar - form)) : slice_of(form));
        if (!text.length || slice_is(text, "(none)"))
            out_text(out, " none");
        else
            out_printf(out, " `%.*s`", SLICE_ARGS(text));
        out_text(out, bar ? " or" : " |");
    }
}

static void put_table(struct out *out, explain_fn *explain, bool has_codes)
{
    out_text(out, has_codes
                      ? "| name | effect | operands | code | timing |\n|---|---|---|---|---|\n"
                      : "| name | effect | operands |\n|---|---|---|\n");
    for (size_t i = 0;; i++) {
        struct operation_help help = {0};
        if (!explain(i, &help))
            return;
        out_printf(out, "| `%s` |", help.name);
        put_cell(out, help.effect);
        put_forms(out, help.forms);
        if (has_codes) {
            put_cell(out, help.code);
            put_cell(out, help.timing);
        }
        out_char(out, '\n');
    }
}

void reference_write(struct out *out, const struct machine *machine)
{
    const char *name = machine->arch->name;
    out_printf(out,
               "# Operations: %s\n\n"
               "`deckhand explain -m %s --table` writes this page from the tables that the\n"
               "assembler and simulator use. `deckhand explain -m %s NAME` shows one row.\n\n"
               "## Instructions\n\n",
               machine->title, name, name);
    put_table(out, machine->explain, true);
    out_text(out, "\n## Directives\n\n");
    put_table(out, machine->language->explain, false);
}
