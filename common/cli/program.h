/* From the files and options of a call to a program: assembled, linked, and loaded. */
#ifndef COMMON_CLI_PROGRAM_H
#define COMMON_CLI_PROGRAM_H

#include "common/cli/cli.h"

/* Settles cli->machine by a source's extension, unless -m has. `is_needed` refuses the call if it
 * is still unknown. */
void machine_from_source(struct cli *cli, const char *path, bool is_needed);

/* What the options ask of an assembly, and the libraries that it has read. */
struct assembler {
    struct cli *cli;
    struct asm_options options;
    const char *source_path; /* of the source in hand, whose folder is searched for libraries */
    struct table libraries;  /* by path */
};

/* Needs cli->machine. False after an error in a library. */
bool assembler_prepare(struct cli *cli, struct assembler *assembler, const char *source_path);

/* Assembles a source for cli->machine. False if it turns out to be a listing, which gets one
 * message in place of all that it drew. */
bool assembler_run(struct assembler *assembler, const struct source *source, struct deck *deck);

/* --origin, --entry and --unresolved. */
struct link_options link_options_given(struct cli *cli);

/* Assembles or reads each operand, and links them for a run. NULL after errors. */
struct deck *program_build(struct cli *cli);

/* A processor as --model, --memory and --switches ask, with the deck loaded. NULL after errors. */
struct cpu *program_load(struct cli *cli, const struct deck *deck, struct devices *devices);

/* Claims and returns the deck's path: -o, or else one made of the first operand's. */
const char *deck_output_path(struct cli *cli, const char *extension);
/* Writes a deck, linking it first if the format is absolute. After errors no file is changed. */
void deck_output_write(struct cli *cli, const char *path, const struct deck_format *format,
                       struct deck *deck);

#endif
