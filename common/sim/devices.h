/* The devices as a processor sees them. They hold the media and their positions, and know nothing
 * of channels, status bits or time: those are the processor's. Files, pipes and callbacks are
 * attached by the client, and the debugger can wind all of them back. */
#ifndef COMMON_SIM_DEVICES_H
#define COMMON_SIM_DEVICES_H

#include "common/media/card.h"
#include "common/media/tape.h"

enum { TAPE_DRIVES = 8 };

enum device {
    DEVICE_READER,
    DEVICE_PUNCH,
    DEVICE_PRINTER,
    DEVICE_KEYBOARD,
    DEVICE_CONSOLE,
    DEVICE_TAPE0,
    DEVICE_COUNT = DEVICE_TAPE0 + TAPE_DRIVES
};
#define DEVICE_BIT(device) (1U << (device))
#define DEVICE_ALL_TAPES (0xFFU << DEVICE_TAPE0)

enum io_status {
    IO_OK,
    IO_END,        /* no card, line or record is left; a tape has not moved */
    IO_ABSENT,     /* no tape is attached to that drive */
    IO_MARK,       /* a tape mark was passed */
    IO_BAD_RECORD, /* the record is delivered, but it was read with an error */
    IO_LOAD_POINT, /* a backward move found the beginning of the tape */
    IO_PROTECTED,  /* a write to a read-only tape; nothing was written */
    IO_FAILED,     /* the file is damaged or cannot be used: stop with devices_failure() */
};

struct devices;

/* What last gave IO_FAILED, with the file and the offset or line. */
const char *devices_failure(const struct devices *devices);

/* Warns the user once in a run for each `cause`, which is a string constant. The devices do this
 * themselves for all that they drop or replace. */
void devices_warn(struct devices *devices, const char *cause, const char *format, ...)
    PRINTF_LIKE(3, 4);

/* A card as it was read. A text file's characters are punched by the machine's charset. */
struct read_card {
    struct card card;
    uint8_t codes[CARD_COLUMNS]; /* each column's code; the blank where it has none */
    bool is_text;                /* it was a line of text, not a column image */
    bool illegal;                /* some character or column had no code */
    bool cut;                    /* the line had more than blanks past column 80 */
};

/* IO_OK, IO_END or IO_FAILED. */
enum io_status reader_read(struct devices *devices, struct read_card *card);
bool reader_is_empty(struct devices *devices);

/* To a text file, a column that is no character goes as `stand_in`, with a warning. With no punch
 * attached the card is dropped, with a warning. */
void punch_write(struct devices *devices, const struct card *card, char stand_in);

/* A line of cleaned text (source.h) less its end, good until the next read. IO_OK, IO_END or
 * IO_FAILED. */
enum io_status keyboard_read(struct devices *devices, struct slice *line);

/* ASCII for the printer or the console, with '\n', '\r' and '\f' as the machine's page has them. */
void device_print(struct devices *devices, enum device device, struct slice text);

/* Drives count from 0. A record's bytes are in their written order, also when read backward, and
 * are good until the next call for that drive. `record` may be NULL to space over one. */
enum tape_direction { TAPE_FORWARD, TAPE_BACKWARD };
enum io_status tape_read(struct devices *devices, unsigned drive, enum tape_direction direction,
                         struct slice *record);
/* Writing ends the tape after what it writes. A record is not empty. */
enum io_status tape_write(struct devices *devices, unsigned drive, struct slice record);
enum io_status tape_write_mark(struct devices *devices, unsigned drive);
/* Ends the tape where it stands. */
enum io_status tape_erase(struct devices *devices, unsigned drive);
enum io_status tape_rewind(struct devices *devices, unsigned drive);
bool tape_is_attached(const struct devices *devices, unsigned drive);
bool tape_is_at_load_point(const struct devices *devices, unsigned drive);

#endif
