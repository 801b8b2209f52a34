#include "common/base/help.h"

#include <stdio.h>

bool help_describe(struct operation_help *help, const char *name, const char *forms,
                   const char *effect, const char *more)
{
    snprintf(help->name, sizeof help->name, "%s", name);
    snprintf(help->forms, sizeof help->forms, "%s", forms);
    snprintf(help->effect, sizeof help->effect, "%s%s", effect, more);
    return true;
}
