/* The library's options, its tapes and buttons, and what it does when memory runs out. */
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>

#include "common/api/deckhand.h"
#include "tests/unit.h"

#ifndef __has_feature
#define __has_feature(name) 0
#endif

static bool assemble(deckhand *dh, const char *text)
{
    return deckhand_assemble(dh, "a", text, strlen(text));
}

static bool says(deckhand *dh, enum deckhand_text what, const char *part)
{
    const char *text = deckhand_text(dh, what, 0);
    return text && strstr(text, part);
}

static void wrong_values_are_refused(void)
{
    static const char *const options[] = {"layout",     "warn",     "origin",
                                          "unresolved", "switches", "date"};
    deckhand *dh = deckhand_open("map355");
    for (size_t i = 0; i < sizeof options / sizeof *options; i++) {
        CU_ASSERT_FALSE(deckhand_set(dh, options[i], "zz"));
        CU_ASSERT(says(dh, DECKHAND_MESSAGE_TEXT, "zz"));
    }
    deckhand_close(dh);
}

static void layout_and_date_are_taken(void)
{
    deckhand *dh = deckhand_open("map355");
    CU_ASSERT(deckhand_set(dh, "layout", "free") && deckhand_set(dh, "date", "86400"));
    CU_ASSERT(assemble(dh, " ILA 5\n END\n"));
    CU_ASSERT(says(dh, DECKHAND_LISTING, "01-02-70"));
    deckhand_close(dh);

    static const char free_form[] = " PROG P\nGO H\n END GO\n";
    dh = deckhand_open("easycoder");
    CU_ASSERT(deckhand_set(dh, "layout", "free") && assemble(dh, free_form));
    CU_ASSERT(deckhand_set(dh, "layout", "cards") && !assemble(dh, free_form));
    deckhand_close(dh);
}

static void warnings_are_silenced_or_made_errors(void)
{
    static const char unended[] = " START\n HALT\n";
    deckhand *dh = deckhand_open("spectra");
    CU_ASSERT(deckhand_set(dh, "warn", "error"));
    CU_ASSERT_FALSE(assemble(dh, unended));
    deckhand_close(dh);
    dh = deckhand_open("spectra");
    CU_ASSERT(deckhand_set(dh, "warn", "no-start-end") && assemble(dh, unended));
    CU_ASSERT_PTR_NULL(deckhand_text(dh, DECKHAND_MESSAGE, 0));
    deckhand_close(dh);
}

static void a_message_has_its_file_column_and_flag(void)
{
    deckhand *dh = deckhand_open("map355");
    CU_ASSERT_FALSE(assemble(dh, "       IND     NOSUCH\n       END\n"));
    CU_ASSERT_STRING_EQUAL(deckhand_text(dh, DECKHAND_MESSAGE_FILE, 0), "a");
    CU_ASSERT_EQUAL(deckhand_number(dh, DECKHAND_MESSAGE_COLUMN, 0), 16);
    CU_ASSERT_EQUAL(deckhand_number(dh, DECKHAND_MESSAGE_FLAG, 0), 'U');
    deckhand_close(dh);
}

static void link_options_and_switches_reach_the_processor(void)
{
    deckhand *dh = deckhand_open("map355");
    CU_ASSERT(assemble(dh, " SYMREF FAR\n IND FAR\nGO DIS\n END\n"));
    char entry[] = "GO";
    CU_ASSERT(deckhand_set(dh, "origin", "2000") && deckhand_set(dh, "entry", entry) &&
              deckhand_set(dh, "unresolved", "776") && deckhand_set(dh, "switches", "5"));
    entry[0] = 'X';
    CU_ASSERT_FATAL(deckhand_load(dh));
    uint64_t word = 0;
    CU_ASSERT(deckhand_read_memory(dh, 02000, &word, 1) && word == 0776);
    CU_ASSERT_EQUAL(deckhand_number(dh, DECKHAND_NEXT_ADDRESS, 0), 02001);
    CU_ASSERT_EQUAL(deckhand_number(dh, DECKHAND_SWITCHES, 0), 5);
    CU_ASSERT(deckhand_set(dh, "switches", "7"));
    CU_ASSERT_EQUAL(deckhand_number(dh, DECKHAND_SWITCHES, 0), 7);
    CU_ASSERT_FALSE(deckhand_write_memory(dh, 0100000, &word, 1));
    CU_ASSERT(says(dh, DECKHAND_MESSAGE_TEXT, "memory ends at"));
    deckhand_close(dh);
}

