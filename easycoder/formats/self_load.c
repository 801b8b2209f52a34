/* The loader that is punched in a self-loading deck. */
#include "easycoder/formats/self_load.h"

static unsigned pdt_size(unsigned mode)
{
    return 1 + mode + 2;
}

struct loading_area easycoder_loading_area(uint32_t area, unsigned mode)
{
    unsigned resident = 2 * pdt_size(mode) + 1, slot_size = 1 + 2 * mode;
    unsigned text = SLOTS * slot_size + 1 + mode;
    return (struct loading_area){.area = area,
                                 .mode = mode,
                                 .slot_size = slot_size,
                                 .card = area + resident,
                                 .text = text,
                                 .length = CARD_COLUMNS - resident - text - 1};
}

uint8_t *easycoder_put_instruction(uint8_t *codes, unsigned mode, enum easycoder_code code,
                                   unsigned count, uint32_t a, uint32_t b)
{
    *codes++ = (uint8_t)code;
    for (unsigned i = 0; i < count; i++, codes += mode)
        easycoder_put_number(codes, mode, i ? b : a);
    return codes;
}

/* A PDT, and a PCB that waits for it. They will lie at `here`. */
static uint8_t *put_read(uint8_t *codes, unsigned mode, uint32_t here, uint32_t to)
{
    codes = easycoder_put_instruction(codes, mode, OP_PDT, 1, to, 0);
    *codes++ = LOADER_CHANNEL;
    *codes++ = LOADER_READER;
    codes = easycoder_put_instruction(codes, mode, OP_PCB, 1, here + pdt_size(mode), 0);
    *codes++ = LOADER_CHANNEL;
    *codes++ = LOADER_READER;
    *codes++ = LOADER_BUSY;
    return codes;
}

/* SW and SI with two addresses end without a word mark, and so can give the others theirs. */
static void put_first_card(const struct loading_area *layout, uint8_t *codes)
{
    enum { READ = 2 * 5 + 2 };
    unsigned mode = layout->mode;
    uint32_t last = layout->area + CARD_COLUMNS - 1;
    uint8_t *wait_end = put_read(codes + READ, mode, READ, layout->area);
    uint8_t *next = wait_end;
    next = easycoder_put_instruction(next, mode, OP_SW, 2, layout->card + layout->text, last);
    next = easycoder_put_instruction(next, mode, OP_SI, 2, last, last);
    uint8_t *end = easycoder_put_instruction(next, mode, OP_B, 1, layout->card, 0);

    next = easycoder_put_instruction(codes, 2, OP_SW, 2, READ, READ + pdt_size(mode));
    next = easycoder_put_instruction(next, 2, OP_SW, 2, (uint32_t)(wait_end - codes),
                                     (uint32_t)(end - codes));
    *next++ = OP_CAM;
    *next = mode_variant(mode);
}

static void put_second_card(const struct loading_area *layout, uint8_t *codes)
{
    unsigned mode = layout->mode, size = layout->slot_size;
    uint32_t card = layout->card;
    codes = put_read(codes, mode, layout->area, card);
    codes = easycoder_put_instruction(codes, mode, OP_SW, 2, layout->area,
                                      layout->area + pdt_size(mode));
    for (unsigned slot = 0; slot < SLOTS; slot += 2)
        codes = easycoder_put_instruction(codes, mode, OP_SW, 2, card + slot * size,
                                          card + (slot + 1) * size);
    codes =
        easycoder_put_instruction(codes, mode, OP_SW, 2, card + SLOTS * size, card + SLOTS * size);
    easycoder_put_instruction(codes, mode, OP_B, 1, layout->area, 0);
}

void easycoder_bootstrap_columns(const struct loading_area *layout, size_t number, uint8_t *codes)
{
    memset(codes, CODE_BLANK, CARD_CHECK);
    (number == 1 ? put_first_card : put_second_card)(layout, codes);
}

uint8_t easycoder_card_check(const uint8_t *codes)
{
    unsigned sum = 0;
    for (size_t i = 0; i < CARD_COLUMNS; i++)
        sum += i == CARD_CHECK ? 0 : codes[i];
    return sum & DATA_BITS;
}
