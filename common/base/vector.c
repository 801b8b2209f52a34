#include "common/base/vector.h"

#include <stdint.h>
#include <stdlib.h>

void *vector_grow(struct arena *arena, void *items, size_t *capacity, size_t needed,
                  size_t item_size)
{
    size_t grown = *capacity ? *capacity * 2 : 4;
    if (grown < needed)
        grown = needed;
    if (grown > SIZE_MAX / 2 / item_size)
        arena_exhaust(arena);
    items = arena_resize(arena, items, *capacity * item_size, grown * item_size);
    *capacity = grown;
    return items;
}

void vector_sort(void *items, size_t count, size_t item_size,
                 int (*compare)(const void *, const void *))
{
    if (count > 1)
        qsort(items, count, item_size, compare);
}
