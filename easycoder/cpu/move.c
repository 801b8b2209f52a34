/* Moving and translating: MCW, LCA, EXM, MOS, MAT and MIT (Programmers' Reference Manual, Section
 * VIII, "Control"). */
#include "easycoder/cpu/blocks.h"

enum { ALL_BITS = DATA_BITS | RECORD_MARK };

/* Moves the `bits` of each character up to A's word mark, or to B's if word marks do not move. */
static void move_by_characters(struct processor *p, unsigned bits)
{
    uint32_t length = 0;
    unsigned a, b;
    do {
        a = fetch(p, count_down(p, &p->aar));
        b = store_bits(p, count_down(p, &p->bar), bits, a);
    } while (more(p, (a | (b & ~bits)) & WORD_MARK, ++length));
    spend(p, 2 * (uint64_t)length);
}

static INLINED void move_by_blocks(struct processor *p, struct fields f, unsigned bits)
{
    pass_fields(p, f.a_length, f.a_length);
    spend(p, 2 * (uint64_t)f.a_length);
    for (uint32_t done = 0; done < f.a_length; done += BLOCK)
        put_block(f.b - done, within(f.a_length, done) & each(bits), block_at(f.a - done));
}

FIELD_INSTRUCTION(move_characters, ENDS_AT_EITHER, move_by_blocks, move_by_characters,
                  DATA_BITS | ITEM_MARK)
FIELD_INSTRUCTION(load_characters, ENDS_AT_A, move_by_blocks, move_by_characters, ALL_BITS)

static uint32_t count_either_way(struct processor *p, uint32_t *address_register, bool rightward)
{
    return rightward ? count_up(p, address_register) : count_down(p, address_register);
}

enum { RIGHTWARD = 010 };

void easycoder_extended_move(struct processor *p)
{
    unsigned variant = p->variant, a;
    unsigned bits = (variant & 1 ? DATA_BITS : 0U) | (variant & 2 ? WORD_MARK : 0U) |
                    (variant & 4 ? ITEM_MARK : 0U);
    unsigned ending = variant >> 4 << 6; /* with no mark to wait for, one character moves */
    uint32_t length = 0;
    do {
        a = fetch(p, count_either_way(p, &p->aar, variant & RIGHTWARD));
        store_bits(p, count_either_way(p, &p->bar, variant & RIGHTWARD), bits, a);
    } while (more(p, (a & ending) == ending, ++length));
    spend(p, 2 * (uint64_t)length);
}

static bool ends_move_or_scan(unsigned variant, unsigned a, unsigned b)
{
    bool at_record_mark = (a & DATA_BITS) == 072;
    bool at_group_mark = (a & (WORD_MARK | DATA_BITS)) == (WORD_MARK | 032);
    switch (variant & 070) {
    case 000:
        return true;
    case 020:
        return a & WORD_MARK;
    case 040:
        return b & WORD_MARK;
    case 030:
        return at_record_mark;
    case 050:
        return at_group_mark;
    case 070:
        return at_record_mark || at_group_mark;
    default:
        return (a | b) & WORD_MARK;
    }
}

void easycoder_move_or_scan(struct processor *p)
{
    static const uint8_t data_moved[4] = {0, NUMERIC_BITS, ZONE_BITS, DATA_BITS | ITEM_MARK};
    unsigned variant = p->variant, a, b;
    unsigned bits = data_moved[variant & 3] | (variant & 4 ? WORD_MARK : 0U);
    uint32_t length = 0;
    do {
        a = fetch(p, count_either_way(p, &p->aar, variant & RIGHTWARD));
        uint32_t place = count_either_way(p, &p->bar, variant & RIGHTWARD);
        b = bits ? store_bits(p, place, bits, a) : fetch(p, place);
    } while (more(p, ends_move_or_scan(variant, a, b), ++length));
    spend(p, (!bits && p->model.series == SERIES_2200 ? 2 : 3) * (uint64_t)length);
    if (counts_words(p))
        spend_thousandths(p, 3000 * (uint64_t)length);
}

/* V1 and V2 give the middle of the table's address, and AAR what lies above them. */
static uint32_t table_base(struct processor *p)
{
    const struct easycoder_mnemonic *opcode = &easycoder_opcodes[p->instruction->code];
    if (p->instruction->variants < opcode->variants) {
        easycoder_stop(p, STOP_FAULT, "%s needs two addresses and %u variants", opcode->name,
                       opcode->variants);
        return 0;
    }
    uint32_t given = p->admode == 4 ? 0777777 : SECTOR_MASK;
    uint32_t base = easycoder_variant_at(p, 0) << 12 | easycoder_variant_at(p, 1) << 6;
    return ((base & given) | (p->aar & ~given)) & p->active;
}

/* The 4200's time depends on the words of both fields. */
static void spend_translating(struct processor *p, uint64_t words, uint64_t units)
{
    if (counts_words(p))
        spend_thousandths(p, 1670 * words + 1000 * units);
}

void easycoder_move_and_translate(struct processor *p)
{
    uint32_t base = table_base(p), a_right = p->aar, b_right = p->bar, length = 0;
    unsigned a, entry;
    if (p->abandoned)
        return;
    do {
        a = fetch(p, count_down(p, &p->aar));
        entry = fetch(p, base | (a & DATA_BITS));
        store_bits(p, count_down(p, &p->bar), DATA_BITS | ITEM_MARK, entry);
    } while (more(p, (a | entry) & WORD_MARK, ++length));
    spend(p, 3 * (uint64_t)length);
    spend_translating(p, words_touched(a_right, length) + words_touched(b_right, length), length);
}

/* Moves a table entry to B. False, with nothing moved, if it has a word mark. */
static bool move_entry(struct processor *p, uint32_t address, unsigned size)
{
    uint8_t entry[2];
    for (unsigned i = 0; i < size; i++) {
        entry[i] = fetch(p, (address | i) & p->active);
        p->variant = entry[i] & DATA_BITS;
        if (entry[i] & WORD_MARK)
            return false;
    }
    for (unsigned i = 0; i < size; i++)
        store_bits(p, count_up(p, &p->bar), DATA_BITS | ITEM_MARK, entry[i]);
    return true;
}

void easycoder_move_item_and_translate(struct processor *p)
{
    uint32_t base = table_base(p), units = 0;
    if (p->abandoned)
        return;
    unsigned sizes = easycoder_variant_at(p, 2);
    unsigned unit_size = sizes & 1 ? 2 : 1, entry_size = sizes & 2 ? 2 : 1, marks;
    do {
        uint32_t a = p->aar, unit = 0;
        marks = 0;
        for (unsigned i = 0; i < unit_size; i++) {
            unsigned character = fetch(p, count_up(p, &a));
            unit = unit << 6 | (character & DATA_BITS);
            marks |= character;
        }
        spend(p, unit_size + 2);
        if (!move_entry(p, base | unit * entry_size, entry_size)) {
            if (!p->abandoned)
                exchange(&p->sr, &p->csr);
            break;
        }
        p->aar = a;
    } while (more(p, marks & ITEM_MARK, ++units));
    spend_translating(p,
                      words_touched(p->aar - 1, (uint64_t)units * unit_size) +
                          words_touched(p->bar - 1, (uint64_t)units * entry_size),
                      units);
}
