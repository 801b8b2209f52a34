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

enum { GROUP = 8 };
#define EACH_BYTE UINT64_C(0x0101010101010101)

/* These give eight digits a byte each, the first in the lowest byte. They halve the number three
 * times, working on all of its parts at once. */
static uint64_t spread_bits(uint64_t value, unsigned bits)
{
    uint64_t two = value >> 4 * bits | (value & low_mask(4 * bits)) << 32;
    uint64_t mask = low_mask(2 * bits) * UINT64_C(0x0000000100000001);
    uint64_t four = (two >> 2 * bits & mask) | (two & mask) << 16;
    mask = low_mask(bits) * UINT64_C(0x0001000100010001);
    return (four >> bits & mask) | (four & mask) << 8;
}

/* 10486 / 2^20 and 103 / 2^10 are near enough to a hundredth and a tenth for parts this small. */
static uint64_t spread_decimal(uint64_t value)
{
    uint64_t two = value / 10000 | value % 10000 << 32;
    uint64_t hundreds = two * 10486 >> 20 & UINT64_C(0x0000007F0000007F);
    uint64_t four = hundreds | (two - hundreds * 100) << 16;
    uint64_t tens = four * 103 >> 10 & UINT64_C(0x000F000F000F000F);
    return tens | (four - tens * 10) << 8;
}

static char *put_group(char *text, uint64_t spread, unsigned digits)
{
    uint64_t first_kept = UINT64_C(1) << 8 * (GROUP - digits);
    unsigned dropped = (unsigned)__builtin_ctzll(spread | first_kept) / 8;
    uint64_t letters = (spread + 6 * EACH_BYTE) >> 4 & EACH_BYTE;
    uint64_t spelt = (spread + '0' * EACH_BYTE + letters * ('A' - '9' - 1)) >> 8 * dropped;
#if __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__
    spelt = __builtin_bswap64(spelt);
#endif
    memcpy(text, &spelt, GROUP);
    return text + GROUP - dropped;
}

char *number_put(char *text, uint64_t value, unsigned radix, unsigned digits)
{
    uint64_t limit = radix == 10 ? 100000000 : radix == 8 ? 1 << 24 : UINT64_C(1) << 32;
    if (value >= limit || digits > GROUP) {
        text = number_put(text, value / limit, radix, digits > GROUP ? digits - GROUP : 1);
        value %= limit;
        digits = GROUP;
    }
    uint64_t spread = radix == 10  ? spread_decimal(value)
                      : radix == 8 ? spread_bits(value, 3)
                                   : spread_bits(value, 4);
    return put_group(text, spread, digits ? digits : 1);
}

struct spelt_number number_spell(uint64_t value, unsigned radix, unsigned digits)
{
    struct spelt_number spelt = {0};
    char *end = number_put(spelt.text, value, radix, lesser(digits, sizeof spelt.text - 1));
    *end = '\0';
    spelt.length = (uint8_t)(end - spelt.text);
    return spelt;
}
