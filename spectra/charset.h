/* The 70/25's EBCDIC. */
#ifndef SPECTRA_CHARSET_H
#define SPECTRA_CHARSET_H

#include "common/media/charset.h"

/* The manual has two blanks. A typed one is always SPACE; BLANK is a backslash in a text file, but
 * prints as a blank. */
enum { SPECTRA_SPACE = 0x40, SPECTRA_BLANK = 0xE0 };

extern const struct charset spectra_charset;

#endif
