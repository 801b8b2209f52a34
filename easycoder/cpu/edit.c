/* MCE and its three scans (Programmers' Reference Manual, Section VIII, "Editing"). */
#include "easycoder/cpu/decimal.h"

enum {
    CODE_AMPERSAND = 017, /* what & prints as; the manual's edit words mean EDIT_SPACE by it */
    CODE_C = 023,
    CODE_POINT = 033,
    EDIT_SPACE = 037,
    CODE_MINUS = 040,
    CODE_R = 051,
    CODE_DOLLAR = 053,
    CODE_ASTERISK = 054,
    CODE_COMMA = 073,
    CODE_CREDIT = 075,
};

/* Positions count leftward from B's right end, which is 1. */
struct edit {
    uint32_t right, length;
    struct a_field a_field;
    bool is_minus;
    uint32_t limit; /* of zero suppression: the rightmost 0's position, or 0 */
    unsigned fill;  /* the * or $ just left of that, or 0 */
};

static unsigned next_data(struct processor *p, struct edit *edit)
{
    if (edit->a_field.ended)
        return CODE_BLANK;
    unsigned bits = edit->a_field.length ? DATA_BITS : NUMERIC_BITS;
    return next_of_a(p, &edit->a_field) & bits;
}

static unsigned edited(struct processor *p, struct edit *edit, unsigned control)
{
    switch (control) {
    case 0:
        if (!edit->limit)
            edit->limit = edit->length;
        return next_data(p, edit);
    case CODE_BLANK:
        return next_data(p, edit);
    case CODE_ASTERISK:
    case CODE_DOLLAR:
        if (!edit->limit || edit->length != edit->limit + 1)
            return control;
        edit->fill = control;
        return next_data(p, edit);
    case CODE_COMMA:
        return edit->a_field.ended ? CODE_BLANK : control;
    case EDIT_SPACE:
        return CODE_BLANK;
    case CODE_MINUS:
    case CODE_CREDIT:
    case CODE_C:
    case CODE_R:
        return edit->is_minus ? control : CODE_BLANK;
    case CODE_AMPERSAND:
        devices_warn(p->cpu.devices, "edit ampersand",
                     "an edit word holds & (17), which stays; the manual's & is 37, typed as ?");
        return control;
    default:
        return control;
    }
}

static void insert_data(struct processor *p, struct edit *edit)
{
    unsigned control;
    do {
        control = fetch(p, p->bar);
        edit->length++;
        unsigned result = edited(p, edit, control & DATA_BITS);
        store(p, count_down(p, &p->bar), (control & ITEM_MARK) | result);
    } while (more(p, control & WORD_MARK, edit->length));
}

/* Returns the position at which it stopped, which is just right of the limit at the latest. */
static uint32_t suppress_zeros(struct processor *p, const struct edit *edit)
{
    uint32_t position = edit->length;
    for (; position >= edit->limit; position--) {
        uint32_t address = left_of(p, edit->right, position - 1);
        unsigned character = fetch(p, address) & DATA_BITS;
        if ((character >= 1 && character <= 9) || character == CODE_POINT)
            break;
        if (character == 0 || character == CODE_COMMA || character == CODE_BLANK)
            store_bits(p, address, DATA_BITS,
                       edit->fill == CODE_ASTERISK ? CODE_ASTERISK : CODE_BLANK);
    }
    return position;
}

/* Returns how many characters it looked at. */
static uint32_t float_dollar(struct processor *p, const struct edit *edit, uint32_t stopped_at)
{
    for (uint32_t position = stopped_at + 1; position <= edit->length; position++) {
        uint32_t address = left_of(p, edit->right, position - 1);
        if ((fetch(p, address) & DATA_BITS) == CODE_BLANK) {
            store_bits(p, address, DATA_BITS, CODE_DOLLAR);
            return position - stopped_at;
        }
    }
    return edit->length - stopped_at;
}

void easycoder_move_and_edit(struct processor *p)
{
    uint32_t a = p->aar;
    struct edit edit = {.right = p->bar, .is_minus = is_minus(p, fetch(p, a))};
    uint32_t stopped_at = 0, second = 0, third = 0; /* the characters of the later scans */
    insert_data(p, &edit);
    if (edit.limit && !p->abandoned) {
        stopped_at = suppress_zeros(p, &edit);
        second = edit.length - stopped_at + (stopped_at >= edit.limit);
        if (edit.fill == CODE_DOLLAR)
            third = float_dollar(p, &edit, stopped_at);
    }
    spend(p, edit.a_field.length + 2 * ((uint64_t)edit.length + second + third));
    if (counts_words(p))
        spend_thousandths(p, 1000 * words_touched(a, edit.a_field.length) +
                                 2300 * words_touched(edit.right, edit.length) +
                                 2000 * words_touched(edit.right - edit.length + second, second) +
                                 2000 * words_touched(edit.right - stopped_at, third) +
                                 (second ? 6000 : 0) + (third ? 1000 : 0));
}
