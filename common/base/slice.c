#include "common/base/slice.h"

bool slice_equal(struct slice a, struct slice b)
{
    return a.length == b.length && (a.length == 0 || memcmp(a.text, b.text, a.length) == 0);
}

bool slice_alike(struct slice a, struct slice b)
{
    if (a.length != b.length)
        return false;
    for (size_t i = 0; i < a.length; i++)
        if (to_upper(a.text[i]) != to_upper(b.text[i]))
            return false;
    return true;
}

bool slice_is(struct slice slice, const char *word_in_either_case)
{
    return slice_alike(slice, slice_of(word_in_either_case));
}

bool slice_starts(struct slice slice, const char *exact_prefix)
{
    struct slice prefix = slice_of(exact_prefix);
    return slice_equal(slice_cut(slice, 0, prefix.length), prefix);
}

struct slice slice_trim_end(struct slice slice)
{
    while (slice.length && is_blank(slice.text[slice.length - 1]))
        slice.length--;
    return slice;
}

static struct slice trim_start(struct slice slice)
{
    while (slice.length && is_blank(*slice.text)) {
        slice.text++;
        slice.length--;
    }
    return slice;
}

struct slice slice_trim(struct slice slice)
{
    return slice_trim_end(trim_start(slice));
}

bool slice_next_line(struct slice *rest, struct slice *line)
{
    if (rest->length == 0)
        return false;
    const char *end = memchr(rest->text, '\n', rest->length);
    *line = (struct slice){rest->text, end ? (size_t)(end - rest->text) : rest->length};
    *rest = slice_cut(*rest, line->length + 1, rest->length);
    return true;
}

struct slice slice_next_word(struct slice *rest)
{
    struct slice text = trim_start(*rest);
    size_t end = 0;
    while (end < text.length && !is_blank(text.text[end]))
        end++;
    *rest = slice_cut(text, end, text.length);
    return slice_cut(text, 0, end);
}

/* Eight at a time: taking a blank from a control, or adding 1 to DEL, sets the byte's high bit. */
size_t slice_printable_run(struct slice slice)
{
    const uint64_t each = UINT64_C(0x0101010101010101);
    size_t run = 0;
    for (uint64_t eight; run + sizeof eight <= slice.length; run += sizeof eight) {
        memcpy(&eight, slice.text + run, sizeof eight);
        if ((eight | (eight - each * ' ') | (eight + each)) & each * 0x80)
            break;
    }
    while (run < slice.length && slice.text[run] >= ' ' && slice.text[run] <= '~')
        run++;
    return run;
}
