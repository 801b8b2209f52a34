/* A machine's character code: what each code is in a text file, and on a card. */
#ifndef COMMON_MEDIA_CHARSET_H
#define COMMON_MEDIA_CHARSET_H

#include <stdbool.h>
#include <stdint.h>

enum { NO_CODE = -1, CARD_PATTERNS = 4096 };

struct charset {
    unsigned size;           /* 64 or 256 codes */
    const char *glyphs;      /* by code: its ASCII character, or 0 where it has none */
    const uint16_t *punches; /* by code: its card column (card.h) */
    uint8_t blank;
    bool folds_case; /* small letters read as capitals */
};

/* The code of a character, or NO_CODE. It searches: a code_table is for those who ask often. */
int charset_code(const struct charset *charset, char glyph);

/* The other direction, worked out once by whoever needs it often. */
struct code_table {
    int16_t of_glyph[256];             /* by byte of cleaned text, or NO_CODE */
    int16_t of_punches[CARD_PATTERNS]; /* by card column, or NO_CODE */
};

/* Where two codes share a glyph or punches, the lower one is read. */
void code_table_fill(struct code_table *table, const struct charset *charset);

static inline int code_of(const struct code_table *table, char glyph)
{
    return table->of_glyph[(unsigned char)glyph];
}

#endif
