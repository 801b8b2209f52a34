/* UTF-8, and showing users' text so that it cannot steer a terminal. */
#ifndef COMMON_BASE_UTF8_H
#define COMMON_BASE_UTF8_H

#include "common/base/out.h"

enum { UTF8_REPLACEMENT = 0xFFFD };

/* Takes one character off `rest`, which is not empty. False, taking nothing, if it is not UTF-8. */
bool utf8_next(struct slice *rest, uint32_t *character);
bool utf8_is_valid(struct slice text);
void utf8_put(struct out *out, uint32_t character);

/* One character, with a control character drawn as its one-column picture. */
void utf8_put_visible(struct out *out, uint32_t character);
/* Any bytes as valid UTF-8 with no control character. What is not UTF-8 is read as Latin-1. */
void utf8_put_safe(struct out *out, struct slice bytes);
/* The same as a string. */
const char *utf8_safe(struct arena *arena, struct slice bytes);

#endif
