#include "common/cli/input.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "common/media/card_file.h"
#include "common/media/tape_file.h"
#include "common/object/own_deck.h"

enum { FIRST_READ = 16 * 1024, TEXT_SAMPLE = 1024 };

/* A deck of our own holds its sources' text and more, so it may be larger than any of them. */
static size_t size_limit(struct slice start)
{
    return own_deck_is(start) ? (size_t)8 * LIMIT_FILE_BYTES : LIMIT_FILE_BYTES;
}

static int read_all(struct arena *arena, int descriptor, struct slice *bytes)
{
    struct stat status;
    bool is_sized = fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode) &&
                    status.st_size <= LIMIT_FILE_BYTES;
    size_t capacity = is_sized ? (size_t)status.st_size + 1 : FIRST_READ, length = 0;
    char *text = arena_alloc(arena, capacity);
    for (;;) {
        ssize_t count = read(descriptor, text + length, capacity - length);
        if (count < 0 && errno != EINTR)
            return errno;
        length += count > 0 ? (size_t)count : 0;
        *bytes = (struct slice){text, length};
        size_t limit = size_limit(*bytes);
        if (count == 0 || length > limit)
            return count ? EFBIG : 0;
        if (length == capacity) {
            capacity = length < limit / 2 ? 2 * length + FIRST_READ : limit + 1;
            text = arena_resize(arena, text, length, capacity);
        }
    }
}

int file_read(struct arena *arena, const char *path, struct slice *bytes)
{
    *bytes = slice_of("");
    if (strcmp(path, "-") == 0)
        return read_all(arena, STDIN_FILENO, bytes);
    int descriptor = open(path, O_RDONLY | O_NOCTTY);
    if (descriptor < 0)
        return errno;
    int error = read_all(arena, descriptor, bytes);
    close(descriptor);
    return error;
}

bool input_read(struct cli *cli, const char *path, struct input *input)
{
    input->name = strcmp(path, "-") == 0 ? "<stdin>" : path;
    int error = file_read(&cli->job.arena, path, &input->bytes);
    if (error == EFBIG)
        return job_error(&cli->job, input->name, 0, "the file is over the limit of %zu MiB",
                         size_limit(input->bytes) >> 20);
    if (error)
        cli_refuse(cli, "cannot read %s: %s", input->name, strerror(error));
    return true;
}

const struct machine *machine_of_extension(const char *path)
{
    const char *dot = strrchr(path, '.');
    for (size_t i = 0; dot && machines[i]; i++)
        if (slice_is(slice_of(dot), machines[i]->extension))
            return machines[i];
    return NULL;
}

/* A long source is cleared by its first lines, rather than punched into cards to be looked at. */
static bool is_deck_of(struct cli *cli, const struct machine *machine, const struct input *input,
                       struct deck_file *file)
{
    struct arena *arena = &cli->job.arena;
    struct slice sample = slice_cut(input->bytes, 0, TEXT_SAMPLE);
    if (sample.length < input->bytes.length && machine_of_extension(input->name) &&
        !source_is_binary(sample) && !deck_file_open(arena, machine, input->name, sample, file))
        return false;
    return deck_file_open(arena, machine, input->name, input->bytes, file);
}

bool input_is_deck(struct cli *cli, const struct input *input, struct deck_file *file)
{
    return is_deck_of(cli, cli->machine, input, file);
}

/* The machine whose packed source deck this is, or NULL. */
static const struct machine *packer_of(struct cli *cli, const struct input *input)
{
    enum card_container container = card_container_guess(input->name, input->bytes);
    if (container == CARDS_TEXT && !slice_starts(input->bytes, "~raw"))
        return NULL;
    const struct machine *packer = NULL;
    struct job *trial = ARENA_NEW(&cli->job.arena, struct job);
    arena_adopt(&cli->job.arena, &trial->arena);
    for (size_t i = 0; machines[i] && !packer; i++) {
        struct card_stack stack = {0};
        if (!machines[i]->packing || (cli->machine && cli->machine != machines[i]))
            continue;
        card_file_read(trial, input->name, input->bytes, container, machines[i]->arch->charset,
                       &stack);
        packer = machines[i]->packing->recognise(&stack) ? machines[i] : NULL;
    }
    arena_free(&trial->arena);
    return packer;
}

bool input_is_packed(struct cli *cli, const struct input *input)
{
    return packer_of(cli, input);
}

static const struct source *unpack_source(struct cli *cli, const struct input *input)
{
    struct job *job = &cli->job;
    struct card_stack stack = {0};
    struct out text = {.arena = &job->arena};
    if (!card_file_read(job, input->name, input->bytes,
                        card_container_guess(input->name, input->bytes),
                        cli->machine->arch->charset, &stack) ||
        !cli->machine->packing->unpack(job, input->name, &stack, &text))
        return NULL;
    return source_clean(&job->arena, input->name, out_contents(&text));
}

static const char *describe_binary(const struct input *input)
{
    bool is_tape = tape_container_guess(input->name, input->bytes) != NO_CONTAINER;
    return is_tape ? "a tape image" : "a binary file";
}

/* What the input seems to be if it is no source, or NULL. */
static const char *describe_non_source(struct cli *cli, const struct input *input)
{
    struct deck_file file;
    if (own_deck_is(input->bytes))
        return "a deck";
    bool is_binary = source_is_binary(input->bytes);
    if (is_deck_of(cli, is_binary ? NULL : cli->machine, input, &file))
        return arena_printf(&cli->job.arena, "a deck (%s, -f %s)", file.machine->arch->name,
                            file.format->name);
    return is_binary ? describe_binary(input) : NULL;
}

const struct source *input_source(struct cli *cli, const struct input *input)
{
    const struct machine *packer = packer_of(cli, input);
    if (packer) {
        cli->machine = packer;
        return unpack_source(cli, input);
    }
    const char *kind = describe_non_source(cli, input);
    if (!kind)
        return source_clean(&cli->job.arena, input->name, input->bytes);
    job_error(&cli->job, input->name, 0, "this seems to be %s, not a source", kind);
    return NULL;
}

bool input_deck(struct cli *cli, const char *path, struct deck *deck)
{
    struct input input;
    struct deck_file file;
    if (!input_read(cli, path, &input))
        return false;
    if ((machine_of_extension(path) && !input_is_deck(cli, &input, &file)) ||
        input_is_packed(cli, &input))
        return job_error(&cli->job, input.name, 0,
                         "this seems to be a source, not a deck; deckhand asm makes one of it");
    return deck_file_load(&cli->job, &cli->machine, input.name, input.bytes, deck);
}
