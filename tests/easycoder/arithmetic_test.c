/* Decimal and floating-point results, against the host's arithmetic and against each other. */
#include "easycoder/cpu/floating.h"
#include "tests/easycoder/rig.h"

enum { CODE = 200, A = 3000, B = 9000, C = 15000 };

static void open_rig(struct rig *rig)
{
    rig_open(rig);
    rig_load(rig, "2200", 16384);
    rig->p->admode = 3;
}

static void run(struct rig *rig, unsigned code, uint32_t a, uint32_t b)
{
    uint8_t *place = rig->p->memory + CODE;
    *place++ = (uint8_t)code;
    for (unsigned i = 0; i < 6; i++)
        *place++ = (i < 3 ? a : b) >> 6 * (2 - i % 3) & DATA_BITS;
    *place = WORD_MARK;
    rig->p->sr = CODE;
    CU_ASSERT_EQUAL(rig_run(rig, 1), STOP_LIMIT);
}

static int64_t power_of_ten(uint32_t digits)
{
    int64_t power = 1;
    while (digits-- > 0)
        power *= 10;
    return power;
}

static void put_value(struct rig *rig, uint32_t right, uint32_t length, int64_t value)
{
    int64_t rest = value < 0 ? -value : value;
    for (uint32_t i = 0; i < length; i++, rest /= 10)
        rig->p->memory[right - i] = (uint8_t)(rest % 10);
    rig->p->memory[right] |= value < 0 ? ZONE_MINUS : ZONE_PLUS;
    rig->p->memory[right + 1 - length] |= WORD_MARK;
}

static int64_t value_at(const struct rig *rig, uint32_t right, uint32_t length)
{
    int64_t value = 0;
    for (uint32_t i = length; i-- > 0;)
        value = 10 * value + (rig->p->memory[right - i] & NUMERIC_BITS);
    return (rig->p->memory[right] & ZONE_BITS) == ZONE_MINUS ? -value : value;
}

static int64_t random_value(uint64_t *seed, uint32_t digits)
{
    int64_t value =
        (int64_t)(unit_random(seed) % (uint64_t)power_of_ten(1 + random_below(seed, digits)));
    return random_below(seed, 2) ? value : -value;
}

static void decimal_results_are_the_hosts(void)
{
    struct rig rig;
    open_rig(&rig);
    uint64_t seed = 1;
    for (int trial = 0; trial < 5000; trial++) {
        uint32_t na = 1 + random_below(&seed, 8), nb = 1 + random_below(&seed, 9);
        int64_t a = random_value(&seed, na), b = random_value(&seed, nb);
        uint32_t whole = na + nb + 1;
        put_value(&rig, A, na, a);

        put_value(&rig, B, nb, b);
        rig.p->indicators = 0;
        run(&rig, trial % 2 ? OP_S : OP_A, A, B);
        int64_t limit = power_of_ten(nb), sum = b + (trial % 2 ? -a : a) % limit;
        CU_ASSERT_EQUAL(value_at(&rig, B, nb), sum % limit);
        CU_ASSERT_EQUAL(rig.p->indicators,
                        (sum % limit ? 0 : ZERO_BALANCE) | (sum / limit ? OVERFLOW_INDICATOR : 0));

        memset(rig.p->memory + B - whole, 0, whole + 1);
        put_value(&rig, B - na - 1, nb, b);
        run(&rig, OP_M, A, B);
        CU_ASSERT_EQUAL(value_at(&rig, B, whole), a * b);

        put_value(&rig, B, whole, b);
        run(&rig, OP_D, A, B + 1 - nb);
        CU_ASSERT(!a || value_at(&rig, B - na - 1, nb) == b / a);
        CU_ASSERT_EQUAL(a ? value_at(&rig, B, na + 1) : value_at(&rig, B, nb), a ? b % a : b);
    }
    rig_close(&rig);
}

