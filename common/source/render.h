/* A diagnostic as a compiler would print it: place, message, line, caret and macro chain. */
#ifndef COMMON_SOURCE_RENDER_H
#define COMMON_SOURCE_RENDER_H

#include "common/source/job.h"

void diagnostic_render(struct out *out, const struct diagnostic *diagnostic, bool colour);

#endif
