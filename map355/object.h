/* How a module (common/object/deck.h) expresses this machine's matters.
 *
 * Relocation. The one field is a word's low 15 bits, which hold the added constant modulo 2^15;
 * the tag stays as it is. So a word is kept as the report shows it, never as a "special word".
 * Blank common is the entry of `commons` whose name is "". Labeled commons are numbered on the
 * cards in their order in `commons`. `externals` may be in any order, and holds the unused ones
 * too. A SYMDEF is a symbol with `export` set.
 *
 * Size. A relocatable module's `length` is even, and its `alignment` is 2, or 8 to 256; so is a
 * common's. An absolute module has `origin` and `length` 0.
 *
 * Start. TCD is a CHUNK_TRANSFER. END's operand in an absolute module is `start`, and `has_start`
 * is set even if the field was empty. A relocatable module has no start: see MAP355_END.
 *
 * The first chunk after an ORG or LOC, which may be a space, has CHUNK_AFTER_ORIGIN. */
#ifndef MAP355_OBJECT_H
#define MAP355_OBJECT_H

#include "common/object/deck.h"

enum { MAP355_FIELD_ADDRESS }; /* a relocation's `field` */

/* The `mode` of a chunk that loads. */
enum { MAP355_MODE_TEXT, MAP355_MODE_FUL };

/* The `mode` of a CHUNK_NOTE. */
enum {
    MAP355_NOTE_DCARD =
        1,           /* one card's text, from column 1; there is then no $ OBJECT or $ DKEND */
    MAP355_NOTE_LBL, /* LBL's first subfield as written, which numbers the cards from here */
};

/* Properties, each of which may be missing. */
#define MAP355_COMMENT "comment"   /* LBL's second subfield, for $ OBJECT */
#define MAP355_TTL_DATE "ttl-date" /* columns 63-68 of the first TTL */
/* END's operand, as a number. In a relocatable module it is there if END had one, and only serves
 * a warning. In an absolute module it is there, as "none", only if END had none. */
#define MAP355_END "end"

enum map355_relocation_code {
    MAP355_ABSOLUTE,
    MAP355_RELOCATABLE,
    MAP355_BLANK_COMMON,
    MAP355_SPECIAL, /* a labeled common or a SYMREF */
};

enum map355_entry_kind {
    MAP355_ENTRY_PRIMARY = 0,
    MAP355_ENTRY_SECONDARY = 1,
    MAP355_ENTRY_SYMREF = 5,
    MAP355_ENTRY_COMMON = 6,
};

struct map355_entry {
    const char *name;
    enum map355_entry_kind kind;
    uint32_t value;     /* a SYMDEF's address, or a common's length */
    uint32_t alignment; /* of a common */
    uint32_t number;    /* of a common or a SYMREF, from 1 */
};

/* What the preface cards of a relocatable module say. */
struct map355_preface {
    unsigned number_bits; /* V */
    uint32_t blank_common_length;
    VECTOR(struct map355_entry) entries; /* in the cards' order */
    uint32_t *common_numbers;            /* by index of `commons`; 0 for blank common */
    uint32_t *external_numbers;          /* by index of `externals` */
};

struct map355_preface map355_preface_of(struct arena *arena, const struct module *module);

struct map355_punched_word {
    uint32_t word;
    enum map355_relocation_code code;
    bool fits; /* false if a special word's constant is too large, and so shows as all ones */
};

/* A module's word as it is punched and listed. `relocation` is the word's, or NULL. */
struct map355_punched_word map355_punched_word(const struct map355_preface *preface, uint32_t word,
                                               const struct relocation *relocation);

enum map355_card_kind {
    MAP355_CARD_TRANSFER = 0,
    MAP355_CARD_ABSOLUTE = 1,
    MAP355_CARD_RELOCATABLE = 2,
    MAP355_CARD_PREFACE = 4,
    MAP355_CARD_FUL = 8,
};

/* For the listing's "end of binary card LABEL". A text or FUL card ends after word `unit` of
 * chunk `chunk`. A transfer card has its chunk, or for END the number of chunks. A preface card
 * ends after `unit` entries in all. */
struct map355_card_end {
    enum map355_card_kind kind;
    uint32_t chunk, unit;
    char label[9];
};

struct map355_card_ends {
    VECTOR(struct map355_card_end) ends; /* in the cards' order */
};

struct map355_card_ends map355_card_ends_of(struct arena *arena, const struct module *module);

#endif
