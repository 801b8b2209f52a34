#include "common/cli/input.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

enum { FIRST_READ = 16 * 1024 };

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
        size_t limit = file_size_limit(*bytes);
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
                         file_size_limit(input->bytes) >> 20);
    if (error)
        cli_refuse(cli, "cannot read %s: %s", input->name, strerror(error));
    return true;
}

bool input_is_deck(struct cli *cli, const struct input *input, struct deck_file *file)
{
    return file_is_deck(&cli->job.arena, cli->machine, input, file);
}

bool input_is_packed(struct cli *cli, const struct input *input)
{
    return file_packer(&cli->job.arena, cli->machine, input);
}

const struct source *input_source(struct cli *cli, const struct input *input)
{
    return source_file_read(&cli->job, &cli->machine, input);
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
