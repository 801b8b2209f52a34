/* Each fault draws one diagnostic, with its flag, on its line. */
#include "tests/easycoder/asm/rig.h"

enum { LINES_BEFORE = 2 };

/* The line and flag of each diagnostic, a warning's in small letters. */
static void spell_flags(struct out *out, const struct job *job, const struct module *module)
{
    (void)module;
    for (size_t i = 0; i < job->diagnostics.count; i++) {
        const struct diagnostic *diagnostic = &job->diagnostics.items[i];
        out_printf(out, " %u%c", diagnostic_place(diagnostic).line - LINES_BEFORE,
                   diagnostic->warning ? to_lower(diagnostic->flag) : diagnostic->flag);
    }
}

/* The length of each chunk. */
static void spell_lengths(struct out *out, const struct job *job, const struct module *module)
{
    (void)job;
    for (size_t i = 0; i < module->chunks.count; i++)
        out_printf(out, " %u", module->chunks.items[i].count);
}

#define CHECK(spell, ...)                                                                          \
    static const struct example examples[] = {__VA_ARGS__};                                        \
    check_examples(examples, COUNT_OF(examples), spell)

static void operands(void)
{
    CHECK(spell_flags,
          {'D', " b 1*2| b (1| b 1+| b -6+x1| b (1+x1)| b 1+x7| h", "1A 2A 3A 4A 5A 6A"},
          {'D', " admode 2| b 1+x1| b (1)| b 5000| h", "2A 3A 4a"},
          {'D', " a 1*2,nosuch| a 1,| a 1,,2| h", "1A 1U 2F 3F"},
          {'D', " cam 48| cam 123| cam _|big equ 64| cam big| cam late|late cequ 1",
           "1V 2V 3V 5V 6U"},
          {'D', " b @ab| b #5| b @@| b @a@+1| b #1b64| b t#0", "1C 2C 3C 4C 5C 6C"},
          {'D', " b +nosuch| b +nosuch|t b t#1", "1U 3M"},
          {'D', " mat 1,2,t| mat 1,2,cc|t equ 65|cc cequ 1", "1A 2U"},
          {'D', " tam 1| h| dsa| dsa 1,2,3,4", "1f 3F 4F"},
          {'D', " admode 4| b 524288| ex (1)| b +(1)| bce 1,2,,3| org +t|t h", "2a 3A 4A 5F 6A"});
}

static void lengths_outlast_faults(void)
{
    CHECK(spell_lengths, {'D', " bce 1*2,2,a| bce (,2,a| bce #,2,a| bce 1,?,48", "8 8 8 8"},
          {'D', " a @ab,1| a nosuch,+1+1| dsa ),1", "7 7 6"});
}

static void constants(void)
{
    CHECK(spell_flags,
          {'D', " dc #1b64| dc #1c123| dc #1c8| dc +12a| dc @open| dc #0| dc @_@| dc| dc #1la",
           "1C 2C 3C 4C 5C 6C 7C 8C 9C"},
          {'D', " dc f1e617| dc f9e616| dc f123456789012| dc f.| dc f1e", "1C 2C 3C 4C 5C"},
          {'D', " dc @a@b| dc #64| dc #57a| dc #6b1000000|cc cequ #5", "1c 2l 3l 4l 5l"},
          {'B', " dc #41| dc #7b1| dc #21c1|cc cequ #7c1| dc #40", "1L 2L 3L 4L"},
          {'D', " dc +| dc #b| dc \001a\001| dc f1x|cc cequ @a|dd cequ #11", "1C 2C 3C 4C 5C 6L"});
}

