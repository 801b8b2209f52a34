/* Location counters, and the bases that relocatable values count from. */
#ifndef COMMON_ASM_COUNTER_H
#define COMMON_ASM_COUNTER_H

#include "common/object/deck.h"

struct assembly;
struct statement;

/* An address that is not known yet. A counter's base may be placed between the passes, at an
 * offset from another base or from 0; any other stays for the linker. */
struct base {
    const char *name;
    enum target_kind target_kind;
    uint32_t target; /* as in a relocation */
    bool is_placed;
    int64_t origin;
    const struct base *parent; /* NULL if `origin` is absolute */
};

struct counter {
    struct base *base; /* NULL if its addresses are absolute */
    int64_t location;
    int64_t highest; /* just past all that it has filled or reserved */
    uint16_t index;
    void *data; /* the language's */
};

/* The first is made by the core, absolute and at 0; the language may change both. */
struct counters {
    VECTOR(struct counter *) all;
    struct counter *current;
};

struct base *base_add(struct assembly *as, const char *name, enum target_kind kind,
                      uint32_t target);
/* `parent` must not lead back to `base`. */
void base_place(struct base *base, const struct base *parent, int64_t origin);

/* Follows placed bases: adds their origins to *offset, and returns the base that is left. */
static inline const struct base *base_resolve(const struct base *base, int64_t *offset)
{
    for (; base && base->is_placed; base = base->parent)
        *offset = (int64_t)((uint64_t)*offset + (uint64_t)base->origin);
    return base;
}

/* Makes a counter at 0, and makes it the current one. After 65,535 it stops the assembly. */
struct counter *counter_add(struct assembly *as, struct base *base);

/* Both keep the location within a billion of 0, far outside any memory, so that sums are safe. */
void counter_set(struct counter *counter, int64_t location);
void counter_advance(struct counter *counter, int64_t units);

/* Gives the current statement the current counter and its location. */
void statement_locate(struct assembly *as);
/* The same, and gives it `size` units there. */
void statement_take_room(struct assembly *as, int64_t size);
/* Its address, with its counter's origin added once that is placed. */
int64_t statement_address(const struct assembly *as, const struct statement *statement);

#endif
