#include "tests/common/toy_object.h"
#include "tests/unit.h"

/* Every kind of line, and every attribute. */
static const char sample[] =
    TOY_HEADING "source \"my \\22prog\\22\\C3\\A9.toy\"\n"
                "|GO\tJUMP  caf\xC3\xA9 \xE2\x98\x83\n"
                "|\n"
                "|end\n"
                "module \"MAIN\" ; source 1 relocatable length 16 alignment 8 start 000 qualifies\n"
                "property \"title\" \"a; b\"\n"
                "common \"\" 4\n"
                "common \"BLOCK\" 6 ; alignment 4\n"
                "external \"SUB\"\n"
                "symbol \"GO\" 000 ; line 1 label relocatable primary\n"
                "symbol \"LEAST\" -8000000000000000\n"
                "symbol \"IN\" 002 ; common 2 secondary\n"
                "code 000 A0 00 B0 01 C0 02 ; line 1 mode 3 after-origin\n"
                "relocate 0 0 module\n"
                "relocate 2 1 external 1\n"
                "relocate 4 0 common 2\n"
                "data 002 7F ; common 2 unpunched\n"
                "marks 006 80\n"
                "fill 007 3 FF\n"
                "space 00A 6\n"
                "transfer 000\n"
                "note 000 \"a\\00b\" ; mode 2\n"
                "module \"\" ; source 1 origin 200 program 1 overlay\n"
                "end\n";

static void reading_and_writing_change_nothing(void)
{
    struct job job = {0};
    const struct deck *deck = toy_read(&job, slice_of(sample));
    CU_ASSERT_FATAL(deck && deck->modules.count == 2);
    CU_ASSERT_STRING_EQUAL(toy_write(&job, &own_deck_format, deck).text, sample);

    const struct module *module = deck->modules.items[0];
    CU_ASSERT_STRING_EQUAL(module->source->name, "my \"prog\"\xC3\xA9.toy");
    CU_ASSERT_PTR_EQUAL(module->source, deck->modules.items[1]->source);
    CU_ASSERT_EQUAL(module->symbols.items[1].value, INT64_MIN);
    CU_ASSERT_EQUAL(chunk_unit(module, &module->chunks.items[3], 2), 0xFF);
    CU_ASSERT_EQUAL(chunk_note(module, &module->chunks.items[6]).length, 3);
    CU_ASSERT_EQUAL(module->relocations.items[2].target, 1);
    arena_free(&job.arena);
}

static void a_copy_saved_on_dos_reads_the_same(void)
{
    struct job job = {0};
    struct out copy = {.arena = &job.arena};
    out_text(&copy, "\xEF\xBB\xBF");
    for (struct slice rest = slice_of(sample), line; slice_next_line(&rest, &line);)
        out_printf(&copy, "%.*s\r\n", SLICE_ARGS(line));
    out_char(&copy, '\032');
    CU_ASSERT(slice_is(own_deck_machine(out_contents(&copy)), "toy"));
    const struct deck *deck = toy_read(&job, out_contents(&copy));
    CU_ASSERT(deck && slice_equal(toy_write(&job, &own_deck_format, deck), slice_of(sample)));
    arena_free(&job.arena);
}

static void every_cut_is_one_error(void)
{
    for (size_t length = 0; length < strlen(sample) - 1; length++) {
        struct job job = {0};
        CU_ASSERT_PTR_NULL(toy_read(&job, (struct slice){sample, length}));
        CU_ASSERT_EQUAL(job.errors, 1);
        arena_free(&job.arena);
    }
}

static void damage_is_named_with_its_line(void)
{
    static const struct {
        const char *lines, *words;
        uint32_t line;
    } cases[] = {
        {"code 000 1\n", "a unit with all its digits, found '1'", 4},
        {"code 00G 11\n", "an address, found '00G'", 4},
        {"code 000 11 ; lime 3\n", "the end of the line, found 'lime'", 4},
        {"cade 000 11\n", "a keyword", 4},
        {"external \"A\n", "a string in quotes", 4},
        {"external \"A\\4\"\n", "a string in quotes", 4},
        {"code 000 11\nrelocate 0 0 external 1\n", "the number of an external above", 5},
        {"module \"\" ; source 1\n", "the number of a source above", 4},
        {"end\nmodule \"\"\n", "nothing after 'end'", 5},
        {"relocate 0 0 module\n", "a relocation outside the text", 0},
        {"fill FFF 2 00\n", "beyond the end of memory", 0},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        struct job job = {0};
        const char *text =
            arena_printf(&job.arena, TOY_HEADING "module \"\"\n%send\n", cases[i].lines);
        CU_ASSERT_PTR_NULL(toy_read(&job, slice_of(text)));
        CU_ASSERT(said_only(&job, cases[i].words) &&
                  job.diagnostics.items[0].line.number == cases[i].line);
        arena_free(&job.arena);
    }
}

static void a_later_version_is_refused_as_such(void)
{
    struct job job = {0};
    CU_ASSERT_PTR_NULL(toy_read(&job, slice_of("deckhand deck 2\nmachine toy\nend\n")));
    CU_ASSERT(said_only(&job, "version 2"));
    arena_free(&job.arena);
}

/* Whatever is read can be shown and linked, and what is linked reads back. */
static void changed_bytes_do_no_harm(void)
{
    uint64_t seed = 1;
    for (int round = 0; round < 20000; round++) {
        struct job job = {0};
        char *text = arena_string(&job.arena, sample, strlen(sample));
        for (int i = 0; i <= round % 3; i++)
            text[unit_random(&seed) % strlen(sample)] =
                "0123456789F \n;\"-"[unit_random(&seed) % 16];
        struct deck *deck = toy_read(&job, slice_of(text)), linked;
        CU_ASSERT_EQUAL(job.errors, deck ? 0 : 1);
        struct out shown = {.arena = &job.arena};
        if (deck)
            own_deck_show(&shown, deck);
        if (deck && link_decks(&job, &toy_rules, &deck, 1,
                               (struct link_options){.has_unresolved = true}, &linked, &shown))
            CU_ASSERT_PTR_NOT_NULL(toy_read(&job, toy_write(&job, &own_deck_format, &linked)));
        arena_free(&job.arena);
    }
}

static void a_raw_image_fills_gaps_and_omits_unpunched_text(void)
{
    struct job job = {0};
    const struct deck *deck =
        toy_read(&job, slice_of(TOY_HEADING "module \"\"\ndata 013 43\ndata 010 41 02\n"
                                            "marks 011 40\ndata 020 FF ; unpunched\nend\n"));
    CU_ASSERT(deck && slice_equal(toy_write(&job, &raw_format, deck), (struct slice){"AB\0C", 4}));
    arena_free(&job.arena);
}

UNIT_MAIN(TEST(reading_and_writing_change_nothing), TEST(a_copy_saved_on_dos_reads_the_same),
          TEST(every_cut_is_one_error), TEST(damage_is_named_with_its_line),
          TEST(a_later_version_is_refused_as_such), TEST(changed_bytes_do_no_harm),
          TEST(a_raw_image_fills_gaps_and_omits_unpunched_text))
