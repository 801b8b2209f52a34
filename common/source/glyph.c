#include "common/source/glyph.h"

#include "common/base/utf8.h"

static const uint16_t upper_controls[32] = {
    0x20AC, 0xFFFD, 0x201A, 0x0192, 0x201E, 0x2026, 0x2020, 0x2021, 0x02C6, 0x2030, 0x0160,
    0x2039, 0x0152, 0x2212, 0x017D, 0x2191, 0x2190, 0x2018, 0x2019, 0x201C, 0x201D, 0x2022,
    0x2013, 0x2014, 0x02DC, 0x2122, 0x0161, 0x203A, 0x0153, 0x2205, 0x017E, 0x0178,
};

static const struct impostor {
    uint32_t first, last;
    const char *name;
    char meant;
} impostors[] = {
    {0x0009, 0x0009, "a tab", ' '},
    {0x00A0, 0x00A0, "a no-break space", ' '},
    {0x00AD, 0x00AD, "a soft hyphen", '-'},
    {0x00B4, 0x00B4, "an acute accent", '\''},
    {0x00B7, 0x00B7, "a middle dot", '.'},
    {0x00D7, 0x00D7, "a multiplication sign", '*'},
    {0x00D8, 0x00D8, "a slashed zero", '0'},
    {0x00F7, 0x00F7, "a division sign", '/'},
    {0x00F8, 0x00F8, "a slashed zero", '0'},
    {0x0394, 0x0394, "a delta", ' '},
    {0x2002, 0x200A, "a typesetter's space", ' '},
    {0x200B, 0x200D, "an invisible character", 0},
    {0x2010, 0x2011, "a hyphen", '-'},
    {0x2012, 0x2013, "an en dash", '-'},
    {0x2014, 0x2015, "an em dash", '-'},
    {0x2018, 0x2019, "a curly quote", '\''},
    {0x201A, 0x201A, "a low quote", ','},
    {0x201C, 0x201E, "a curly double quote", '"'},
    {0x202F, 0x202F, "a narrow no-break space", ' '},
    {0x2032, 0x2032, "a prime", '\''},
    {0x2205, 0x2205, "a slashed zero", '0'},
    {0x2212, 0x2212, "a minus sign", '-'},
    {0x2217, 0x2217, "an asterisk operator", '*'},
    {0x3000, 0x3000, "a wide space", ' '},
    {0xFEFF, 0xFEFF, "a byte-order mark", 0},
};

enum { FULL_WIDTH_FIRST = 0xFF01, FULL_WIDTH_LAST = 0xFF5E };

uint32_t glyph_character(unsigned char glyph)
{
    return glyph >= 0x80 && glyph < 0xA0 ? upper_controls[glyph - 0x80] : glyph;
}

unsigned char glyph_of(uint32_t character)
{
    if (character < 0x80 || (character >= 0xA0 && character <= 0xFF))
        return (unsigned char)character;
    for (unsigned i = 0; i < COUNT_OF(upper_controls); i++)
        if (upper_controls[i] == character)
            return (unsigned char)(0x80 + i);
    return GLYPH_FOREIGN;
}

static struct impostor identify(uint32_t character)
{
    for (size_t i = 0; i < COUNT_OF(impostors); i++)
        if (character >= impostors[i].first && character <= impostors[i].last)
            return impostors[i];
    if (character >= FULL_WIDTH_FIRST && character <= FULL_WIDTH_LAST)
        return (struct impostor){.name = "a full-width form",
                                 .meant = (char)(character - FULL_WIDTH_FIRST + '!')};
    return (struct impostor){.name = character < ' ' || character == 0x7F ? "a control character"
                                                                          : NULL};
}

char character_meant(uint32_t character)
{
    return (char)(character >= ' ' && character <= '~' ? (int)character
                                                       : identify(character).meant);
}

static void put_quoted(struct out *out, uint32_t character)
{
    char quote = character == '\'' ? '"' : '\'';
    out_char(out, quote);
    utf8_put_visible(out, character);
    out_char(out, quote);
}

const char *character_describe(struct arena *arena, uint32_t character)
{
    struct out out = {.arena = arena};
    struct impostor impostor = identify(character);
    put_quoted(&out, character);
    if (impostor.name)
        out_printf(&out, " (U+%04X, %s)", (unsigned)character, impostor.name);
    else if (character > '~')
        out_printf(&out, " (U+%04X)", (unsigned)character);
    if (impostor.meant == ' ') {
        out_text(&out, ", probably meant as a blank");
    } else if (impostor.meant) {
        out_text(&out, ", probably meant as ");
        put_quoted(&out, (uint32_t)impostor.meant);
    }
    return out_contents(&out).text;
}
