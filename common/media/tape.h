/* Magnetic tape as a list of records, and the files that hold one. */
#ifndef COMMON_MEDIA_TAPE_H
#define COMMON_MEDIA_TAPE_H

#include "common/source/job.h"

struct tape_record {
    struct slice bytes; /* a frame to a byte; empty for a tape mark */
    bool is_mark;
    bool is_bad;   /* it was read with an error when the image was made */
    size_t offset; /* in the file that it came from */
};

struct tape_reel {
    VECTOR(struct tape_record) records;
};

enum tape_container { TAPE_SIMH, TAPE_AWS, TAPE_MTI };

#endif
