/* Parsing a variable field: the grammar's actions, and the ways into it. */
#include "map355/asm/actions.h"
#include "map355/asm/map.h"
#include "map355/parser.h"

#define LARGEST_NUMBER ((INT64_C(1) << 35) - 1)

/* Most instructions end in "-*", so they share a node for it. */
static const struct expr shared_here = {.kind = EXPR_HERE};

const struct expr *map_number(struct parse *p, struct span span, unsigned radix)
{
    int64_t most = radix == 8 ? MAP355_WORD_MASK : LARGEST_NUMBER;
    return expr_number(p->as, parse_number(p, 'C', span, radix, most), span);
}

static bool is_tag_i(const struct parse *p, struct span span)
{
    const struct map *map = map_of(p->as);
    const struct line *line = &p->as->statement->line;
    return span.end - span.start == 1 && to_upper(line->text[span.start]) == 'I' &&
           map->takes_tag && map->subfields.count == 1 && map->parts.count == 0 &&
           line->text[span.start - 1] == ',' &&
           (span.end >= p->field.end || !strchr("+-*/", line->text[span.end]));
}

const struct expr *map_element(struct parse *p, struct span span)
{
    if (!is_tag_i(p, span))
        return expr_symbol(p->as, map_symbol(p->as, parse_text(p, span)), span);
    struct expr *tag = expr_number(p->as, 0, span);
    tag->tag = EXPR_TAG_I;
    return tag;
}

const struct expr *map_here(struct parse *p, struct span span)
{
    const struct line *line = &p->as->statement->line;
    bool is_subtracted = span.start && line->text[span.start - 1] == '-';
    bool is_last = span.end >= p->field.end || strchr(" ,", line->text[span.end]);
    return is_subtracted && is_last ? &shared_here : expr_here(p->as, span);
}

static const struct expr *or_zero(struct parse *p, const struct expr *expr, uint32_t at)
{
    if (expr)
        return expr;
    struct expr *zero = expr_number(p->as, 0, (struct span){at, at});
    zero->tag = EXPR_TAG_MISSING;
    return zero;
}

const struct expr *map_not(struct parse *p, const struct expr *operand, struct span span)
{
    return expr_unary(p->as, EXPR_NOT, or_zero(p, operand, span.end), span);
}

const struct expr *map_combine(struct parse *p, enum expr_kind kind, const struct expr *left,
                               const struct expr *right, struct span span)
{
    struct expr *expr;
    if (!left && kind == EXPR_SUBTRACT && right && right->kind == EXPR_NUMBER) {
        expr = (struct expr *)right;
        expr->number = -expr->number;
    } else {
        expr = expr_binary(p->as, kind, or_zero(p, left, span.start), or_zero(p, right, span.end));
    }
    expr->start = (uint16_t)span.start;
    expr->width = (uint16_t)(span.end - span.start);
    return expr;
}

void map_add_subfield(struct parse *p, const struct expr *expr)
{
    VECTOR_PUSH(p->as->arena, &map_of(p->as)->subfields, expr);
}

void map_add_word(struct parse *p, struct span span)
{
    VECTOR_PUSH(p->as->arena, &map_of(p->as)->spans, span);
}

void map_end_part(struct parse *p)
{
    struct map *map = map_of(p->as);
    VECTOR_PUSH(p->as->arena, &map->parts, map->subfields.count);
}

void map_stray(struct parse *p)
{
    if (parse_text(p, p->token).text[0] == '#')
        parse_error(p, 'A', p->token, "'#' stands for an argument only in a macro, as #1 to #63");
    parse_stray(p, 'A');
}

static bool parse_field(struct assembly *as, int condition, int start_token, struct span span)
{
    struct map *map = map_of(as);
    struct parse *p = &map->parse;
    map->subfields.count = map->spans.count = map->bit_fields.count = map->parts.count = 0;
    map355_scan(p, condition, start_token, span);
    bool is_sound = map355_parse(p->scanner, p) == 0 && !p->failed;
    if (is_sound && p->field.end > map->scanned)
        map->scanned = p->field.end;
    map->takes_tag = false;
    return is_sound;
}

