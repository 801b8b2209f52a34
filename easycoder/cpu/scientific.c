/* The scientific unit's instructions: FMA, FAA, BMS and BIM (Programmers' Reference Manual,
 * Appendix F and Table F-1). */
#include "easycoder/cpu/decimal.h"
#include "easycoder/cpu/floating.h"

/* The second variant of FMA and FAA. */
enum operation {
    STORE,
    LOAD_LOW_ORDER,
    LOAD,
    TO_BINARY,
    TEST_ACCUMULATOR,
    TEST_INDICATORS,
    TO_DECIMAL,
    STORE_LOW_ORDER,
    ADD,
    SUBTRACT,
    DIVIDE,
    MULTIPLY,
    OPERATIONS
};

enum { USES_X = 1, USES_Y = 2 };
enum { WORD_CHARACTERS = 8, DECIMAL_DIGITS = 11, INTEGER_CHARACTERS = 4, PSEUDO_ACCUMULATOR = 7 };

/* Times are in tenths of a cycle on the 1200, 2200 and 4200. An operation that FAA lacks has none.
 */
static const struct {
    uint8_t uses;
    uint16_t with_memory[3], with_accumulators[3];
} operations[OPERATIONS] = {
    [STORE] = {USES_X, {110, 120, 70}, {70, 80, 45}},
    [LOAD_LOW_ORDER] = {0, {100, 100, 90}, {60, 60, 40}},
    [LOAD] = {USES_Y, {110, 120, 80}, {70, 80, 45}},
    [TO_BINARY] = {USES_Y, {200, 240, 175}, {0}},
    [TEST_ACCUMULATOR] = {USES_X, {30, 30, 43}, {0}},
    [TEST_INDICATORS] = {0, {20, 20, 38}, {0}},
    [TO_DECIMAL] = {USES_X, {210, 240, 120}, {0}},
    [STORE_LOW_ORDER] = {0, {100, 110, 80}, {60, 70, 40}},
    [ADD] = {USES_X | USES_Y, {130, 130, 130}, {100, 100, 80}},
    [SUBTRACT] = {USES_X | USES_Y, {130, 130, 130}, {100, 100, 80}},
    [DIVIDE] = {USES_X | USES_Y, {250, 310, 263}, {210, 290, 213}},
    [MULTIPLY] = {USES_X | USES_Y, {180, 210, 223}, {150, 190, 173}},
};

static void spend_tenths(struct processor *p, const uint16_t tenths[3])
{
    spend_thousandths(p, 100 * (uint64_t)tenths[p->model.series - SERIES_1200]);
}

/* The 1200 and 4200 shift six places in a cycle, and the 2200 four. */
static void spend_shifting(struct processor *p, unsigned places)
{
    unsigned each_cycle = p->model.series == SERIES_2200 ? 4 : 6;
    spend(p, (places + each_cycle - 1) / each_cycle);
    if (counts_words(p))
        spend_thousandths(p, 1000 * places / each_cycle);
}

/* The 4200's times for multiplying are given only as a range, whose middle is in the table. */
static void spend_on_ones(struct processor *p, uint64_t multiplier)
{
    if (!counts_words(p))
        spend_shifting(p, (unsigned)__builtin_popcountll(multiplier));
}

struct variants {
    unsigned x, y, second;
};

static bool refuse_format(struct processor *p, const char *why)
{
    easycoder_refuse_op_code(p, why);
    return false;
}

static bool read_variants(struct processor *p, struct variants *v)
{
    if (p->instruction->variants < 2)
        return refuse_format(p, "a scientific instruction needs two variants");
    unsigned first = easycoder_variant_at(p, 0);
    *v = (struct variants){first >> 3, first & 7, easycoder_variant_at(p, 1)};
    return true;
}

static bool has_accumulators(struct processor *p, const struct variants *v, unsigned uses)
{
    if (((uses & USES_X) && v->x >= COUNT_OF(p->accumulators) && v->x != PSEUDO_ACCUMULATOR) ||
        ((uses & USES_Y) && v->y >= COUNT_OF(p->accumulators) && v->y != PSEUDO_ACCUMULATOR))
        return refuse_format(p, "there are no floating-point accumulators 4 to 6");
    return true;
}

static uint64_t accumulator(const struct processor *p, unsigned number)
{
    return number < COUNT_OF(p->accumulators) ? p->accumulators[number] : 0;
}

static void set_accumulator(struct processor *p, unsigned number, uint64_t word)
{
    if (number < COUNT_OF(p->accumulators) && !p->abandoned)
        p->accumulators[number] = word;
}

