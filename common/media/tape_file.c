/* .tap follows "SIMH Magtape Representation and Handling" (2022), and .aws Hercules's tapedev.h. */
#include "common/media/tape_file.h"

#define SIMH_END_OF_MEDIUM 0xFFFFFFFFU
#define SIMH_HALF_GAP 0xFFFEFFFFU
#define SIMH_BAD 0x80000000U

enum { SIMH_WORD = 4, SIMH_LENGTH = 0x0FFFFFFF, SIMH_LONGEST = 0xFFFFFF };
/* The top digit of a word. */
enum { CLASS_GOOD = 0, CLASS_MARKER = 7, CLASS_BAD = 8, CLASS_RESERVED_MARKER = 15 };
enum { AWS_HEADER = 6, AWS_LONGEST = 0xFFFF };
enum { AWS_START = 0x80, AWS_MARK = 0x40, AWS_END = 0x20, AWS_COMPRESSED = 0x03 };
enum { MTI_END = 0xC0 };

const struct container tape_containers[] = {
    [TAPE_SIMH] = {"tap", ".tap", "SIMH tape image"},
    [TAPE_AWS] = {"aws", ".aws", "AWS tape image, as Hercules uses"},
    [TAPE_MTI] = {"mti", ".mti", "a byte to a character, with C0 after each record"},
    {0},
};

static uint32_t little_endian(struct slice file, size_t offset, size_t count)
{
    uint32_t value = 0;
    while (count--)
        value = value << 8 | (uint8_t)file.text[offset + count];
    return value;
}

static void put_little_endian(struct out *out, size_t value, size_t count)
{
    for (; count; count--, value >>= 8)
        out_char(out, (char)(value & 0xFF));
}

static bool damaged(struct tape_cursor *cursor, const char *problem)
{
    cursor->problem = problem;
    return false;
}

static bool take_simh(struct tape_cursor *cursor, struct slice file, struct tape_record *record)
{
    while (cursor->offset < file.length) {
        size_t at = record->offset = cursor->offset;
        if (file.length - at < SIMH_WORD)
            return damaged(cursor, "the file ends within a record's length");
        uint32_t word = little_endian(file, at, SIMH_WORD), kind = word >> 28;
        if (word == SIMH_END_OF_MEDIUM)
            return false;
        if (word == 0 || kind == CLASS_MARKER || kind == CLASS_RESERVED_MARKER) {
            cursor->offset += word == SIMH_HALF_GAP ? SIMH_WORD / 2 : SIMH_WORD;
            record->is_mark = word == 0;
            if (record->is_mark)
                return true;
            continue;
        }
        size_t length = word & SIMH_LENGTH, trailer = SIMH_WORD + length + length % 2;
        if (trailer + SIMH_WORD > file.length - at)
            return damaged(cursor, "the record's length runs past the end of the file");
        if (little_endian(file, at + trailer, SIMH_WORD) != word)
            return damaged(cursor, "the lengths before and after the record differ");
        cursor->offset += trailer + SIMH_WORD;
        if (kind == CLASS_GOOD || kind == CLASS_BAD) {
            record->bytes = (struct slice){file.text + at + SIMH_WORD, length};
            record->is_bad = kind == CLASS_BAD;
            return true;
        }
    }
    return false;
}

static bool take_aws_chunk(struct tape_cursor *cursor, struct slice file, bool is_first,
                           unsigned *flags, struct slice *data)
{
    size_t at = cursor->offset;
    if (file.length - at < AWS_HEADER)
        return damaged(cursor, "the file ends within a record");
    size_t length = little_endian(file, at, 2);
    *flags = (uint8_t)file.text[at + 4];
    if (*flags & AWS_COMPRESSED)
        return damaged(cursor, "the record is compressed (HET); Hercules's hetupd -d expands it");
    if (length > file.length - at - AWS_HEADER)
        return damaged(cursor, "the record's length runs past the end of the file");
    if (is_first != ((*flags & (AWS_START | AWS_MARK)) != 0) || (*flags & AWS_MARK && length))
        return damaged(cursor, "the flags of a chunk do not fit its place in the record");
    *data = (struct slice){file.text + at + AWS_HEADER, length};
    cursor->offset += AWS_HEADER + length;
    cursor->last_chunk = length;
    return true;
}

static bool take_aws(struct tape_cursor *cursor, struct slice file, struct tape_record *record)
{
    unsigned flags;
    if (!take_aws_chunk(cursor, file, true, &flags, &record->bytes))
        return false;
    record->is_mark = flags & AWS_MARK;
    if (flags & (AWS_MARK | AWS_END))
        return true;
    cursor->joined->length = 0;
    out_slice(cursor->joined, record->bytes);
    while (!(flags & AWS_END)) {
        if (!take_aws_chunk(cursor, file, false, &flags, &record->bytes))
            return false;
        out_slice(cursor->joined, record->bytes);
    }
    record->bytes = out_contents(cursor->joined);
    return true;
}

static bool take_mti(struct tape_cursor *cursor, struct slice file, struct tape_record *record)
{
    const char *start = file.text + cursor->offset;
    const char *end = memchr(start, MTI_END, file.length - cursor->offset);
    if (!end)
        return damaged(cursor, "the last record lacks the C0 that should end it");
    record->bytes = (struct slice){start, (size_t)(end - start)};
    record->is_mark = end == start;
    cursor->offset += record->bytes.length + 1;
    return true;
}

