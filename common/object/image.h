/* Memory as a deck leaves it, with nothing run. */
#ifndef COMMON_OBJECT_IMAGE_H
#define COMMON_OBJECT_IMAGE_H

#include "common/object/deck.h"

struct image {
    uint64_t *units; /* by address; 0 where nothing loads */
    bool *loaded;
    uint32_t low, high; /* what loads lies from `low` up to `high` */
};

enum image_view {
    IMAGE_REPORTED, /* every load, unpunched text too */
    IMAGE_PUNCHED,  /* every load */
};

/* Overlays, and text in common blocks that are not placed yet, are left out. */
struct image image_of(struct arena *arena, const struct deck *deck, enum image_view view);

/* Steps to the next run of loaded units; begin with *start and *end 0. False after the last. */
bool image_next_run(const struct image *image, uint32_t *start, uint32_t *end);

#endif