/* (x * y) / y is x, with nothing over. */
static void long_numbers_divide_back(void)
{
    struct rig rig;
    open_rig(&rig);
    uint8_t *memory = rig.p->memory;
    uint64_t seed = 2;
    for (int trial = 0; trial < 40; trial++) {
        uint32_t na = 1 + random_below(&seed, 300), nb = 1 + random_below(&seed, 300);
        uint32_t whole = na + nb + 1;
        memset(memory + A - 1000, 0, C - A + 1001);
        for (uint32_t i = 0; i < 300; i++) {
            memory[A - i] = (uint8_t)(i ? random_below(&seed, 10) : 7);
            memory[C - i] = (uint8_t)(i < nb ? random_below(&seed, 10) : 0);
        }
        memory[A + 1 - na] |= WORD_MARK;
        memcpy(memory + B + 1 - whole, memory + C + 1 - nb, nb);
        memory[B + 1 - whole] |= WORD_MARK;
        run(&rig, OP_M, A, B);
        run(&rig, OP_D, A, B + 1 - whole);
        for (uint32_t i = 0; i < whole; i++)
            CU_ASSERT_EQUAL(memory[B - na - 1 - i] & NUMERIC_BITS, memory[C - i]);
        for (uint32_t i = 0; i <= na; i++)
            CU_ASSERT_EQUAL(memory[B - i] & NUMERIC_BITS, 0);
    }
    rig_close(&rig);
}

static double worth(uint64_t word)
{
    double value = (double)mantissa_of(word);
    for (int64_t places = sign_extend(word, EXPONENT_BITS) - FRACTION_BITS; places != 0;
         places += places < 0 ? 1 : -1)
        value *= places < 0 ? 0.5 : 2;
    return value;
}

static bool is_near(double value, double wanted, unsigned bits)
{
    double error = (value - wanted) * (double)(UINT64_C(1) << bits);
    return error * error <= wanted * wanted;
}

static bool is_normal(uint64_t word)
{
    return word == 0 || (word >> 47 ^ word >> 46) & 1;
}

static void floating_results_are_near_the_hosts(void)
{
    uint64_t seed = 3;
    for (int trial = 0; trial < 20000; trial++) {
        uint64_t words[2];
        for (size_t i = 0; i < 2; i++)
            words[i] =
                float_word(sign_extend(unit_random(&seed), 1 + random_below(&seed, MANTISSA_BITS)),
                           (int)random_below(&seed, 100) - 50);
        double x = worth(words[0]), y = worth(words[1]);
        const struct float_result results[] = {easycoder_float_add(words[0], words[1], false),
                                               easycoder_float_add(words[0], words[1], true),
                                               easycoder_float_multiply(words[0], words[1])};
        const double wanted[] = {x + y, x - y, x * y};
        for (size_t i = 0; i < COUNT_OF(results); i++) {
            CU_ASSERT(is_normal(results[i].high) && mantissa_of(results[i].low) >= 0);
            CU_ASSERT(is_near(worth(results[i].high), wanted[i], 34));
            CU_ASSERT(is_near(worth(results[i].high) + worth(results[i].low), wanted[i], 50));
        }
        if (y != 0) {
            struct float_result quotient = easycoder_float_divide(words[0], words[1]);
            CU_ASSERT(is_normal(quotient.high) && is_near(worth(quotient.high), x / y, 33));
        }
    }
}

static void exponents_wrap_or_vanish(void)
{
    const int64_t half = INT64_C(1) << (FRACTION_BITS - 1);
    struct float_result large =
        easycoder_float_add(float_word(half, 2047), float_word(half, 2047), false);
    CU_ASSERT(large.overflows && large.high == float_word(half, 2048 - 4096));
    struct float_result small =
        easycoder_float_multiply(float_word(half, -2048), float_word(half, 0));
    CU_ASSERT(!small.overflows && small.high == 0 && small.low == 0);
}

UNIT_MAIN(TEST(decimal_results_are_the_hosts), TEST(long_numbers_divide_back),
          TEST(floating_results_are_near_the_hosts), TEST(exponents_wrap_or_vanish))
