/* Cutting a card or a free-form line into fields, and telling which of the two a file holds. */
#include "easy400/asm/easy.h"

const struct command *easy_command(const struct assembly *as, struct slice code)
{
    const struct command *commands = easy_of(as)->commands;
    const struct command *command = table_value(&as->operations, 0, code);
    if (command)
        return command;
    if (code.length >= 2 && code.text[1] == '#' && code.text[0] &&
        strchr("AHOFT", to_upper(code.text[0])))
        return &commands[KIND_MIXED];
    if (slice_is(slice_cut(code, 0, 2), "L,"))
        return &commands[KIND_CALL];
    bool is_common = slice_is(slice_cut(code, 0, strlen("SEGMENT,")), "SEGMENT,");
    return &commands[is_common ? KIND_SEGMENT : KIND_UNKNOWN];
}

struct span easy_trim(const struct line *line, struct span span)
{
    span.end = span.end < line->length ? span.end : line->length;
    span.start = span.start < span.end ? span.start : span.end;
    while (span.start < span.end && is_blank(line->text[span.end - 1]))
        span.end--;
    while (span.start < span.end && is_blank(line->text[span.start]))
        span.start++;
    return span;
}

struct span easy_next_word(const struct line *line, struct span *rest)
{
    const char *text = line->text;
    uint32_t start = rest->start, last = rest->end;
    while (start < last && is_blank(text[start]))
        start++;
    uint32_t end = start;
    while (end < last && (text[end] > ' ' || !is_blank(text[end])))
        end++;
    rest->start = end;
    return (struct span){start, end};
}

struct span easy_whole_operands(const struct fields *fields)
{
    struct span whole = fields->at[FIELD_OPERANDS];
    for (enum field field = FIELD_OPERANDS_2; field <= FIELD_OPERANDS_3; field++)
        if (field_length(fields, field))
            whole.end = fields->at[field].end;
    return easy_trim(&fields->line, whole);
}

static bool is_comment(const struct line *line)
{
    struct span text = easy_trim(line, (struct span){0, line->length});
    return span_is_empty(text) || line->text[0] == '*' || line->text[text.start] == ';';
}

/* KIND_REMARKS or KIND_PAGE for R, or P, at `offset`; otherwise KIND_COMMENT. */
static enum kind remarks_at(const struct line *line, size_t offset)
{
    if (line_column(line, offset + 2) != ',')
        return KIND_COMMENT;
    char letter = to_upper(line->text[offset]);
    return letter == 'R' ? KIND_REMARKS : letter == 'P' ? KIND_PAGE : KIND_COMMENT;
}

static bool takes_all_fields(enum kind kind)
{
    return kind == KIND_CON || kind == KIND_CALL || kind == KIND_CONT || kind == KIND_SETLOC ||
           kind == KIND_EQUALS || kind == KIND_RESV;
}

static void cut_card(struct assembly *as, struct fields *fields)
{
    static const uint32_t edges[FIELD_COUNT + 1] = {
        CARD_LOCATION, CARD_COMMAND, CARD_A, CARD_B, CARD_C, CARD_REMARKS, LIMIT_LINE_LENGTH};
    const struct line *line = &fields->line;
    for (size_t i = 0; i < CARD_LOCATION && i < line->length; i++)
        if (is_letter(line->text[i]))
            fields->notes |= NOTE_LETTER_IN_NUMBER;
    fields->kind = (uint8_t)remarks_at(line, CARD_LOCATION);
    if (fields->kind != KIND_COMMENT)
        return;
    if (memchr(line->text, '\t', line->length))
        fields->notes |= NOTE_TAB;
    for (enum field field = 0; field < FIELD_COUNT; field++)
        fields->at[field] = easy_trim(line, (struct span){edges[field], edges[field + 1]});

    struct span operands = easy_trim(line, (struct span){CARD_A, CARD_REMARKS});
    if (!field_length(fields, FIELD_LABEL) && !field_length(fields, FIELD_OPERATION) &&
        span_is_empty(operands))
        return;
    fields->kind = (uint8_t)easy_command(as, field_text(fields, FIELD_OPERATION))->kind;
    if (takes_all_fields(fields->kind)) {
        fields->at[FIELD_OPERANDS] = operands;
        fields->at[FIELD_OPERANDS_2] = fields->at[FIELD_OPERANDS_3] = (struct span){0, 0};
    }
    if (line_column(line, CARD_REMARKS) != ' ' && line_column(line, CARD_REMARKS + 1) != ' ')
        fields->notes |= NOTE_RUNS_ON;
}

