#include "common/object/format.h"

static const struct {
    enum loss loss;
    const char *name;
} loss_names[] = {
    {LOSS_ORIGIN, "the origin"},    {LOSS_START, "the start address"},
    {LOSS_SYMBOLS, "symbols"},      {LOSS_LOCAL_SYMBOLS, "local symbols"},
    {LOSS_ENTRIES, "entry points"}, {LOSS_LINES, "source lines"},
    {LOSS_MODES, "address modes"},  {LOSS_SEGMENT_NAMES, "segment names"},
};

const char *losses_describe(struct arena *arena, unsigned losses)
{
    struct out out = {.arena = arena};
    for (size_t i = 0; i < COUNT_OF(loss_names); i++) {
        unsigned loss = loss_names[i].loss;
        if ((losses & loss) != loss)
            continue;
        losses &= ~loss;
        out_text(&out, out.length == 0 ? "" : losses ? ", " : " and ");
        out_text(&out, loss_names[i].name);
    }
    return out_contents(&out).text;
}
