/* The files that hold a tape: SIMH's .tap, Hercules's .aws, and .mti. */
#ifndef COMMON_MEDIA_TAPE_FILE_H
#define COMMON_MEDIA_TAPE_FILE_H

#include "common/media/container.h"
#include "common/media/tape.h"

/* By enum tape_container: tap, aws, mti. */
extern const struct container tape_containers[];

/* An enum tape_container: by the extension, else by how the first records are framed. NO_CONTAINER
 * if it does not look like a tape. `file` may be NULL. */
int tape_container_guess(const char *file, struct slice bytes);

/* Appends the file's records to `reel`; they point into `bytes` where they can. Damage is an error
 * that names the offset; the records before it are kept. */
bool tape_file_read(struct job *job, const char *file, struct slice bytes,
                    enum tape_container container, struct tape_reel *reel);

/* False, after an error, if the container cannot hold a record. A "deck" warning says so if it
 * drops a record's error flag. */
bool tape_file_write(struct job *job, const char *file, const struct tape_reel *reel,
                     enum tape_container container, struct out *out);

/* The rest works a record at a time, for the devices. */

struct tape_cursor {
    enum tape_container container;
    size_t offset;       /* of what comes next; after damage, of the damage */
    size_t last_chunk;   /* the length of the AWS chunk before it, which the next one repeats */
    struct out *joined;  /* for reading: holds a record that came in several chunks */
    const char *problem; /* why the last call failed, or NULL at the end of the tape */
};

/* Reads the record or mark at the cursor and passes it. False if there is none. */
bool tape_take(struct tape_cursor *cursor, struct slice file, struct tape_record *record);
/* Why the container cannot hold the record, or NULL. */
const char *tape_refusal(enum tape_container container, const struct tape_record *record);
/* Writes a record that is not refused, or a mark, as what follows the cursor. */
void tape_put(struct tape_cursor *cursor, struct out *out, const struct tape_record *record);

#endif
