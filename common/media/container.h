/* What the files that hold cards and those that hold tapes have in common: their names. */
#ifndef COMMON_MEDIA_CONTAINER_H
#define COMMON_MEDIA_CONTAINER_H

#include "common/base/slice.h"

/* A table of these is indexed by its enum, and ends in a NULL name. */
struct container {
    const char *name, *extension; /* "cbn", ".cbn" */
    const char *description;
};

enum { NO_CONTAINER = -1 };

/* An index into `table`, or NO_CONTAINER. Either case serves. */
int container_named(const struct container *table, struct slice name);
int container_of_extension(const struct container *table, const char *file);

#endif
