/* Decimal digits and signs (Programmers' Reference Manual, Section VIII, "Arithmetic"). */
#ifndef EASYCODER_CPU_DECIMAL_H
#define EASYCODER_CPU_DECIMAL_H

#include "easycoder/cpu/processor.h"

/* 14 to 17 count as 0, which makes a blank 0. By convention 12 and 13 are ten and eleven. */
static inline unsigned digit_of(unsigned character)
{
    return (character & NUMERIC_BITS) < 014 ? character & NUMERIC_BITS : 0;
}

/* The 201 and 201-1 read those four as 00, zone and all. */
static inline unsigned zone_of(const struct processor *p, unsigned character)
{
    bool is_lost = (character & NUMERIC_BITS) >= 014 && p->model.features < FEATURE_ADVANCED;
    return is_lost ? 0 : character & ZONE_BITS;
}

static inline bool is_minus(const struct processor *p, unsigned units)
{
    return zone_of(p, units) == ZONE_MINUS;
}

static inline unsigned normalized_sign(bool minus)
{
    return minus ? ZONE_MINUS : ZONE_PLUS;
}

/* Adds `amount`, of either sign, to the carry, and takes the next digit out of that. */
static inline unsigned next_digit(int *carry, int amount)
{
    enum { BIAS = 3 }; /* tens, enough to keep the sum from going below zero */
    unsigned sum = (unsigned)(*carry + amount + 10 * BIAS);
    *carry = (int)(sum / 10) - BIAS;
    return sum % 10;
}

#endif