static void tags(void)
{
    CHECK(spell_flags, {'D', "1st h|a$b h|elevenchars h|t h|t h|u rep 1| dc 1", "1T 2T 3T 5M 6T"},
          {'C', "sevench h| equ 1|z cequ 1|100 org 0", "1T 2T 3T 4T"}, {'A', ">t org 0", "1T"},
          {'D', "t nosuch 1| dsa t|u", "1O 3O"}, {'D', "a equ b|b equ a|c equ a| dsa c", "1U 2U"},
          {'D', " org t|t h| dsa t", "1U"}, {'B', "a equ t| org t| litorg t|t equ 1", "1U 2U 3U"},
          {'D', " resv t| xbase t| admode t|t equ 3", "1U 2U 3U"});
}

static void control_statements(void)
{
    CHECK(spell_flags,
          {'D', " morg 48| admode 5| skip 16| setlin 80| sfx ab| seg abc| ex| org 1,2| clear 2,1",
           "1F 2F 3F 4F 5F 6F 7F 8F 9F"},
          {'D', " org 1+x1| org (1)| org +1| ex t| org t| xfr 524288|t equ 1+x1",
           "1A 2A 3A 4A 5A 6A"},
          {'D', " rep 2| h| gen 2,1| dc 1| gen 2,1| h 1,2| gen 2,64| rep 0| rep 2| da 1x1",
           "1F 3F 5F 7F 8F 9F"},
          {'D', " da 5| da 0x5| da 1x5,q| da 1x5| - 0,1| - 3,2| - 6| -.a 1| da.a 1x1",
           "1F 2F 3F 5F 6F 7F 8P 9P"},
          {'D', " dc.z 1| org.l 0| dc,0 1| resv,00 1| prog u", "1P 2p 3F 4F 5E"},
          {'D', " org 524287| dc 12| org 524287| resv 2| resv 0-1", "2A 4A 5F"},
          {'D', " litorg 1339| litorg 1340", "1l"},
          {'D', " b 1| dc 1| sw 1,2| dc 1| nop| dc 1| b 1", "1p 7p"}, {'B', " clear 1,2| h", "2E"},
          {'D', " range *,0| mac lib|t range 1| mac| range 1,nosuch", "3T 3F 4F 5U"},
          {'D', " da 1x5,x1,x2| da 1x5| - a| clear 1,2,ab| clear 1,524288| xbase 0-1| h.",
           "1F 3F 4F 5A 6A 7P"},
          {'D', " rep| gen| gen 0,1| gen 2,1,1,1,1| gen 2,1| pdt 1,11,02| h| cond 1,&01,,eq",
           "1F 2F 3F 4F 5F 8O"},
          {'A', "100 hsm 1,2| hsm 2,1", "2F"});
}

static void levels(void)
{
    CHECK(spell_flags, {'A', " a +1,1| da 1x1| - 1,1| litorg 2000| hsm 1,2", "1D 2D 4D"},
          {'B',
           " dc.a 1| dc #1aa| resv, 1| resv.l 1| h ,1| h '+1| h 1+x7|t morg 2|cc cequ 1| admode 4",
           "1D 2D 3D 4D 5D 6D 7D 8D 9D 10D"},
          {'B', " da 1x1,g| seg 01| xfr 1| sfx| hsm 1,2", "1D 2D 3D 4D 5D"},
          {'C', " dc f1.5| lib 1| mlc 1,2| tlu 1,2| aaa 11| 77 1| h", "1D 2D 3D 4D 5D"});
}

static void counted_limits(void)
{
#define THRICE(line) line "|" line "|" line
#define NINE(line) THRICE(THRICE(line))
    CHECK(spell_flags, {'A', NINE(" clear 1,2"), ""}, {'A', " hsm 1,2|" NINE(" clear 1,2"), "11L"},
          {'B', NINE(" clear 1,2") "| clear 1,2", "10L"},
          {'B', THRICE(NINE(" ex 1") "| litorg 1"), ""},
          {'B', THRICE(NINE(" ex 1") "| litorg 1") "| ex", "32L"});
}

UNIT_MAIN(TEST(operands), TEST(lengths_outlast_faults), TEST(constants), TEST(tags),
          TEST(control_statements), TEST(levels), TEST(counted_limits))
