/* Object cards. RCA's layout is not known, so by convention these are the System/360's: 80 EBCDIC
 * bytes, blank where unused, with numbers high byte first. Places here count from 0. */
#ifndef SPECTRA_FORMATS_CARDS_H
#define SPECTRA_FORMATS_CARDS_H

#include "common/object/format.h"

enum { OBJECT_CARD_MARK = 0x02 };

enum card_place {
    CARD_TYPE = 1,    /* 3 letters */
    CARD_ADDRESS = 5, /* 3 bytes */
    CARD_COUNT = 10,  /* 2 bytes: how much of the body is used */
    CARD_ID = 14,     /* 2 bytes */
    CARD_BODY = 16,
    CARD_PROGRAM = 72,  /* 4 characters */
    CARD_SEQUENCE = 76, /* 4 digits */
};
enum { BODY_BYTES = 56, ESD_BODY_BYTES = 48, SEQUENCE_LIMIT = 10000 };

/* An ESD item, after its name. */
enum {
    ESD_NAME_BYTES = 8,
    ESD_TYPE = 8,
    ESD_ADDRESS = 9,
    ESD_FLAG = 12,
    ESD_EXTRA = 13,
    ESD_ITEM_BYTES = 16
};
enum esd_type { ESD_SECTION, ESD_ENTRY, ESD_EXTERNAL };
enum { SECTION_FLOATS, SECTION_FIXED };
enum { SECTION_ID = 1, FIRST_EXTERNAL_ID = 2, MOST_EXTERNALS = 16000 /* no id looks blank */ };

/* Only a section may have none. */
bool spectra_is_esd_name(const char *text, unsigned type);

/* An RLD item. */
enum { RLD_TARGET = 0, RLD_HOLDER = 2, RLD_FLAG = 4, RLD_ADDRESS = 5, RLD_ITEM_BYTES = 8 };
enum { RLD_WORD = 0x0C, RLD_DISPLACEMENT = 0x44 };

/* An RLD item names an address, and so means the text that loads there last. */
struct last_text {
    uint32_t low, high;
    uint32_t *chunks; /* from `low` on: 1 + the chunk's index, or 0 */
};
struct last_text spectra_last_text(struct arena *arena, const struct module *module);

static inline uint32_t last_text_at(const struct last_text *text, uint32_t address)
{
    return address >= text->low && address < text->high ? text->chunks[address - text->low] : 0;
}

bool spectra_recognise_cards(const struct medium *medium);
bool spectra_read_cards(struct job *job, const struct medium *medium, struct deck *deck);
bool spectra_write_cards(struct job *job, const struct deck *deck, struct medium *medium);
void spectra_show_cards(struct job *job, const struct medium *medium, struct out *out);

#endif
