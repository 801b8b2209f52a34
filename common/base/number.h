/* Reading and spelling numbers, and bit arithmetic that is defined for every operand. */
#ifndef COMMON_BASE_NUMBER_H
#define COMMON_BASE_NUMBER_H

#include "common/base/slice.h"

/* 0 to 35 for a digit or letter; more for any other character. */
unsigned digit_value(char c);

/* False if `digits` is empty, holds a character that is no digit in `radix`, or is over `most`. */
bool number_parse(struct slice digits, unsigned radix, uint64_t most, uint64_t *value);
/* The same, but a prefix 0o, 0d or 0x overrides `radix`. */
bool number_parse_prefixed(struct slice text, unsigned radix, uint64_t most, uint64_t *value);

/* A number spelt in radix 8, 10 or 16 with at least `digits` digits. Being a struct, it can be
 * made inside a call: printf("%s", number_spell(address, 8, 5).text). */
struct spelt_number {
    char text[31];
    uint8_t length;
};
struct spelt_number number_spell(uint64_t value, unsigned radix, unsigned digits);

enum { MOST_NUMBER_DIGITS = 22 };

/* Writes such a number with no NUL, and returns its end. There must be room for `digits` or for
 * MOST_NUMBER_DIGITS, whichever is more, and what is left of that room may be spoilt. */
char *number_put(char *text, uint64_t value, unsigned radix, unsigned digits);

/* The end of a noun that is counted. */
static inline const char *plural(uint64_t count)
{
    return count == 1 ? "" : "s";
}

static inline uint32_t lesser(uint32_t a, uint32_t b)
{
    return a < b ? a : b;
}

static inline uint64_t low_mask(unsigned bits)
{
    return bits >= 64 ? UINT64_MAX : (UINT64_C(1) << bits) - 1;
}

/* The low `bits` (1 to 64) of `value`, read as two's complement. */
static inline int64_t sign_extend(uint64_t value, unsigned bits)
{
    uint64_t sign = UINT64_C(1) << (bits - 1);
    return (int64_t)(((value & low_mask(bits)) ^ sign) - sign);
}

/* The least multiple of `step`, which is positive, that is not below `value`. */
static inline int64_t round_up(int64_t value, int64_t step)
{
    int64_t excess = value % step;
    return excess > 0 ? value + (step - excess) : value - excess;
}

static inline uint64_t big_endian_get(const uint8_t *bytes, size_t count)
{
    uint64_t value = 0;
    for (size_t i = 0; i < count; i++)
        value = value << 8 | bytes[i];
    return value;
}

static inline void big_endian_put(uint8_t *bytes, size_t count, uint64_t value)
{
    for (; count > 0; value >>= 8)
        bytes[--count] = (uint8_t)value;
}

#endif