static void calculate(struct processor *p, const struct variants *v, uint64_t operand)
{
    uint64_t x = accumulator(p, v->x);
    if (v->second == DIVIDE && !mantissa_of(x)) {
        p->float_indicators |= DIVIDE_CHECK;
        return;
    }
    struct float_result result = v->second == DIVIDE ? easycoder_float_divide(operand, x)
                                 : v->second == MULTIPLY
                                     ? easycoder_float_multiply(x, operand)
                                     : easycoder_float_add(x, operand, v->second == SUBTRACT);
    set_accumulator(p, v->y, result.high);
    p->lor = result.low;
    if (result.overflows)
        p->float_indicators |= EXPONENT_OVERFLOW;
    spend_shifting(p, result.shifts);
    if (v->second == MULTIPLY)
        spend_on_ones(p, operand >> EXPONENT_BITS);
}

static void convert_to_binary(struct processor *p, unsigned y)
{
    bool minus = is_minus(p, fetch(p, p->aar));
    int64_t value = 0, weight = minus ? -1 : 1;
    for (unsigned i = 0; i < DECIMAL_DIGITS; i++, weight *= 10)
        value += weight * digit_of(fetch(p, count_down(p, &p->aar)));
    if (p->abandoned)
        return;
    unsigned lost = 0;
    while (sign_extend((uint64_t)value, MANTISSA_BITS + lost) != value)
        lost++;
    uint64_t low = ((uint64_t)value & low_mask(lost)) << (FRACTION_BITS - lost);
    set_accumulator(
        p, y,
        float_word(sign_extend((uint64_t)value >> lost, MANTISSA_BITS), FRACTION_BITS + (int)lost));
    p->lor = float_word((int64_t)low, (int)lost);
    spend(p, p->model.series == SERIES_1200 && lost == 2);
}

static void convert_to_decimal(struct processor *p, int64_t mantissa)
{
    uint64_t digits = (uint64_t)(mantissa < 0 ? -mantissa : mantissa);
    unsigned sign = normalized_sign(mantissa < 0);
    if (counts_words(p))
        spend_thousandths(p, 1000 * words_touched(p->aar, DECIMAL_DIGITS));
    for (unsigned i = 0; i < DECIMAL_DIGITS; i++, digits /= 10, sign = 0)
        store_bits(p, count_down(p, &p->aar), DATA_BITS, (unsigned)(digits % 10) | sign);
}

static bool test_holds(struct processor *p, const struct variants *v)
{
    if (v->second == TEST_ACCUMULATOR) {
        int64_t mantissa = mantissa_of(accumulator(p, v->x));
        return v->y & (mantissa == 0 ? 1 : mantissa < 0 ? 2 : 4);
    }
    unsigned tested = (v->y & 1 ? MULTIPLY_OVERFLOW : 0U) | (v->y & 2 ? EXPONENT_OVERFLOW : 0U) |
                      (v->y & 4 ? DIVIDE_CHECK : 0U);
    bool holds = p->float_indicators & tested;
    p->float_indicators &= (uint8_t)~tested;
    return holds;
}

static void store_word(struct processor *p, uint64_t word)
{
    easycoder_store_number(p, p->aar, WORD_CHARACTERS, word);
    p->aar = left_of(p, p->aar, WORD_CHARACTERS);
}

static void use_word(struct processor *p, const struct variants *v)
{
    uint64_t word = easycoder_fetch_number(p, p->aar, WORD_CHARACTERS);
    p->aar = left_of(p, p->aar, WORD_CHARACTERS);
    if (p->abandoned)
        return;
    if (v->second == LOAD)
        set_accumulator(p, v->y, word);
    else if (v->second == LOAD_LOW_ORDER)
        p->lor = word;
    else
        calculate(p, v, word);
}

void easycoder_floating_memory(struct processor *p)
{
    static const uint16_t branching[2][3] = {{10, 20, 7}, {10, 20, 5}};
    struct variants v;
    if (!read_variants(p, &v) ||
        (v.second >= OPERATIONS && !refuse_format(p, "the second variant of FMA is above 13")) ||
        !has_accumulators(p, &v, operations[v.second].uses))
        return;
    spend_tenths(p, operations[v.second].with_memory);
    switch (v.second) {
    case STORE:
        store_word(p, accumulator(p, v.x));
        break;
    case STORE_LOW_ORDER:
        store_word(p, p->lor);
        break;
    case TO_BINARY:
        convert_to_binary(p, v.y);
        break;
    case TO_DECIMAL:
        convert_to_decimal(p, mantissa_of(accumulator(p, v.x)));
        break;
    case TEST_ACCUMULATOR:
    case TEST_INDICATORS:
        if (test_holds(p, &v)) {
            spend_tenths(p, branching[v.second - TEST_ACCUMULATOR]);
            branch(p);
        }
        break;
    default:
        use_word(p, &v);
    }
}

