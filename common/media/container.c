#include "common/media/container.h"

int container_named(const struct container *table, struct slice name)
{
    for (int i = 0; table[i].name; i++)
        if (slice_is(name, table[i].name))
            return i;
    return NO_CONTAINER;
}

int container_of_extension(const struct container *table, const char *file)
{
    const char *extension = file ? strrchr(file, '.') : NULL;
    for (int i = 0; extension && table[i].name; i++)
        if (slice_is(slice_of(extension), table[i].extension))
            return i;
    return NO_CONTAINER;
}
