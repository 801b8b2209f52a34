/* Cutting a line into fields (Format Requirements). One set of rules reads cards and free form. */
#include "common/media/card.h"
#include "spectra/asm/state.h"

enum { OPERATION_COLUMN = 10, LAST_CODE_COLUMN = 71, WIDE_GAP = 10 };

static uint32_t skip_blanks(struct slice text, uint32_t at)
{
    while (at < text.length && is_blank(text.text[at]))
        at++;
    return at;
}

static struct span word_at(struct slice text, uint32_t at)
{
    struct span word = {at, at};
    while (word.end < text.length && !is_blank(text.text[word.end]))
        word.end++;
    return word;
}

static bool is_one_of(char c, const char *set)
{
    return c && strchr(set, c);
}

static bool is_attribute(struct slice text, size_t at)
{
    if (at == 0 || at + 1 == text.length || !is_one_of(to_upper(text.text[at - 1]), "KLN"))
        return false;
    char before = (char)(at > 1 ? text.text[at - 2] : ' '), after = text.text[at + 1];
    return !is_letter(before) && !is_digit(before) && before != '&' &&
           (is_letter(after) || is_one_of(after, "&$#@"));
}

size_t spectra_skip_quoted(struct slice text, size_t at)
{
    if (is_attribute(text, at))
        return at + 1;
    const char *closing = memchr(text.text + at + 1, '\'', text.length - at - 1);
    return closing ? (size_t)(closing - text.text) + 1 : text.length + 1;
}

/* One past the text's length if a quote is left open. */
static uint32_t operands_end(struct slice text, uint32_t at, bool is_condition, uint32_t *notes)
{
    for (int depth = 0; at < text.length;) {
        char c = text.text[at];
        if (c == '\'') {
            at = (uint32_t)spectra_skip_quoted(text, at);
        } else if (!is_blank(c) || (is_condition && depth > 0)) {
            depth += (c == '(') - (c == ')');
            at++;
        } else {
            uint32_t next = skip_blanks(text, at);
            if (text.text[at - 1] != ',' || next == text.length)
                break;
            *notes |= next - at > 1 ? NOTE_LOOSE_COMMA : 0;
            at = next;
        }
    }
    return at;
}

const struct operation *spectra_operation(const struct assembly *as, const struct fields *fields)
{
    return fields->type ? &state_of(as)->operations.items[fields->type - 1] : NULL;
}

/* What is no operation may be a macro. */
static enum operand_rule look_up(struct assembly *as, struct fields *fields)
{
    const struct operation *found =
        table_value(&as->operations, 0, field_text(fields, FIELD_OPERATION));
    fields->type = (char)(found ? found - state_of(as)->operations.items + 1 : 0);
    return found ? found->operand_rule : OPERAND_OPTIONAL;
}

static bool is_wide_gap(const struct line *line, uint32_t start, uint32_t end)
{
    if (!memchr(line->text + start, '\t', end - start))
        return end - start >= WIDE_GAP;
    return line_shown_column(line, end) - line_shown_column(line, start) >= WIDE_GAP;
}

/* Returns whether the operands would go on if the text did. */
static bool cut_operands(struct fields *fields, struct slice text, enum operand_rule rule)
{
    uint32_t after = fields->at[FIELD_OPERATION].end, length = (uint32_t)text.length;
    uint32_t start = skip_blanks(text, after), end = start;
    bool is_absent = rule == OPERAND_NONE || start >= length;
    fields->notes = 0;
    if (!is_absent && rule == OPERAND_OPTIONAL) {
        is_absent = text.text[start] == ',' && word_at(text, start).end == start + 1;
        if (!is_absent && is_wide_gap(&fields->line, after, start))
            fields->notes = NOTE_WIDE_GAP;
    }
    if (!is_absent && !fields->notes)
        end = operands_end(text, start, rule == OPERAND_CONDITION, &fields->notes);
    bool goes_on = end > length || (end > start && end == length && text.text[end - 1] == ',');
    end = end > length ? length : end;
    uint32_t remark = skip_blanks(text, end);
    if (end > start && remark == end + 1 && remark < length && is_one_of(text.text[remark], "+-,("))
        fields->notes |= NOTE_SPLIT;
    fields->at[FIELD_OPERANDS] =
        end > start ? (struct span){start, end} : (struct span){after, after};
    fields->at[FIELD_REMARK] = (struct span){remark, length};
    return goes_on;
}

unsigned spectra_detect(struct assembly *as, const struct source *source, enum layout asked)
{
    (void)as;
    (void)source;
    return asked;
}

static bool looks_like_card(struct slice text, struct span operation)
{
    /* A blank card that has been numbered counts too. */
    bool is_numbered = operation.start > LAST_CODE_COLUMN && is_blank(text.text[0]) &&
                       is_digit(text.text[text.length - 1]);
    return text.length > LAST_CODE_COLUMN + 1 && text.length <= CARD_COLUMNS &&
           text.text[LAST_CODE_COLUMN] == ' ' && !memchr(text.text, '\t', text.length) &&
           (operation.start + 1 == OPERATION_COLUMN || is_numbered);
}

