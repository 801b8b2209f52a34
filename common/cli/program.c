/* Making a program ready to run, for `run` and `debug`. */
#include "common/cli/program.h"

#include "common/cli/input.h"
#include "common/cli/values.h"
#include "common/object/own_deck.h"

static void build_deck(struct cli *cli, struct assembler *assembler, const char *path,
                       struct deck *deck)
{
    struct input input;
    struct deck_file file;
    if (!input_read(cli, path, &input))
        return;
    if (input_is_deck(cli, &input, &file)) {
        cli->machine = file.machine;
        deck_file_read(&cli->job, &file, deck);
        return;
    }
    if (own_deck_is(input.bytes) || (!machine_of_extension(path) && source_is_binary(input.bytes) &&
                                     !input_is_packed(cli, &input))) {
        deck_file_load(&cli->job, &cli->machine, input.name, input.bytes, deck);
        return;
    }
    const struct source *source = input_source(cli, &input);
    if (!source)
        return;
    machine_from_source(cli, path, true);
    if (!assembler->cli && !assembler_prepare(cli, assembler, path))
        return;
    assembler->source_path = path;
    assembler_run(assembler, source, deck);
}

struct deck *program_build(struct cli *cli)
{
    struct arena *arena = &cli->job.arena;
    size_t count = cli->operands.words.count;
    const char *const *paths = cli->operands.words.items;
    for (size_t i = 0; i < count; i++)
        machine_from_source(cli, paths[i], false);
    struct assembler assembler = {0};
    struct deck **decks = ARENA_ARRAY(arena, struct deck *, count);
    for (size_t i = 0; i < count; i++) {
        decks[i] = ARENA_NEW(arena, struct deck);
        build_deck(cli, &assembler, paths[i], decks[i]);
    }
    if (cli->job.errors)
        return NULL;
    struct link_options options = link_options_given(cli);
    options.for_run = true;
    struct deck *linked = ARENA_NEW(arena, struct deck);
    return link_decks(&cli->job, cli->machine->link_rules, decks, count, options, linked, NULL)
               ? linked
               : NULL;
}

static const struct cpu_model *model_given(struct cli *cli)
{
    const char *word = option_value(cli, OPTION_MODEL);
    const struct cpu_model *model =
        word ? setting_model(&cli->job, cli->machine, word) : cli->machine->cpu->models;
    if (!model)
        cli_give_up(cli);
    return model;
}

/* 0 if it is not given. */
static uint32_t memory_given(struct cli *cli, const struct cpu_model *model)
{
    const char *word = option_value(cli, OPTION_MEMORY);
    uint32_t size = 0;
    if (word && !setting_memory(&cli->job, cli->machine, model, word, &size))
        cli_give_up(cli);
    return size;
}

struct cpu *program_load(struct cli *cli, const struct deck *deck, struct devices *devices)
{
    const struct cpu_type *type = cli->machine->cpu;
    const struct cpu_model *model = model_given(cli);
    const char *mask = option_value(cli, OPTION_SWITCHES);
    uint32_t switches = 0;
    if (mask && !setting_switches(&cli->job, cli->machine, mask, &switches))
        cli_give_up(cli);
    struct cpu *cpu = cpu_create(&cli->job, type, model, memory_given(cli, model), deck, devices);
    if (!cpu || cli->job.errors)
        return NULL;
    cpu->switches = switches;
    return cpu;
}
