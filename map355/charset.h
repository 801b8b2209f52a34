/* The six-bit character code (DD01, Appendix A). '^' and '_' stand for the up and left arrows. */
#ifndef MAP355_CHARSET_H
#define MAP355_CHARSET_H

#include "common/media/charset.h"

#include <stddef.h>

enum { MAP355_BLANK = 020 };

extern const struct charset map355_charset;

/* How Multics made a card of a line: the character that it punched for one that is typed, and the
 * offset, from 0, to which a tab at offset `at` moves. */
char map355_punched_glyph(char typed);
size_t map355_tab_stop(size_t at);

#endif
