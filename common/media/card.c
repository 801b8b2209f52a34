#include "common/media/card.h"

void card_put_text(struct card *card, size_t column, struct slice text,
                   const struct code_table *codes, const struct charset *charset)
{
    for (size_t i = 0; i < text.length && column + i < CARD_COLUMNS; i++) {
        int code = code_of(codes, text.text[i]);
        card->columns[column + i] = code == NO_CODE ? 0 : charset->punches[code];
    }
}

bool card_get_text(const struct card *card, size_t column, size_t count, char *text,
                   const struct code_table *codes, const struct charset *charset)
{
    bool is_text = true;
    for (size_t i = 0; i < count; i++) {
        int code = codes->of_punches[card->columns[column + i] % CARD_PATTERNS];
        bool known = code != NO_CODE && charset->glyphs[code];
        text[i] = (char)(known ? charset->glyphs[code] : '|');
        is_text = is_text && known;
    }
    text[count] = '\0';
    return is_text;
}

unsigned card_column_flipped(unsigned column)
{
    unsigned flipped = 0;
    for (unsigned row = 0; row < 12; row++)
        flipped = flipped << 1 | (column >> row & 1);
    return flipped;
}
