/* The characters that each form assembles to. The values are the Programmers' Reference Manual's
 * where it prints them, and otherwise model-labelled from its rules. */
#include "tests/easycoder/asm/rig.h"

/* Octal pairs in loading order, each after W, I or R if it is punctuated. "@n" is a decimal address
 * where one does not follow on, ".." is punctuation alone, "n*" a fill and ">n" a transfer. */
static void spell_code(struct out *out, const struct job *job, const struct module *module)
{
    static const char *const marks[] = {"", "W", "I", "R"};
    uint32_t next = 2048;
    if (job->errors)
        out_text(out, job->diagnostics.items[0].message);
    for (size_t i = 0; i < module->chunks.count; i++) {
        const struct chunk *chunk = &module->chunks.items[i];
        if (chunk->kind == CHUNK_TRANSFER)
            out_printf(out, " >%u", chunk->address);
        if (!chunk_loads(chunk))
            continue;
        if (chunk->address != next)
            out_printf(out, " @%u", chunk->address);
        next = chunk->address + chunk->count;
        out_char(out, ' ');
        if (chunk->kind == CHUNK_FILL)
            out_printf(out, "%u*", chunk->count);
        for (size_t j = 0; j < (chunk->kind == CHUNK_FILL ? 1 : chunk->count); j++) {
            unsigned unit = (unsigned)chunk_unit(module, chunk, j);
            out_text(out, marks[unit >> 6]);
            if (chunk->kind == CHUNK_MARKS)
                out_text(out, "..");
            else
                out_number(out, unit & DATA_BITS, 8, 2);
        }
    }
}

#define CHECK(...)                                                                                 \
    static const struct example examples[] = {__VA_ARGS__};                                        \
    check_examples(examples, COUNT_OF(examples), spell_code)

static void addresses(void)
{
    CHECK({'B', " a 800,1250", "W3614402342"}, /* two characters until an ADMODE */
          {'D', " a 800,1250", "W36001440002342"},
          {'D', " admode 4| a 800,1250", "W360000144000002342"},
          {'D', " a 800+x1,(800)", "W36101440701440"},
          {'D', " admode 4| a 800+x15,(800)| b 0-6+y1", "W363600144040001440 W6543777772"},
          {'D', " b 0-6+x1", "W65177772"}, {'D', " admode 2| mcw *+4,0-1", "W1440047777"},
          {'D', " b 5+t-u+*|t equ 10|u equ 3", "W65004014"},
          {'D', " xbase 600| b '+15", "W65001147"},
          {'D', "x1 equ 4| sw x1+x1,1+x1+2", "W22100004000007"},
          {'D', "t equ 8+x2| sw t,t+x0| sw t+x3,(t+x0)", "W22200010000010 W22300010700010"},
          {'D', " sw t,u|t equ u+x2|u equ v+x0|v equ 9+x1", "W22200011000011"},
          {'D', " dsa 800,(800),27", "W00144070144027"});
}

static void variants(void)
{
    CHECK(
        {'D', " bce 1,2,q| bct 1,8| bct 1,10| cam @",
         "W5500000100000250 W6500000110 W6500000110 W4272"},
        {'D', "cc cequ #2c1241| pdt 1,cc,01", "W66000001124101"},
        {'D', "aa equ bb|bb equ 48| cam aa", "W4260"},
        {'D', " h ,,77| bce ,1,q", "W4577 W5500000150"},
        {'A', " 01 1,2,05| 42 40", "W010001000205 W4240"},
        {'D', " mat 1,2,t| mit 1,2,t+64,01|t equ 256", "W600000010000020004 W62000001000002000501"},
        {'D', " mat 1,2,a,b", "W600000010000022122"},
        {'D', " mlcwa 1,2| mlcwa 1| lle 1,2", "W1300000100000227 W13000001 W5700000100000203"},
        {'D', " tma 1,12| tlm 1| maa 34", "W070000011202 W070000010007 W063413"});
}

static void constants(void)
{
    CHECK({'A', " dcw +22| dc -22| dc 022", "W0222 0242 000202"},
          {'A', " dc #2b50| dc #2b-1| dc #3c7777| dc #2c6| dc #2b", "0062 7777 777700 6000 0000"},
          {'D', " dc #12b-2", "777777777777777777777776"},
          {'A', " dc @a, b@| dc %@5%| dc xabX| dc ;a;| dc #2", "21731522 7205 2122 21 1515"},
          {'D', " dc #4a1, 5 remark| dc #3az| dc =1b9| dc :a:", "01731505 711515 11 21"},
          {'C', " dc f1.5f", "013305"},
          {'D', " dc f1| dc f-1| dc f0", "2000000000000001 4000000000000000 0000000000000000"},
          {'D', " dc f4.359e2| dc f-1e-4", "3317463146320011 4562216424717763"},
          {'D', " dc f68719476735", "2000000000000045"}); /* rounding carries out */
}

