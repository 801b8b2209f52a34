/* The processor works on whole words of digits at once. Here it is held to plain integers, worked
 * a digit at a time, and the library's multiply and divide are held to the instructions. */
#include "tests/easy400/rig.h"

#include <stdio.h>
#include <stdlib.h>

enum { ROUNDS = 100000, LIBRARY_ROUNDS = 4000, START = 300, A = 1000, B, C, CALLED };
enum { MODEL_STANDARD, MODEL_BASIC };
#define TEN_TO_THE_11 INT64_C(100000000000)
#define UNTOUCHED UINT64_C(0x123456789ABC)

static int64_t magnitude_of(uint64_t word)
{
    int64_t value = 0;
    for (int shift = 40; shift >= 0; shift -= 4)
        value = value * 10 + (int64_t)(word >> shift & 15);
    return value;
}

static bool plus(uint64_t word)
{
    return word >> 44 != 0;
}

static int64_t value_of(uint64_t word)
{
    return plus(word) ? magnitude_of(word) : -magnitude_of(word);
}

static uint64_t word_of(int64_t magnitude, bool is_plus)
{
    uint64_t word = is_plus ? UINT64_C(15) << 44 : 0;
    for (int shift = 0; shift < 44; shift += 4, magnitude /= 10)
        word |= (uint64_t)(magnitude % 10) << shift;
    return word;
}

/* Of any length and sign digit, and often with runs of 0 or 9, through which carries travel. */
static uint64_t random_decimal(uint64_t *seed)
{
    unsigned length = random_below(seed, 2) ? 11 : random_below(seed, 12);
    unsigned style = random_below(seed, 4);
    uint64_t word = random_below(seed, 2) ? random_below(seed, 16) : 0;
    for (unsigned place = 11; place > 0; place--) {
        unsigned digit = style < 2 && random_below(seed, 8) ? 9 * style : random_below(seed, 10);
        word = word << 4 | (place > length ? 0 : digit);
    }
    return word;
}

static uint64_t second_operand(uint64_t *seed, uint64_t first)
{
    return random_below(seed, 10) ? random_decimal(seed)
                                  : word_of(magnitude_of(first), random_below(seed, 2));
}

/* The program is `lines` and a halt; a call of word 17 leaves its mark in CALLED. */
static void open_rig(struct rig *rig, const char *lines, size_t model)
{
    rig_load(rig, arena_printf(&rig->job.arena, "17 TSN 17 1 %d\n%s\n HLT\n", CALLED, lines), model,
             0);
}

static void run(struct rig *rig, uint64_t a, uint64_t b, uint64_t index_registers)
{
    uint64_t *memory = rig->memory;
    memory[A] = a;
    memory[B] = b;
    memory[C] = memory[CALLED] = memory[WORD_LOW_PRODUCT] = memory[WORD_REMAINDER] = UNTOUCHED;
    memory[WORD_REGISTERS] = with_group(index_registers, GROUP_C, START);
    CU_ASSERT_EQUAL_FATAL(easy400_cpu.run(rig->cpu, 10000), STOP_HALT);
}

static void check_sums(const char *line, int64_t sign, bool any_digits)
{
    struct rig rig = {0};
    uint64_t seed = 1;
    open_rig(&rig, line, MODEL_STANDARD);
    for (int i = 0; i < ROUNDS; i++) {
        uint64_t a = any_digits ? unit_random(&seed) & WORD_MASK : random_decimal(&seed);
        uint64_t b = any_digits ? random_decimal(&seed) : second_operand(&seed, a);
        run(&rig, a, b, 0);
        int64_t sum = value_of(a) + sign * value_of(b);
        CU_ASSERT_EQUAL_FATAL(rig.memory[C], word_of(llabs(sum), sum ? sum > 0 : plus(a)));
        CU_ASSERT_EQUAL_FATAL(rig.memory[CALLED] != UNTOUCHED, llabs(sum) >= TEN_TO_THE_11);
    }
    rig_close(&rig);
}

static void add_and_subtract(void)
{
    check_sums(" ADD 1000 1001 1002", +1, false);
    check_sums(" SUB 1000 1001 1002", -1, false);
}

static void digits_above_nine_count_at_their_value(void)
{
    check_sums(" ADD 1000 1001 1002", +1, true);
    check_sums(" SUB 1000 1001 1002", -1, true);
}

static void multiply(void)
{
    struct rig rig = {0};
    uint64_t seed = 2;
    open_rig(&rig, " MPY 1000 1001 1002", MODEL_STANDARD);
    for (int i = 0; i < ROUNDS; i++) {
        uint64_t a = random_decimal(&seed), b = second_operand(&seed, a), before = rig.cpu->ticks;
        run(&rig, a, b, 0);
        int64_t high = 0, low = 0;
        uint64_t time = US(1258) + US(64.75);
        for (int64_t rest = magnitude_of(b), place = 1; place < TEN_TO_THE_11;
             place *= 10, rest /= 10) {
            high += magnitude_of(a) * (rest % 10);
            low += high % 10 * place;
            high /= 10;
            time += rest % 10 ? US(55.5) : 0;
        }
        CU_ASSERT_EQUAL_FATAL(rig.memory[C], word_of(high, plus(a) == plus(b)));
        CU_ASSERT_EQUAL_FATAL(rig.memory[WORD_LOW_PRODUCT], word_of(low, plus(a) == plus(b)));
        CU_ASSERT_EQUAL_FATAL(rig.cpu->ticks - before, time);
    }
    rig_close(&rig);
}

