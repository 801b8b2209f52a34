/* Walking the lines of a source, and turning one back into UTF-8. */
#include "common/base/utf8.h"
#include "common/source/glyph.h"
#include "common/source/span.h"

struct line_reader source_lines(struct arena *arena, const struct source *source)
{
    struct origin *origin = ARENA_NEW(arena, struct origin);
    origin->source = source;
    return (struct line_reader){source->text, {.text = "", .origin = origin}};
}

bool line_reader_next(struct line_reader *reader)
{
    struct slice text;
    if (!slice_next_line(&reader->rest, &text))
        return false;
    reader->line.text = text.text;
    reader->line.length = (uint32_t)text.length;
    reader->line.number++;
    return true;
}

const struct line *line_outermost(const struct line *line)
{
    while (line->origin && line->origin->macro)
        line = &line->origin->call;
    return line;
}

/* The line's foreign character after `skipped` others. Counting them, rather than keeping their
 * columns, holds good in a copy of the line that has had its tabs expanded. */
static uint32_t foreign_character(const struct line *line, size_t skipped)
{
    if (!line->origin)
        return UTF8_REPLACEMENT;
    const struct source *source = line->origin->source;
    size_t low = 0, high = source->foreign.count;
    while (low < high) {
        size_t middle = (low + high) / 2;
        if (source->foreign.items[middle].line < line->number)
            low = middle + 1;
        else
            high = middle;
    }
    low += skipped;
    return low < source->foreign.count && source->foreign.items[low].line == line->number
               ? source->foreign.items[low].character
               : UTF8_REPLACEMENT;
}

static uint32_t next_character(const struct line *line, size_t offset, size_t *foreign_seen)
{
    unsigned char glyph = (unsigned char)line->text[offset];
    return glyph == GLYPH_FOREIGN ? foreign_character(line, (*foreign_seen)++)
                                  : glyph_character(glyph);
}

uint32_t line_character(const struct line *line, size_t offset)
{
    size_t foreign_seen = 0;
    if (offset >= line->length)
        return ' ';
    for (size_t i = 0; i < offset; i++)
        foreign_seen += (unsigned char)line->text[i] == GLYPH_FOREIGN;
    return next_character(line, offset, &foreign_seen);
}

static void put_line(struct out *out, const struct line *line, bool for_people)
{
    size_t foreign_seen = 0;
    for (size_t i = 0, column = 0; i < line->length; i++, column++) {
        size_t run = slice_printable_run(slice_cut(line_slice(line), i, line->length));
        out_bytes(out, line->text + i, run);
        column += run;
        i += run;
        if (i == line->length)
            break;
        uint32_t character = next_character(line, i, &foreign_seen);
        if (!for_people) {
            utf8_put(out, character);
        } else if (character == '\t') {
            out_repeat(out, ' ', editor_tab_stop(column) - column);
            column = editor_tab_stop(column) - 1;
        } else {
            utf8_put_visible(out, character);
        }
    }
}

void line_show(struct out *out, const struct line *line)
{
    put_line(out, line, true);
}

const char *text_shown(struct arena *arena, struct slice text)
{
    struct out out = {.arena = arena};
    struct line line = line_with_text((struct line){0}, text);
    line_show(&out, &line);
    return out_contents(&out).text;
}

void line_write(struct out *out, const struct line *line)
{
    put_line(out, line, false);
}

size_t line_shown_column(const struct line *line, size_t offset)
{
    size_t column = 0;
    for (size_t i = 0; i < offset; i++)
        column = i < line->length && line->text[i] == '\t' ? editor_tab_stop(column) : column + 1;
    return column;
}
