/* The six-bit character code (DD01, Appendix A). '^' and '_' stand for the up and left arrows. */
#ifndef MAP355_CHARSET_H
#define MAP355_CHARSET_H

#include "common/media/charset.h"

enum { MAP355_BLANK = 020 };

extern const struct charset map355_charset;

/* The code of an ASCII character, a small letter being read as its capital; or NO_CODE. */
int map355_code_of(char glyph);

#endif