void easycoder_floating_accumulators(struct processor *p)
{
    struct variants v;
    if (!read_variants(p, &v))
        return;
    if (v.second >= OPERATIONS || !operations[v.second].with_accumulators[0]) {
        refuse_format(p, "the second variant of FAA is not one of 00-02, 07 and 10-13");
        return;
    }
    unsigned uses =
        (v.second != STORE_LOW_ORDER ? USES_X : 0U) | (v.second != LOAD_LOW_ORDER ? USES_Y : 0U);
    if (!has_accumulators(p, &v, uses))
        return;
    spend_tenths(p, operations[v.second].with_accumulators);
    if (v.second == LOAD_LOW_ORDER)
        p->lor = accumulator(p, v.x);
    else if (v.second == STORE_LOW_ORDER)
        set_accumulator(p, v.y, p->lor);
    else if (v.second == STORE || v.second == LOAD)
        set_accumulator(p, v.y, accumulator(p, v.x));
    else
        calculate(p, &v, accumulator(p, v.y));
}

enum { SHIFTS_RIGHT = 1, SHIFTS_DOUBLE = 2, SHIFTS_ARITHMETIC = 4 };

/* Shifts the low `bits` of a mantissa one place, taking in `entering`. Returns the bit that left.
 */
static bool shift_once(uint64_t *mantissa, unsigned bits, bool right, bool entering)
{
    uint64_t moving = *mantissa & low_mask(bits);
    bool leaving = right ? moving & 1 : moving >> (bits - 1);
    moving = right ? moving >> 1 | (uint64_t)entering << (bits - 1) : moving << 1 | entering;
    *mantissa = (*mantissa & ~low_mask(bits)) | (moving & low_mask(bits));
    return leaving;
}

static void shift_mantissas(uint64_t *high, uint64_t *low, unsigned mode)
{
    bool right = mode & SHIFTS_RIGHT, is_double = mode & SHIFTS_DOUBLE;
    unsigned bits = mode & SHIFTS_ARITHMETIC ? FRACTION_BITS : MANTISSA_BITS;
    bool sign = *high >> FRACTION_BITS;
    bool entering = mode & SHIFTS_ARITHMETIC ? right && sign
                    : right                  ? (is_double ? *low : *high) & 1
                                             : sign;
    if (is_double && !right)
        entering = shift_once(low, bits, right, entering);
    entering = shift_once(high, bits, right, entering);
    if (is_double && right)
        shift_once(low, bits, right, entering);
}

void easycoder_mantissa_shift(struct processor *p)
{
    static const uint16_t tenths[3] = {70, 80, 45};
    struct variants v;
    if (!read_variants(p, &v) || !has_accumulators(p, &v, USES_X))
        return;
    uint64_t high = accumulator(p, v.x) >> EXPONENT_BITS, low = p->lor >> EXPONENT_BITS;
    for (unsigned place = 0; place < v.second; place++)
        shift_mantissas(&high, &low, v.y);
    set_accumulator(p, v.x, high << EXPONENT_BITS);
    p->lor = low << EXPONENT_BITS;
    spend_tenths(p, tenths);
    spend_shifting(p, v.second);
}

void easycoder_integer_multiply(struct processor *p)
{
    static const uint16_t tenths[3] = {210, 230, 190};
    const unsigned bits = 6 * INTEGER_CHARACTERS;
    uint64_t a = easycoder_fetch_number(p, p->aar, INTEGER_CHARACTERS);
    uint64_t b = easycoder_fetch_number(p, p->bar, INTEGER_CHARACTERS);
    int64_t product = sign_extend(a, bits) * sign_extend(b, bits);
    if (sign_extend((uint64_t)product, bits) != product)
        p->float_indicators |= MULTIPLY_OVERFLOW;
    easycoder_store_number(p, p->bar, INTEGER_CHARACTERS, (uint64_t)product);
    p->aar = left_of(p, p->aar, INTEGER_CHARACTERS);
    p->bar = left_of(p, p->bar, INTEGER_CHARACTERS);
    spend_tenths(p, tenths);
    spend_on_ones(p, a);
}
