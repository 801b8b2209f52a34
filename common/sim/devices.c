/* What the devices share, and those that write: the printer, the console and the punch. */
#include <stdio.h>

#include "common/media/card_file.h"
#include "common/sim/device_state.h"

const char *const device_names[DEVICE_COUNT] = {
    "reader", "punch", "printer", "keyboard", "console", "tape0", "tape1",
    "tape2",  "tape3", "tape4",   "tape5",    "tape6",   "tape7",
};

enum device device_named(struct slice name)
{
    unsigned device = 0;
    while (device < DEVICE_COUNT && !slice_is(name, device_names[device]))
        device++;
    return (enum device)device;
}

struct devices *devices_create(struct job *job, const struct charset *charset)
{
    struct devices *devices = ARENA_NEW(&job->arena, struct devices);
    devices->job = job;
    devices->charset = charset;
    code_table_fill(&devices->codes, charset);
    devices->cleaning = arena_child(&job->arena);
    devices->scratch.arena = devices->journal.held.arena = &job->arena;
    for (size_t drive = 0; drive < TAPE_DRIVES; drive++)
        devices->joined[drive].arena = &job->arena;
    return devices;
}

const char *devices_attached(const struct devices *devices, enum device device)
{
    if (device >= DEVICE_TAPE0) {
        const struct tape *tape = devices->drives[device - DEVICE_TAPE0];
        return tape ? tape->file.name : NULL;
    }
    if (devices->inputs[device])
        return devices->inputs[device]->file.name;
    return devices->outputs[device] ? devices->outputs[device]->name : NULL;
}

const char *devices_failure(const struct devices *devices)
{
    return devices->failure;
}

enum io_status devices_fail(struct devices *devices, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(devices->failure, sizeof devices->failure, format, arguments);
    va_end(arguments);
    return IO_FAILED;
}

bool devices_should_warn(struct devices *devices, const char *cause)
{
    for (size_t i = 0; i < devices->causes.count; i++)
        if (devices->causes.items[i] == cause || strcmp(devices->causes.items[i], cause) == 0)
            return false;
    VECTOR_PUSH(&devices->job->arena, &devices->causes, cause);
    return true;
}

void devices_warn(struct devices *devices, const char *cause, const char *format, ...)
{
    if (!devices_should_warn(devices, cause))
        return;
    va_list arguments;
    va_start(arguments, format);
    const char *message = arena_vprintf(&devices->job->arena, format, arguments);
    va_end(arguments);
    job_warn(devices->job, "device", NULL, 0, "%s", message);
}

void window_release(struct window *window, uint64_t offset)
{
    if (offset <= window->start || offset > window_end(window))
        return;
    size_t dropped = (size_t)(offset - window->start), kept = window->held.length - dropped;
    if (dropped < kept / 4)
        return;
    memmove(window->held.text, window->held.text + dropped, kept);
    window->held.length = kept;
    window->start = offset;
}

void devices_attach_output(struct devices *devices, enum device device, const char *name,
                           struct out *out, enum card_container container)
{
    struct arena *arena = &devices->job->arena;
    devices->outputs[device] = ARENA_NEW(arena, struct output);
    *devices->outputs[device] = (struct output){.name = name ? name : device_names[device],
                                                .out = out,
                                                .container = container,
                                                .paper.held.arena = arena};
}

struct out *devices_capture(struct devices *devices, enum device device)
{
    struct out *out = ARENA_NEW(&devices->job->arena, struct out);
    out->arena = &devices->job->arena;
    devices_attach_output(devices, device, NULL, out, CARDS_TEXT);
    return out;
}

/* After a rewind the paper runs on past what the program has written. It stands for as long as the
 * program writes the same again. */
static bool is_on_paper_already(struct output *output, struct slice text)
{
    struct slice ahead = window_from(&output->paper, output->written);
    if (slice_equal(slice_cut(ahead, 0, text.length), text))
        return true;
    output->paper.held.length -= ahead.length;
    out_slice(&output->paper.held, text);
    return false;
}

void device_print(struct devices *devices, enum device device, struct slice text)
{
    struct output *output = devices->outputs[device];
    if (!output || !text.length)
        return;
    if (!devices->has_marks) {
        out_slice(output->out, text);
        return;
    }
    if (!is_on_paper_already(output, text))
        out_slice(output->out, text);
    output->written += text.length;
}

static void punch_line(struct devices *devices, const struct card *card, char stand_in)
{
    size_t count = CARD_COLUMNS;
    while (count && !card->columns[count - 1])
        count--;
    for (size_t i = 0; i < count; i++) {
        char glyph[2];
        if (!card_get_text(card, i, 1, glyph, &devices->codes, devices->charset)) {
            devices_warn(devices, "punched no character",
                         "punch: column %zu of a card is no character, and is written as '%c'; "
                         "a .cbn or .pcd file would keep it",
                         i + 1, stand_in);
            glyph[0] = stand_in;
        }
        out_char(&devices->scratch, glyph[0]);
    }
    devices->scratch.length = slice_trim_end(out_contents(&devices->scratch)).length;
    out_char(&devices->scratch, '\n');
}

void punch_write(struct devices *devices, const struct card *card, char stand_in)
{
    const struct output *punch = devices->outputs[DEVICE_PUNCH];
    if (!punch) {
        devices_warn(
            devices, "no punch",
            "the program punches cards, which are dropped; --attach punch=FILE keeps them");
        return;
    }
    devices->scratch.length = 0;
    if (punch->container == CARDS_TEXT)
        punch_line(devices, card, stand_in);
    else if (card_put(&devices->scratch, card, punch->container, &devices->codes, devices->charset))
        devices_warn(devices, "punched no EBCDIC",
                     "punch: a column has no EBCDIC byte, and is written as a blank");
    device_print(devices, DEVICE_PUNCH, out_contents(&devices->scratch));
}

bool devices_flush(struct devices *devices)
{
    for (size_t device = 0; device < DEVICE_TAPE0; device++) {
        struct output *output = devices->outputs[device];
        if (output && !out_flush(output->out) && !devices->unwritable)
            devices->unwritable = output->name;
    }
    for (struct tape *tape = devices->newest_tape; tape; tape = tape->older)
        tape_store(devices, tape);
    if (devices->unwritable)
        devices_fail(devices, "cannot write %s", devices->unwritable);
    return !devices->unwritable;
}