/* Where a sequence number that fills columns 73-80 begins, or else the line's end. */
static uint32_t before_sequence_number(const struct line *line)
{
    enum { START = 72, LEAST_DIGITS = 3 };
    if (line->length != CARD_END || line->text[START - 1] != ' ' || line->text[START - 2] != ' ')
        return line->length;
    for (uint32_t i = START; i < CARD_END; i++)
        if (!is_digit(line->text[i]) && (i >= CARD_END - LEAST_DIGITS || !is_letter(line->text[i])))
            return line->length;
    return START;
}

/* The first ';' in `span` that follows a blank, or the span's end. */
static uint32_t remark_start(const struct line *line, struct span span)
{
    for (uint32_t at = span.start; at < span.end; at++) {
        const char *found = memchr(line->text + at, ';', span.end - at);
        if (!found)
            break;
        at = (uint32_t)(found - line->text);
        if (at == 0 || is_blank(found[-1]))
            return at;
    }
    return span.end;
}

static void cut_free_line(struct assembly *as, struct fields *fields)
{
    const struct line *line = &fields->line;
    fields->kind = (uint8_t)remarks_at(line, 0);
    if (fields->kind != KIND_COMMENT)
        return;
    uint32_t end = before_sequence_number(line);
    struct span rest = {0, remark_start(line, (struct span){0, end})};
    if (!is_blank(line->text[0]))
        fields->at[FIELD_LABEL] = easy_next_word(line, &rest);
    struct span code = easy_next_word(line, &rest);
    if (span_is_empty(code) && !field_length(fields, FIELD_LABEL))
        return;
    if (code.end == code.start + 2 && slice_is(line_cut(line, code), "L,"))
        code = easy_trim(line, (struct span){code.start, easy_next_word(line, &rest).end});
    fields->at[FIELD_OPERATION] = code;
    fields->kind = (uint8_t)easy_command(as, line_cut(line, code))->kind;

    if (fields->kind == KIND_CON) {
        struct span text = easy_trim(line, (struct span){code.end, end});
        uint32_t closing = (uint32_t)easy_closing_terminator(line_cut(line, text));
        rest.end = remark_start(line, (struct span){text.start + closing + (closing > 0), end});
    }
    fields->at[FIELD_OPERANDS] = easy_trim(line, rest);
    if (rest.end < end)
        fields->at[FIELD_REMARK] = (struct span){rest.end, end};
}

void easy_cut(struct assembly *as, unsigned layout, struct fields *fields)
{
    if (is_comment(&fields->line))
        return;
    if (layout == LAYOUT_CARDS)
        cut_card(as, fields);
    else
        cut_free_line(as, fields);
}

static bool fits_card(const struct assembly *as, const struct line *line)
{
    if (memchr(line->text, '\t', line->length))
        return false;
    for (size_t i = 0; i < CARD_LOCATION && i < line->length; i++)
        if (!is_digit(line->text[i]) && line->text[i] != ' ')
            return false;
    struct slice code = slice_trim_end(slice_cut(line_slice(line), CARD_COMMAND, CARD_A));
    return remarks_at(line, CARD_LOCATION) != KIND_COMMENT ||
           easy_command(as, code)->kind != KIND_UNKNOWN;
}

static bool most_lines_fit(struct assembly *as, const struct source *source)
{
    size_t lines = 0, fitting = 0;
    struct line_reader reader = source_lines(as->arena, source);
    while (line_reader_next(&reader)) {
        if (!is_comment(&reader.line)) {
            lines++;
            fitting += fits_card(as, &reader.line);
        }
    }
    return fitting > lines / 2;
}

/* The number of the first line with a letter in column 1, or 0. */
static uint32_t first_lettered_line(struct assembly *as, const struct source *source)
{
    struct line_reader reader = source_lines(as->arena, source);
    while (line_reader_next(&reader))
        if (is_letter(line_column(&reader.line, 1)))
            return reader.line.number;
    return 0;
}

unsigned easy_detect(struct assembly *as, const struct source *source, enum layout asked)
{
    if (asked != LAYOUT_DETECT)
        return asked;
    return !first_lettered_line(as, source) && most_lines_fit(as, source) ? LAYOUT_CARDS
                                                                          : LAYOUT_FREE;
}

void easy_explain_layout(struct assembly *as)
{
    struct diagnostic *first = NULL;
    for (size_t i = 0; i < as->job->diagnostics.count; i++) {
        struct diagnostic *next = &as->job->diagnostics.items[i];
        if (next->severity == SEVERITY_ERROR && next->line.origin &&
            next->line.origin->source == as->source &&
            (!first || next->line.number < first->line.number))
            first = next;
    }
    if (!first || as->options->layout != LAYOUT_DETECT)
        return;
    uint32_t lettered = first_lettered_line(as, as->source);
    if (lettered && most_lines_fit(as, as->source))
        first->message = arena_printf(as->arena,
                                      "%s (most lines look like cards, but line %u has a letter in "
                                      "column 1, so the file is read as free form; --layout "
                                      "settles it)",
                                      first->message, (unsigned)lettered);
}
