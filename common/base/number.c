#include "common/base/number.h"

unsigned digit_value(char c)
{
    if (is_digit(c))
        return (unsigned)(c - '0');
    return is_letter(c) ? (unsigned)(to_upper(c) - 'A' + 10) : UINT8_MAX;
}

bool number_parse(struct slice digits, unsigned radix, uint64_t most, uint64_t *value)
{
    uint64_t sum = 0;
    for (size_t i = 0; i < digits.length; i++) {
        unsigned digit = digit_value(digits.text[i]);
        if (digit >= radix || __builtin_mul_overflow(sum, radix, &sum) ||
            __builtin_add_overflow(sum, digit, &sum))
            return false;
    }
    if (digits.length == 0 || sum > most)
        return false;
    *value = sum;
    return true;
}

bool number_parse_prefixed(struct slice text, unsigned radix, uint64_t most, uint64_t *value)
{
    if (text.length > 2 && text.text[0] == '0') {
        /* 0D40 is a hexadecimal address, where 0d40 is decimal: there the case decides. */
        char letter = (char)(radix == 16 && text.text[1] == 'D' ? 0 : to_lower(text.text[1]));
        unsigned named = letter == 'o' ? 8 : letter == 'd' ? 10 : letter == 'x' ? 16 : 0;
        if (named)
            return number_parse(slice_cut(text, 2, text.length), named, most, value);
    }
    return number_parse(text, radix, most, value);
}

struct spelt_number number_spell(uint64_t value, unsigned radix, unsigned digits)
{
    struct spelt_number spelt = {0};
    char backward[sizeof spelt.text];
    unsigned count = 0;
    do {
        /* Constant divisors, which the compiler turns into shifts and a multiplication. */
        uint64_t rest = radix == 8 ? value / 8 : radix == 16 ? value / 16 : value / 10;
        backward[count++] = "0123456789ABCDEF"[value - rest * radix];
        value = rest;
    } while (value || (count < digits && count < sizeof spelt.text - 1));
    while (count)
        spelt.text[spelt.length++] = backward[--count];
    return spelt;
}