static void marks(void)
{
    CHECK({'A', " dcw.l 12| dcw.r 12| dc.l 12| h.r", "R0102 W01I02 I0102 R45"},
          {'C', " dcw.a 12| dcw.b 12| dcw.c 12| dcw.d 12", "W0102 I0102 R0102 01W02"},
          {'C', " dcw.e 12| dcw.f 12| dcw.g 12| dcw.h 12", "01I02 01R02 I01I02 I01W02"},
          {'C', " dcw.i 12| dcw.j 12| dcw.k 12| dcw.m 12", "I01R02 W01I02 W01W02 W01R02"},
          {'C', " dcw.n 12| dcw.p 12| dcw.s 12| dcw.t 12", "0102 R01W02 R01I02 R01R02"},
          {'C', " resv.j 3| resv.r,7 2", "W.. @2050 I.. 2*07 @2052 I.."});
}

static void locations(void)
{
    CHECK(
        {'D', "a b b|>b b a|c dc 12|>d dc 34| dsa c,d",
         "W65004007 W65004000 0102 0304 W004011004012"},
        {'D', "100 h|>203 b 0|302 dc 123| xbase 500|'275 dc 123| nop",
         "@100 W45 @200 W65000000 @300 010203 @773 010203 @2048 W40"},
        {'D', " dc 1|>old morg 64|new org 100| dsa old,new", "01 @100 W004001000144"},
        {'D', " org t+1|a nop| morg 8|b dsa a,*|t equ u|u equ 100", "@101 W40 @104 W000145000150"},
        {'D', " org t|a nop| resv 2| org *+1| dsa a|t equ 100", "@100 W40 @104 W000144"},
        {'D', "t resv 0| resv 2|u equ *-t| resv u| dsa t", "@2052 W004000"},
        {'D', "t equ 1| sfx e|t equ 2|shared equ 3| dsa t,shared| sfx| dsa t,te",
         "W000002000003 W000001000002"});
}

static void areas(void)
{
    CHECK({'B', ">b da 2x5,x2,r|f - 2,3|s -.r 5| admode 3| dsa b,f",
           "@2058 R.. @2049 W.. @2054 W.. @2052 I.. @2057 I.. @2059 W004000204002"},
          {'D', "t da, 2x2,h,p,x1,g| dsa t", "7*15 @2050 I72 @2053 I72R32 W104005"},
          {'D', " org z| da 1x4|>f - 2,3| dsa f|z equ 100", "@101 W.. @104 W000145"});
}

static void literals(void)
{
    CHECK({'B', " c +1,@a@| c -5,+01", "W3340124012 W3340134015 W21 W45 W0021"},
          {'D', " admode 2| c @abcdefg@,@abcdefg@| c #1lq,#1rq",
           "W3340204027 W3340304031 W21222324252627 W21222324252627 R50 R50"},
          {'D', " admode 2| c t,t#2| c +t,+t| admode 3| b +t+x1",
           "W3340174017 W3340214021 W65004024 W1515 W4017 W104017"},
          {'D', " b +1| xfr 1| b +1| ex 2| b +1", "W65004010 >1 W65004010 W21 >2 W65004015 W21"},
          {'D', " b +1| litorg z| b +1|z equ 3000", "W65005670 @3000 W21 W65005675 W21"},
          {'D', " b +1| litorg| b +1", "W65004004 W21 W65004011 W21"},
          {'D', " admode 2|t b +t-*| b +t-*", "W654007 W654011 W0000 W7775"},
          {'D', " mat 0,0,t  a remark, with, commas|t equ 256", "W600000000000000004"});
}

static void repetitions(void)
{
    CHECK({'C', " rep 3|t dsa *| dsa t", "W004000 W004003 W004006 W004002"},
          {'C', " gen 3,-1,+1| bct 9+x1,76", "W6510001176 W6510001077 W6510000700"},
          {'C', " gen 2,0| b *", "W65004000 W65004004"},
          {'D', " gen 2,1,2| mlc 0,0", "W1300000000000063 W1300000100000263"});
}

static void clears(void)
{
    CHECK({'A', " h| clear 5,9,j", "@5 5*41 @2048 W45"}, /* before the program */
          {'C', " h| clear 5,9| clear 1,2,", "W45 @5 5*00 @1 2*15"});
}

UNIT_MAIN(TEST(addresses), TEST(variants), TEST(constants), TEST(marks), TEST(locations),
          TEST(areas), TEST(literals), TEST(repetitions), TEST(clears))