struct list *map_take_subfields(struct assembly *as)
{
    struct map *map = map_of(as);
    size_t count = map->subfields.count;
    struct list *list = arena_alloc(as->arena, sizeof *list + count * sizeof(struct expr *));
    list->count = count;
    for (size_t i = 0; i < count; i++)
        list->at[i] = map->subfields.items[i];
    map->subfields.count = 0;
    return list;
}

bool map_limit_subfields(struct assembly *as, const struct list *list, size_t most)
{
    for (size_t i = most; i < list->count; i++)
        if (list->at[i])
            return asm_error(as, 'A', expr_span(list->at[i]),
                             "this operation takes %zu subfield%s at most", most,
                             most == 1 ? "" : "s");
    return true;
}

static bool use_literals(struct assembly *as, struct list *list, enum literal_use first_use)
{
    for (size_t i = 0; i < list->count; i++)
        if (list->at[i] && list->at[i]->kind == EXPR_SPECIAL &&
            !map_use_literal(as, &list->at[i], i == 0 ? first_use : LITERAL_REFUSED))
            return false;
    return true;
}

/* Parentheses are tokens only for CALL, and the grammar would merely say what else it expected. */
static bool lacks_parentheses(struct assembly *as, struct span span)
{
    const char *text = as->statement->line.text;
    for (uint32_t at = span.start; at < span.end && text[at] != ' ' && text[at] != '='; at++)
        if (text[at] == '(')
            return asm_error(as, 'A', (struct span){at, at + 1},
                             "MAP's expressions have no parentheses");
    return true;
}

static struct list *parse_subfields(struct assembly *as, int start_token, struct span span,
                                    size_t most, enum literal_use use)
{
    if (!lacks_parentheses(as, span) ||
        !parse_field(as, MAP355_SCAN_EXPRESSIONS, start_token, span))
        return NULL;
    struct list *list = map_take_subfields(as);
    return map_limit_subfields(as, list, most) && use_literals(as, list, use) ? list : NULL;
}

struct list *map_parse_list(struct assembly *as, struct span span, size_t most)
{
    map_of(as)->takes_tag = false;
    return parse_subfields(as, TOK_START_LIST, span, most, LITERAL_REFUSED);
}

struct list *map_parse_address(struct assembly *as, struct span span, size_t most,
                               enum literal_use use)
{
    map_of(as)->takes_tag = true;
    return parse_subfields(as, TOK_START_LIST, span, most, use);
}

struct list *map_parse_boolean(struct assembly *as, struct span span)
{
    return parse_subfields(as, TOK_START_BOOLEAN, span, 1, LITERAL_REFUSED);
}

struct list *map_parse_call(struct assembly *as, struct span span)
{
    map_of(as)->takes_tag = true;
    return parse_field(as, MAP355_SCAN_EXPRESSIONS, TOK_START_CALL, span) ? map_take_subfields(as)
                                                                          : NULL;
}

bool map_parse_words(struct assembly *as, struct span span)
{
    return parse_field(as, MAP355_SCAN_WORDS, TOK_START_WORDS, span);
}

bool map_parse_bits(struct assembly *as, struct span span)
{
    return parse_field(as, MAP355_SCAN_BITS, TOK_START_BITS, span);
}

bool map_early_value(struct assembly *as, const struct expr *expr, const char *what, int64_t *value)
{
    *value = 0;
    return !expr || evaluate_absolute(as, expr, EVALUATE_EARLIER, what, value);
}

bool map_early_field(struct assembly *as, struct span span, const char *what, int64_t *value)
{
    const struct list *list = map_parse_list(as, span, 1);
    return map_early_value(as, list_item(list, 0), what, value) && list;
}