static void a_button_interrupts(void)
{
    deckhand *dh = deckhand_open("easycoder");
    CU_ASSERT(assemble(dh, " PROG P\n ORG 200\nGO LCR VECTOR,66\nSPIN B SPIN\nWAKE H\n"
                           "VECTOR DSA WAKE\n END GO\n"));
    CU_ASSERT_FATAL(deckhand_load(dh));
    CU_ASSERT_EQUAL(deckhand_run(dh, 9), DECKHAND_STEPPED);
    CU_ASSERT(deckhand_press(dh, "interrupt"));
    CU_ASSERT_EQUAL(deckhand_run(dh, 9), DECKHAND_HALT);
    deckhand_close(dh);
}

/* Gives the bytes that are left one at a time, and fails if there never were any. */
struct reel {
    const char *bytes;
    size_t left;
};

static ptrdiff_t read_reel(void *context, char *buffer, size_t size)
{
    struct reel *reel = context;
    if (!reel->bytes)
        return DECKHAND_READ_FAILED;
    if (!reel->left || !size)
        return 0;
    reel->left--;
    *buffer = *reel->bytes++;
    return 1;
}

static void a_tape_is_read_at_the_load(void)
{
    static const char image[] = "\2\0\0\0\1\2\2\0\0\0";
    struct reel reel = {image, sizeof image - 1};
    deckhand *dh = deckhand_open("spectra");
    CU_ASSERT(assemble(dh, " START 256\n RDF 4(1),512,513\n PS 4(1)\n HALT\n END\n"));
    CU_ASSERT_FATAL(deckhand_attach(dh, "tape1", read_reel, NULL, &reel) && deckhand_load(dh));
    CU_ASSERT_EQUAL(deckhand_run(dh, 9), DECKHAND_HALT);
    uint64_t bytes[2] = {0};
    CU_ASSERT(deckhand_read_memory(dh, 512, bytes, 2) && bytes[0] == 1 && bytes[1] == 2);
    reel.bytes = NULL;
    CU_ASSERT_FALSE(deckhand_load(dh));
    CU_ASSERT(says(dh, DECKHAND_MESSAGE_TEXT, "cannot read tape1"));
    deckhand_close(dh);
}

/* AddressSanitizer dies at the limit, and valgrind and some hosts do not keep it. */
static void lack_of_memory_is_a_message(void)
{
#if !defined __SANITIZE_ADDRESS__ && !defined __SANITIZE_THREAD__ &&                               \
    !__has_feature(address_sanitizer)
    enum { LARGE = 32 << 20 };
    char *text = calloc(LARGE, 1);
    deckhand *dh = deckhand_open("spectra");
    struct rlimit old;
    CU_ASSERT_FATAL(text && getrlimit(RLIMIT_DATA, &old) == 0);
    setrlimit(RLIMIT_DATA, &(struct rlimit){LARGE, old.rlim_max});
    bool is_taken = deckhand_offer(dh, "large", text, LARGE);
    setrlimit(RLIMIT_DATA, &old);
    if (!is_taken) {
        CU_ASSERT(says(dh, DECKHAND_MESSAGE_TEXT, "out of memory"));
        CU_ASSERT_EQUAL(deckhand_number(dh, DECKHAND_MESSAGE_SEVERITY, 0), DECKHAND_ERROR);
        CU_ASSERT_PTR_NULL(deckhand_text(dh, DECKHAND_MESSAGE, 1));
        CU_ASSERT_FALSE(assemble(dh, " START\n END\n") || deckhand_set(dh, "layout", "free") ||
                        deckhand_link(dh) || deckhand_load(dh) || deckhand_press(dh, "request"));
        CU_ASSERT_EQUAL(deckhand_run(dh, 1), DECKHAND_FAILED);
    }
    deckhand_close(dh);
    free(text);
#endif
}

UNIT_MAIN(TEST(wrong_values_are_refused), TEST(layout_and_date_are_taken),
          TEST(warnings_are_silenced_or_made_errors), TEST(a_message_has_its_file_column_and_flag),
          TEST(link_options_and_switches_reach_the_processor), TEST(a_button_interrupts),
          TEST(a_tape_is_read_at_the_load), TEST(lack_of_memory_is_a_message))
