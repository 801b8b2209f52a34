/* Unsigned decimal arithmetic on a wide number, four bits to a digit. A magnitude is a packed field
 * with zero in place of its sign. A digit above 9 gives a result that means nothing, in no more
 * time than any other. */
#ifndef SPECTRA_CPU_DIGITS_H
#define SPECTRA_CPU_DIGITS_H

#include "spectra/cpu/wide.h"

#define EACH_DIGIT(digit) (UINT64_C(0x1111111111111111) * (digit))

/* Sixteen digits at once. With 6 added to each, a digit carries just when it would in decimal;
 * those that did not carry give the 6 back. */
static inline uint64_t add_half(uint64_t a, uint64_t b, unsigned *carry)
{
    uint64_t biased = a + EACH_DIGIT(6);
    uint64_t sum = biased + b + *carry;
    uint64_t carries = (biased & b) | ((biased | b) & ~sum);
    *carry = (unsigned)(carries >> 63);
    return sum - 6 * (~carries >> 3 & EACH_DIGIT(1));
}

/* A digit that borrowed got 16, and should have had 10. */
static inline uint64_t subtract_half(uint64_t a, uint64_t b, unsigned *borrow)
{
    uint64_t difference = a - b - *borrow;
    uint64_t borrows = (~a & b) | ((~a | b) & difference);
    *borrow = (unsigned)(borrows >> 63);
    return difference - 6 * (borrows >> 3 & EACH_DIGIT(1));
}

static inline struct wide digits_add(struct wide a, struct wide b, unsigned *carry_out)
{
    *carry_out = 0;
    uint64_t low = add_half(a.low, b.low, carry_out);
    return (struct wide){add_half(a.high, b.high, carry_out), low};
}

/* `b` is not above `a`. */
static inline struct wide digits_subtract(struct wide a, struct wide b)
{
    unsigned borrow = 0;
    uint64_t low = subtract_half(a.low, b.low, &borrow);
    return (struct wide){subtract_half(a.high, b.high, &borrow), low};
}

struct division {
    struct wide quotient, remainder;
};

/* The low 31 digits of the product of two magnitudes. */
struct wide spectra_digits_multiply(struct wide a, struct wide b, bool may_use_binary);
/* The divisor is not zero, and has at most 29 digits. */
struct division spectra_digits_divide(struct wide dividend, struct wide divisor,
                                      bool may_use_binary);

#endif
