/* The tape drives. A tape is held as the bytes of its file, and each record is decoded when it is
 * reached. Every position was first reached going forward, so going back needs only an index. */
#include "common/media/tape_file.h"
#include "common/sim/device_state.h"

void devices_attach_tape(struct devices *devices, unsigned drive, const struct tape_file *file)
{
    struct tape *tape = ARENA_NEW(&devices->job->arena, struct tape);
    tape->file = *file;
    if (!file->name)
        tape->file.name = device_names[DEVICE_TAPE0 + drive];
    tape->bytes.arena = &devices->job->arena;
    out_slice(&tape->bytes, file->bytes);
    tape->older = devices->newest_tape;
    devices->drives[drive] = devices->newest_tape = tape;
}

static struct tape *tape_on(const struct devices *devices, unsigned drive)
{
    return drive < TAPE_DRIVES ? devices->drives[drive] : NULL;
}

struct slice devices_tape_bytes(const struct devices *devices, unsigned drive)
{
    struct tape *tape = tape_on(devices, drive);
    return tape ? out_contents(&tape->bytes) : slice_of("");
}

bool tape_is_attached(const struct devices *devices, unsigned drive)
{
    return tape_on(devices, drive);
}

bool tape_is_at_load_point(const struct devices *devices, unsigned drive)
{
    const struct tape *tape = tape_on(devices, drive);
    return tape && tape->position == 0;
}

static struct tape_cursor cursor_at(const struct tape *tape, size_t position, struct out *joined)
{
    return (struct tape_cursor){.container = tape->file.container,
                                .offset = position ? tape->ends.items[position - 1] : 0,
                                .joined = joined};
}

static enum io_status pass_record(struct devices *devices, struct tape *tape, struct out *joined,
                                  struct tape_record *record)
{
    struct tape_cursor cursor = cursor_at(tape, tape->position, joined);
    if (!tape_take(&cursor, out_contents(&tape->bytes), record))
        return cursor.problem ? devices_fail(devices, "%s is damaged at offset %zu: %s",
                                             tape->file.name, cursor.offset, cursor.problem)
                              : IO_END;
    if (tape->position++ == tape->ends.count)
        VECTOR_PUSH(&devices->job->arena, &tape->ends, (uint32_t)cursor.offset);
    return record->is_mark ? IO_MARK : record->is_bad ? IO_BAD_RECORD : IO_OK;
}

enum io_status tape_read(struct devices *devices, unsigned drive, enum tape_direction direction,
                         struct slice *record)
{
    struct tape *tape = tape_on(devices, drive);
    if (record)
        *record = slice_of("");
    if (!tape)
        return IO_ABSENT;
    if (direction == TAPE_BACKWARD && tape->position == 0)
        return IO_LOAD_POINT;
    if (tape->file.is_missing && !tape->bytes.length && devices_should_warn(devices, "no tape"))
        job_warn(devices->job, "device", tape->file.name, 0,
                 "there is no such file, so the program reads a blank tape");
    struct tape_record found;
    tape->position -= direction == TAPE_BACKWARD;
    enum io_status status = pass_record(devices, tape, &devices->joined[drive], &found);
    tape->position -= direction == TAPE_BACKWARD;
    if (record && (status == IO_OK || status == IO_BAD_RECORD))
        *record = found.bytes;
    return status;
}

enum io_status tape_rewind(struct devices *devices, unsigned drive)
{
    struct tape *tape = tape_on(devices, drive);
    if (!tape)
        return IO_ABSENT;
    tape->position = 0;
    return IO_OK;
}

void tape_seek(struct devices *devices, struct tape *tape, size_t position)
{
    struct tape_record record;
    for (tape->position = tape->ends.count; tape->position < position;) {
        enum io_status status = pass_record(devices, tape, &devices->scratch, &record);
        if (status == IO_END || status == IO_FAILED)
            return;
    }
    tape->position = position;
}

