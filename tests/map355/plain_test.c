/* The processor's short cuts against the plain way: its table of character sums, its bit tricks
 * for the indicators, and its jumps over idle time. */
#include "tests/map355/cpu_rig.h"

enum { WORDS = MAP355_MEMORY_WORDS, ILLEGAL = 7 };

static int64_t signed_value(uint64_t value, unsigned bits)
{
    return (int64_t)value - (value >> (bits - 1) ? INT64_C(1) << bits : 0);
}

/* Half of them are next to zero or to the ends of the range, where the carries are. */
static uint32_t random_word(uint64_t *seed)
{
    uint64_t random = unit_random(seed);
    return lower_word(random % 2 ? random >> 8 : (random >> 8 & 0400000) + (random >> 32) % 5 - 2);
}

/* How many of a code's operands make a word, or 0. The code of the first of them is twice that
 * number less 2. */
static unsigned parts_of(uint32_t code)
{
    return code == 0 ? 1 : code == 2 || code == 3 ? 2 : code >= 4 && code <= 6 ? 3 : 0;
}

/* Adds two fractions of a word, if they are of one kind. */
static uint32_t plain_sum(uint32_t base, uint32_t code, int64_t words)
{
    unsigned parts = parts_of(base / WORDS), first = 2 * parts - 2;
    words += base % WORDS + WORDS;
    if (!parts || parts != parts_of(code))
        return ILLEGAL * WORDS + (uint32_t)(words % WORDS);
    unsigned fraction = base / WORDS - first + code - first;
    return (first + fraction % parts) * WORDS + (uint32_t)((words + fraction / parts) % WORDS);
}

static uint32_t plain_indexed(uint32_t index, uint32_t field, unsigned bits)
{
    if (index < WORDS)
        return plain_sum(index, 0, signed_value(field, bits));
    uint32_t limit = 1U << (bits - 3);
    return plain_sum(index, field / limit, signed_value(field % limit, bits - 3));
}

static uint32_t plain_address(const struct datanet *datanet, uint32_t word)
{
    uint32_t tag = word / WORDS;
    uint32_t address = plain_indexed(tag % 4 ? datanet->x[tag % 4] : ORIGIN, word % 01000, 9);
    for (unsigned depth = 0; tag >= 4 && address / WORDS != ILLEGAL; depth++) {
        if (depth == WORDS)
            return ILLEGAL * WORDS;
        word = datanet->memory[address % WORDS];
        tag = word / WORDS;
        address = tag % 4 ? plain_indexed(datanet->x[tag % 4], word % WORDS, 15) : word % WORDS;
    }
    return address;
}

static void check_operand(struct rig *rig, uint32_t tag_and_field)
{
    uint32_t word = OP(LDA, 0) | tag_and_field;
    rig->memory[ORIGIN] = word;
    uint32_t address = plain_address(rig->datanet, word);
    CU_ASSERT_EQUAL(rig_step(rig, word), address / WORDS == ILLEGAL ? STOP_FAULT : STOP_LIMIT);
    unsigned parts = parts_of(address / WORDS);
    if (!parts)
        return;
    unsigned bits = 18 / parts, after = 18 - bits * (address / WORDS - (2 * parts - 2) + 1);
    uint32_t cell = rig->memory[address % WORDS], operand = (cell >> after) % (1U << bits);
    CU_ASSERT_EQUAL(rig->datanet->a, operand);
    if (tag_and_field >= TAG(4) || address % WORDS == ORIGIN)
        return;
    rig->datanet->q = MAP355_WORD_MASK - operand;
    rig_step(rig, OP(STQ, 0) | tag_and_field);
    CU_ASSERT_EQUAL(rig->memory[address % WORDS], cell ^ ((1U << bits) - 1) << after);
    rig->memory[address % WORDS] = cell;
}

static void addresses_add_as_fractions(void)
{
    struct rig rig;
    uint64_t seed = 18;
    rig_start(&rig, 0);
    for (uint32_t address = ORIGIN; address < WORDS; address++)
        rig.memory[address] = lower_word(unit_random(&seed));
    for (unsigned round = 0; round < 40000; round++) {
        for (unsigned tag = 1; tag <= 3; tag++)
            rig.datanet->x[tag] = random_word(&seed);
        rig.datanet->cpu.ticks = 0; /* so that the elapsed timer stays still */
        check_operand(&rig, unit_random(&seed) & 0700777);

        uint32_t index = rig.datanet->x[1], y = rig.memory[DATA] = random_word(&seed);
        rig_step(&rig, OP(ADCX1, DATA - ORIGIN));
        CU_ASSERT_EQUAL(rig.datanet->x[1], plain_sum(index, y / WORDS, y % WORDS));
        index = rig.datanet->x[2];
        rig_step(&rig, OP(IACX2, y));
        CU_ASSERT_EQUAL(rig.datanet->x[2], plain_indexed(index, y % 01000, 9));
    }
    rig_end(&rig);
}

