/* Instruction times (Programmers' Reference Manual, Tables C-1 to C-3, with their footnotes
 * applied). Here is the part that is fixed; an instruction spends the rest as it works. The 4200's
 * formulas count four-character words, and take the average constants where there is a choice. */
#include "easycoder/cpu/processor.h"

/* Cycles beyond the instruction's length on the 200, 1200 and 2200, and on the 4200 hundredths of
 * a cycle beyond its words. D and the scientific unit keep their own. */
/* clang-format off */
static const uint16_t overheads[OP_CODES][4] = {
    [OP_A]   = {2, 1, 3, 650},  [OP_S]   = {2, 1, 3, 650},
    [OP_BA]  = {1, 1, 2, 650},  [OP_BS]  = {1, 1, 2, 650},
    [OP_ZA]  = {1, 1, 2, 600},  [OP_ZS]  = {1, 1, 2, 600},
    [OP_M]   = {5, 5, 8, 1300}, [OP_D]   = {0, 0, 0, 1900},
    [OP_EXT] = {1, 1, 2, 700},  [OP_HA]  = {1, 1, 2, 700},
    [OP_SST] = {4, 4, 5, 734},  [OP_C]   = {2, 2, 4, 700},
    [OP_BCT] = {2, 2, 4, 450},  [OP_BCC] = {4, 4, 5, 600},
    [OP_BCE] = {4, 4, 5, 600},  [OP_BBE] = {4, 4, 5, 600},
    [OP_SW]  = {3, 3, 4, 500},  [OP_SI]  = {3, 3, 4, 500},
    [OP_CW]  = {3, 3, 4, 500},  [OP_CI]  = {3, 3, 4, 500},
    [OP_H]   = {2, 2, 4, 500},  [OP_NOP] = {2, 1, 3, 400},
    [OP_MCW] = {1, 1, 2, 600},  [OP_LCA] = {1, 1, 2, 500},
    [OP_SCR] = {5, 5, 7, 433},  [OP_LCR] = {5, 5, 7, 433},
    [OP_CAM] = {2, 1, 3, 400},  [OP_CSM] = {3, 2, 4, 400},
    [OP_EXM] = {1, 1, 2, 500},  [OP_MOS] = {0, 1, 2, 400},
    [OP_MAT] = {0, 0, 0, 650},  [OP_MIT] = {0, 0, 0, 650},
    [OP_LIB] = {0, 3, 4, 450},  [OP_SIB] = {0, 3, 4, 400},
    [OP_TLU] = {0, 1, 2, 900},  [OP_MCE] = {1, 1, 2, 0},
    [OP_SVI] = {1, 2, 3, 800},  [OP_RVI] = {2, 1, 3, 700},
    [OP_MC]  = {2, 1, 3, 400},  [OP_RNM] = {3, 2, 5, 450},
    [OP_PDT] = {1, 5, 1, 100},  [OP_PCB] = {1, 1, 1, 100},
};
/* clang-format on */

static uint32_t cycles_by_characters(enum series series, const struct extracted *instruction)
{
    uint32_t cycles = instruction->length + overheads[instruction->code][series];
    switch (instruction->code) {
    case OP_SW:
    case OP_SI:
        return cycles - (series == SERIES_1200 && instruction->addresses == 2);
    case OP_LIB:
    case OP_SIB:
        return cycles + (instruction->addresses == 2 ? 2 : 0);
    case OP_PDT:
    case OP_PCB:
        return cycles + (series == SERIES_2200 ? instruction->variants : 0);
    case OP_FAA:
    case OP_BMS:
        return 0; /* Table F-1 gives these whole */
    default:
        return cycles;
    }
}

static uint64_t hundredths_by_words(const struct extracted *instruction)
{
    uint64_t words = words_touched(instruction->next, instruction->length + 1);
    /* Table C-2 leaves out PDT and PCB; by convention they follow the 2200. */
    if (instruction->code == OP_PDT || instruction->code == OP_PCB)
        words += instruction->variants;
    return 100 * words + overheads[instruction->code][SERIES_4200];
}

uint64_t easycoder_fixed_ticks(const struct processor *p, const struct extracted *instruction)
{
    if (counts_words(p))
        return hundredths_by_words(instruction) * (p->model.cycle_ticks / 100);
    return (uint64_t)cycles_by_characters(p->model.series, instruction) * p->model.cycle_ticks;
}

static uint64_t register_hundredths(const struct processor *p, uint32_t a)
{
    uint64_t hundredths = 100 * words_touched(a, p->admode);
    if (p->variant >= COUNT_OF(p->counters))
        return hundredths;
    return hundredths + (p->instruction->code == OP_SCR ? 1300 : 2400) - 433;
}

static uint64_t bank_hundredths(const struct processor *p, uint32_t a, uint32_t b)
{
    uint64_t hundredths = 100 * words_touched(a, 2);
    if (p->instruction->addresses < 2)
        return hundredths;
    return hundredths + 100 * words_touched(b, 2) + (p->instruction->code == OP_LIB ? 150 : 100);
}

/* The lengths of the fields show in how far AAR and BAR have moved. */
static uint64_t field_hundredths(const struct processor *p, uint32_t a, uint32_t b)
{
    uint32_t a_length = (a - p->aar) & p->wrap, b_length = (b - p->bar) & p->wrap;
    if (p->instruction->code == OP_EXM && (p->variant & 010)) {
        a_length = b_length = (p->bar - b) & p->wrap;
        b = p->bar - 1;
    }
    uint64_t shared = words_touched(b, a_length); /* Nb1: B's words that A reaches */
    uint64_t rest = b_length > a_length ? words_touched(b, b_length) - shared : 0;
    switch (p->instruction->code) {
    case OP_A:
    case OP_S:
    case OP_BA:
    case OP_BS:
        return 100 * words_touched(a, a_length) + 200 * shared + 250 * rest;
    case OP_ZA:
    case OP_ZS:
    case OP_MCW:
    case OP_LCA:
    case OP_EXM:
        return 200 * shared + 100 * rest + 100 * (shared % 2);
    case OP_C:
        return 200 * shared + 100 * rest;
    case OP_EXT:
    case OP_HA:
        return 300 * shared;
    case OP_SCR:
    case OP_LCR:
        return register_hundredths(p, a);
    case OP_LIB:
    case OP_SIB:
        return bank_hundredths(p, a, b);
    default:
        return 0;
    }
}

void easycoder_spend_words(struct processor *p, uint32_t a, uint32_t b)
{
    if (!p->abandoned)
        spend_thousandths(p, 10 * field_hundredths(p, a, b));
}
