/* The formats that every machine has: deckhand's own deck, and the raw image. docs/formats.md
 * describes both. */
#ifndef COMMON_OBJECT_OWN_DECK_H
#define COMMON_OBJECT_OWN_DECK_H

#include "common/object/format.h"

extern const struct deck_format own_deck_format, raw_format;

/* Whether the bytes begin as a deck of our own does, whatever its version or machine. */
bool own_deck_is(struct slice bytes);
/* Such a deck as the reader takes it, if it was saved in UTF-16 or with CR for LF. Any other bytes
 * stay as they are. */
struct slice own_deck_plain(struct arena *arena, struct slice bytes);
/* The name of the machine that such a deck is for, or nothing if it does not say. */
struct slice own_deck_machine(struct slice bytes);

/* Explains a deck in memory: its modules, names, runs of text and relocations. */
void own_deck_show(struct out *out, const struct deck *deck);

/* What the reader, the writer and the viewer share. */
#define OWN_DECK_SIGNATURE "deckhand deck "
enum { OWN_DECK_VERSION = 1 };
extern const char *const chunk_kind_names[CHUNK_NOTE + 1];
extern const char *const target_kind_names[TARGET_EXTERNAL + 1];
extern const char *const export_names[EXPORT_SECONDARY + 1];

bool own_deck_read(struct job *job, const struct medium *medium, struct deck *deck);
bool own_deck_write(struct job *job, const struct deck *deck, struct medium *medium);

#endif
