/* The scientific unit's arithmetic. A word is a 36-bit mantissa m and a 12-bit exponent e, both
 * two's complement, and is worth m / 2^35 * 2^e (Programmers' Reference Manual, Appendix F). The
 * manual leaves rounding to a bulletin: by convention the exact result is normalized and cut. */
#ifndef EASYCODER_CPU_FLOATING_H
#define EASYCODER_CPU_FLOATING_H

#include "common/base/number.h"

enum { MANTISSA_BITS = 36, FRACTION_BITS = 35, EXPONENT_BITS = 12 };

struct float_result {
    uint64_t high, low; /* for the accumulator, and for the low-order result register */
    bool overflows;
    unsigned shifts; /* places moved to equalize and normalize, which take time */
};

static inline int64_t mantissa_of(uint64_t word)
{
    return sign_extend(word >> EXPONENT_BITS, MANTISSA_BITS);
}

static inline uint64_t float_word(int64_t mantissa, int exponent)
{
    return ((uint64_t)mantissa & low_mask(MANTISSA_BITS)) << EXPONENT_BITS |
           ((uint64_t)exponent & low_mask(EXPONENT_BITS));
}

struct float_result easycoder_float_add(uint64_t x, uint64_t y, bool subtracts);
struct float_result easycoder_float_multiply(uint64_t x, uint64_t y);
/* The divisor's mantissa is not zero. */
struct float_result easycoder_float_divide(uint64_t dividend, uint64_t divisor);

#endif
