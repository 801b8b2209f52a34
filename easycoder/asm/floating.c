/* Floating constants (Programmers' Reference Manual, section VI and appendix F): a 36-bit mantissa
 * m and a 12-bit exponent e, for m / 2^35 * 2^e. The range is beyond a double's, so the conversion
 * divides exact integers. */
#include "easycoder/asm/state.h"

enum {
    MOST_DIGITS = 11,
    LARGEST_POWER = 616,
    FRACTION_BITS = 35,
    EXPONENT_LIMIT = 2048,
    MANTISSA_LENGTH = 6,
    EXPONENT_LENGTH = 2,
    LIMBS = 48, /* enough for four times 5^627, or 5^616 * 10^11 */
    LONG_SHIFT = 31,
};

/* digits * 10^(power - decimals) */
struct decimal {
    bool is_negative;
    uint64_t digits;
    int digit_count, decimals, power;
};

static bool take_sign(struct slice text, size_t *at)
{
    bool is_signed = *at < text.length && (text.text[*at] == '+' || text.text[*at] == '-');
    return is_signed && text.text[(*at)++] == '-';
}

static bool read_decimal(struct slice text, struct decimal *number)
{
    size_t at = 1;
    bool has_point = false;
    *number = (struct decimal){.is_negative = take_sign(text, &at)};
    for (; at < text.length && to_upper(text.text[at]) != 'E'; at++) {
        if (text.text[at] == '.' && !has_point) {
            has_point = true;
        } else if (is_digit(text.text[at])) {
            number->digits = number->digits * 10 + digit_value(text.text[at]);
            number->digit_count++;
            number->decimals += has_point;
        } else {
            return false;
        }
    }
    if (at++ == text.length)
        return number->digit_count > 0;
    int sign = take_sign(text, &at) ? -1 : 1, power = 0;
    size_t first = at;
    for (; at < text.length && is_digit(text.text[at]); at++)
        power = power > LARGEST_POWER ? power : power * 10 + (int)digit_value(text.text[at]);
    number->power = sign * power;
    return number->digit_count > 0 && at > first && at == text.length;
}

bool ezc_is_floating(struct slice text)
{
    struct decimal ignored;
    return read_decimal(text, &ignored);
}

/* The low limb is first, and only the first `used` can be other than 0. */
struct big {
    uint32_t limbs[LIMBS];
    size_t used;
};

static void multiply(struct big *big, uint32_t factor)
{
    uint64_t carry = 0;
    for (size_t i = 0; i < big->used; i++, carry >>= 32) {
        carry += (uint64_t)big->limbs[i] * factor;
        big->limbs[i] = (uint32_t)carry;
    }
    if (carry)
        big->limbs[big->used++] = (uint32_t)carry;
}

static void multiply_by_fives(struct big *big, int count)
{
    enum { AT_ONCE = 13, FIVE_TO_THAT = 1220703125 };
    for (; count > 0; count -= count < AT_ONCE ? 1 : AT_ONCE)
        multiply(big, count < AT_ONCE ? 5 : FIVE_TO_THAT);
}

static bool is_below(const struct big *a, const struct big *b)
{
    size_t i = a->used > b->used ? a->used : b->used;
    while (--i > 0 && a->limbs[i] == b->limbs[i])
        continue;
    return a->limbs[i] < b->limbs[i];
}

static void subtract(struct big *a, const struct big *b)
{
    uint64_t borrow = 0;
    for (size_t i = 0; i < a->used; i++) {
        uint64_t difference = (uint64_t)a->limbs[i] - b->limbs[i] - borrow;
        a->limbs[i] = (uint32_t)difference;
        borrow = difference >> 63;
    }
}

/* The mantissa of a number that is not 0, from 2^34 up to 2^35, and rounded to the nearest. */
static int64_t normalize(const struct decimal *number, int *exponent)
{
    struct big above = {{(uint32_t)number->digits, (uint32_t)(number->digits >> 32)}, 2};
    struct big below = {{1}, 1};
    int power = number->power - number->decimals;
    multiply_by_fives(power > 0 ? &above : &below, power > 0 ? power : -power);
    *exponent = power + 1;
    for (; above.used > below.used + 2; *exponent += LONG_SHIFT)
        multiply(&below, 1U << LONG_SHIFT);
    for (; below.used > above.used + 2; *exponent -= LONG_SHIFT)
        multiply(&above, 1U << LONG_SHIFT);
    for (; !is_below(&above, &below); ++*exponent)
        multiply(&below, 2);
    for (; is_below(&above, &below); --*exponent)
        multiply(&above, 2);

    int64_t quotient = 0;
    for (int bit = 0; bit <= FRACTION_BITS; bit++) {
        bool goes = !is_below(&above, &below);
        if (goes)
            subtract(&above, &below);
        quotient = quotient * 2 + goes;
        multiply(&above, 2);
    }
    int64_t mantissa = (quotient + 1) / 2, carried = mantissa >> FRACTION_BITS;
    *exponent += (int)carried;
    return mantissa >> carried;
}

static const char *convert(struct slice text, int64_t *mantissa, int *exponent)
{
    struct decimal number;
    if (!read_decimal(text, &number))
        return "expected a floating constant such as F4.359E2, since F is no delimiter in "
               "Easycoder D";
    if (number.digit_count > MOST_DIGITS)
        return "a floating constant has at most 11 digits";
    if (number.power > LARGEST_POWER || number.power < -LARGEST_POWER)
        return "a floating constant's exponent is from -616 to 616";
    if (number.digits)
        *mantissa = normalize(&number, exponent) * (number.is_negative ? -1 : 1);
    /* The scientific unit shifts until the first two bits differ. */
    if (*mantissa == -((int64_t)1 << (FRACTION_BITS - 1))) {
        *mantissa *= 2;
        --*exponent;
    }
    return *exponent < EXPONENT_LIMIT && *exponent >= -EXPONENT_LIMIT
               ? NULL
               : "this is outside the range of floating numbers, whose power of two has 12 bits";
}

void ezc_floating_constant(struct easycoder *ez, struct span span)
{
    int64_t mantissa = 0;
    int exponent = 0;
    const char *fault = convert(text_at(ez, span), &mantissa, &exponent);
    if (fault) {
        ez->parse.failed = asm_strange_character(ez->as, 'C', span);
        parse_error(&ez->parse, 'C', span, "%s", fault);
        return;
    }
    ezc_needs_level(ez, 'D', span, "floating constants");
    uint8_t *characters =
        (uint8_t *)out_extend(&ez->operands.constant, MANTISSA_LENGTH + EXPONENT_LENGTH);
    ezc_put_binary(characters, MANTISSA_LENGTH, mantissa);
    ezc_put_binary(characters + MANTISSA_LENGTH, EXPONENT_LENGTH, exponent);
    ez->operands.constant_form = CONSTANT_OTHER;
}