static void divide(void)
{
    struct rig rig = {0};
    uint64_t seed = 3;
    open_rig(&rig, " DIV 1000 1001 1002", MODEL_STANDARD);
    for (int i = 0; i < ROUNDS; i++) {
        uint64_t a = random_decimal(&seed), b = second_operand(&seed, a), before = rig.cpu->ticks;
        run(&rig, a, b, 0);
        int64_t divisor = magnitude_of(a), rest = magnitude_of(b), quotient = 0;
        CU_ASSERT_EQUAL_FATAL(rig.memory[CALLED] != UNTOUCHED, rest >= divisor);
        if (rest >= divisor) {
            CU_ASSERT_FATAL(rig.memory[C] == UNTOUCHED && rig.memory[WORD_REMAINDER] == UNTOUCHED);
            continue;
        }
        uint64_t time = US(9.25) * 185 + US(64.75);
        for (int place = 0; place < 11; place++, rest = rest * 10 % divisor) {
            quotient = quotient * 10 + rest * 10 / divisor;
            time += US(9.25) * 8 * (uint64_t)(quotient % 10);
        }
        CU_ASSERT_EQUAL_FATAL(rig.memory[C], word_of(quotient, plus(a) == plus(b)));
        CU_ASSERT_EQUAL_FATAL(rig.memory[WORD_REMAINDER], word_of(rest, plus(b)));
        CU_ASSERT_EQUAL_FATAL(rig.cpu->ticks - before, time);
    }
    rig_close(&rig);
}

static void shifts(void)
{
    struct rig rig = {0};
    uint64_t seed = 4;
    open_rig(&rig, " SRP 1000 0,1 1002\n SLP 1000 0,1 0\n SLB 1001 0,2 10", MODEL_STANDARD);
    for (int i = 0; i < ROUNDS; i++) {
        uint64_t a = random_decimal(&seed), rotated = unit_random(&seed) & WORD_MASK;
        unsigned digits = random_below(&seed, 20), bits = random_below(&seed, 150);
        run(&rig, a, rotated, as_group(digits, 0) | as_group(bits, 1));
        int64_t right = magnitude_of(a), left = right;
        for (; digits; digits--) {
            right /= 10;
            left = left * 10 % TEN_TO_THE_11;
        }
        for (; bits; bits--)
            rotated = (rotated << 1 | rotated >> 47) & WORD_MASK;
        CU_ASSERT_EQUAL_FATAL(rig.memory[C], word_of(right, plus(a)));
        CU_ASSERT_EQUAL_FATAL(rig.memory[0], word_of(left, plus(a)));
        CU_ASSERT_EQUAL_FATAL(rig.memory[10], rotated);
    }
    rig_close(&rig);
}

static void numeric_comparisons(void)
{
    struct rig rig = {0};
    uint64_t seed = 5;
    open_rig(&rig, " LNC 1000 1001 @+2\n TSN 1000 1 0\n NNC 1000 1001 @+2\n TSN 1000 1 10",
             MODEL_STANDARD);
    for (int i = 0; i < ROUNDS; i++) {
        uint64_t a = random_decimal(&seed), b = second_operand(&seed, a);
        run(&rig, a, b, 0);
        CU_ASSERT_EQUAL_FATAL(rig.memory[0] == UNTOUCHED, value_of(a) <= value_of(b));
        CU_ASSERT_EQUAL_FATAL(rig.memory[10] == UNTOUCHED, value_of(a) != value_of(b));
    }
    rig_close(&rig);
}

static void add_library(struct rig *rig)
{
    enum { ROOM = 16384 };
    struct arena *arena = &rig->job.arena;
    const char *top = getenv("srcdir");
    FILE *file = fopen(arena_printf(arena, "%s/lib/easy400/muldiv.easy", top ? top : "."), "r");
    char *text = arena_alloc(arena, ROOM);
    if (file) {
        CU_ASSERT(fread(text, 1, ROOM - 1, file) > 0);
        fclose(file);
    }
    const struct source *library = rig_source(rig, text);
    VECTOR_PUSH(arena, &rig->options.libraries, library);
}

static void check_library(const char *instruction, const char *call)
{
    static const unsigned compared[] = {A, B, C, CALLED, WORD_LOW_PRODUCT, WORD_REMAINDER};
    struct rig hardware = {0}, software = {0};
    uint64_t seed = 6;
    open_rig(&hardware, instruction, MODEL_STANDARD);
    add_library(&software);
    open_rig(&software, call, MODEL_BASIC);
    for (int i = 0; i < LIBRARY_ROUNDS; i++) {
        uint64_t a = random_decimal(&seed), b = second_operand(&seed, a);
        uint64_t registers = unit_random(&seed) & WORD_MASK;
        run(&hardware, a, b, registers);
        run(&software, a, b, registers);
        for (size_t n = 0; n < COUNT_OF(compared); n++)
            CU_ASSERT_EQUAL_FATAL(software.memory[compared[n]], hardware.memory[compared[n]]);
        CU_ASSERT_EQUAL_FATAL(software.memory[WORD_REGISTERS] >> 12, registers >> 12);
    }
    rig_close(&hardware);
    rig_close(&software);
}

static void library_agrees_with_the_instructions(void)
{
    check_library(" MPY 1000 1001 1002", " L,MPY 1000/1001/1002\n HLT\n L,MULDIV");
    check_library(" DIV 1000 1001 1002", " L,DIV 1000/1001/1002\n HLT\n L,MULDIV");
}

UNIT_MAIN(TEST(add_and_subtract), TEST(digits_above_nine_count_at_their_value), TEST(multiply),
          TEST(divide), TEST(shifts), TEST(numeric_comparisons),
          TEST(library_agrees_with_the_instructions))
