#include "common/asm/assembly.h"

enum { FARTHEST = 1 << 30 };

struct base *base_add(struct assembly *as, const char *name, enum target_kind kind, uint32_t target)
{
    struct base *base = ARENA_NEW(as->arena, struct base);
    *base = (struct base){.name = name, .target_kind = kind, .target = target};
    return base;
}

void base_place(struct base *base, const struct base *parent, int64_t origin)
{
    base->parent = base_resolve(parent, &origin);
    base->origin = origin;
    base->is_placed = true;
}

struct counter *counter_add(struct assembly *as, struct base *base)
{
    struct counters *counters = &as->counters;
    if (counters->all.count == UINT16_MAX) {
        asm_stop(as, "the limit of %d location counters is passed", UINT16_MAX);
        return counters->current;
    }
    struct counter *counter = ARENA_NEW(as->arena, struct counter);
    *counter = (struct counter){.base = base, .index = (uint16_t)counters->all.count};
    VECTOR_PUSH(as->arena, &counters->all, counter);
    return counters->current = counter;
}

static int64_t bounded(int64_t value)
{
    return value > FARTHEST ? FARTHEST : value < -FARTHEST ? -FARTHEST : value;
}

void counter_set(struct counter *counter, int64_t location)
{
    counter->location = bounded(location);
}

void counter_advance(struct counter *counter, int64_t units)
{
    counter_set(counter, counter->location + bounded(units));
    if (counter->location > counter->highest)
        counter->highest = counter->location;
}

void statement_locate(struct assembly *as)
{
    as->statement->counter = as->counters.current->index;
    as->statement->address = (int32_t)as->counters.current->location;
}

void statement_take_room(struct assembly *as, int64_t size)
{
    statement_locate(as);
    as->statement->size = size > 0 ? (uint32_t)bounded(size) : 0;
    counter_advance(as->counters.current, as->statement->size);
}

int64_t statement_address(const struct assembly *as, const struct statement *statement)
{
    int64_t address = statement->address;
    base_resolve(as->counters.all.items[statement->counter]->base, &address);
    return address;
}
