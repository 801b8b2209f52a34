/* Opening a handle, and its options. */
#include "common/api/handle.h"

#include <stdlib.h>

#include "common/object/own_deck.h"

static const struct source *offered_source(deckhand *dh, const char *name)
{
    return table_value(&dh->offered, 0, slice_of(name));
}

static const struct source *find_library(void *context, const char *file_name)
{
    return offered_source(context, file_name);
}

deckhand *deckhand_open(const char *machine)
{
    const struct machine *const *found = machines;
    while (*found && !(machine && slice_is(slice_of(machine), (*found)->arch->name)))
        found++;
    deckhand *dh = *found ? calloc(1, sizeof *dh) : NULL;
    if (!dh)
        return NULL;
    dh->machine = *found;
    dh->program_job.arena.exhausted = dh->run_job.arena.exhausted = &dh->exhausted;
    dh->action_job.arena.exhausted = &dh->exhausted;
    dh->reporter = &dh->action_job;
    dh->asm_options = (struct asm_options){.find_library = find_library, .context = dh};
    dh->format = &own_deck_format;
    dh->offered.arena = &dh->program_job.arena;
    return dh;
}

void deckhand_close(deckhand *dh)
{
    if (!dh)
        return;
    arena_free(&dh->earlier_answers);
    arena_free(&dh->action_job.arena);
    arena_free(&dh->run_job.arena);
    arena_free(&dh->program_job.arena);
    free(dh);
}

bool action_begin(deckhand *dh, struct job *job)
{
    if (dh->is_exhausted)
        return false;
    arena_free(&dh->earlier_answers);
    dh->earlier_answers = dh->action_job.arena;
    dh->action_job = (struct job){.arena.exhausted = &dh->exhausted};
    dh->answers = (struct answers){0};
    job->diagnostics.count = job->errors = job->warnings = 0;
    job->warnings_are_errors = dh->program_job.warnings_are_errors;
    job->silenced = dh->program_job.silenced;
    job->date = dh->program_job.date;
    dh->reporter = job;
    return true;
}

bool action_on_processor(deckhand *dh)
{
    return action_begin(dh, &dh->action_job) &&
           (dh->run.debugger || job_error(dh->reporter, NULL, 0, "no program is loaded"));
}

bool handle_exhausted(deckhand *dh)
{
    dh->is_exhausted = true;
    return false;
}

const char *job_keep(struct job *job, const char *text)
{
    return text ? arena_string(&job->arena, text, strlen(text)) : "";
}

static bool set_dialect(deckhand *dh, const char *word)
{
    return setting_dialect(dh->reporter, dh->machine->language, word, &dh->asm_options);
}

static bool set_layout(deckhand *dh, const char *word)
{
    return setting_layout(dh->reporter, word, &dh->asm_options);
}

static bool set_define(deckhand *dh, const char *word)
{
    return setting_define(dh->reporter, word, &dh->asm_options);
}

static bool set_library(deckhand *dh, const char *word)
{
    struct arena *arena = &dh->program_job.arena;
    const struct source *library = offered_source(dh, word);
    if (!library)
        library =
            offered_source(dh, arena_printf(arena, "%s%s", word, dh->machine->language->extension));
    if (!library)
        return job_error(dh->reporter, NULL, 0, "the library %s has not been offered", word);
    VECTOR_PUSH(arena, &dh->asm_options.libraries, library);
    return true;
}

static bool set_format(deckhand *dh, const char *word)
{
    const struct deck_format *format = setting_format(dh->reporter, dh->machine, word);
    if (format) {
        dh->format = format;
        dh->asm_options.format = format->name;
    }
    return format;
}

static bool set_warn(deckhand *dh, const char *word)
{
    return setting_warning(dh->reporter, word);
}

static bool set_address(deckhand *dh, const char *option, const char *word, uint32_t *address,
                        bool *is_set)
{
    const struct architecture *arch = dh->machine->arch;
    uint64_t value = 0;
    if (!setting_number(dh->reporter, option, word, arch->address_radix, arch->address_limit - 1,
                        &value))
        return false;
    *address = (uint32_t)value;
    return *is_set = true;
}

static bool set_origin(deckhand *dh, const char *word)
{
    struct link_options *options = &dh->link_options;
    return set_address(dh, "origin", word, &options->origin, &options->has_origin);
}

static bool set_unresolved(deckhand *dh, const char *word)
{
    struct link_options *options = &dh->link_options;
    return set_address(dh, "unresolved", word, &options->unresolved, &options->has_unresolved);
}

static bool set_entry(deckhand *dh, const char *word)
{
    dh->link_options.entry = word;
    return true;
}

static bool set_model(deckhand *dh, const char *word)
{
    const struct cpu_model *model = setting_model(dh->reporter, dh->machine, word);
    dh->model = model ? model : dh->model;
    return model;
}

/* It is checked at the load, when the model is known for good. */
static bool set_memory(deckhand *dh, const char *word)
{
    dh->memory = word;
    return true;
}

static bool set_switches(deckhand *dh, const char *word)
{
    if (!setting_switches(dh->reporter, dh->machine, word, &dh->switches))
        return false;
    if (dh->run.debugger) {
        dh->run.debugger->cpu->switches = dh->switches;
        dh->run.is_changed = true;
    }
    return true;
}

static bool set_date(deckhand *dh, const char *word)
{
    uint64_t seconds = 0;
    if (!setting_number(dh->reporter, "date", word, 10, LAST_DATE, &seconds))
        return false;
    dh->program_job.date = (int64_t)seconds;
    return true;
}

static const struct option {
    const char *name;
    bool (*set)(deckhand *dh, const char *word);
} options[] = {
    {"dialect", set_dialect}, {"layout", set_layout}, {"define", set_define},
    {"library", set_library}, {"format", set_format}, {"warn", set_warn},
    {"origin", set_origin},   {"entry", set_entry},   {"unresolved", set_unresolved},
    {"model", set_model},     {"memory", set_memory}, {"switches", set_switches},
    {"date", set_date},
};

static bool set(deckhand *dh, const char *option, const char *value)
{
    struct word_list names = {0};
    size_t index = 0;
    for (size_t i = 0; i < COUNT_OF(options); i++)
        VECTOR_PUSH(&dh->action_job.arena, &names.words, options[i].name);
    return setting_choose(dh->reporter, "option", option ? option : "", &names, &index) &&
           options[index].set(dh, job_keep(&dh->program_job, value));
}

bool deckhand_set(deckhand *dh, const char *option, const char *value)
{
    if (setjmp(dh->exhausted))
        return handle_exhausted(dh);
    return action_begin(dh, &dh->program_job) && set(dh, option, value);
}
