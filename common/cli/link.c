/* deckhand link, and the writing of decks that other commands share with it. */
#include "common/cli/claims.h"
#include "common/cli/commands.h"
#include "common/cli/input.h"
#include "common/cli/output.h"
#include "common/cli/program.h"
#include "common/cli/report.h"
#include "common/cli/values.h"
#include "common/object/own_deck.h"

struct link_options link_options_given(struct cli *cli)
{
    const struct architecture *arch = cli->machine->arch;
    unsigned radix = arch->address_radix;
    uint32_t last = arch->address_limit - 1;
    return (struct link_options){
        .has_origin = option_value(cli, OPTION_ORIGIN),
        .has_unresolved = option_value(cli, OPTION_UNRESOLVED),
        .origin = (uint32_t)option_number(cli, OPTION_ORIGIN, radix, last, 0),
        .unresolved = (uint32_t)option_number(cli, OPTION_UNRESOLVED, radix, last, 0),
        .entry = option_value(cli, OPTION_ENTRY),
    };
}

const char *deck_output_path(struct cli *cli, const char *extension)
{
    if (option_value(cli, OPTION_OUTPUT))
        return option_value(cli, OPTION_OUTPUT);
    const char *input = cli->operands.words.items[0];
    if (strcmp(input, "-") == 0)
        return "-";
    const char *base = input + path_folder(input).length, *dot = strrchr(base, '.');
    size_t length = dot && dot > base ? (size_t)(dot - base) : strlen(base);
    const char *path = arena_printf(&cli->job.arena, "%.*s%s", (int)length, base, extension);
    const char *clash = claim_try(cli, path, USE_WRITE, "the output");
    if (clash && cli->command->bit == LINK) {
        path = arena_printf(&cli->job.arena, "%.*s-linked%s", (int)length, base, extension);
        clash = claim_try(cli, path, USE_WRITE, "the output");
    }
    if (clash) {
        cli->report_file = NULL;
        cli_refuse(cli, "%s; name another with -o", clash);
    }
    return path;
}

void deck_output_write(struct cli *cli, const char *path, const struct deck_format *format,
                       struct deck *deck)
{
    struct output *output = output_open(cli, path);
    struct deck_file file = {
        .name = path, .machine = cli->machine, .format = format, .container = NO_CONTAINER};
    if (deck_file_write(&cli->job, &file, deck, &output->out))
        output_close(cli, output);
}

enum status link_command(struct cli *cli)
{
    size_t count = cli->operands.words.count;
    struct deck **decks = ARENA_ARRAY(&cli->job.arena, struct deck *, count);
    for (size_t i = 0; i < count; i++) {
        decks[i] = ARENA_NEW(&cli->job.arena, struct deck);
        input_deck(cli, cli->operands.words.items[i], decks[i]);
    }
    if (cli->job.errors)
        return STATUS_ERRORS;

    const struct deck_format *format = option_format(cli);
    format = format ? format : &own_deck_format;
    const char *path = deck_output_path(cli, format->extension);
    struct link_options settings = link_options_given(cli);
    struct output *map = output_open(cli, option_value(cli, OPTION_MAP));
    struct deck linked = {0};
    link_decks(&cli->job, cli->machine->link_rules, decks, count, settings, &linked,
               output_out(map));
    report_deck(cli, &linked);
    output_close(cli, map);
    if (!cli->job.errors)
        deck_output_write(cli, path, format, &linked);
    return cli_status(cli);
}
