#include "spectra/formats/cards.h"

#include "spectra/machine.h"

bool spectra_is_esd_name(const char *text, unsigned type)
{
    size_t i = 0;
    for (; text[i]; i++)
        if (!is_letter(text[i]) && !strchr("$#@", text[i]) && !(i > 0 && is_digit(text[i])))
            return false;
    return i <= ESD_NAME_BYTES && (i > 0 || type == ESD_SECTION);
}

struct last_text spectra_last_text(struct arena *arena, const struct module *module)
{
    struct last_text text = {.low = UINT32_MAX};
    for (size_t i = 0; i < module->chunks.count; i++) {
        const struct chunk *chunk = &module->chunks.items[i];
        if (chunk_is_punched(chunk) && chunk->address < text.low)
            text.low = chunk->address;
        if (chunk_is_punched(chunk) && chunk->address + chunk->count > text.high)
            text.high = chunk->address + chunk->count;
    }
    text.chunks = ARENA_ARRAY(arena, uint32_t, text.high > text.low ? text.high - text.low : 1);
    for (size_t i = 0; i < module->chunks.count; i++) {
        const struct chunk *chunk = &module->chunks.items[i];
        for (uint32_t unit = 0; chunk_is_punched(chunk) && unit < chunk->count; unit++)
            text.chunks[chunk->address + unit - text.low] = (uint32_t)i + 1;
    }
    return text;
}

const struct deck_format spectra_cards_format = {
    .name = "cards",
    .extension = ".crd",
    .medium = MEDIUM_CARDS,
    .card_container = CARDS_EBCDIC,
    .loses = LOSS_LOCAL_SYMBOLS | LOSS_LINES,
    .recognise = spectra_recognise_cards,
    .read = spectra_read_cards,
    .write = spectra_write_cards,
    .show = spectra_show_cards,
};
