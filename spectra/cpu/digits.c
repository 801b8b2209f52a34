/* Multiplying and dividing magnitudes: digit by digit as on paper, or by the host's binary
 * arithmetic where all the numbers fit in 64 bits. */
#include "spectra/cpu/digits.h"

enum { MAGNITUDE_DIGITS = 31 };
#define LOW_HALF_LIMIT UINT64_C(1000000000000000) /* fifteen digits lie beside the sign */

static unsigned top_digit(struct wide magnitude)
{
    return (unsigned)(magnitude.high >> 60);
}

/* Times ten, plus `digit`. The top digit is lost. */
static struct wide shift_in(struct wide magnitude, unsigned digit)
{
    return (struct wide){magnitude.high << 4 | magnitude.low >> 60, (magnitude.low | digit) << 4};
}

static struct wide long_multiply(struct wide a, struct wide b)
{
    struct wide product = {0, 0};
    for (unsigned place = 0; place < MAGNITUDE_DIGITS; place++, b = shift_in(b, 0)) {
        unsigned lost;
        product = shift_in(product, 0);
        for (unsigned times = top_digit(b); times > 0; times--)
            product = digits_add(product, a, &lost);
    }
    return product;
}

static struct division long_divide(struct wide dividend, struct wide divisor)
{
    struct wide quotient = {0, 0}, remainder = {0, 0};
    for (unsigned place = 0; place < MAGNITUDE_DIGITS; place++, dividend = shift_in(dividend, 0)) {
        unsigned times = 0;
        remainder = shift_in(remainder, top_digit(dividend));
        for (; times < 9 && !wide_is_below(remainder, divisor); times++)
            remainder = digits_subtract(remainder, divisor);
        quotient = shift_in(quotient, times);
    }
    return (struct division){quotient, remainder};
}

/* Joins neighbouring digits, then pairs, fours and eights. */
static inline uint64_t half_to_binary(uint64_t digits)
{
    digits -= (0x10 - 10) * (digits >> 4 & 0x0F0F0F0F0F0F0F0F);
    digits -= (0x100 - 100) * (digits >> 8 & 0x00FF00FF00FF00FF);
    digits -= (0x10000 - 10000) * (digits >> 16 & 0x0000FFFF0000FFFF);
    return digits - (0x100000000 - 100000000) * (digits >> 32);
}

/* Two numbers below 10,000, one in each 32 bits. The products and shifts divide both by 10, 100
 * and 1000. */
static inline uint64_t fours_to_digits(uint64_t both)
{
    uint64_t tens = both * 6554 >> 16 & 0x000003FF000003FF;
    uint64_t hundreds = both * 5243 >> 19 & 0x0000007F0000007F;
    uint64_t thousands = both * 8389 >> 23 & 0x0000000F0000000F;
    return both + 0x6 * tens + 0x60 * hundreds + 0x600 * thousands;
}

static inline uint64_t half_from_binary(uint64_t value)
{
    uint64_t upper = value / 100000000, lower = value % 100000000;
    uint64_t left = (upper / 10000) << 32 | lower / 10000;
    uint64_t right = (upper << 32 | lower) - left * 10000;
    return fours_to_digits(left) << 16 | fours_to_digits(right);
}

/* Nineteen digits always do. */
static inline bool fits_binary(struct wide magnitude)
{
    return magnitude.high <= 0x9999;
}

static inline uint64_t to_binary(struct wide magnitude)
{
    uint64_t low = half_to_binary(magnitude.low >> 4);
    return magnitude.high ? half_to_binary(magnitude.high) * LOW_HALF_LIMIT + low : low;
}

static ALWAYS_INLINE struct wide from_binary(uint64_t value)
{
    if (value < LOW_HALF_LIMIT)
        return (struct wide){0, half_from_binary(value) << 4};
    return (struct wide){half_from_binary(value / LOW_HALF_LIMIT),
                         half_from_binary(value % LOW_HALF_LIMIT) << 4};
}

struct wide spectra_digits_multiply(struct wide a, struct wide b, bool may_use_binary)
{
    uint64_t product;
    if (may_use_binary && fits_binary(a) && fits_binary(b) &&
        !__builtin_mul_overflow(to_binary(a), to_binary(b), &product))
        return from_binary(product);
    return long_multiply(a, b);
}

struct division spectra_digits_divide(struct wide dividend, struct wide divisor,
                                      bool may_use_binary)
{
    uint64_t top = to_binary(dividend), bottom = to_binary(divisor);
    if (may_use_binary && fits_binary(dividend) && fits_binary(divisor) && bottom != 0)
        return (struct division){from_binary(top / bottom), from_binary(top % bottom)};
    return long_divide(dividend, divisor);
}
