/* From a line to a card and its fields (DD01, Section II, "Symbolic Card Format"), and back. */
#include "map355/asm/map.h"

enum { FREE_GAP = 8 };

/* The tab stops are those of the Multics command that fed the assembler. */
static void expand_tabs(struct assembly *as, struct line *line)
{
    struct out *out = &as->scratch;
    out->length = 0;
    for (struct slice rest = line_slice(line); rest.length;) {
        const char *tab = memchr(rest.text, '\t', rest.length);
        size_t run = tab ? (size_t)(tab - rest.text) : rest.length;
        out_bytes(out, rest.text, run);
        rest = slice_cut(rest, run + 1, rest.length);
        size_t at = out->length;
        size_t stop = at < AT_OPERATION ? AT_OPERATION
                      : at < AT_FIELD   ? AT_FIELD
                      : at < AT_COMMENT ? AT_COMMENT
                      : at < AT_END     ? AT_END
                                        : at + 1;
        if (tab)
            out_repeat(out, ' ', stop - at);
    }
    line->text = arena_copy(as->arena, out->text, out->length);
    line->length = (uint32_t)out->length;
}

static uint32_t word_end(const char *text, uint32_t at, uint32_t end)
{
    while (at < end && text[at] != ' ')
        at++;
    return at;
}

static struct span next_word(const char *text, uint32_t at, uint32_t end)
{
    while (at < end && text[at] == ' ')
        at++;
    return (struct span){at, word_end(text, at, end)};
}

static uint32_t card_end(const struct fields *fields)
{
    bool is_cut = fields->line.length > AT_END && !fields->model && fields->layout != LAYOUT_FREE;
    return is_cut ? AT_END : fields->line.length;
}

/* Column 7 is also where free form may have a letter of its label or its operation. */
static bool has_mark(const struct assembly *as, const char *text, uint32_t label_end, uint32_t end)
{
    if (end <= AT_OPERATION || text[AT_MARK] == ' ' || text[AT_OPERATION] == ' ')
        return false;
    bool is_full = label_end > AT_MARK;
    if (!is_full && next_word(text, label_end, end).start != AT_MARK)
        return false;
    struct slice longer = {text + AT_MARK, word_end(text, AT_MARK, end) - AT_MARK};
    struct slice name = slice_cut(longer, 1, longer.length);
    bool is_argument = as->macros.defining && name.text[0] == '#' && strchr("EOeo8", *longer.text);
    return is_argument || (map_operation(as, name) && (is_full || !map_operation(as, longer)));
}

static bool is_field(const struct fields *fields, struct span name, struct span word)
{
    bool is_near = word.start - name.end <= FREE_GAP;
    if (fields->layout == LAYOUT_FREE)
        return word.start < AT_COMMENT || is_near;
    return word.start <= AT_FIELD || (name.start != AT_OPERATION && is_near);
}

static void find_fields(const struct assembly *as, struct fields *fields)
{
    const char *text = fields->line.text;
    uint32_t end = card_end(fields), label_end = word_end(text, 0, end);
    struct span name = next_word(text, label_end, end), field;
    if (has_mark(as, text, label_end, end)) {
        fields->mark = to_upper(text[AT_MARK]);
        label_end = label_end < AT_MARK ? label_end : AT_MARK;
        name = next_word(text, AT_OPERATION, end);
    }
    bool is_free = fields->layout == LAYOUT_FREE;
    if (name.start < (is_free ? AT_COMMENT : AT_FIELD) && !(is_free && text[name.start] == '*')) {
        field = next_word(text, name.end, end);
        if (!is_field(fields, name, field))
            field = (struct span){name.end, name.end};
    } else {
        field = name.start == AT_FIELD && !is_free ? name : (struct span){label_end, label_end};
        name = (struct span){label_end, label_end};
    }
    fields->at[FIELD_LABEL] = (struct span){0, label_end};
    fields->at[FIELD_OPERATION] = name;
    fields->at[FIELD_OPERANDS] = field;
    fields->at[FIELD_REMARK] = (struct span){field.end, end};
}

void map_cut(struct assembly *as, unsigned layout, struct fields *fields)
{
    const struct map *map = map_of(as);
    (void)layout;
    if (map->is_job && fields->line.origin->source == as->source) {
        if (fields->line.number > map->cards.count) {
            fields->kind = CARD_NONE;
            return;
        }
        fields->line = map->cards.items[fields->line.number - 1];
    }
    if (memchr(fields->line.text, '\t', fields->line.length))
        expand_tabs(as, &fields->line);
    if (line_column(&fields->line, 1) == '*')
        fields->kind = CARD_REMARK;
    else
        find_fields(as, fields);
}

struct map_card map_card_of(const struct fields *fields)
{
    struct span field = fields->at[FIELD_OPERANDS];
    uint32_t end = span_is_empty(field) ? field.start : card_end(fields);
    if (fields->model)
        field.end = word_end(fields->line.text, field.start, end);
    return (struct map_card){.fields = fields,
                             .label = fields->at[FIELD_LABEL],
                             .name = fields->at[FIELD_OPERATION],
                             .field = field,
                             .rest = {field.start, end}};
}

