#include <inttypes.h>
#include <stdio.h>

#include "common/base/number.h"
#include "common/base/spelling.h"
#include "common/base/table.h"
#include "common/base/utf8.h"
#include "tests/unit.h"

static void vector_keeps_its_items_as_it_grows(void)
{
    struct arena arena = {0};
    VECTOR(int) numbers = {0};
    for (int i = 0; i < 100000; i++)
        VECTOR_PUSH(&arena, &numbers, i);
    long sum = 0;
    for (size_t i = 0; i < numbers.count; i++)
        sum += numbers.items[i] == (int)i;
    CU_ASSERT_EQUAL(sum, 100000);
    arena_free(&arena);
}

static void exhaustion_jumps_to_the_owner(void)
{
    static struct arena arena;
    jmp_buf escape;
    arena.exhausted = &escape;
    if (setjmp(escape) == 0) {
        arena_alloc(arena_child(&arena), SIZE_MAX - 1);
        CU_FAIL("the allocation returned");
    }
    arena_free(&arena);
    CU_ASSERT_EQUAL(arena.held, 0);
}

static void table_folds_case_and_keeps_scopes_apart(void)
{
    struct arena arena = {0};
    struct table table = {.arena = &arena};
    struct name *loop = table_enter(&table, 0, slice_of("Loop"));
    for (uint32_t scope = 1; scope < 5000; scope++)
        table_enter(&table, scope, slice_of("LOOP"));
    CU_ASSERT_STRING_EQUAL(loop->text, "LOOP");
    CU_ASSERT_PTR_EQUAL(table_find(&table, 0, slice_of("loop")), loop);
    CU_ASSERT_EQUAL(table.names.count, 5000);
    CU_ASSERT_PTR_NULL(table_find(&table, 5000, slice_of("LOOP")));
    arena_free(&arena);
}

/* Names of every length that differ in one character, which may be any of them. */
static void table_tells_names_apart_as_a_search_does(void)
{
    enum { NAMES = 3000, LONGEST = 20 };
    uint64_t seed = 1;
    for (int exact = 0; exact < 2; exact++) {
        struct arena arena = {0};
        struct table table = {.arena = &arena, .exact = exact};
        size_t wrong = 0;
        for (int i = 0; i < NAMES; i++) {
            char text[LONGEST];
            struct slice name = {memset(text, 'A', LONGEST), unit_random(&seed) % LONGEST};
            text[unit_random(&seed) % LONGEST] = "aBb1\021@`\0"[unit_random(&seed) % 8];
            const struct name *found = NULL;
            for (size_t n = 0; n < table.names.count; n++)
                if ((exact ? slice_equal : slice_alike)(name_slice(table.names.items[n]), name))
                    found = table.names.items[n];
            wrong += table_find(&table, 0, name) != found;
            wrong += !slice_alike(name_slice(table_enter(&table, 0, name)), name);
        }
        CU_ASSERT_EQUAL(wrong, 0);
        CU_ASSERT(table.names.count > 500);
        arena_free(&arena);
    }
}

/* Twice, so that the second arena may be given the first one's dirty memory. */
static void memory_comes_zeroed_and_is_given_once(void)
{
    uint64_t seed = 1;
    size_t dirty = 0;
    for (int round = 0; round < 2; round++) {
        struct arena arena = {0};
        struct arena_shelf shelf = {0};
        for (int i = 0; i < 20000; i++) {
            size_t size = unit_random(&seed) % (i % 8 ? 100 : 5000);
            char *bytes = i % 3 ? arena_alloc(&arena, size) : arena_shelve(&arena, &shelf, size);
            dirty += (uintptr_t)bytes % sizeof(uint64_t);
            for (size_t at = 0; at < size; at++)
                dirty += bytes[at] != 0;
            memset(bytes, '?', size);
        }
        arena_free(&arena);
    }
    CU_ASSERT_EQUAL(dirty, 0);
}

