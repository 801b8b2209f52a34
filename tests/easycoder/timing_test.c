/* Times against the formulas of the Programmers' Reference Manual, Tables C-2, C-3 and F-1.
 *
 * The code is at 1000 and its data at 2048, where the 4200's words begin. So Wi is 1 for an
 * instruction of up to three characters, 2 for up to seven and 3 for up to eleven. */
#include "tests/easycoder/asm/rig.h"
#include "tests/easycoder/rig.h"

enum { SETUP = 900, CODE = 1000 };

struct timing {
    const char *model;
    double cycles;
    const char *code, *data;
    const char *setup; /* it runs first, and is not counted */
};

static void check_timing(const struct timing *timing)
{
    struct rig rig;
    rig_open(&rig);
    const char *source = arena_printf(&rig.job.arena, "%s| org %d|%s| b %d| nop| org %d|%s| nop",
                                      timing->data, SETUP, timing->setup, CODE, CODE, timing->code);
    assemble_example(&rig.job, &(struct example){'D', source, ""}, &rig.deck);
    rig.deck.modules.items[0]->start = SETUP;
    rig_load(&rig, timing->model, 0);
    while (rig.p->sr != CODE)
        CU_ASSERT_EQUAL_FATAL(rig_run(&rig, 1), STOP_LIMIT);
    uint64_t before = rig.p->cpu.ticks;
    CU_ASSERT_EQUAL(rig_run(&rig, 1), STOP_LIMIT);
    double cycles = (double)(rig.p->cpu.ticks - before) / rig.p->model.cycle_ticks;
    bool is_right = cycles > timing->cycles - 0.002 && cycles < timing->cycles + 0.002;
    if (!is_right)
        printf("\n%s on the %s takes %g cycles, not %g\n", timing->code, timing->model, cycles,
               timing->cycles);
    CU_ASSERT(is_right);
    rig_close(&rig);
}

/* Na is 3, Zla 1, Ndd 5, Zld 1 and so Nq 3; the quotient is 319. */
#define USUAL "x dcw +023| dc 0|y dcw +000007347"

static void division_has_a_formula_for_each_case(void)
{
    static const struct timing timings[] = {
        {"200", 7 + 4 + 2 * 3, " d x,y-4", "x dcw +000|y dcw +000007347", ""},
        {"200", 7 + 7 + 4 * 3, " d x,y-1", "x dcw +123|y dcw +000047", ""},
        {"200", 7 + 17.5 + 4.5 * 3 + 15.5 * 1 + 12.5 * 5 + 15 * 3 * (5 - 3 + 1), " d x,y-4", USUAL,
         ""},
        {"2200", 7 + 7 + 2 * 3, " d x,y-4", "x dcw +000|y dcw +000007347", ""},
        {"2200", 7 + 9 + 2 * 3 + 2 * 2, " d x,y-1", "x dcw +123|y dcw +000047", ""},
        {"2200", 7 + 10 + 3 + 3 * 4, " d x,y-3", "x dcw +123|y dcw +00000047", ""},
        {"2200", 7 + 9 + 2 + 5 * 3 + 3 * 1 + 3 * (15 * 3 - 2 * 1 + 18.25), " d x,y-4", USUAL, ""},
        {"4200", 2 + 2 * 1 + 1 + (3 + 2 + 1 + 2 + 9 + 2) * (3 * 1 + 2) + 19, " d x,y-4", USUAL, ""},
    };
    for (size_t i = 0; i < COUNT_OF(timings); i++)
        check_timing(&timings[i]);
}

/* Of one word, and of two. */
#define FIELDS "x dcw 1234|y dcw 00005678"

