#include "common/media/charset.h"

#include "common/base/slice.h"

void code_table_fill(struct code_table *table, const struct charset *charset)
{
    memset(table, NO_CODE, sizeof *table);
    for (unsigned code = charset->size; code-- > 0;) {
        char glyph = charset->glyphs[code];
        table->of_punches[charset->punches[code]] = (int16_t)code;
        if (glyph)
            table->of_glyph[(unsigned char)glyph] = (int16_t)code;
        if (glyph && charset->folds_case)
            table->of_glyph[(unsigned char)to_lower(glyph)] = (int16_t)code;
    }
}

int charset_code(const struct charset *charset, char glyph)
{
    int wanted = charset->folds_case ? to_upper(glyph) : glyph;
    const char *found = glyph ? memchr(charset->glyphs, wanted, charset->size) : NULL;
    return found ? (int)(found - charset->glyphs) : NO_CODE;
}