static size_t misspellings(uint64_t value, int digits)
{
    char octal[32], decimal[32], hexadecimal[32];
    snprintf(octal, sizeof octal, "%0*" PRIo64, digits, value);
    snprintf(decimal, sizeof decimal, "%0*" PRIu64, digits, value);
    snprintf(hexadecimal, sizeof hexadecimal, "%0*" PRIX64, digits, value);
    return (size_t)(strcmp(number_spell(value, 8, (unsigned)digits).text, octal) != 0) +
           (strcmp(number_spell(value, 10, (unsigned)digits).text, decimal) != 0) +
           (strcmp(number_spell(value, 16, (unsigned)digits).text, hexadecimal) != 0);
}

static void numbers_are_spelt_as_printf_spells_them(void)
{
    uint64_t seed = 1;
    size_t wrong = misspellings(UINT64_MAX, 30);
    for (uint64_t half = 0; half <= 10000; half++)
        wrong += misspellings(half, 0) + misspellings(half * 10000, 1);
    for (int i = 0; i < 100000; i++)
        wrong += misspellings(unit_random(&seed) >> i % 64, i % 31);
    CU_ASSERT_EQUAL(wrong, 0);
}

static void numbers_are_read_with_prefixes_and_bounds(void)
{
    uint64_t value = 0;
    CU_ASSERT(number_parse_prefixed(slice_of("0d40"), 16, 99, &value) && value == 40);
    CU_ASSERT(number_parse_prefixed(slice_of("0D40"), 16, 9999, &value) && value == 0xD40);
    CU_ASSERT(number_parse_prefixed(slice_of("17"), 8, 99, &value) && value == 15);
    CU_ASSERT_FALSE(number_parse(slice_of("8"), 8, 99, &value));
    CU_ASSERT_FALSE(number_parse(slice_of("100"), 10, 99, &value));
    CU_ASSERT_FALSE(number_parse(slice_of("18446744073709551616"), 10, UINT64_MAX, &value));
    CU_ASSERT_STRING_EQUAL(number_spell(255, 16, 4).text, "00FF");
    CU_ASSERT_EQUAL(sign_extend(0777, 9), -1);
    CU_ASSERT_EQUAL(round_up(9, 8), 16);
    CU_ASSERT_EQUAL(round_up(-9, 8), -8);
}

static void spelling_prefers_look_alikes(void)
{
    struct spelling spelling = {.word = slice_of("L00P")};
    spelling_offer(&spelling, "TOTAL");
    CU_ASSERT_PTR_NULL(spelling.best);
    spelling_offer(&spelling, "L001");
    spelling_offer(&spelling, "LOOP");
    CU_ASSERT(spelling.best && strcmp(spelling.best, "LOOP") == 0);
}

static void unsafe_bytes_become_visible_text(void)
{
    struct arena arena = {0};
    CU_ASSERT_STRING_EQUAL(utf8_safe(&arena, slice_of("\033[0m caf\xE9 \xC2\x9B")),
                           "\xE2\x90\x9B[0m caf\xC3\xA9 \xEF\xBF\xBD");
    CU_ASSERT_FALSE(utf8_is_valid(slice_of("\xC0\x80")));
    CU_ASSERT_FALSE(utf8_is_valid(slice_of("\xED\xA0\x80")));
    arena_free(&arena);
}

UNIT_MAIN(TEST(vector_keeps_its_items_as_it_grows), TEST(exhaustion_jumps_to_the_owner),
          TEST(table_folds_case_and_keeps_scopes_apart),
          TEST(table_tells_names_apart_as_a_search_does),
          TEST(memory_comes_zeroed_and_is_given_once),
          TEST(numbers_are_spelt_as_printf_spells_them),
          TEST(numbers_are_read_with_prefixes_and_bounds), TEST(spelling_prefers_look_alikes),
          TEST(unsafe_bytes_become_visible_text))
