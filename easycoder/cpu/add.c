/* Addition and subtraction: A, S, ZA, ZS, BA and BS (Programmers' Reference Manual, Section VIII,
 * "Arithmetic"). */
#include "easycoder/cpu/decimal.h"
#include "easycoder/cpu/words.h"

/* The bits of a digit that a decimal result replaces: S mode keeps the zones. */
static unsigned replaced_bits(const struct processor *p)
{
    return p->s_mode ? NUMERIC_BITS : DATA_BITS;
}

static void spend_recomplementing(struct processor *p, uint32_t right, uint32_t length)
{
    spend(p, 2 * (uint64_t)length);
    if (counts_words(p))
        spend_thousandths(p, 2500 * words_touched(right, length));
}

/* A true add keeps B's zone; a complement add normalizes it, and reverses it if B was smaller. */
static unsigned sign_of_sum(const struct processor *p, unsigned b_units, bool unlike, bool reversed)
{
    return unlike ? normalized_sign(is_minus(p, b_units) != reversed) : zone_of(p, b_units);
}

/* Returns the digits ORed together. */
static unsigned recomplement(struct processor *p, uint32_t right, uint32_t length)
{
    unsigned digits = 0;
    int carry = 0;
    spend_recomplementing(p, right, length);
    for (; length > 0; length--) {
        unsigned digit = next_digit(&carry, -(fetch(p, right) & NUMERIC_BITS));
        store_bits(p, count_down(p, &right), NUMERIC_BITS, digit);
        digits |= digit;
    }
    return digits;
}

static NOT_INLINED void add_by_characters(struct processor *p, bool subtracts)
{
    uint32_t units = p->bar, length = 0;
    unsigned b_units = fetch(p, units), b, digits = 0;
    bool unlike = (is_minus(p, fetch(p, p->aar)) != subtracts) != is_minus(p, b_units);
    struct a_field a_field = {0};
    int carry = 0;
    do {
        int a = (int)digit_of(next_of_a(p, &a_field));
        b = fetch(p, p->bar);
        unsigned digit = next_digit(&carry, (int)digit_of(b) + (unlike ? -a : a));
        store_bits(p, count_down(p, &p->bar), replaced_bits(p), digit);
        digits |= digit;
    } while (more(p, b & WORD_MARK, ++length));

    if (carry < 0)
        digits = recomplement(p, units, length);
    else if (carry > 0 && !unlike)
        set_indicator(p, OVERFLOW_INDICATOR, true);
    store_bits(p, units, ZONE_BITS, sign_of_sum(p, b_units, unlike, carry < 0));
    set_indicator(p, ZERO_BALANCE, !digits);
    spend(p, a_field.length + 2 * (uint64_t)length);
}

/* Numeric bits as digits: 14 to 17 become 0. */
static inline uint64_t without_blanks(uint64_t numeric)
{
    return numeric & ~((numeric >> 3 & numeric >> 2 & EACH(1)) * NUMERIC_BITS);
}

/* A word of digits less another. Each digit that has borrowed is 246 too high. */
static inline uint64_t subtract_digits(uint64_t b, uint64_t a, unsigned *borrow)
{
    uint64_t difference = b - a - *borrow;
    *borrow = (unsigned)(difference >> 63);
    return difference - (difference >> 7 & EACH(1)) * 246;
}

/* Each digit is raised by 246 so that ten carries, and comes down again if it has not. */
static inline uint64_t add_digits(uint64_t b, uint64_t a, unsigned *carry)
{
    uint64_t sum = b + a + *carry + EACH(246);
    *carry = (unsigned)(~sum >> 63);
    return sum - (sum >> 7 & EACH(1)) * 246;
}

