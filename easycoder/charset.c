/* Programmers' Reference Manual, Table B-6. A code is written as the character that it prints as;
 * ] \ ~ [ ^ stand in for the solid square, not-equal, CR, open square and cent signs. */
#include "easycoder/charset.h"

#include "common/media/card.h"

static const char glyphs[] = "0123456789'=: >&"
                             "+ABCDEFGHI;.)%]?"
                             "-JKLMNOPQR#$*\"\\!"
                             "</STUVWXYZ@,(~[^";

#define ONE_TO_NINE(zone)                                                                          \
    (zone) | ROW(1), (zone) | ROW(2), (zone) | ROW(3), (zone) | ROW(4), (zone) | ROW(5),           \
        (zone) | ROW(6), (zone) | ROW(7), (zone) | ROW(8), (zone) | ROW(9)
#define EIGHT(zone, row) ((zone) | ROW(8) | ROW(row))
#define EIGHT_TWO_TO_SIX(zone)                                                                     \
    EIGHT(zone, 2), EIGHT(zone, 3), EIGHT(zone, 4), EIGHT(zone, 5), EIGHT(zone, 6)

/* clang-format off */
static const uint16_t punches[64] = {
    ROW(0), ONE_TO_NINE(0), EIGHT(0, 2), EIGHT(0, 3), EIGHT(0, 4), 0, EIGHT(0, 6), EIGHT(0, 7),
    ROW_12 | ROW(0), ONE_TO_NINE(ROW_12), EIGHT_TWO_TO_SIX(ROW_12), ROW_12,
    ROW_11 | ROW(0), ONE_TO_NINE(ROW_11), EIGHT_TWO_TO_SIX(ROW_11), ROW_11,
    EIGHT(0, 5),     ONE_TO_NINE(ROW(0)), EIGHT_TWO_TO_SIX(ROW(0)), EIGHT(ROW(0), 7),
};
/* clang-format on */

const struct charset easycoder_charset = {
    .size = 64, .glyphs = glyphs, .punches = punches, .blank = CODE_BLANK, .folds_case = true};
