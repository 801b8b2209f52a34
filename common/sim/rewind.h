/* Winding the devices back, for the debugger. Inputs and tapes return to where they were. Paper
 * cannot, so what is printed or punched again just as before is not passed on a second time. */
#ifndef COMMON_SIM_REWIND_H
#define COMMON_SIM_REWIND_H

#include "common/sim/devices.h"

struct input_position {
    uint64_t offset; /* in all the cleaned text, or the bytes, that the input has had */
    uint32_t count;  /* of lines or cards taken */
};

/* What was attached to each device at one moment, and where it stood. */
struct devices_mark {
    struct {
        struct input *input;
        struct input_position position;
    } inputs[DEVICE_TAPE0];
    struct {
        struct output *output;
        uint64_t written;
    } outputs[DEVICE_TAPE0];
    struct {
        struct tape *tape;
        size_t position;
    } drives[TAPE_DRIVES];
    uint64_t tape_changes;
};

/* From the first mark on, the devices keep what they need to come back. */
struct devices_mark devices_mark(struct devices *devices);
/* Marks made after this one are no longer good. */
void devices_rewind(struct devices *devices, const struct devices_mark *mark);
/* For a client that can take paper back: forgets what lies on the device's beyond what the program
 * has written as it stands now, and returns how much that is. */
uint64_t devices_tear_off(struct devices *devices, enum device device);
/* Lets go of what only earlier marks need. */
void devices_forget_before(struct devices *devices, const struct devices_mark *oldest);
/* The bytes kept so that they can come back to `mark`. */
uint64_t devices_kept_since(const struct devices *devices, const struct devices_mark *mark);

#endif
