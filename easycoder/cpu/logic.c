/* EXT, HA, SST, C, TLU and the branches (Programmers' Reference Manual, Section VIII, "Logic"). */
#include "easycoder/cpu/blocks.h"

static void combine_by_characters(struct processor *p, bool half_adds)
{
    uint32_t length = 0;
    unsigned a, b;
    do {
        a = fetch(p, count_down(p, &p->aar));
        b = fetch(p, p->bar);
        store_bits(p, count_down(p, &p->bar), DATA_BITS, half_adds ? a ^ b : a & b);
    } while (more(p, (a | b) & WORD_MARK, ++length));
    spend(p, 3 * (uint64_t)length);
}

static INLINED void combine_by_blocks(struct processor *p, struct fields f, bool half_adds)
{
    pass_fields(p, f.a_length, f.a_length);
    spend(p, 3 * (uint64_t)f.a_length);
    for (uint32_t done = 0; done < f.a_length; done += BLOCK) {
        block a = block_at(f.a - done), b = block_at(f.b - done);
        put_block(f.b - done, within(f.a_length, done) & DATA_BITS, half_adds ? a ^ b : a & b);
    }
}

FIELD_INSTRUCTION(extract_bits, ENDS_AT_EITHER, combine_by_blocks, combine_by_characters, false)
FIELD_INSTRUCTION(half_add, ENDS_AT_EITHER, combine_by_blocks, combine_by_characters, true)

void easycoder_substitute(struct processor *p)
{
    unsigned a = fetch(p, count_down(p, &p->aar));
    store_bits(p, count_down(p, &p->bar), p->variant, a);
}

/* Fields are read from the right, so the last difference is the one that counts. */
static inline enum comparison compare_further(enum comparison so_far, uint64_t b, uint64_t a)
{
    return a == b ? so_far : compared(b, a);
}

static void compare_by_characters(struct processor *p, enum comparison result)
{
    struct a_field a_field = {0};
    uint32_t length = 0;
    unsigned b;
    do {
        unsigned a = next_of_a(p, &a_field);
        b = fetch(p, count_down(p, &p->bar));
        result = compare_further(result, b & DATA_BITS, a & DATA_BITS);
    } while (more(p, b & WORD_MARK, ++length));
    set_comparison(p, result);
    spend(p, a_field.length + length);
}

static INLINED void compare_by_blocks(struct processor *p, struct fields f, enum comparison result)
{
    for (uint32_t done = 0; done < f.b_length; done += BLOCK) {
        block a = field_block(f.a, f.a_length, done, DATA_BITS);
        block b = field_block(f.b, f.b_length, done, DATA_BITS);
        unsigned high = where(b > a), unequal = high | where(a > b);
        if (unequal)
            result = high & unequal & -unequal ? B_HIGH : B_LOW; /* by the leftmost */
    }
    set_comparison(p, result);
    pass_fields(p, f.a_length, f.b_length);
    spend(p, f.a_length + f.b_length);
}

FIELD_INSTRUCTION(compare, ENDS_AT_B, compare_by_blocks, compare_by_characters, B_EQUAL)

/* Compares the argument at BAR with the one at `a`, and passes it. False if the table ends. */
static bool compare_argument(struct processor *p, uint32_t a, uint32_t length, uint32_t *passed)
{
    enum comparison result = B_EQUAL;
    for (uint32_t i = 0; i < length; i++) {
        unsigned b = fetch(p, count_down(p, &p->bar));
        ++*passed;
        if (b & WORD_MARK) {
            set_comparison(p, B_HIGH);
            return false;
        }
        result = compare_further(result, b & DATA_BITS, fetch(p, count_down(p, &a)) & DATA_BITS);
    }
    set_comparison(p, result);
    return true;
}

void easycoder_table_lookup(struct processor *p)
{
    uint32_t a = p->aar, table = p->bar, length = easycoder_field_length(p, a);
    uint32_t passed = 0;
    uint64_t tried = 1;
    while (compare_argument(p, a, length, &passed) && !comparison_is(p, p->variant)) {
        uint32_t value_length = easycoder_field_length(p, p->bar);
        p->bar = left_of(p, p->bar, value_length);
        passed += value_length;
        tried++;
        /* The first time round may have begun in the middle of a field. */
        if (!more(p, false, passed / 2))
            break;
    }
    p->aar = left_of(p, a, length);
    spend(p, tried * length + passed);
    if (counts_words(p))
        spend_thousandths(
            p, 1000 * (tried * (words_touched(a, length) + 3) + words_touched(table, passed)));
}

static bool switches_are_on(const struct processor *p, unsigned variant)
{
    unsigned chosen = (variant & 017) << (variant & 020 ? 4 : 0);
    return (p->cpu.switches & p->model.switches & chosen) == chosen;
}

static bool an_indicator_is_on(struct processor *p, unsigned variant)
{
    enum { TESTS_OVERFLOW = 010, TESTS_ZERO = 020 };
    bool on = comparison_is(p, variant) ||
              ((variant & TESTS_OVERFLOW) && (p->indicators & OVERFLOW_INDICATOR)) ||
              ((variant & TESTS_ZERO) && (p->indicators & ZERO_BALANCE));
    if (variant & TESTS_OVERFLOW)
        set_indicator(p, OVERFLOW_INDICATOR, false);
    return on;
}

/* With an address and no variant this is B, which pays no heed to the variant register. */
void easycoder_branch_on_condition(struct processor *p)
{
    if ((p->instruction->addresses && !p->instruction->variants) ||
        (p->variant & 040 ? an_indicator_is_on(p, p->variant) : switches_are_on(p, p->variant)))
        branch(p);
}

static bool has_zone(unsigned character, unsigned condition)
{
    unsigned zone = (character & ZONE_BITS) >> 4;
    return condition & 4 ? zone == (condition & 3) : (zone & condition) == condition;
}

static bool has_marks(unsigned character, unsigned condition)
{
    unsigned marks = character >> 6;
    return condition & 4 ? marks == (condition & 3) : (marks & condition) == condition;
}

void easycoder_branch_on_character_condition(struct processor *p)
{
    unsigned b = fetch(p, count_down(p, &p->bar));
    unsigned marks = p->variant >> 3;
    bool zone_holds = has_zone(b, p->variant & 7);
    if (marks == 7 && p->model.features >= FEATURE_ADVANCED ? zone_holds || (b & WORD_MARK)
                                                            : zone_holds && has_marks(b, marks))
        branch(p);
}

void easycoder_branch_on_character_equal(struct processor *p)
{
    unsigned b = fetch(p, count_down(p, &p->bar)) & DATA_BITS;
    if (p->s_mode)
        set_comparison(p, compared(b, p->variant));
    if (b == p->variant)
        branch(p);
}

void easycoder_branch_on_bit_equal(struct processor *p)
{
    if (fetch(p, count_down(p, &p->bar)) & p->variant)
        branch(p);
}