static void the_4200_counts_words(void)
{
    static const struct timing timings[] = {
        {"4200", 2 + 2 * 1 + 2 * (1.1 * 4 - 1 + 8) + 7 * (4 - 1) / 3.0 + 2.3 * 1 + 1 + 13, " m x,y",
         "x dcw 1230|y dcw 30400000", ""},
        {"4200", 2 + 1 + 2 * 1 + 2.5 * 1 + 6.5, " a x,y", FIELDS, ""},
        {"4200", 2 + 1 + 2.5 * 2 + 2 * 1 + 2.5 * 1 + 6.5, " s x,y", "x dcw 1234|y dcw 00000001",
         ""},
        {"4200", 2 + 2 * 1 + 1 + 7, " za x,y", FIELDS, ""},
        {"4200", 2 + 2 * 1 + 1 + 7 + 2, " zs x,y", FIELDS, " cam 10"},
        {"4200", 2 + 2 * 1 + 1 + 7, " c x,y", FIELDS, ""},
        {"4200", 2 + 3 * 1 + 7, " ext x,y", FIELDS, ""},
        {"4200", 2 + 2 * 1 + 7, " mcw x,y", FIELDS, ""},
        {"4200", 2 + 2 * 2 + 5, " lca y,3003", FIELDS, ""},
        {"4200", 3 + 2 * 1 + 6, " exm x-2,3000,31", FIELDS "| nop", ""},
        {"4200", 3 + 3 + (3 * 4 + 1), " mos x,y,23", FIELDS, ""},
        {"4200", 3 + 1.67 * 1 + 1.67 * 1 + 4 + 6.5, " mat x,y,01,00", FIELDS, ""},
        {"4200", 3 + 1.67 * 1 + 1.67 * 1 + 4 + 6.5, " mit x,3000,01,00,00", ">x dc.r 1234", ""},
        {"4200", 3 + 2 * 1 + 2 + 3 * 2 + 9, " tlu x,y,02", "x dcw 0022| dcw 9922|y dcw 0011",
         " sw 2050"},
        {"4200", 2 + 1 + 2.3 * 2 + 2 * 2 + 2 * 1 + 6 + 1, " mce x,y", "x dcw 0012|y dcw @    $0  @",
         ""},
        {"4200", 2 + 1 + 4.33, " scr 3003,70", "", ""},
        {"4200", 2 + 1 + 13, " scr 3003,01", "", ""},
        {"4200", 2 + 2 + 24, " lcr 3001,01", "", ""},
        {"4200", 2 + 1 + 4.5, " lib 3003", "", ""},
        {"4200", 2 + 2 * 1 + 5, " sib 3003,3007", "", ""},
        {"4200", 1 + 1 + 8, " svi 03| dc 00", "", ""},
        {"4200", 2 + 4.5 + 1.16 + 1, " b (x)", ">x dsa 1000", ""},
        {"4200", 2 + 5 + 3.167, " sw 3000+x1,3000", "", ""},
        {"4200", 2 + 5 + 5.16, " sw 3000+x1,3000+x2", "", ""},
        {"4200", 2 + 4.3, " fbi 1000,04", "", " daa 01"},
    };
    for (size_t i = 0; i < COUNT_OF(timings); i++)
        check_timing(&timings[i]);
}

/* To add 1 to 256 shifts eight places. Where the 4200 has a range, its middle counts, to a tenth of
 * a cycle. */
static void the_scientific_unit_differs_by_model(void)
{
    static const char *const models[] = {"1200", "2200", "4200"};
    static const struct {
        const char *code;
        double cycles[COUNT_OF(models)];
    } timings[] = {
        {" tam one,00", {6 + 11, 6 + 12, 2 + 7}},
        {" tma one,00", {6 + 11, 6 + 12, 2 + 8}},
        {" tlm one", {6 + 10, 6 + 11, 2 + 8}},
        {" tml one", {6 + 10, 6 + 10, 2 + 9}},
        {" taa 01", {7, 8, 1 + 4.5}},
        {" tla 01", {6, 7, 1 + 4}},
        {" tal 00", {6, 6, 1 + 4}},
        {" ama big,02", {6 + 13 + 2, 6 + 13 + 2, 2 + 13 + 8.0 / 6}},
        {" aaa 01", {10 + 2, 10 + 2, 1 + 8 + 8.0 / 6}},
        {" mam big,02", {6 + 18 + 1 + 1, 6 + 21 + 1 + 1, 2 + 22.3 + 1.0 / 6}},
        {" daa 01", {21, 29, 1 + 21.3}},
        {" dtb digits,02", {6 + 20, 6 + 24, 2 + 17.5}},
        {" btd digits,00", {6 + 21, 6 + 24, 2 + 12 + 3}},
        {" btd digits+2,00", {6 + 21, 6 + 24, 2 + 12 + 4}},
        {" fba 1000,01", {6 + 3, 6 + 3, 2 + 4.3}},
        {" fba 1000,04", {6 + 4, 6 + 5, 2 + 5}},
        {" fbi 1000,07", {6 + 2, 6 + 2, 2 + 3.8}},
        {" bms 00,11", {7 + 2, 8 + 3, 1 + 4.5 + 9.0 / 6}},
        {" bim m,n", {7 + 21 + 2, 7 + 23 + 2, 2 + 19}},
    };
    for (size_t i = 0; i < COUNT_OF(timings); i++)
        for (size_t m = 0; m < COUNT_OF(models); m++)
            check_timing(&(struct timing){models[m], timings[i].cycles[m], timings[i].code,
                                          "one dcw f1|big dcw f256|digits dcw +00000000012| dc 0|"
                                          "m dcw #4b255|n dcw #4b255",
                                          " tma one,00| tma big,01"});
}

UNIT_MAIN(TEST(division_has_a_formula_for_each_case), TEST(the_4200_counts_words),
          TEST(the_scientific_unit_differs_by_model))
