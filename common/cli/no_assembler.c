/* Stands in until common/asm has assemble(), which comes earlier in the archive and so wins. */
#include "common/asm/assemble.h"

bool assemble(struct job *job, const struct language *language, const struct source *source,
              const struct asm_options *options, struct deck *deck)
{
    (void)language, (void)options, (void)deck;
    return job_error(job, source->name, 0, "the assembler is not built yet");
}
