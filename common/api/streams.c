/* The client's functions as devices. */
#include "common/api/handle.h"
#include "common/media/tape_file.h"
#include "common/sim/rewind.h"

enum { TAPE_READ_SIZE = 64 * 1024 };
#define INPUTS (DEVICE_BIT(DEVICE_READER) | DEVICE_BIT(DEVICE_KEYBOARD))
#define PRINTERS (DEVICE_BIT(DEVICE_PRINTER) | DEVICE_BIT(DEVICE_CONSOLE))

/* DEVICE_BITs, or 0 after an error. A pair serves also where the machine has only one of them. */
static unsigned devices_named(deckhand *dh, const char *word)
{
    if (slice_is(slice_of(word), "reader+keyboard"))
        return INPUTS;
    if (slice_is(slice_of(word), "printer+console"))
        return PRINTERS;
    struct word_list names = {0};
    size_t index = 0;
    for (unsigned device = 0; device < DEVICE_COUNT; device++)
        if (dh->machine->cpu->devices & DEVICE_BIT(device))
            VECTOR_PUSH(&dh->action_job.arena, &names.words, device_names[device]);
    return setting_choose(dh->reporter, "device", word, &names, &index)
               ? DEVICE_BIT(device_named(slice_of(word)))
               : 0;
}

static bool attach(deckhand *dh, const char *word, struct stream stream)
{
    unsigned devices = devices_named(dh, word);
    bool detaches = !stream.read && !stream.write, is_input = devices & INPUTS;
    if (!devices)
        return false;
    if (!detaches && !(devices & DEVICE_ALL_TAPES) && (is_input ? !stream.read : !stream.write))
        return job_error(dh->reporter, NULL, 0, "%s needs a function to %s", word,
                         is_input ? "read" : "write");
    const struct stream *kept = arena_copy(&dh->program_job.arena, &stream, sizeof stream);
    for (unsigned device = 0; device < DEVICE_COUNT; device++)
        if (devices & DEVICE_BIT(device))
            dh->streams[device] = detaches ? NULL : kept;
    return true;
}

bool deckhand_attach(deckhand *dh, const char *device, deckhand_reader *read,
                     deckhand_writer *write, void *context)
{
    if (setjmp(dh->exhausted))
        return handle_exhausted(dh);
    return action_begin(dh, &dh->action_job) &&
           attach(dh, device ? device : "", (struct stream){dh, read, write, context});
}

static ptrdiff_t read_stream(void *context, char *buffer, size_t size)
{
    const struct stream *stream = context;
    ptrdiff_t count = stream->read(stream->context, buffer, size);
    stream->dh->run.is_waiting = count == DECKHAND_READ_LATER;
    return count < 0 || (size_t)count > size ? -1 : count;
}

static bool write_paper(void *context, const char *bytes, size_t count)
{
    struct paper *paper = context;
    paper->length += count;
    return paper->stream->write(paper->stream->context, paper->length - count, bytes, count);
}

static bool store_tape(void *context, size_t offset, struct slice tail)
{
    const struct stream *stream = context;
    return stream->write(stream->context, offset, tail.text, tail.length);
}

static void connect_paper(deckhand *dh, struct devices *devices, unsigned which,
                          const struct stream *stream)
{
    struct arena *arena = &dh->run_job.arena;
    struct paper *paper = ARENA_NEW(arena, struct paper);
    *paper = (struct paper){.stream = stream,
                            .devices = which,
                            .out = {.arena = arena, .drain = write_paper, .context = paper}};
    VECTOR_PUSH(arena, &dh->run.papers, paper);
    for (enum device device = DEVICE_READER; device < DEVICE_TAPE0; device++)
        if (which & DEVICE_BIT(device))
            devices_attach_output(devices, device, NULL, &paper->out, CARDS_TEXT);
}

static bool connect_tape(deckhand *dh, struct devices *devices, enum device device)
{
    const struct stream *stream = dh->streams[device];
    const char *name = device_names[device];
    struct out bytes = {.arena = &dh->action_job.arena};
    for (ptrdiff_t count = stream->read != NULL; count;) {
        count = read_stream((void *)stream, out_extend(&bytes, TAPE_READ_SIZE), TAPE_READ_SIZE);
        if (count < 0)
            return job_error(&dh->run_job, NULL, 0, "cannot read %s", name);
        bytes.length -= TAPE_READ_SIZE - (size_t)count;
        if (bytes.length > LIMIT_FILE_BYTES)
            return job_error(&dh->run_job, name, 0, "the tape is over the limit of 64 MiB");
    }
    int container = tape_container_guess(name, out_contents(&bytes));
    struct tape_file tape = {
        .name = name,
        .bytes = out_contents(&bytes),
        .container = container == NO_CONTAINER ? TAPE_SIMH : (enum tape_container)container,
        .is_protected = !stream->write,
        .store = stream->write ? store_tape : NULL,
        .context = (void *)stream};
    devices_attach_tape(devices, device - DEVICE_TAPE0, &tape);
    return true;
}

struct devices *streams_connect(deckhand *dh)
{
    struct devices *devices = devices_create(&dh->run_job, dh->machine->arch->charset);
    unsigned done = 0;
    for (enum device device = DEVICE_READER; device < DEVICE_COUNT; device++) {
        const struct stream *stream = dh->streams[device];
        unsigned which = 0;
        if (!stream || done & DEVICE_BIT(device))
            continue;
        for (unsigned other = device; other < DEVICE_COUNT; other++)
            which |= dh->streams[other] == stream ? DEVICE_BIT(other) : 0;
        done |= which;
        if (which & INPUTS)
            devices_attach_input(
                devices, which,
                &(struct input_file){.read = read_stream, .context = (void *)stream});
        else if (device < DEVICE_TAPE0)
            connect_paper(dh, devices, which, stream);
        else if (!connect_tape(dh, devices, device))
            return NULL;
    }
    return devices;
}

void streams_take_back(deckhand *dh)
{
    for (size_t i = 0; i < dh->run.papers.count; i++) {
        struct paper *paper = dh->run.papers.items[i];
        uint64_t length = 0;
        for (enum device device = DEVICE_READER; device < DEVICE_TAPE0; device++)
            if (paper->devices & DEVICE_BIT(device))
                length += devices_tear_off(dh->run.debugger->cpu->devices, device);
        if (length < paper->length) {
            paper->length = length;
            paper->out.failed |= !write_paper(paper, "", 0);
        }
    }
}
