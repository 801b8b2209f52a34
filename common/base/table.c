#include "common/base/table.h"

/* The hash stands beside the index, so that a miss seldom touches a name. */
struct table_slot {
    uint32_t hash;
    uint32_t number; /* 1 + the name's index; 0 in a free slot */
};

/* FNV-1a. Dropping bit 5 folds the letters, and costs an exact table only a few collisions. */
static uint32_t hash_of(const struct table *table, uint32_t scope, struct slice text)
{
    uint32_t hash = 2166136261U ^ (scope * 2654435761U);
    unsigned kept = table->exact ? 0xFFU : 0xDFU;
    for (size_t i = 0; i < text.length; i++)
        hash = (hash ^ ((unsigned char)text.text[i] & kept)) * 16777619U;
    return hash ^ hash >> 15;
}

static bool matches(const struct table *table, const struct name *name, uint32_t scope,
                    struct slice text)
{
    if (name->scope != scope || name->length != text.length)
        return false;
    for (size_t i = 0; i < text.length; i++)
        if (name->text[i] != text.text[i] &&
            (table->exact || name->text[i] != to_upper(text.text[i])))
            return false;
    return true;
}

static struct table_slot *probe(const struct table *table, uint32_t hash, uint32_t scope,
                                struct slice text)
{
    for (size_t i = hash;; i++) {
        struct table_slot *slot = &table->slots[i & (table->slot_count - 1)];
        if (!slot->number || (slot->hash == hash &&
                              matches(table, table->names.items[slot->number - 1], scope, text)))
            return slot;
    }
}

static void grow(struct table *table)
{
    size_t count = table->slot_count ? table->slot_count * (table->slot_count < 16384 ? 4 : 2) : 16;
    struct table_slot *slots = ARENA_ARRAY(table->arena, struct table_slot, count);
    for (size_t old = 0; old < table->slot_count; old++) {
        if (!table->slots[old].number)
            continue;
        size_t i = table->slots[old].hash & (count - 1);
        while (slots[i].number)
            i = (i + 1) & (count - 1);
        slots[i] = table->slots[old];
    }
    arena_release(table->arena, table->slots, table->slot_count * sizeof *slots);
    table->slots = slots;
    table->slot_count = count;
}

struct name *table_find(const struct table *table, uint32_t scope, struct slice text)
{
    if (!table->slots)
        return NULL;
    const struct table_slot *slot = probe(table, hash_of(table, scope, text), scope, text);
    return slot->number ? table->names.items[slot->number - 1] : NULL;
}

struct name *table_enter(struct table *table, uint32_t scope, struct slice text)
{
    if (table->names.count * 3 >= table->slot_count * 2)
        grow(table);
    uint32_t hash = hash_of(table, scope, text);
    struct table_slot *slot = probe(table, hash, scope, text);
    if (slot->number)
        return table->names.items[slot->number - 1];

    struct name *name = arena_alloc(table->arena, sizeof *name + text.length + 1);
    name->scope = scope;
    name->length = (uint32_t)text.length;
    for (size_t i = 0; i < text.length; i++)
        name->text[i] = (char)(table->exact ? text.text[i] : to_upper(text.text[i]));
    VECTOR_PUSH(table->arena, &table->names, name);
    *slot = (struct table_slot){hash, (uint32_t)table->names.count};
    return name;
}
