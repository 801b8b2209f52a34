/* Output files. One is written under a temporary name and takes its own only when all are whole, so
 * an error, a full disk or a signal leaves the old file and nothing else. */
#ifndef COMMON_CLI_OUTPUT_H
#define COMMON_CLI_OUTPUT_H

#include "common/cli/cli.h"

struct output {
    struct out out;
    const char *name;      /* for messages */
    const char *target;    /* the path with links followed */
    const char *temporary; /* NULL for a device, a pipe or a standard stream */
    int descriptor;
    int error; /* the errno of the first failure */
    bool is_whole, has_been_refused;
    struct output *next;
};

/* `path` has been claimed. It may be "-", or NULL for no output, which gives NULL. */
struct output *output_open(struct cli *cli, const char *path);
/* Says that the file is whole, or refuses the call if it could not be written. NULL is welcome. */
void output_close(struct cli *cli, struct output *output);
/* When the call ends, gives each closed file its name, the one opened first last of all. */
void outputs_commit(struct cli *cli);
/* Takes back the closing of every file so far, so that none of them is committed. */
void outputs_revoke(void);

static inline struct out *output_out(struct output *output)
{
    return output ? &output->out : NULL;
}

/* These are flushed when the call ends. */
struct out *standard_output(struct cli *cli);
struct out *standard_error(struct cli *cli);

/* Removes the temporary file of each output that is not committed. Safe in a signal handler. */
void outputs_discard(void);
/* Has the signals that end a program do that first, and makes a closed pipe or a file size limit
 * a failed write. */
void outputs_guard(void);

#endif
