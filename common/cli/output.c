#include "common/cli/output.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

#include "common/cli/claims.h"

enum { MOST_TRIES = 100, NEW_FILE_MODE = 0666, PERMISSIONS = 0777 };

/* Those that have had a temporary file; a signal handler can reach nothing but a global. */
static struct output *volatile guarded;

void outputs_discard(void)
{
    for (struct output *output = guarded; output; output = output->next)
        if (output->temporary)
            unlink(output->temporary);
    guarded = NULL;
}

static void die_tidily(int signal_number)
{
    outputs_discard();
    raise(signal_number);
}

void outputs_guard(void)
{
    static const int fatal[] = {SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGXCPU};
    struct sigaction action = {.sa_handler = die_tidily, .sa_flags = (int)SA_RESETHAND}, before;
    for (size_t i = 0; i < COUNT_OF(fatal); i++)
        if (sigaction(fatal[i], &action, &before) == 0 && before.sa_handler == SIG_IGN)
            sigaction(fatal[i], &before, NULL);
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
}

static bool drain(void *context, const char *bytes, size_t count)
{
    struct output *output = context;
    while (count) {
        ssize_t written = write(output->descriptor, bytes, count);
        if (written < 0 && errno == EINTR)
            continue;
        if (written <= 0) {
            output->error = written < 0 ? errno : EIO;
            return false;
        }
        bytes += written;
        count -= (size_t)written;
    }
    return true;
}

static struct output *output_new(struct cli *cli, const char *name, int descriptor)
{
    struct output *output = ARENA_NEW(&cli->job.arena, struct output);
    output->out = (struct out){.arena = &cli->job.arena, .drain = drain, .context = output};
    output->name = name;
    output->descriptor = descriptor;
    return output;
}

struct out *standard_output(struct cli *cli)
{
    if (!cli->standard_output)
        cli->standard_output = output_new(cli, "standard output", STDOUT_FILENO);
    return &cli->standard_output->out;
}

struct out *standard_error(struct cli *cli)
{
    if (!cli->standard_error)
        cli->standard_error = output_new(cli, "standard error", STDERR_FILENO);
    return &cli->standard_error->out;
}

/* Signals wait meanwhile, so that none finds the file made but not yet on the list. */
static void create_temporary(struct output *output, const char *name)
{
    sigset_t all, before;
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &before);
    output->descriptor = open(name, O_WRONLY | O_CREAT | O_EXCL, NEW_FILE_MODE);
    output->error = output->descriptor < 0 ? errno : 0;
    if (!output->error) {
        output->temporary = name;
        output->next = guarded;
        guarded = output;
    }
    sigprocmask(SIG_SETMASK, &before, NULL);
}

static void open_beside(struct arena *arena, struct output *output, const struct stat *old)
{
    output->target = path_follow_links(arena, output->name);
    struct slice folder = path_folder(output->target);
    output->error = old && access(output->target, W_OK) != 0 ? errno : EEXIST;
    for (int i = 0; i < MOST_TRIES && output->error == EEXIST; i++)
        create_temporary(output, arena_printf(arena, "%.*s.deckhand-%ld-%d", SLICE_ARGS(folder),
                                              (long)getpid(), i));
    /* Where the file system has no modes this fails, and nothing is lost. */
    if (old && !output->error)
        fchmod(output->descriptor, old->st_mode & PERMISSIONS);
}

static _Noreturn void refuse_output(struct cli *cli, const struct output *output)
{
    cli_refuse(cli, "cannot write %s: %s", output->name, strerror(output->error));
}

struct output *output_open(struct cli *cli, const char *path)
{
    if (!path)
        return NULL;
    /* /dev/stdout may lead to a plain file, which the shell has opened and must not be replaced. */
    if (strcmp(path, "-") == 0 || path_is_open_as(path, STDOUT_FILENO))
        return standard_output(cli)->context;
    if (path_is_open_as(path, STDERR_FILENO))
        return standard_error(cli)->context;

    struct stat old;
    int absence = stat(path, &old) == 0 ? 0 : errno;
    struct output *output = output_new(cli, path, -1);
    if (absence && absence != ENOENT)
        output->error = absence;
    else if (absence || S_ISREG(old.st_mode))
        open_beside(&cli->job.arena, output, absence ? NULL : &old);
    else
        output->descriptor = open(path, O_WRONLY | O_NOCTTY);
    if (output->descriptor < 0) {
        output->error = output->error ? output->error : errno;
        refuse_output(cli, output);
    }
    return output;
}

void output_close(struct cli *cli, struct output *output)
{
    if (!output)
        return;
    out_flush(&output->out);
    bool is_stream = output == cli->standard_output || output == cli->standard_error;
    if (!is_stream && close(output->descriptor) != 0 && !output->error)
        output->error = errno;
    if (output->error && !output->has_been_refused) {
        output->has_been_refused = true;
        refuse_output(cli, output);
    }
    output->is_whole = !output->error;
}

void outputs_commit(struct cli *cli)
{
    for (struct output *output = guarded; output; output = output->next) {
        if (!output->is_whole || !output->temporary)
            continue;
        if (rename(output->temporary, output->target) != 0) {
            output->error = errno;
            refuse_output(cli, output);
        }
        output->temporary = NULL;
    }
}

void outputs_revoke(void)
{
    for (struct output *output = guarded; output; output = output->next)
        output->is_whole = false;
}
