#include "common/object/own_deck.h"

#include "common/object/image.h"

const char *const chunk_kind_names[] = {
    [CHUNK_CODE] = "code", [CHUNK_DATA] = "data",   [CHUNK_MARKS] = "marks",
    [CHUNK_FILL] = "fill", [CHUNK_SPACE] = "space", [CHUNK_TRANSFER] = "transfer",
    [CHUNK_NOTE] = "note",
};
const char *const target_kind_names[] = {
    [TARGET_MODULE] = "module", [TARGET_COMMON] = "common", [TARGET_EXTERNAL] = "external"};
const char *const export_names[] = {
    [EXPORT_NONE] = "local", [EXPORT_PRIMARY] = "primary", [EXPORT_SECONDARY] = "secondary"};

/* In UTF-16 of either order, which PowerShell makes of what is redirected. */
static bool is_wide(struct slice bytes)
{
    if (slice_starts(bytes, "\xFF\xFE") || slice_starts(bytes, "\xFE\xFF"))
        bytes = slice_cut(bytes, 2, bytes.length);
    size_t count = strlen(OWN_DECK_SIGNATURE);
    if (bytes.length < 2 * count)
        return false;
    size_t low = bytes.text[0] == 0;
    for (size_t i = 0; i < count; i++)
        if (bytes.text[2 * i + low] != OWN_DECK_SIGNATURE[i] || bytes.text[2 * i + !low])
            return false;
    return true;
}

bool own_deck_is(struct slice bytes)
{
    return slice_starts(bytes, OWN_DECK_SIGNATURE) ||
           slice_starts(bytes, "\xEF\xBB\xBF" OWN_DECK_SIGNATURE) || is_wide(bytes);
}

struct slice own_deck_plain(struct arena *arena, struct slice bytes)
{
    bool is_odd = own_deck_is(bytes) && (is_wide(bytes) || !memchr(bytes.text, '\n', bytes.length));
    return is_odd ? source_recode(arena, bytes) : bytes;
}

struct slice own_deck_machine(struct slice bytes)
{
    struct slice line = {"", 0};
    slice_next_line(&bytes, &line);
    if (!slice_next_line(&bytes, &line) || !slice_is(slice_next_word(&line), "machine"))
        return slice_of("");
    struct slice name = slice_next_word(&line);
    return slice_cut(name, 0, name.length - (name.length && name.text[name.length - 1] == '\r'));
}

const struct deck_format own_deck_format = {
    .name = "deck",
    .extension = ".deck",
    .medium = MEDIUM_BYTES,
    .read = own_deck_read,
    .write = own_deck_write,
};

static bool write_raw(struct job *job, const struct deck *deck, struct medium *medium)
{
    struct image image = image_of(&job->arena, deck, IMAGE_PUNCHED);
    size_t size = unit_bytes(deck->arch);
    for (uint32_t address = image.low; address < image.high; address++)
        big_endian_put((uint8_t *)out_extend(medium->out, size), size, image.units[address]);
    for (size_t m = 0; m < deck->modules.count; m++)
        if (deck->modules.items[m]->is_overlay) {
            job_warn(job, "deck", medium->file, 0,
                     "a raw image holds only what is loaded at the start; later segments and "
                     "programs are left out");
            break;
        }
    return true;
}

const struct deck_format raw_format = {
    .name = "raw",
    .extension = ".raw",
    .medium = MEDIUM_BYTES,
    .absolute_only = true,
    .loses = LOSS_ORIGIN | LOSS_START | LOSS_SYMBOLS | LOSS_LINES,
    .write = write_raw,
};
