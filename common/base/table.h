/* Interned names: a hash table that grows, keyed by a scope number and a text. */
#ifndef COMMON_BASE_TABLE_H
#define COMMON_BASE_TABLE_H

#include "common/base/slice.h"
#include "common/base/vector.h"

struct name {
    void *value; /* the table's user owns this; NULL at first */
    uint32_t scope, length;
    char text[]; /* NUL-terminated */
};

/* Set `arena`, and it is ready. Letters are folded to upper case unless `exact`. */
struct table {
    struct arena *arena;
    bool exact;
    VECTOR(struct name *) names; /* in order of entry */
    struct table_slot *slots;
    size_t slot_count;
    struct arena_shelf shelf; /* of the names; the user may keep their values beside them */
};

/* The entry, or NULL. */
struct name *table_find(const struct table *table, uint32_t scope, struct slice text);
/* The entry, made if need be. It never moves. */
struct name *table_enter(struct table *table, uint32_t scope, struct slice text);

/* A hint that the names entered from `first` up to `end` will soon be sought. The host can fetch
 * many places in a large table together in the time that it takes for one. */
void table_prefetch(const struct table *table, size_t first, size_t end);

/* The entry's value, or NULL. */
static inline void *table_value(const struct table *table, uint32_t scope, struct slice text)
{
    struct name *name = table_find(table, scope, text);
    return name ? name->value : NULL;
}

static inline struct slice name_slice(const struct name *name)
{
    return (struct slice){name->text, name->length};
}

#endif
