/* Self-loading cards. The manual names them and their 80-character loading area, but gives no
 * layout, so this one is a convention. The area holds a loop:
 *
 *     READ  PDT  CARD,11,41       read a card, as far as the record mark
 *           PCB  *,11,41,10       wait for it
 *     CARD  four instructions     each as long as one with two addresses
 *           B    READ
 *     TEXT  ...                   what they move or load into registers
 *           a record mark
 *
 * Reading leaves punctuation alone, so every card finds its word marks ready. Card 1, at address 0,
 * reads card 2 into the area, and the two of them set those marks. Places count from 0. */
#ifndef EASYCODER_FORMATS_SELF_LOAD_H
#define EASYCODER_FORMATS_SELF_LOAD_H

#include "easycoder/formats/formats.h"
#include "easycoder/opcodes.h"

enum { SLOTS = 4, BOOTSTRAP_CARDS = 2 };

/* The columns that no instruction uses. */
enum { CARD_CHECK = 68, CARD_KIND = 69, CARD_PROGRAM = 70, CARD_NUMBER = 76, NUMBER_DIGITS = 4 };

/* Each is the code of a letter. */
enum card_kind {
    KIND_BOOTSTRAP = 022, /* B */
    KIND_CLEAR = 023,     /* C */
    KIND_DATA = 024,      /* D: it passes over the data card that follows it */
    KIND_END = 025,       /* E */
    KIND_HALT = 030,      /* H */
    KIND_LOADER = 043,    /* L: text that is the loader's own */
    KIND_TEXT = 063,      /* T */
    KIND_TRANSFER = 067,  /* X */
};

struct loading_area {
    uint32_t area;
    unsigned mode;
    unsigned slot_size;
    uint32_t card;         /* the address to which column 1 is read */
    unsigned text, length; /* the first column of the text, and the most that it has */
};

struct loading_area easycoder_loading_area(uint32_t area, unsigned mode);
/* Fills the columns before CARD_CHECK of card 1 or 2. */
void easycoder_bootstrap_columns(const struct loading_area *layout, size_t number, uint8_t *codes);
/* Returns the place after it. With a count of 0 or 1, `b` is not put. */
uint8_t *easycoder_put_instruction(uint8_t *codes, unsigned mode, enum easycoder_code code,
                                   unsigned count, uint32_t a, uint32_t b);
/* The character for CARD_CHECK: the low six bits of the other columns' sum. */
uint8_t easycoder_card_check(const uint8_t *codes);

/* The control characters of its PDT and PCB. */
enum { LOADER_CHANNEL = 011, LOADER_READER = 041, LOADER_BUSY = 010 };

/* On a transfer card, the text is these addresses. */
enum { CONSTANT_START, CONSTANT_BAR, CONSTANT_AAR, CONSTANTS };

bool easycoder_write_self_load(struct job *job, const struct deck *deck, struct medium *medium);

#endif