void map_doubt_comment(struct assembly *as, const struct map_card *card)
{
    const struct fields *fields = card->fields;
    if (!span_is_empty(card->field) || fields->model || fields->layout != LAYOUT_DETECT)
        return;
    struct span word = next_word(fields->line.text, card->name.end, card_end(fields));
    if (!span_is_empty(word) && word.start < AT_COMMENT)
        asm_warn(as, WARN_LATE_FIELD, word,
                 "%s is taken as a comment: it starts in column %u, and %s by column 16 "
                 "(--layout free lifts that rule)",
                 asm_quote(as, word), (unsigned)word.start + 1,
                 span_is_empty(card->name) ? "code must start" : "the variable field must start");
}

/* As in "1, 2", "1 ,2" and "1 + 2". `blank` is the offset of the blank that ends the field. */
static bool seems_to_go_on(const struct line *line, uint32_t blank)
{
    char last = line->text[blank - 1], next = line->text[blank + 1];
    bool is_sign = (next == '+' || next == '-') && line_column(line, blank + 3) == ' ';
    return next != ' ' && (last == ',' || next == ',' || is_sign);
}

void map_doubt_field_end(struct assembly *as, const struct map_card *card)
{
    const struct line *line = &as->statement->line;
    uint32_t end = map_of(as)->scanned;
    if (card->fields->model || span_is_empty(card->field) || end >= line->length)
        return;
    if (end == AT_END && line->text[end] != ' ' && card->fields->layout == LAYOUT_DETECT)
        asm_warn(as, WARN_COLUMN_73, next_word(line->text, end, line->length),
                 "the field runs on past column 72, where the card ends, so this is dropped "
                 "(--layout free lifts that rule)");
    else if (end + 1 < card->rest.end && line->text[end] == ' ' && seems_to_go_on(line, end))
        asm_warn(as, WARN_BLANK_IN_FIELD, next_word(line->text, end, card->rest.end),
                 "a blank ends the field, so this is a comment");
}

void map_blank_out(struct assembly *as, struct span span)
{
    struct line *line = &as->statement->line;
    if (span_is_empty(span) || (!as->options->listing && !as->options->expansion))
        return;
    char *text = arena_copy(as->arena, line->text, line->length);
    memset(text + span.start, ' ', span.end - span.start);
    line->text = text;
}

/* ETC */

struct joined {
    struct line first;
    char text[];
};

const struct line *map_card_as_written(const struct statement *statement)
{
    if (!(statement->kind & JOINED))
        return &statement->line;
    const void *joined = statement->line.text - offsetof(struct joined, text);
    return &((const struct joined *)joined)->first;
}

static bool is_continued(struct assembly *as)
{
    struct fields next;
    if (!input_peek(as, &next) || next.kind != CARD_CODE)
        return false;
    const struct operation *operation = map_operation(as, field_text(&next, FIELD_OPERATION));
    return operation && operation->read == map_read_stray_continuation;
}

/* VFD and CALL break after a comma, and may hold blanks in text before it. */
static uint32_t piece_end(const struct map_card *card, bool is_macro, unsigned *depth)
{
    const struct line *line = &card->fields->line;
    if (is_macro)
        return map_arguments_end(line, card->rest, depth);
    for (uint32_t at = card->rest.start; at < card->rest.end; at++) {
        bool is_last = at + 1 == card->rest.end || line->text[at + 1] == ' ';
        if (is_last && line->text[at] == ',')
            return at + 1;
        if (is_last && at + 3 < card->rest.end && !memcmp(line->text + at + 1, "   ", 3))
            break;
    }
    return card->field.end;
}

static void append_piece(struct assembly *as, struct out *out, const struct map_card *card,
                         uint32_t end)
{
    out_slice(out, line_cut(&card->fields->line, (struct span){card->rest.start, end}));
    map_of(as)->scanned = end;
    map_doubt_field_end(as, card);
}

void map_continue(struct assembly *as, struct map_card *card)
{
    static const struct operation continued_call = {.read = map_read_nothing,
                                                    .traits = SHOWS_PLACE};
    if (!is_continued(as))
        return;
    struct statement *first = as->statement;
    struct out *out = &(struct out){.arena = as->arena};
    bool is_macro = card->operation->macro != NULL;
    unsigned depth = 0;
    out_slice(out, map_text(as, (struct span){0, card->name.end}));
    out_repeat(out, ' ', span_is_empty(card->rest) ? 1 : card->rest.start - card->name.end);
    uint32_t start = (uint32_t)out->length;
    append_piece(as, out, card, piece_end(card, is_macro, &depth));
    for (struct fields fields; is_continued(as) && input_take(as, &fields);) {
        statement_add(as, &fields.line)->kind = first->kind;
        if (is_macro)
            as->statement->operation = &continued_call;
        struct map_card more = map_card_of(&fields);
        bool takes_rest = !is_macro && !is_continued(as);
        map_doubt_comment(as, &more);
        append_piece(as, out, &more,
                     takes_rest ? more.rest.end : piece_end(&more, is_macro, &depth));
        if (out->length >= LIMIT_LINE_LENGTH)
            asm_stop(as, "the limit of 65,536 characters for a card and its ETC cards is passed");
    }
    if (is_macro && !first->line.origin->macro)
        map_note_last_card(as, &first->line);
    struct joined *joined = arena_alloc(as->arena, sizeof *joined + out->length);
    joined->first = first->line;
    first->line.text = memcpy(joined->text, out->text, out->length);
    first->line.length = (uint32_t)out->length;
    first->kind |= JOINED;
    as->statement = first;
    card->rest = (struct span){start, first->line.length};
    card->field = (struct span){start, word_end(joined->text, start, first->line.length)};
}
