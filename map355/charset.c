#include "map355/charset.h"

#include "common/base/slice.h"
#include "common/media/card.h"
#include "common/source/glyph.h"

static const char glyphs[] = "0123456789[#@:>? ABCDEFGHI&.](<\\^JKLMNOPQR-$*);'+/STUVWXYZ_,%=\"!";

/* Sixteen codes share a zone punch. The first and the eleventh of them are irregular. */
#define WITH_EIGHT(zone, digit) ((zone) | ROW(digit) | ROW(8))
#define ZONE(zone, first, eleventh)                                                                \
    first, (zone) | ROW(1), (zone) | ROW(2), (zone) | ROW(3), (zone) | ROW(4), (zone) | ROW(5),    \
        (zone) | ROW(6), (zone) | ROW(7), (zone) | ROW(8), (zone) | ROW(9), eleventh,              \
        WITH_EIGHT(zone, 3), WITH_EIGHT(zone, 4), WITH_EIGHT(zone, 5), WITH_EIGHT(zone, 6),        \
        WITH_EIGHT(zone, 7)

static const uint16_t punches[64] = {
    ZONE(0, ROW(0), WITH_EIGHT(0, 2)),
    ZONE(ROW_12, 0, ROW_12),
    ZONE(ROW_11, ROW_11 | ROW(0), ROW_11),
    ZONE(ROW(0), ROW_12 | ROW(0), WITH_EIGHT(ROW(0), 2)),
};

const struct charset map355_charset = {
    .size = 64,
    .glyphs = glyphs,
    .punches = punches,
    .blank = MAP355_BLANK,
    .folds_case = true,
};

char map355_punched_glyph(char typed)
{
    static const char lacking[] = {
        '`', '{', '|', '}', '~', (char)GLYPH_UP_ARROW, (char)GLYPH_LEFT_ARROW};
    static const char punched[] = "'[^] ^_";
    const char *found = memchr(lacking, typed, sizeof lacking);
    return (char)(found ? punched[found - lacking] : typed);
}

size_t map355_tab_stop(size_t at)
{
    static const size_t columns[] = {8, 16, 32, 73};
    for (size_t i = 0; i < COUNT_OF(columns); i++)
        if (at < columns[i] - 1)
            return columns[i] - 1;
    return at + 1;
}
