/* Putting text into a model. Each field stays in its column for as long as there is room. */
#include "common/asm/assembly.h"

static void find_substitutions(struct assembly *as, struct macro *macro, struct model *model)
{
    for (enum field field = 0; field < FIELD_REMARK; field++) {
        struct span rest = model->fields.at[field];
        struct substitution found = {0};
        while (rest.start < rest.end &&
               as->syntax->macros.find(as, macro, &model->fields, field, rest, &found)) {
            VECTOR_PUSH(as->arena, &model->substitutions, found);
            if (macro && found.argument >= 0 && (size_t)found.argument >= macro->argument_count)
                macro->argument_count = (size_t)found.argument + 1;
            rest.start = found.span.end;
            found = (struct substitution){0};
        }
    }
}

void macro_prepare(struct assembly *as, struct macro *macro)
{
    if (macro->is_prepared)
        return;
    macro->is_prepared = true;
    for (size_t i = 0; i < macro->models.count; i++)
        if (!macro->models.items[i].is_verbatim)
            find_substitutions(as, macro, &macro->models.items[i]);
}

static void put_gap(struct out *out, const struct line *model, struct span gap)
{
    struct slice text = line_cut(model, gap);
    size_t blanks = 0;
    while (blanks < text.length && text.text[blanks] == ' ')
        blanks++;
    size_t column = gap.start + blanks;
    out_repeat(out, ' ', column > out->length ? column - out->length : blanks > 0);
    out_slice(out, slice_cut(text, blanks, text.length));
}

static void put_substitution(struct assembly *as, const struct substitution *substitution)
{
    struct out *out = &as->macros.text;
    if (as->syntax->macros.substitute)
        as->syntax->macros.substitute(as, substitution, out);
    else
        out_slice(out, macro_argument(as->macros.frame->call, (size_t)substitution->argument));
}

static void put_fields(struct assembly *as, const struct model *model, struct fields *fields)
{
    struct out *out = &as->macros.text;
    const struct line *line = &model->fields.line;
    const struct substitution *next = model->substitutions.items;
    const struct substitution *end = next + model->substitutions.count;
    uint32_t done = 0;
    for (enum field field = 0; field < FIELD_COUNT; field++) {
        struct span span = model->fields.at[field];
        bool is_empty = span.start >= span.end || span.start < done;
        if (!is_empty)
            put_gap(out, line, (struct span){done, span.start});
        fields->at[field].start = (uint32_t)out->length;
        for (; !is_empty && next < end && next->span.start < span.end; next++) {
            if (out->length > LIMIT_LINE_LENGTH)
                return;
            out_slice(out, line_cut(line, (struct span){span.start, next->span.start}));
            put_substitution(as, next);
            span.start = next->span.end;
        }
        if (!is_empty) {
            out_slice(out, line_cut(line, span));
            done = span.end;
        }
        fields->at[field].end = (uint32_t)out->length;
    }
}

bool model_expand(struct assembly *as, const struct model *model, struct fields *fields)
{
    if (model->substitutions.count == 0)
        return true;
    struct statement *caller = as->statement, stand_in = {.line = fields->line};
    struct out *out = &as->macros.text;
    as->statement = &stand_in;
    out->length = 0;
    put_fields(as, model, fields);
    as->statement = caller;
    if (out->length > LIMIT_LINE_LENGTH) {
        statement_add(as, &fields->line);
        asm_stop(as, "the limit of 65,536 characters a line after substitution is passed");
        return false;
    }
    fields->flags = stand_in.flags;
    fields->line.length = (uint32_t)out->length;
    fields->line.text = out->length ? arena_copy(as->arena, out->text, out->length) : "";
    return true;
}

bool macro_substitute(struct assembly *as, struct fields *fields)
{
    struct model model = {.fields = *fields};
    find_substitutions(as, NULL, &model);
    if (!model_expand(as, &model, fields))
        return false;
    as->statement->line = fields->line;
    statement_take_flags(as->statement, fields->flags);
    return true;
}
