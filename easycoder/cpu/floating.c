#include "easycoder/cpu/floating.h"

#include <assert.h>

enum { LEAST_EXPONENT = -2048, MOST_EXPONENT = 2047 };

/* A 128-bit two's complement integer. */
struct wide {
    uint64_t high, low;
};

static struct wide wide_of(int64_t value)
{
    return (struct wide){value < 0 ? UINT64_MAX : 0, (uint64_t)value};
}

static struct wide wide_add(struct wide x, struct wide y)
{
    uint64_t low = x.low + y.low;
    return (struct wide){x.high + y.high + (low < x.low), low};
}

/* `value` times 2^places, rounded down. `places` is below 128. */
static struct wide scaled(int64_t value, int places)
{
    struct wide wide = wide_of(value);
    if (places >= 64)
        return (struct wide){wide.low << (places - 64), 0};
    if (places > 0)
        return (struct wide){wide.high << places | wide.low >> (64 - places), wide.low << places};
    unsigned dropped = places > -63 ? (unsigned)-places : 63;
    return wide_of(sign_extend(wide.low >> dropped, 64 - dropped));
}

struct number {
    int64_t mantissa;
    int exponent;
    unsigned shifts;
};

/* A normal mantissa's top two bits differ. */
static struct number normalized(uint64_t word)
{
    const int64_t half = INT64_C(1) << (FRACTION_BITS - 1);
    struct number number = {mantissa_of(word), (int)sign_extend(word, EXPONENT_BITS), 0};
    for (; number.mantissa && number.mantissa >= -half && number.mantissa < half; number.shifts++) {
        number.mantissa *= 2;
        number.exponent--;
    }
    return number;
}

static uint64_t word_or_zero(int64_t mantissa, int exponent)
{
    return exponent < LEAST_EXPONENT ? 0 : float_word(mantissa, exponent);
}

/* Where a result's binary point stands. It leaves room above for a carry and the sign. */
enum { POINT = 125 };

/* The result that is worth exact / 2^POINT * 2^exponent. */
static struct float_result deliver(struct wide exact, int exponent, unsigned shifts)
{
    if (!exact.high && !exact.low)
        return (struct float_result){.shifts = shifts};
    int moved = POINT - 127;
    for (; exact.high >> 63 == (exact.high >> 62 & 1); moved++)
        exact = wide_add(exact, exact);
    exponent -= moved;
    const unsigned spare = 64 - MANTISSA_BITS;
    uint64_t low = (exact.high << MANTISSA_BITS | exact.low >> spare) >> (64 - FRACTION_BITS);
    return (struct float_result){
        .high = word_or_zero((int64_t)(exact.high >> spare), exponent),
        .low = word_or_zero((int64_t)low, exponent - FRACTION_BITS),
        .overflows = exponent > MOST_EXPONENT,
        .shifts = shifts + (unsigned)(moved < 0 ? -moved : moved),
    };
}

struct float_result easycoder_float_add(uint64_t x_word, uint64_t y_word, bool subtracts)
{
    struct number x = normalized(x_word), y = normalized(y_word);
    if (subtracts)
        y.mantissa = -y.mantissa;
    if (!x.mantissa)
        x.exponent = y.exponent;
    if (!y.mantissa)
        y.exponent = x.exponent;
    int exponent = x.exponent > y.exponent ? x.exponent : y.exponent;
    int apart = 2 * exponent - x.exponent - y.exponent;
    const int top = POINT - FRACTION_BITS;
    return deliver(wide_add(scaled(x.mantissa, top + x.exponent - exponent),
                            scaled(y.mantissa, top + y.exponent - exponent)),
                   exponent, (unsigned)(apart < 2 * FRACTION_BITS ? apart : 2 * FRACTION_BITS));
}

struct float_result easycoder_float_multiply(uint64_t x_word, uint64_t y_word)
{
    /* In two halves, so that each partial product fits in 64 bits. */
    enum { HALF = MANTISSA_BITS / 2, PLACES = POINT - 2 * FRACTION_BITS };
    struct number x = normalized(x_word), y = normalized(y_word);
    int64_t upper = y.mantissa / (1 << HALF), lower = y.mantissa % (1 << HALF);
    return deliver(
        wide_add(scaled(x.mantissa * upper, PLACES + HALF), scaled(x.mantissa * lower, PLACES)),
        x.exponent + y.exponent, x.shifts + y.shifts);
}

static int64_t magnitude(int64_t value)
{
    return value < 0 ? -value : value;
}

struct float_result easycoder_float_divide(uint64_t dividend_word, uint64_t divisor_word)
{
    struct number dividend = normalized(dividend_word), divisor = normalized(divisor_word);
    int64_t remainder = magnitude(dividend.mantissa), by = magnitude(divisor.mantissa);
    assert(by > 0);
    int places = remainder >= by ? FRACTION_BITS - 1 : FRACTION_BITS;
    int remainder_exponent = dividend.exponent - FRACTION_BITS + (remainder > by);
    int64_t quotient = remainder / by;
    remainder %= by;
    for (int i = 0; i < places; i++) {
        quotient = 2 * quotient + 2 * remainder / by;
        remainder = 2 * remainder % by;
    }
    if ((dividend.mantissa < 0) != (divisor.mantissa < 0))
        quotient = -quotient;
    struct float_result result =
        deliver(scaled(quotient, POINT - FRACTION_BITS),
                dividend.exponent - divisor.exponent + FRACTION_BITS - places,
                dividend.shifts + divisor.shifts);
    if (result.high)
        result.low =
            word_or_zero(dividend.mantissa < 0 ? -remainder : remainder, remainder_exponent);
    return result;
}
