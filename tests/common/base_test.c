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
          TEST(numbers_are_read_with_prefixes_and_bounds), TEST(spelling_prefers_look_alikes),
          TEST(unsafe_bytes_become_visible_text))
