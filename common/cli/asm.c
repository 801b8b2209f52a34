/* deckhand asm */
#include "common/cli/commands.h"
#include "common/cli/input.h"
#include "common/cli/output.h"
#include "common/cli/program.h"
#include "common/cli/report.h"
#include "common/cli/values.h"
#include "common/object/own_deck.h"

/* A backslash is make's escape only where it comes before a character that needs one. */
static void put_make_name(struct cli *cli, struct out *out, const char *name, bool is_target)
{
    if (strpbrk(name, "\n\r"))
        cli_refuse(cli, "-M: make has no way to spell the file name %s", name);
    size_t backslashes = 0;
    for (const char *c = name; *c; c++) {
        if (strchr(" \t#:*?[", *c) || *c == (is_target ? '%' : '|'))
            out_repeat(out, '\\', backslashes + 1);
        if (*c == '=' || *c == ';')
            out_printf(out, "$(if ,,%s%c)", *c == ';' ? "\\" : "", *c);
        else
            out_repeat(out, *c, *c == '$' ? 2 : 1);
        backslashes = *c == '\\' ? backslashes + 1 : 0;
    }
    out_repeat(out, '\\', backslashes);
}

/* Each library is a target too, so that make goes on when one has been removed. */
static void put_make_rule(struct out *out, const struct assembler *assembler, const char *target)
{
    struct cli *cli = assembler->cli;
    const struct table *libraries = &assembler->libraries;
    put_make_name(cli, out, target, true);
    out_char(out, ':');
    for (size_t i = 0; i <= libraries->names.count; i++) {
        const char *path = i ? libraries->names.items[i - 1]->text : assembler->source_path;
        if (strcmp(path, "-") != 0) {
            out_char(out, ' ');
            put_make_name(cli, out, path, false);
        }
    }
    out_char(out, '\n');
    for (size_t i = 0; i < libraries->names.count; i++)
        if (strcmp(libraries->names.items[i]->text, "-") != 0) {
            put_make_name(cli, out, libraries->names.items[i]->text, true);
            out_text(out, ":\n");
        }
}

static const struct source *read_source(struct cli *cli, const char *path)
{
    struct input input;
    machine_from_source(cli, path, strcmp(path, "-") == 0);
    const struct source *source = input_read(cli, path, &input) ? input_source(cli, &input) : NULL;
    machine_from_source(cli, path, source != NULL);
    return source;
}

enum status asm_command(struct cli *cli)
{
    const char *path = cli->operands.words.items[0];
    const struct source *source = read_source(cli, path);
    struct assembler assembler;
    if (!source || !assembler_prepare(cli, &assembler, path))
        return STATUS_ERRORS;

    const struct deck_format *format = option_format(cli);
    format = format ? format : &own_deck_format;
    bool only_expands = option_value(cli, OPTION_EXPAND);
    const char *target = only_expands && !option_value(cli, OPTION_OUTPUT)
                             ? "-"
                             : deck_output_path(cli, format->extension);
    struct output *listing = output_open(cli, option_value(cli, OPTION_LISTING));
    struct output *rule = output_open(cli, option_value(cli, OPTION_DEPENDENCIES));
    struct output *expansion = output_open(cli, only_expands ? target : NULL);
    assembler.options.format = format->name;
    assembler.options.listing = output_out(listing);
    assembler.options.expansion = output_out(expansion);

    struct deck deck;
    if (!assembler_run(&assembler, source, &deck))
        return STATUS_ERRORS;
    report_deck(cli, &deck);
    output_close(cli, listing);
    if (cli->job.errors)
        return STATUS_ERRORS;
    if (rule)
        put_make_rule(&rule->out, &assembler, target);
    output_close(cli, expansion);
    if (!only_expands)
        deck_output_write(cli, target, format, &deck);
    if (!cli->job.errors)
        output_close(cli, rule);
    return cli_status(cli);
}
