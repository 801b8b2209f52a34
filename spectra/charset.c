#include "spectra/charset.h"

#include "common/media/card.h"

/* The manual gives the capitals, the digits and seventeen signs. By convention the rest of ASCII
 * takes its codes from IBM code page 037. */
/* clang-format off */
static const char glyphs[] =
    /* 00 */ "\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
    /* 10 */ "\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
    /* 20 */ "\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
    /* 30 */ "\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0"
    /* 40 */ " \0\0\0\0\0\0\0\0\0\0.<(+|"
    /* 50 */ "&\0\0\0\0\0\0\0\0\0!$*);\0"
    /* 60 */ "-/\0\0\0\0\0\0\0\0\0,%_>?"
    /* 70 */ "\0\0\0\0\0\0\0\0\0`:#@'=\""
    /* 80 */ "\0abcdefghi\0\0\0\0\0\0"
    /* 90 */ "\0jklmnopqr\0\0\0\0\0\0"
    /* A0 */ "\0~stuvwxyz\0\0\0\0\0\0"
    /* B0 */ "^\0\0\0\0\0\0\0\0\0[]\0\0\0\0"
    /* C0 */ "{ABCDEFGHI\0\0\0\0\0\0"
    /* D0 */ "}JKLMNOPQR\0\0\0\0\0\0"
    /* E0 */ "\\\0STUVWXYZ\0\0\0\0\0\0"
    /* F0 */ "0123456789\0\0\0\0\0\0";
/* clang-format on */
_Static_assert(sizeof glyphs == 256 + 1, "sixteen rows of sixteen");

const struct charset spectra_charset = {
    .size = 256,
    .glyphs = glyphs,
    .punches = ebcdic_punches,
    .blank = SPECTRA_SPACE,
};