static void replace_tail(struct tape *tape, size_t offset, struct slice tail)
{
    tape->bytes.length = offset;
    out_slice(&tape->bytes, tail);
    while (tape->ends.count && *VECTOR_LAST(&tape->ends) > offset)
        tape->ends.count--;
    if (tape->position > tape->ends.count)
        tape->position = tape->ends.count;
    if (!tape->is_dirty || offset < tape->dirty_from)
        tape->dirty_from = offset;
    tape->is_dirty = true;
}

static void note_change(struct devices *devices, struct tape *tape, size_t offset)
{
    struct tape_change change = {tape, offset, tape->bytes.length - offset};
    out_slice(&devices->journal.held, slice_cut(out_contents(&tape->bytes), offset, SIZE_MAX));
    out_bytes(&devices->journal.held, &change, sizeof change);
}

void tapes_undo(struct devices *devices, uint64_t end)
{
    struct out *journal = &devices->journal.held;
    while (window_end(&devices->journal) > end) {
        struct tape_change change;
        memcpy(&change, journal->text + journal->length - sizeof change, sizeof change);
        journal->length -= sizeof change + change.lost;
        replace_tail(change.tape, change.offset,
                     (struct slice){journal->text + journal->length, change.lost});
    }
}

/* An AWS chunk repeats the length of the one before it. */
static size_t chunk_before_head(struct devices *devices, struct tape *tape)
{
    if (tape->file.container != TAPE_AWS || tape->position == 0)
        return 0;
    struct tape_cursor cursor = cursor_at(tape, tape->position - 1, &devices->scratch);
    struct tape_record record;
    tape_take(&cursor, out_contents(&tape->bytes), &record);
    return cursor.last_chunk;
}

/* With no record it only erases. */
static enum io_status write_at_head(struct devices *devices, unsigned drive,
                                    const struct tape_record *record)
{
    struct tape *tape = tape_on(devices, drive);
    if (!tape || tape->file.is_protected)
        return tape ? IO_PROTECTED : IO_ABSENT;
    const char *refusal = record ? tape_refusal(tape->file.container, record) : NULL;
    if (refusal)
        return devices_fail(devices, "cannot write %s: %s", tape->file.name, refusal);
    struct tape_cursor cursor = cursor_at(tape, tape->position, NULL);
    cursor.last_chunk = chunk_before_head(devices, tape);
    devices->scratch.length = 0;
    if (record)
        tape_put(&cursor, &devices->scratch, record);
    if (cursor.offset + devices->scratch.length > LIMIT_FILE_BYTES)
        return devices_fail(devices, "%s is full: a tape holds 64 MiB", tape->file.name);
    if (devices->has_marks)
        note_change(devices, tape, cursor.offset);
    replace_tail(tape, cursor.offset, out_contents(&devices->scratch));
    tape->file.is_missing = false;
    if (record) {
        VECTOR_PUSH(&devices->job->arena, &tape->ends, (uint32_t)tape->bytes.length);
        tape->position++;
    }
    return IO_OK;
}

enum io_status tape_write(struct devices *devices, unsigned drive, struct slice record)
{
    return write_at_head(devices, drive, &(struct tape_record){.bytes = record});
}

enum io_status tape_write_mark(struct devices *devices, unsigned drive)
{
    return write_at_head(devices, drive, &(struct tape_record){.is_mark = true});
}

enum io_status tape_erase(struct devices *devices, unsigned drive)
{
    return write_at_head(devices, drive, NULL);
}

void tape_store(struct devices *devices, struct tape *tape)
{
    if (!tape->is_dirty || !tape->file.store)
        return;
    struct slice tail = slice_cut(out_contents(&tape->bytes), tape->dirty_from, SIZE_MAX);
    if (tape->file.store(tape->file.context, tape->dirty_from, tail))
        tape->is_dirty = false;
    else if (!devices->unwritable)
        devices->unwritable = tape->file.name;
}