static void cut_first_words(struct fields *fields, struct slice text)
{
    fields->at[FIELD_LABEL] = word_at(text, 0);
    fields->at[FIELD_OPERATION] = word_at(text, skip_blanks(text, fields->at[FIELD_LABEL].end));
}

static unsigned line_kind(struct slice text)
{
    if (text.length == 0)
        return LINE_EMPTY;
    if (text.text[0] == '*')
        return LINE_COMMENT;
    return text.text[0] == '.' && slice_starts(text, ".*") ? LINE_MACRO_COMMENT : LINE_STATEMENT;
}

void spectra_cut(struct assembly *as, unsigned layout, struct fields *fields)
{
    struct slice whole = slice_trim_end(line_slice(&fields->line));
    fields->kind = (uint8_t)line_kind(whole);
    if (fields->kind != LINE_STATEMENT)
        return;
    cut_first_words(fields, whole);
    bool is_card = layout == LAYOUT_DETECT
                       ? looks_like_card(whole, fields->at[FIELD_OPERATION])
                       : layout == LAYOUT_CARDS && whole.length > LAST_CODE_COLUMN;
    struct slice text = is_card ? slice_cut(whole, 0, LAST_CODE_COLUMN) : whole;
    if (is_card) {
        cut_first_words(fields, text);
        fields->kind = (uint8_t)line_kind(slice_trim_end(text));
    }
    enum operand_rule rule = look_up(as, fields);
    /* An operation that is yet to be substituted has its rule applied then. */
    if (!fields->type && memchr(whole.text + fields->at[FIELD_OPERATION].start, '&',
                                field_length(fields, FIELD_OPERATION)))
        rule = OPERAND_NEEDED;
    bool goes_on = cut_operands(fields, text, rule);
    if (!is_card)
        return;
    if (goes_on && layout == LAYOUT_DETECT) {
        cut_operands(fields, whole, rule);
        return;
    }
    fields->notes |= NOTE_CARD;
    if (fields->at[FIELD_OPERANDS].end == LAST_CODE_COLUMN && whole.text[LAST_CODE_COLUMN] != ' ')
        fields->notes |= NOTE_CUT;
}

void spectra_recut(struct assembly *as, struct fields *fields)
{
    enum operand_rule rule = look_up(as, fields);
    struct span *operands = &fields->at[FIELD_OPERANDS];
    struct slice text = field_text(fields, FIELD_OPERANDS);
    bool is_lone_comma = text.length && text.text[0] == ',' && word_at(text, 0).end == 1;
    if (rule == OPERAND_NONE || (rule == OPERAND_OPTIONAL && is_lone_comma))
        operands->end = operands->start;
}

struct span spectra_operands_in(const struct line *line, struct span remark)
{
    uint32_t notes = 0;
    uint32_t end =
        operands_end(slice_cut(line_slice(line), 0, remark.end), remark.start, false, &notes);
    return (struct span){remark.start, end < remark.end ? end : remark.end};
}

static void note_lost_operand(struct assembly *as, const struct fields *fields)
{
    struct state *state = state_of(as);
    struct span field = spectra_operands_in(&fields->line, fields->at[FIELD_REMARK]);
    bool notes_references = as->symbols.notes_references;
    as->symbols.notes_references = false;
    state->parse.is_quiet = true;
    if (spectra_parse_field(as, GRAMMAR_OPERANDS, field) && state->parsed.operands.count == 1) {
        const struct operand *operand = state->parsed.operands.items;
        if (operand->value && !operand->first && !operand->second)
            VECTOR_PUSH(as->arena, &state->lost_operands,
                        (struct lost_operand){as->statement, operand->value});
    }
    state->parse.is_quiet = false;
    as->symbols.notes_references = notes_references;
}

void spectra_warn_of_layout(struct assembly *as, const struct fields *fields)
{
    if (fields->notes & NOTE_SPLIT)
        asm_warn(as, WARN_LAYOUT, fields->at[FIELD_REMARK],
                 "a blank ends the operands, so this is taken as a comment");
    if (fields->notes & NOTE_CUT)
        asm_warn(as, WARN_LAYOUT, (struct span){LAST_CODE_COLUMN, fields->line.length},
                 "the operands of a card end in column 71, so this is not read");
    if (fields->notes & NOTE_WIDE_GAP && fields->type)
        note_lost_operand(as, fields);
}

void spectra_warn_of_lost_operands(struct assembly *as)
{
    const struct state *state = state_of(as);
    struct statement *current = as->statement;
    for (size_t i = 0; i < state->lost_operands.count; i++) {
        const struct lost_operand *lost = &state->lost_operands.items[i];
        struct value value;
        as->statement = lost->statement;
        if (evaluate(as, lost->expr, EVALUATE_QUIET, &value))
            asm_warn(as, WARN_LAYOUT, expr_span(lost->expr),
                     "after a gap of ten columns or more this is a comment, not the operand");
    }
    as->statement = current;
}