/* Runs a word on AQ and the pair at DATA, and gives the indicators. */
static uint32_t apply(struct rig *rig, uint32_t word, uint64_t left, uint64_t right)
{
    rig->datanet->a = upper_word(left);
    rig->datanet->q = lower_word(left);
    rig->datanet->indicators = INDICATOR_OVERFLOW_INHIBIT;
    store_pair(rig->datanet, DATA, right);
    rig_step(rig, word | (DATA - ORIGIN));
    return rig->datanet->indicators & (Z | N | C | O);
}

static void check_sum(struct rig *rig, uint32_t word, unsigned bits, int sign, uint64_t left,
                      uint64_t right)
{
    uint32_t found = apply(rig, word, left, right);
    left >>= 36 - bits;
    right >>= 36 - bits;
    int64_t exact = signed_value(left, bits) + sign * signed_value(right, bits);
    uint64_t result = (uint64_t)exact & low_mask(bits);
    bool carry = sign > 0 ? left + right > low_mask(bits) : left >= right;
    CU_ASSERT_EQUAL(join(rig->datanet->a, rig->datanet->q) >> (36 - bits), result);
    CU_ASSERT_EQUAL(found, (result ? 0U : Z) | (signed_value(result, bits) < 0 ? N : 0U) |
                               (carry ? C : 0U) | (signed_value(result, bits) != exact ? O : 0U));
}

static void indicators_follow_the_exact_result(void)
{
    struct rig rig;
    uint64_t seed = 36;
    rig_start(&rig, 0);
    for (unsigned round = 0; round < 20000; round++) {
        uint32_t a = random_word(&seed), y = random_word(&seed);
        uint64_t left = join(a, random_word(&seed)), right = join(y, random_word(&seed));
        check_sum(&rig, OP(ADA, 0), 18, 1, left, right);
        check_sum(&rig, OP(SBA, 0), 18, -1, left, right);
        check_sum(&rig, OP(ADAQ, 0), 36, 1, left, right);
        check_sum(&rig, OP(SBAQ, 0), 36, -1, left, right);
        CU_ASSERT_EQUAL(apply(&rig, OP(CMPA, 0), left, right),
                        (a == y ? Z : 0U) | (signed_value(a, 18) < signed_value(y, 18) ? N : 0U) |
                            (a >= y ? C : 0U));
    }
    rig_end(&rig);
}

/* Starts the interval timer and the printer, and then waits with `word` over and over. */
static void wait_for_interrupt(struct rig *rig, uint64_t seed, uint32_t word)
{
    rig_start(rig, 0);
    PUT(rig, 0361, HANDLER, HANDLER + 2);
    PUT(rig, HANDLER, 0, OP(TRA, 0), 0, OP(TRA, 0));
    uint32_t interval = 1 + (uint32_t)(unit_random(&seed) % 40);
    PUT(rig, INTERVAL_TIMER, interval, MAP355_WORD_MASK - (uint32_t)(unit_random(&seed) % 40));
    PUT(rig, 0470, 0100000 | BUFFER, 1);
    PUT(rig, ORIGIN, OP(SEL, 077), OP(CIOC, 077), OP(SEL, 2), OP(CIOC, 075), word, OP(TRA, -1U));
    rig->memory[0042] = HANDLER + 2;
    rig->datanet->enabled_levels = word_bit(1) | (seed % 4 ? 0 : word_bit(2));
    while (rig->datanet->ic < HANDLER && rig->datanet->cpu.steps < 100000)
        rig_run(rig, 1);
}

static void skipping_idle_time_agrees_with_running_through_it(void)
{
    for (uint64_t seed = 0; seed < 40; seed++) {
        struct rig idle, busy;
        wait_for_interrupt(&idle, seed, OP(DIS, 0));
        wait_for_interrupt(&busy, seed, OP(NOP, 0));
        CU_ASSERT_EQUAL(idle.datanet->cpu.steps, 5);
        CU_ASSERT_EQUAL(idle.datanet->ic, busy.datanet->ic);
        CU_ASSERT(busy.datanet->cpu.ticks - idle.datanet->cpu.ticks <= 100 + 130);
        CU_ASSERT_EQUAL(memcmp(idle.memory, busy.memory, ORIGIN * sizeof *idle.memory), 0);
        CU_ASSERT_EQUAL(idle.memory[BUFFER], busy.memory[BUFFER]);
        rig_end(&idle);
        rig_end(&busy);
    }
}

UNIT_MAIN(TEST(addresses_add_as_fractions), TEST(indicators_follow_the_exact_result),
          TEST(skipping_idle_time_agrees_with_running_through_it))
