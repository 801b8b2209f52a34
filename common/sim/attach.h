/* The devices as a client sees them: what is attached to each. A test needs no more than
 *
 *     struct devices *devices = devices_create(&job, arch->charset);
 *     devices_give_text(devices, DEVICE_READER, "ONE\nTWO\n");
 *     struct out *paper = devices_capture(devices, DEVICE_PRINTER);    see out_contents(paper)
 *     devices_attach_tape(devices, 0, &(struct tape_file){0});         a blank reel
 *
 * With nothing attached an input is empty and the printer and console write nowhere. */
#ifndef COMMON_SIM_ATTACH_H
#define COMMON_SIM_ATTACH_H

#include "common/sim/devices.h"

/* Their memory is the job's, and their warnings go to it. */
struct devices *devices_create(struct job *job, const struct charset *charset);

/* By enum device: "reader" to "tape7". */
extern const char *const device_names[DEVICE_COUNT];
/* DEVICE_COUNT if there is none of that name, in either case. */
enum device device_named(struct slice name);

/* Waits for at least one byte, and returns how many it stored: 0 at the end, after which it is not
 * called again, or -1 if it cannot read now. Then the device fails, and may be tried again. */
typedef ptrdiff_t read_fn(void *context, char *buffer, size_t size);

struct input_file {
    const char *name;   /* for messages, and its extension; may be NULL */
    struct slice bytes; /* copied; all of the input, unless there is a `read` */
    read_fn *read;      /* called only when the program needs more, with the outputs flushed */
    void *context;
    bool names_container; /* otherwise a reader guesses it; a keyboard takes only text */
    enum card_container container;
};

/* `which` is the DEVICE_BIT of the reader, of the keyboard, or of both, which then take turns. */
void devices_attach_input(struct devices *devices, unsigned which, const struct input_file *file);
void devices_give_text(struct devices *devices, enum device device, const char *text);

/* For the punch, printer or console, which may share an out. `container` is for the punch. */
void devices_attach_output(struct devices *devices, enum device device, const char *name,
                           struct out *out, enum card_container container);
/* Attaches a new out that keeps its text. */
struct out *devices_capture(struct devices *devices, enum device device);

/* Makes the file its first `offset` bytes and then `tail`, or returns false. */
typedef bool store_fn(void *context, size_t offset, struct slice tail);

struct tape_file {
    const char *name;   /* for messages; may be NULL */
    struct slice bytes; /* copied */
    enum tape_container container;
    bool is_protected;
    bool is_missing; /* there is no such file yet, so reading it draws a warning */
    store_fn *store; /* may be NULL; never called until the program has written */
    void *context;
};

void devices_attach_tape(struct devices *devices, unsigned drive, const struct tape_file *file);
/* The file as it stands, good until the next write. Empty if there is no tape. */
struct slice devices_tape_bytes(const struct devices *devices, unsigned drive);

/* The name of what is attached, or NULL. */
const char *devices_attached(const struct devices *devices, enum device device);

/* Passes on all that has been printed, punched or written on tape. False if some of it has ever
 * been refused; devices_failure() then names the file. */
bool devices_flush(struct devices *devices);

#endif
