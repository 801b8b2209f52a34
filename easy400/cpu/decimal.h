/* Arithmetic on magnitudes of eleven binary-coded decimal digits, a whole word at a time. */
#ifndef EASY400_CPU_DECIMAL_H
#define EASY400_CPU_DECIMAL_H

#include "easy400/word.h"

#define TEN_TO_THE_11 UINT64_C(100000000000)
#define EACH_DIGIT(value) (UINT64_C(0x11111111111) * (value))

static inline uint64_t digits_above_nine(uint64_t digits)
{
    return digits & (digits << 1 | digits << 2) & EACH_DIGIT(8);
}

/* Six in each digit whose upper neighbour has its low bit set in `bits`. */
static inline uint64_t sixes_below(uint64_t bits)
{
    return ((bits >> 4) & EACH_DIGIT(1)) * 6;
}

/* With six added to every digit, binary carries are decimal ones; where none came, the six is taken
 * back. The last carry is left in the sign's place. */
static inline uint64_t decimal_sum(uint64_t a, uint64_t b)
{
    uint64_t biased = a + EACH_DIGIT(6);
    uint64_t sum = biased + b;
    return sum - sixes_below(~(sum ^ biased ^ b));
}

/* For a >= b. A binary borrow lends sixteen where ten was due. */
static inline uint64_t decimal_difference(uint64_t a, uint64_t b)
{
    uint64_t difference = a - b;
    return difference - sixes_below(difference ^ a ^ b);
}

/* Joins digits into pairs, fours and eights. A digit above 9 counts at its binary value. */
static inline uint64_t decimal_value(uint64_t digits)
{
    digits -= ((digits >> 4) & UINT64_C(0x0F0F0F0F0F0F)) * (0x10 - 10);
    digits -= ((digits >> 8) & UINT64_C(0x00FF00FF00FF)) * (0x100 - 100);
    digits -= ((digits >> 16) & UINT64_C(0xFFFF)) * (0x10000 - 10000);
    return digits - (digits >> 32) * (UINT64_C(0x100000000) - 100000000);
}

static inline uint64_t four_digits(uint32_t value)
{
    return value + 6 * (value / 10 + 0x10 * (value / 100) + 0x100 * (value / 1000));
}

/* For a value of at most twelve digits. */
static inline uint64_t decimal_digits(uint64_t value)
{
    uint32_t low = (uint32_t)(value % 100000000);
    return four_digits((uint32_t)(value / 100000000)) << 32 | four_digits(low / 10000) << 16 |
           four_digits(low % 10000);
}

static inline uint64_t digit_sum(uint64_t digits)
{
    uint64_t pairs =
        (digits & UINT64_C(0x0F0F0F0F0F0F)) + ((digits >> 4) & UINT64_C(0x0F0F0F0F0F0F));
    return (pairs * UINT64_C(0x0101010101010101)) >> 56;
}

static inline uint64_t count_nonzero_digits(uint64_t digits)
{
    digits |= digits >> 2;
    return digit_sum((digits | digits >> 1) & EACH_DIGIT(1));
}

#endif