bool tape_take(struct tape_cursor *cursor, struct slice file, struct tape_record *record)
{
    *record = (struct tape_record){.offset = cursor->offset};
    cursor->problem = NULL;
    if (cursor->offset >= file.length)
        return false;
    return cursor->container == TAPE_SIMH  ? take_simh(cursor, file, record)
           : cursor->container == TAPE_AWS ? take_aws(cursor, file, record)
                                           : take_mti(cursor, file, record);
}

const char *tape_refusal(enum tape_container container, const struct tape_record *record)
{
    struct slice bytes = record->bytes;
    if (record->is_mark)
        return NULL;
    if (!bytes.length && !(container == TAPE_SIMH && record->is_bad))
        return "an empty record would read as a tape mark";
    if (container == TAPE_SIMH && bytes.length > SIMH_LONGEST)
        return "a .tap record holds at most 16,777,215 bytes";
    if (container == TAPE_MTI && memchr(bytes.text, MTI_END, bytes.length))
        return "an .mti record cannot hold the byte C0, which ends it";
    return NULL;
}

static void put_simh(struct out *out, const struct tape_record *record)
{
    size_t word = record->bytes.length | (record->is_bad ? SIMH_BAD : 0);
    put_little_endian(out, record->is_mark ? 0 : word, SIMH_WORD);
    if (record->is_mark)
        return;
    out_slice(out, record->bytes);
    put_little_endian(out, 0, record->bytes.length % 2);
    put_little_endian(out, word, SIMH_WORD);
}

static void put_aws(struct tape_cursor *cursor, struct out *out, const struct tape_record *record)
{
    size_t done = 0;
    do {
        struct slice chunk = slice_cut(record->bytes, done, done + AWS_LONGEST);
        unsigned flags = done ? 0 : AWS_START;
        done += chunk.length;
        flags |= done == record->bytes.length ? AWS_END : 0;
        put_little_endian(out, chunk.length, 2);
        put_little_endian(out, cursor->last_chunk, 2);
        put_little_endian(out, record->is_mark ? AWS_MARK : flags, 2);
        out_slice(out, chunk);
        cursor->last_chunk = chunk.length;
    } while (done < record->bytes.length);
}

void tape_put(struct tape_cursor *cursor, struct out *out, const struct tape_record *record)
{
    if (cursor->container == TAPE_SIMH) {
        put_simh(out, record);
    } else if (cursor->container == TAPE_AWS) {
        put_aws(cursor, out, record);
    } else {
        out_slice(out, record->bytes);
        out_char(out, (char)MTI_END);
    }
}

/* A run of zeros would pass for tape marks, so it takes a record to tell. */
static bool starts_as_simh(struct slice bytes)
{
    struct tape_cursor cursor = {.container = TAPE_SIMH};
    struct tape_record record;
    for (unsigned marks = 0; marks < 3 && tape_take(&cursor, bytes, &record); marks++)
        if (!record.is_mark)
            return true;
    return false;
}

static bool starts_as_aws(struct slice bytes)
{
    struct tape_cursor cursor = {.container = TAPE_AWS};
    unsigned flags;
    struct slice data;
    if (!take_aws_chunk(&cursor, bytes, true, &flags, &data) || little_endian(bytes, 2, 2) != 0 ||
        bytes.text[5] != 0 || flags & ~(unsigned)(AWS_START | AWS_MARK | AWS_END))
        return false;
    if (cursor.offset == bytes.length)
        return true;
    return data.length && bytes.length - cursor.offset >= AWS_HEADER &&
           little_endian(bytes, cursor.offset + 2, 2) == data.length;
}

static bool is_mti(struct slice bytes)
{
    for (size_t i = 0; i < bytes.length; i++)
        if ((uint8_t)bytes.text[i] > 077 && (uint8_t)bytes.text[i] != MTI_END)
            return false;
    return bytes.length && (uint8_t)bytes.text[bytes.length - 1] == MTI_END;
}

int tape_container_guess(const char *file, struct slice bytes)
{
    int named = container_of_extension(tape_containers, file);
    if (named != NO_CONTAINER)
        return named;
    if (starts_as_simh(bytes))
        return TAPE_SIMH;
    return starts_as_aws(bytes) ? TAPE_AWS : is_mti(bytes) ? TAPE_MTI : NO_CONTAINER;
}

bool tape_file_read(struct job *job, const char *file, struct slice bytes,
                    enum tape_container container, struct tape_reel *reel)
{
    struct out joined = {.arena = &job->arena};
    struct tape_cursor cursor = {.container = container, .joined = &joined};
    struct tape_record record;
    while (tape_take(&cursor, bytes, &record)) {
        if (joined.text && record.bytes.text == joined.text)
            joined = (struct out){.arena = &job->arena};
        VECTOR_PUSH(&job->arena, &reel->records, record);
    }
    return !cursor.problem || job_error(job, file, 0, "record %zu, at offset %zu: %s",
                                        reel->records.count + 1, cursor.offset, cursor.problem);
}

bool tape_file_write(struct job *job, const char *file, const struct tape_reel *reel,
                     enum tape_container container, struct out *out)
{
    struct tape_cursor cursor = {.container = container};
    bool told = false;
    for (size_t i = 0; i < reel->records.count; i++) {
        const struct tape_record *record = &reel->records.items[i];
        const char *refusal = tape_refusal(container, record);
        if (refusal)
            return job_error(job, file, 0, "record %zu: %s", i + 1, refusal);
        if (record->is_bad && container != TAPE_SIMH && !told) {
            job_warn(job, "deck", file, 0, "record %zu: only .tap keeps the mark of a read error",
                     i + 1);
            told = true;
        }
        tape_put(&cursor, out, record);
    }
    return true;
}