static inline bool add_by_words(struct processor *p, bool subtracts)
{
    uint64_t sum[8];
    struct fields f;
    if (!find_fields(p, &f) || f.b_length >= sizeof sum)
        return false;
    unsigned b_units = *f.b, carry = 0;
    bool unlike = (is_minus(p, *f.a) != subtracts) != is_minus(p, b_units);
    uint64_t digits = 0, beyond = 0;
    for (uint32_t done = 0; done < f.b_length; done += WORD) {
        uint64_t a = field_word(f.a, f.a_length, done, NUMERIC_BITS);
        uint64_t b = field_word(f.b, f.b_length, done, NUMERIC_BITS);
        if (((a + EACH(6)) | (b + EACH(6))) & EACH(020)) {
            a = without_blanks(a);
            b = without_blanks(b);
            if (((a + EACH(6)) | (b + EACH(6))) & EACH(020))
                return false;
        }
        sum[done / WORD] = unlike ? subtract_digits(b, a, &carry) : add_digits(b, a, &carry);
        beyond = sum[done / WORD] & ~within(f.b_length, done);
    }

    bool reversed = unlike && carry;
    if (reversed)
        spend_recomplementing(p, p->bar, f.b_length);
    else if (carry || beyond)
        set_indicator(p, OVERFLOW_INDICATOR, true);
    uint64_t sign = sign_of_sum(p, b_units, unlike, reversed), sign_bits = ZONE_BITS;
    uint64_t replaced = EACH(replaced_bits(p));
    carry = 0;
    for (uint32_t done = 0; done < f.b_length; done += WORD, sign = sign_bits = 0) {
        uint64_t word = reversed ? subtract_digits(0, sum[done / WORD], &carry) : sum[done / WORD];
        uint64_t field = within(f.b_length, done);
        put_word(f.b - done, field & (replaced | sign_bits), word | sign);
        digits |= word & field;
    }
    set_indicator(p, ZERO_BALANCE, !digits);
    pass_fields(p, f.a_length, f.b_length);
    spend(p, f.a_length + 2 * f.b_length);
    return true;
}

static void add(struct processor *p, bool subtracts)
{
    if (!add_by_words(p, subtracts))
        add_by_characters(p, subtracts);
}

void easycoder_decimal_add(struct processor *p)
{
    add(p, false);
}

void easycoder_decimal_subtract(struct processor *p)
{
    add(p, true);
}

static NOT_INLINED void copy_by_characters(struct processor *p, unsigned sign)
{
    struct a_field a_field = {0};
    uint32_t length = 0;
    unsigned b;
    do {
        unsigned a = next_of_a(p, &a_field);
        unsigned digit = p->s_mode ? digit_of(a) : a & NUMERIC_BITS;
        b = store_bits(p, count_down(p, &p->bar), DATA_BITS, length ? digit : digit | sign);
    } while (more(p, b & WORD_MARK, ++length));
    spend(p, a_field.length + length);
}

static void copy_number(struct processor *p, bool negates)
{
    if (counts_words(p) && p->s_mode)
        spend_thousandths(p, 2000);
    unsigned sign = normalized_sign(is_minus(p, fetch(p, p->aar)) != negates);
    struct fields f;
    if (p->s_mode || !find_fields(p, &f)) {
        copy_by_characters(p, sign);
        return;
    }
    for (uint32_t done = 0; done < f.b_length; done += WORD, sign = 0)
        put_word(f.b - done, within(f.b_length, done) & EACH(DATA_BITS),
                 field_word(f.a, f.a_length, done, NUMERIC_BITS) | sign);
    pass_fields(p, f.a_length, f.b_length);
    spend(p, f.a_length + f.b_length);
}

void easycoder_zero_and_add(struct processor *p)
{
    copy_number(p, false);
}

void easycoder_zero_and_subtract(struct processor *p)
{
    copy_number(p, true);
}

/* To subtract, the adder inverts A and starts with a carry. */
static NOT_INLINED void add_binary_by_characters(struct processor *p, bool subtracts)
{
    struct a_field a_field = {0};
    uint32_t length = 0;
    unsigned b, carry = subtracts, inversion = subtracts ? DATA_BITS : 0;
    do {
        unsigned a = (next_of_a(p, &a_field) & DATA_BITS) ^ inversion;
        b = fetch(p, p->bar);
        unsigned sum = (b & DATA_BITS) + a + carry;
        store_bits(p, count_down(p, &p->bar), DATA_BITS, sum);
        carry = sum >> 6;
    } while (more(p, b & WORD_MARK, ++length));
    spend(p, a_field.length + 2 * (uint64_t)length);
}

static void add_binary(struct processor *p, bool subtracts)
{
    struct fields f;
    if (!find_fields(p, &f)) {
        add_binary_by_characters(p, subtracts);
        return;
    }
    uint64_t carry = subtracts, inversion = subtracts ? EACH(DATA_BITS) : 0;
    for (uint32_t done = 0; done < f.b_length; done += WORD) {
        /* With B's punctuation bits all set, a carry runs through them to the next character. */
        uint64_t a = field_word(f.a, f.a_length, done, DATA_BITS) ^ inversion;
        uint64_t sum = (word_at(f.b - done) | EACH(RECORD_MARK)) + a + carry;
        put_word(f.b - done, within(f.b_length, done) & EACH(DATA_BITS), sum);
        carry = ~sum >> 63;
    }
    pass_fields(p, f.a_length, f.b_length);
    spend(p, f.a_length + 2 * f.b_length);
}

void easycoder_binary_add(struct processor *p)
{
    add_binary(p, false);
}

void easycoder_binary_subtract(struct processor *p)
{
    add_binary(p, true);
}
