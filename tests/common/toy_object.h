/* A small machine for the tests of common/object: 8-bit units, 4,096 of them, and two fields. */
#ifndef TESTS_COMMON_TOY_OBJECT_H
#define TESTS_COMMON_TOY_OBJECT_H

#include "common/object/link.h"
#include "common/object/own_deck.h"

static const struct architecture toy_architecture = {.name = "toy",
                                                     .unit_name = "byte",
                                                     .unit_bits = 8,
                                                     .unit_radix = 16,
                                                     .unit_digits = 2,
                                                     .address_radix = 16,
                                                     .address_digits = 3,
                                                     .address_limit = 4096};

/* Field 0 is twelve bits that wrap, and field 1 is nine that must fit. */
static const struct link_field toy_fields[] = {{2, 12, false}, {2, 9, true}};
static const struct link_rules toy_rules = {.fields = toy_fields,
                                            .field_count = COUNT_OF(toy_fields),
                                            .first_origin = 0x100,
                                            .alignment = 2,
                                            .overlap = OVERLAP_REFUSED};

#define TOY_HEADING "deckhand deck 1\nmachine toy\n"

/* NULL after an error. */
static inline struct deck *toy_read(struct job *job, struct slice text)
{
    struct deck *deck = ARENA_NEW(&job->arena, struct deck);
    deck->arch = &toy_architecture;
    return own_deck_read(job, &(struct medium){.file = "toy.deck", .bytes = text}, deck) ? deck
                                                                                         : NULL;
}

static inline struct slice toy_write(struct job *job, const struct deck_format *format,
                                     const struct deck *deck)
{
    struct out out = {.arena = &job->arena};
    format->write(job, deck, &(struct medium){.out = &out});
    return out_contents(&out);
}

/* Whether the job has had just one diagnostic, which holds `words`. */
static inline bool said_only(const struct job *job, const char *words)
{
    return job->diagnostics.count == 1 && strstr(job->diagnostics.items[0].message, words);
}

#endif
