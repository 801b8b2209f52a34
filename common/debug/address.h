/* An address as a user types it. */
#ifndef COMMON_DEBUG_ADDRESS_H
#define COMMON_DEBUG_ADDRESS_H

#include "common/object/deck.h"

/* A number or a symbol, with an optional +N or -N. NULL, or else a message on what is wrong. */
const char *address_parse(struct arena *arena, const struct deck *deck, struct slice text,
                          uint32_t *address);

#endif
