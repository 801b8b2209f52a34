/* What `run` and `debug` share: a program loaded, with its files. */
#ifndef COMMON_CLI_LAUNCH_H
#define COMMON_CLI_LAUNCH_H

#include "common/cli/attach.h"
#include "common/cli/cli.h"

struct launch {
    struct cpu *cpu;
    struct host_files *files;
    uint64_t most_steps;
};

/* Assembles, links and loads. The printer and console go to `paper`. False after errors. */
bool launch_prepare(struct cli *cli, struct out *paper, struct launch *launch);
/* Opens the files of --attach, and has ^C noted. Nothing that can refuse the call may follow. */
void launch_attach(struct cli *cli, const struct launch *launch);
/* Writes out all that the devices hold. False if a file could not be written. */
bool launch_finish(struct cli *cli, const struct launch *launch);

#endif
