/* The edits move characters or digits between words and the card and print areas, one at a time
 * and heedless of word boundaries (EASY II manual, Section IV, "Edit Instructions"). */
#include "easy400/charset.h"
#include "easy400/cpu/processor.h"

enum { COLUMN_BITS = 12, CHARACTER_BITS = 6, PUNCH_X = 2 };

/* A place in memory read as a row of characters. */
struct cursor {
    unsigned address;
    unsigned bits, left; /* in a character; in the word, from this character on */
};

static unsigned cursor_get(const struct processor *p, const struct cursor *cursor)
{
    return (unsigned)(p->memory[cursor->address] >> (cursor->left - cursor->bits)) &
           ((1U << cursor->bits) - 1);
}

static void cursor_put(struct processor *p, const struct cursor *cursor, unsigned value)
{
    p->memory[cursor->address] ^= (uint64_t)(cursor_get(p, cursor) ^ value)
                                  << (cursor->left - cursor->bits);
}

static void cursor_step(const struct processor *p, struct cursor *cursor)
{
    cursor->left -= cursor->bits;
    if (cursor->left == 0) {
        cursor->left = WORD_BITS;
        cursor->address = next_word(p, cursor->address);
    }
}

struct edit {
    enum edit_kind kind;
    struct cursor data, image;
    unsigned count;
};

/* The position, from 0, that m selects; the manual tabulates those that are out of range. */
static unsigned first_position(enum edit_kind kind, unsigned m)
{
    static const uint8_t decimal[16] = {0, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 10, 11, 11};
    if (kind == EDIT_ALPHANUMERIC)
        return (m + 7) % 8;
    return kind == EDIT_OCTAL ? (m + 15) % 16 : decimal[m];
}

/* C counts from 1, and may lead out of the area on either side. A signed edit keeps to one word. */
static inline struct edit begin_edit(const struct processor *p, const struct order *order,
                                     unsigned area, unsigned image_bits)
{
    enum edit_kind kind = word_index(order->word, GROUP_B);
    unsigned bits = edit_bits(kind);
    unsigned left = WORD_BITS - bits * first_position(kind, order->b >> EDIT_POSITION_SHIFT);
    unsigned image_bit = area * WORD_BITS + order->c * image_bits - image_bits;
    unsigned count = order->b & EDIT_COUNT_MASK;
    return (struct edit){.kind = kind,
                         .data = {order->a, bits, left},
                         .image = {(image_bit / WORD_BITS) & p->address_mask, image_bits,
                                   WORD_BITS - image_bit % WORD_BITS},
                         .count = kind == EDIT_SIGNED && count > left / bits ? left / bits : count};
}

static void step_edit(const struct processor *p, struct edit *edit)
{
    cursor_step(p, &edit->data);
    cursor_step(p, &edit->image);
}

/* The character that stands for a character or digit in the punch and print areas. */
static unsigned output_code(const struct processor *p, const struct edit *edit)
{
    /* 0 to 9, blank, *, blank, -, $, + */
    static const uint8_t of_digit[16] = {0, 1, 2,   3,   4,   5,   6,   7,
                                         8, 9, 015, 054, 015, 040, 053, 020};
    unsigned value = cursor_get(p, &edit->data);
    return edit->kind == EDIT_ALPHANUMERIC ? value : of_digit[value];
}

static bool is_overpunched_digit(const struct processor *p, unsigned column)
{
    int code = (int)p->code_of_column[column & ~(unsigned)PUNCH_X];
    return (column & PUNCH_X) && code >= 0 && code <= 9;
}

enum outcome easy400_card_edit(struct processor *p, struct order *order)
{
    static const struct {
        int highest_code;
        uint64_t time[2]; /* for a column, when C is even and when it is odd */
    } kinds[] = {[EDIT_ALPHANUMERIC] = {077, {US(13.87), US(11.56)}},
                 [EDIT_OCTAL] = {7, {US(11.56), US(10.4)}},
                 [EDIT_SIGNED] = {9, {US(12.34), US(10.8)}},
                 [EDIT_DECIMAL] = {9, {US(12.34), US(10.5)}}};
    struct edit edit = begin_edit(p, order, AREA_READ, COLUMN_BITS);
    order->ticks += kinds[edit.kind].time[order->c % 2] * (order->b & EDIT_COUNT_MASK);
    for (unsigned i = 0; i < edit.count; i++, step_edit(p, &edit)) {
        unsigned column = cursor_get(p, &edit.image);
        if (i == 0 && edit.kind == EDIT_SIGNED) {
            bool is_minus = is_overpunched_digit(p, column);
            p->memory[order->a] = with_sign(0, !is_minus);
            column ^= is_minus ? PUNCH_X : 0;
        }
        int code = (int)p->code_of_column[column];
        if (code == NO_CODE || code > kinds[edit.kind].highest_code) {
            call(p, CALL_CARD_EDIT_ERROR);
            code = 0;
        }
        cursor_put(p, &edit.data, (unsigned)code);
    }
    return DONE;
}

enum outcome easy400_punch_edit(struct processor *p, struct order *order)
{
    struct edit edit = begin_edit(p, order, AREA_PUNCH, COLUMN_BITS);
    unsigned asked = order->b & EDIT_COUNT_MASK;
    order->ticks += US(13.87) * asked + (edit.kind == EDIT_SIGNED && asked > 6 ? US(9.25) : 0);
    unsigned overpunch = edit.kind == EDIT_SIGNED && !is_plus(p->memory[order->a]) ? PUNCH_X : 0;
    for (unsigned i = 0; i < edit.count; i++, step_edit(p, &edit), overpunch = 0)
        cursor_put(p, &edit.image, p->column_of_code[output_code(p, &edit)] | overpunch);
    return DONE;
}

enum outcome easy400_print_edit(struct processor *p, struct order *order)
{
    struct edit edit = begin_edit(p, order, AREA_PRINT, CHARACTER_BITS);
    order->ticks += US(11.56) * edit.count;
    for (unsigned i = 0; i < edit.count; i++, step_edit(p, &edit))
        cursor_put(p, &edit.image, output_code(p, &edit));
    return DONE;
}

/* Of the twelve digits the first is the sign, and the last three are never suppressed. */
enum outcome easy400_prepare_edit(struct processor *p, struct order *order)
{
    uint64_t word = p->memory[order->a];
    uint64_t digits = word & MAGNITUDE_MASK;
    uint64_t lead = (order->b >> 4) & 0xF, fill = order->b & 0xF;
    unsigned kept_bits = 12;
    while (digits >> kept_bits)
        kept_bits += 4;
    unsigned zeros = 11 - kept_bits / 4;
    order->ticks += US(18.5) * zeros + (zeros < 6 ? US(18.25) : zeros < 8 ? US(9.25) : 0);

    if (lead == DIGIT_PLUS || lead == DIGIT_MINUS) {
        lead = is_plus(word) ? DIGIT_PLUS : DIGIT_MINUS;
        order->ticks += US(10);
    }
    uint64_t everywhere = UINT64_C(0x111111111111);
    if (fill == DIGIT_FLOAT) {
        digits |= ((DIGIT_BLANK * everywhere) << 4 | lead) << kept_bits;
        order->ticks += US(9.25);
    } else {
        digits |= (((fill * everywhere) << kept_bits) & MAGNITUDE_MASK) | lead << 44;
    }
    p->memory[order->c] = digits & WORD_MASK;
    return DONE;
}
