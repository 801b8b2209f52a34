/* Assembles a few statements of free form, and spells what came of them. */
#ifndef TESTS_EASYCODER_ASM_RIG_H
#define TESTS_EASYCODER_ASM_RIG_H

#include "easycoder/asm/language.h"
#include "easycoder/charset.h"
#include "tests/unit.h"

#include <stdio.h>

/* Lines are parted by '|'. They stand between "PROG T", "ORG 2048" and "END 0". */
struct example {
    char level;
    const char *source, *expected;
};

static inline void assemble_example(struct job *job, const struct example *example,
                                    struct deck *deck)
{
    char *text = arena_printf(&job->arena, " prog t| org 2048|%s| end 0|", example->source);
    for (char *bar = text; (bar = strchr(bar, '|')) != NULL;)
        *bar = '\n';
    struct asm_options options = {.dialect = (size_t)('D' - example->level)};
    assemble(job, &easycoder_language, source_clean(&job->arena, "t.ezc", slice_of(text)), &options,
             deck);
}

typedef void spell_fn(struct out *out, const struct job *job, const struct module *module);

static inline void check_examples(const struct example *examples, size_t count, spell_fn *spell)
{
    for (size_t i = 0; i < count; i++) {
        struct job job = {0};
        struct deck deck;
        struct out out = {.arena = &job.arena};
        assemble_example(&job, &examples[i], &deck);
        spell(&out, &job, deck.modules.items[0]);
        struct slice found = slice_trim(out_contents(&out));
        bool is_right = slice_equal(found, slice_of(examples[i].expected));
        if (!is_right)
            printf("\n%s\n  expected %s\n  found    %.*s\n", examples[i].source,
                   examples[i].expected, SLICE_ARGS(found));
        CU_ASSERT(is_right);
        arena_free(&job.arena);
    }
}

#endif
