/* deckhand run */
#include "common/cli/attach.h"
#include "common/cli/commands.h"
#include "common/cli/output.h"
#include "common/cli/program.h"
#include "common/cli/report.h"
#include "common/cli/values.h"

enum { DUMP_WIDTH = 72 };

struct dump {
    uint32_t address, count;
};

static struct dump parse_dump(struct cli *cli, const struct cpu *cpu, const char *word)
{
    const struct architecture *arch = cpu->deck->arch;
    const char *colon = strrchr(word, ':');
    struct slice place = {word, colon ? (size_t)(colon - word) : strlen(word)};
    uint32_t address = 0;
    uint64_t count = 1;
    const char *problem = program_address(&cli->job.arena, cpu->deck, place, &address);
    if (problem)
        cli_refuse(cli, "--dump %s: %s", word, problem);
    if (colon &&
        !number_parse_prefixed(slice_of(colon + 1), arch->address_radix, UINT32_MAX, &count))
        cli_refuse(cli, "--dump %s: expected a count in radix %u after the colon", word,
                   arch->address_radix);
    if (address + count > cpu->memory_size)
        cli_refuse(cli, "--dump %s: memory ends at %s", word,
                   address_spell(arch, cpu->memory_size - 1).text);
    return (struct dump){address, (uint32_t)count};
}

static void put_dump(struct out *out, const struct cpu *cpu, struct dump dump)
{
    const struct architecture *arch = cpu->deck->arch;
    uint32_t to_a_line = 16;
    while (to_a_line * (arch->unit_digits + 1) > DUMP_WIDTH)
        to_a_line /= 2;
    for (uint32_t i = 0; i < dump.count; i++) {
        if (i % to_a_line == 0)
            out_printf(out, "%s:", address_spell(arch, dump.address + i).text);
        out_printf(out, " %s", unit_spell(arch, cpu->type->read(cpu, dump.address + i)).text);
        if ((i + 1) % to_a_line == 0 || i + 1 == dump.count)
            out_char(out, '\n');
    }
}

/* All are parsed before any is opened, as opening a printer's file empties it. */
static void attach_files(struct cli *cli, struct host_files *files)
{
    const struct word_list *words = &cli->options[OPTION_ATTACH];
    struct attachment *attachments =
        ARENA_ARRAY(&cli->job.arena, struct attachment, words->words.count);
    for (size_t i = 0; i < words->words.count; i++)
        if (!attachment_parse(&cli->job, cli->machine, words->words.items[i], &attachments[i]))
            cli_give_up(cli);
    for (size_t i = 0; i < words->words.count; i++)
        if (!host_files_attach(files, &attachments[i]))
            cli_give_up(cli);
}

/* The last chunk to load there has the place. */
static struct diagnostic locate(struct arena *arena, const struct cpu *cpu, uint32_t address)
{
    const struct source *source = NULL;
    uint32_t line = 0;
    for (size_t m = 0; m < cpu->deck->modules.count; m++) {
        const struct module *module = cpu->deck->modules.items[m];
        size_t count =
            cpu->type->chunks_loaded ? cpu->type->chunks_loaded(cpu, module) : module->chunks.count;
        for (size_t i = 0; module->source && i < count; i++) {
            const struct chunk *chunk = &module->chunks.items[i];
            if (chunk->kind <= CHUNK_DATA && chunk->line &&
                address - chunk->address < chunk->count) {
                source = module->source;
                line = chunk->line;
            }
        }
    }
    if (source)
        for (struct line_reader lines = source_lines(arena, source); line_reader_next(&lines);)
            if (lines.line.number == line)
                return (struct diagnostic){.line = lines.line};
    return (struct diagnostic){0};
}

static const char *explain_stop(struct cli *cli, const struct cpu *cpu, enum stop stop)
{
    struct arena *arena = &cli->job.arena;
    if (stop == STOP_HALT)
        return cpu->message;
    uint32_t address = stop == STOP_LIMIT ? cpu->type->next_address(cpu) : cpu->stop_address;
    const char *cause = stop == STOP_LIMIT ? arena_printf(arena, "the limit of %s steps is reached",
                                                          number_spell(cpu->steps, 10, 1).text)
                                           : cpu->message;
    struct diagnostic error = locate(arena, cpu, address);
    error.is_limit = true;
    error.message = arena_printf(arena, "stopped at %s: %s",
                                 address_spell(cpu->deck->arch, address).text, cause);
    job_report(&cli->job, &error);
    return error.message;
}

enum status run_command(struct cli *cli)
{
    uint64_t most_steps = option_number(cli, OPTION_MAX_STEPS, 10, UINT64_MAX, UINT64_MAX);
    const struct deck *deck = program_build(cli);
    if (!deck)
        return STATUS_ERRORS;
    struct host_files *files = host_files_create(&cli->job, cli->machine, standard_output(cli));
    struct cpu *cpu = program_load(cli, deck, host_files_devices(files));
    if (!cpu)
        return STATUS_ERRORS;
    const struct word_list *dump_words = &cli->options[OPTION_DUMP];
    struct dump *dumps = ARENA_ARRAY(&cli->job.arena, struct dump, dump_words->words.count);
    for (size_t i = 0; i < dump_words->words.count; i++)
        dumps[i] = parse_dump(cli, cpu, dump_words->words.items[i]);
    attach_files(cli, files);
    cli_show_messages(cli);

    enum stop stop = cpu->type->run(cpu, most_steps);
    if (cpu->type->finish)
        cpu->type->finish(cpu, &cli->job);
    bool is_written = host_files_close(files);
    enum status status = stop == STOP_HALT ? cli_status(cli) : STATUS_STOPPED;
    report_stop(cli, cpu, stop, explain_stop(cli, cpu, stop));
    for (size_t i = 0; i < dump_words->words.count; i++) {
        report_memory(cli, cpu, dumps[i].address, dumps[i].count);
        if (!option_value(cli, OPTION_JSON))
            put_dump(standard_output(cli), cpu, dumps[i]);
    }
    return is_written ? status : STATUS_WRONG_CALL;
}
