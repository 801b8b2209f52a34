#include "common/debug/address.h"

#include "common/base/spelling.h"

/* A name such as ADD is a symbol before it is a hexadecimal number. */
static bool term_value(const struct deck *deck, struct slice text, int64_t *value)
{
    uint64_t number = 0;
    bool is_number = number_parse_prefixed(text, deck->arch->address_radix, UINT32_MAX, &number);
    const struct deck_symbol *symbol =
        is_number && is_digit(text.text[0]) ? NULL : deck_find_symbol(deck, text);
    *value = symbol ? symbol->value : (int64_t)number;
    return symbol || is_number;
}

static const char *describe_unknown(struct arena *arena, const struct deck *deck, struct slice name)
{
    struct spelling spelling = {.word = name};
    for (size_t m = 0; m < deck->modules.count; m++)
        for (size_t i = 0; i < deck->modules.items[m]->symbols.count; i++)
            spelling_offer(&spelling, deck->modules.items[m]->symbols.items[i].name);
    return arena_printf(arena, "'%.*s' is neither a symbol nor a number in radix %u%s",
                        SLICE_ARGS(name), deck->arch->address_radix,
                        spelling_hint(arena, &spelling));
}

const char *address_parse(struct arena *arena, const struct deck *deck, struct slice text,
                          uint32_t *address)
{
    int64_t value;
    if (!term_value(deck, text, &value)) {
        size_t after_sign = text.length;
        while (after_sign > 0 && text.text[after_sign - 1] != '+' &&
               text.text[after_sign - 1] != '-')
            after_sign--;
        uint64_t offset;
        if (after_sign < 2 ||
            !number_parse_prefixed(slice_cut(text, after_sign, text.length),
                                   deck->arch->address_radix, UINT32_MAX, &offset))
            return describe_unknown(arena, deck, text);
        struct slice base = slice_cut(text, 0, after_sign - 1);
        if (!term_value(deck, base, &value))
            return describe_unknown(arena, deck, base);
        value = (int64_t)((uint64_t)value + (text.text[after_sign - 1] == '-' ? -offset : offset));
    }
    if (value < 0 || value >= deck->arch->address_limit)
        return arena_printf(arena, "%.*s is outside memory", SLICE_ARGS(text));
    *address = (uint32_t)value;
    return NULL;
}
