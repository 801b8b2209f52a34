/* Punctuation, halting, modes and control registers (Programmers' Reference Manual, Section VIII,
 * "Control"). */
#include "easycoder/cpu/processor.h"

static inline void punctuate(struct processor *p, unsigned mark, unsigned setting)
{
    store_bits(p, count_down(p, &p->aar), mark, setting);
    store_bits(p, count_down(p, &p->bar), mark, setting);
}

void easycoder_set_word_mark(struct processor *p)
{
    punctuate(p, WORD_MARK, WORD_MARK);
}

void easycoder_set_item_mark(struct processor *p)
{
    punctuate(p, ITEM_MARK, ITEM_MARK);
}

void easycoder_clear_word_mark(struct processor *p)
{
    punctuate(p, WORD_MARK, 0);
}

void easycoder_clear_item_mark(struct processor *p)
{
    punctuate(p, ITEM_MARK, 0);
}

void easycoder_halt(struct processor *p)
{
    if (p->instruction->addresses == 1) {
        p->bar = p->sr;
        p->sr = p->aar;
    }
    p->stop = cpu_stop(&p->cpu, STOP_HALT, p->instruction->address, "%s", "");
    call_attention(p);
}

void easycoder_no_operation(struct processor *p)
{
    (void)p;
}

void easycoder_change_addressing_mode(struct processor *p)
{
    p->admode = admode_of(p->variant);
    p->trap_mode = p->variant & 04;
    p->s_mode = (p->variant & 010) && p->model.features >= FEATURE_EXTENDED;
    call_attention(p);
}

void easycoder_change_sequencing_mode(struct processor *p)
{
    exchange(&p->sr, &p->csr);
}

/* The register that the variant names, or NULL after a fault. */
static uint32_t *control_register(struct processor *p)
{
    switch (p->variant) {
    case 064:
        return &p->csr;
    case 066:
        return &p->eir;
    case 067:
        return &p->aar;
    case 070:
        return &p->bar;
    case 076:
        return &p->iir;
    case 077:
        return &p->sr;
    default:
        if (p->variant < COUNT_OF(p->counters))
            return &p->counters[p->variant];
        easycoder_stop(p, STOP_FAULT, "variant %02o names no control register", p->variant);
        return NULL;
    }
}

/* Only the 4200 has a nineteenth bit, and so a fourth character. */
static unsigned register_characters(const struct processor *p)
{
    return p->admode == 4 && p->model.series != SERIES_4200 ? 3 : p->admode;
}

void easycoder_store_control_register(struct processor *p)
{
    const uint32_t *source = control_register(p);
    if (source)
        easycoder_store_number(p, p->operand, register_characters(p), *source & p->wrap);
}

void easycoder_load_control_register(struct processor *p)
{
    uint32_t *target = control_register(p);
    uint32_t address = (uint32_t)easycoder_fetch_number(p, p->operand, register_characters(p));
    if (target && !p->abandoned)
        *target = (*target & ~p->wrap) | (address & p->wrap);
}

/* The 4200's seventh bit is the low bit of the character before. */
static uint8_t fetch_bank(struct processor *p, uint32_t *address_register)
{
    unsigned count = p->model.series == SERIES_4200 ? 2 : 1;
    uint64_t bank = easycoder_fetch_number(p, *address_register, count);
    *address_register = left_of(p, *address_register, 2);
    return bank & 0177;
}

static void store_bank(struct processor *p, uint32_t *address_register, unsigned bank)
{
    unsigned count = p->model.series == SERIES_4200 ? 2 : 1;
    easycoder_store_number(p, *address_register, count, bank);
    *address_register = left_of(p, *address_register, 2);
}

void easycoder_load_barricade(struct processor *p)
{
    uint8_t ibr = fetch_bank(p, &p->aar);
    uint8_t brr = p->instruction->addresses == 2 ? fetch_bank(p, &p->bar) : p->brr;
    if (p->abandoned)
        return;
    p->ibr = ibr;
    p->brr = brr;
    call_attention(p);
}

void easycoder_store_barricade(struct processor *p)
{
    store_bank(p, &p->aar, p->ibr);
    if (p->instruction->addresses == 2)
        store_bank(p, &p->bar, p->brr);
}
