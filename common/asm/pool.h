/* Literal pools. Which literals share a place, and in what order they go, is the language's. */
#ifndef COMMON_ASM_POOL_H
#define COMMON_ASM_POOL_H

#include "common/asm/symbol.h"

struct literal {
    struct symbol *symbol; /* anonymous: the language defines it when it places the literal */
    struct statement *first_use;
    struct span span; /* in that statement's line */
    unsigned rank;    /* lower ranks are placed first, each in order of first use */
    void *data;       /* the language's; NULL in a literal that is new */
};

/* A zeroed pool is empty. */
struct pool {
    VECTOR(struct literal *) literals;
    struct table keys;
    uint32_t generation;
};

/* The pool's literal with these `key` bytes, or a new one. With an empty key it is always new. */
struct literal *pool_add(struct assembly *as, struct pool *pool, struct slice key,
                         struct span span);

/* Empties the pool. For each literal it adds a statement, whose line is that of its first use so
 * that messages point there, and then calls `place`, which sizes it and defines its symbol. The
 * current statement is then the caller's again. */
void pool_place(struct assembly *as, struct pool *pool,
                void (*place)(struct assembly *as, struct literal *literal));

#endif
