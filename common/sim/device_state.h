/* What the devices hold. Only their own files include this. */
#ifndef COMMON_SIM_DEVICE_STATE_H
#define COMMON_SIM_DEVICE_STATE_H

#include "common/sim/attach.h"
#include "common/sim/rewind.h"

/* The part of a long stream of bytes that is still needed. */
struct window {
    struct out held;
    uint64_t start; /* of `held`, in the stream */
};

static inline uint64_t window_end(const struct window *window)
{
    return window->start + window->held.length;
}

/* What lies from `offset`, which is within the window, on. */
static inline struct slice window_from(struct window *window, uint64_t offset)
{
    return slice_cut(out_contents(&window->held), (size_t)(offset - window->start), SIZE_MAX);
}

/* May drop what lies before `offset`; it does once that is worth the move. */
void window_release(struct window *window, uint64_t offset);

struct input {
    struct input_file file;
    struct out raw;     /* read, but not yet a whole line */
    struct window text; /* cleaned; for a container other than text, its bytes */
    struct input_position position;
    bool needs_all; /* it can be decoded only as a whole */
    bool has_ended;
};

struct output {
    const char *name;
    struct out *out;
    enum card_container container;
    uint64_t written;    /* by the program as it stands now */
    struct window paper; /* what has been passed on; kept only while there are marks */
};

struct tape {
    struct tape_file file;
    struct out bytes;
    VECTOR(uint32_t) ends; /* the offset after each record that has been passed */
    size_t position;       /* records before the head */
    bool is_dirty;
    size_t dirty_from;
    struct tape *older; /* every tape ever attached is on this list */
};

/* Undoing it cuts the tape at `offset`, and puts back the `lost` bytes that come before this in the
 * journal. */
struct tape_change {
    struct tape *tape;
    size_t offset, lost;
};

struct devices {
    struct job *job;
    const struct charset *charset;
    struct code_table codes;
    struct input *inputs[DEVICE_TAPE0];
    struct output *outputs[DEVICE_TAPE0];
    struct tape *drives[TAPE_DRIVES], *newest_tape;
    struct out scratch;
    struct arena *cleaning; /* freed after each batch of lines */
    struct out joined[TAPE_DRIVES];
    VECTOR(const char *) causes; /* of the warnings given */
    char failure[400];
    const char *unwritable; /* the first file that refused its output */
    bool has_marks;
    struct window journal; /* of tape changes */
};

enum io_status devices_fail(struct devices *devices, const char *format, ...) PRINTF_LIKE(2, 3);
/* True only the first time for each cause. */
bool devices_should_warn(struct devices *devices, const char *cause);

/* Brings the tape's file up to date. */
void tape_store(struct devices *devices, struct tape *tape);
/* Undoes changes until the journal ends at `end`. */
void tapes_undo(struct devices *devices, uint64_t end);
/* Puts the head after `position` records, which the tape has. */
void tape_seek(struct devices *devices, struct tape *tape, size_t position);

#endif
