#include "common/source/span.h"

size_t editor_tab_stop(size_t column)
{
    enum { TAB_WIDTH = 8 };
    return column + TAB_WIDTH - column % TAB_WIDTH;
}

uint32_t offset_of_column(struct slice text, uint32_t column)
{
    if (text.length == 0 || !memchr(text.text, '\t', text.length))
        return column;
    uint32_t at = 0;
    for (size_t shown = 0; shown < column; at++)
        shown = at < text.length && text.text[at] == '\t' ? editor_tab_stop(shown) : shown + 1;
    return at;
}

struct line line_expand_tabs(struct out *out, struct line line, tab_stop_fn *stop, size_t columns)
{
    out->length = 0;
    for (struct slice rest = line_slice(&line); rest.length;) {
        const char *tab = memchr(rest.text, '\t', rest.length);
        size_t run = tab ? (size_t)(tab - rest.text) : rest.length;
        if (out->length + run >= columns)
            run = rest.length;
        out_bytes(out, rest.text, run);
        if (run < rest.length)
            out_pad(out, stop(out->length));
        rest = slice_cut(rest, run + 1, rest.length);
    }
    return line_with_text(line, out_contents(out));
}
