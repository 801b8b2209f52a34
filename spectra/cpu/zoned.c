/* PACK, UNPK and ED, which go between packed digits and characters. */
#include "spectra/cpu/actions.h"
#include "spectra/cpu/wide.h"

enum { ZONE = 0xF0, DIGIT = 0x0F };
#define EVERY_ZONE UINT64_C(0xF0F0F0F0F0F0F0F0)

static unsigned swap_halves(unsigned byte)
{
    return (byte << 4 | byte >> 4) & 0xFF;
}

/* Takes a field's last byte off it. One that is used up gives zeros. */
static unsigned take_last(const struct spectra_cpu *cpu, struct field *field)
{
    return field->length ? byte_at(cpu, field->address + --field->length) : 0;
}

/* Fills a field from the right, until it is full. */
static void put_last(struct spectra_cpu *cpu, struct field *field, unsigned byte)
{
    if (field->length)
        set_byte(cpu, field->address + --field->length, byte);
}

/* The low halves of eight bytes, side by side. */
static uint64_t gather_digits(uint64_t bytes)
{
    bytes &= ~EVERY_ZONE;
    bytes = (bytes | bytes >> 4) & 0x00FF00FF00FF00FF;
    bytes = (bytes | bytes >> 8) & 0x0000FFFF0000FFFF;
    return (bytes | bytes >> 16) & 0xFFFFFFFF;
}

/* Eight digits, each with a zone. */
static uint64_t spread_digits(uint64_t digits)
{
    digits = (digits | digits << 16) & 0x0000FFFF0000FFFF;
    digits = (digits | digits << 8) & 0x00FF00FF00FF00FF;
    return digits | digits << 4 | EVERY_ZONE;
}

void spectra_pack(struct spectra_cpu *cpu, struct field first, struct field second)
{
    if (are_apart(cpu, first, second)) {
        struct wide zoned = fetch_wide(cpu, second);
        uint64_t digits = gather_digits(zoned.high) << 32 | gather_digits(zoned.low);
        store_wide(cpu, first, (struct wide){digits >> 60, digits << 4 | (zoned.low >> 4 & DIGIT)});
        return;
    }
    put_last(cpu, &first, swap_halves(take_last(cpu, &second)));
    while (first.length) {
        unsigned right = take_last(cpu, &second) & DIGIT;
        unsigned left = take_last(cpu, &second) & DIGIT;
        put_last(cpu, &first, left << 4 | right);
    }
}

void spectra_unpack(struct spectra_cpu *cpu, struct field first, struct field second)
{
    if (are_apart(cpu, first, second)) {
        struct wide packed = fetch_wide(cpu, second);
        uint64_t digits = packed.high << 60 | packed.low >> 4;
        uint64_t low = (spread_digits(digits & 0xFFFFFFFF) & ~(uint64_t)ZONE) | (packed.low & DIGIT)
                                                                                    << 4;
        store_wide(cpu, first, (struct wide){spread_digits(digits >> 32), low});
        return;
    }
    put_last(cpu, &first, swap_halves(take_last(cpu, &second)));
    while (first.length) {
        unsigned digits = take_last(cpu, &second);
        put_last(cpu, &first, ZONE | (digits & DIGIT));
        put_last(cpu, &first, ZONE | digits >> 4);
    }
}

enum { DIGIT_SELECT = 0x20, START_SIGNIFICANCE = 0x21, FIELD_SEPARATOR = 0x22 };

/* The first operand is the mask, and its first byte the fill. The second gives as many digits as
 * the mask asks for. The condition code tells of the last field that took one. */
void spectra_edit(struct spectra_cpu *cpu, struct field first, struct field second)
{
    uint8_t *memory = memory_of(cpu);
    const uint32_t wrap = cpu->address_mask;
    const uint8_t fill = memory[first.address];
    unsigned right_half = 0, field_digits = 0, condition = 0;
    bool significant = false, has_right_half = false;

    for (uint32_t i = 0; i < first.length; i++) {
        uint8_t *place = &memory[(first.address + i) & wrap];
        const uint8_t control = *place;
        if (control == DIGIT_SELECT || control == START_SIGNIFICANCE) {
            unsigned digit = right_half;
            bool ends_plus = false;
            if (has_right_half) {
                has_right_half = false;
            } else {
                unsigned pair = memory[second.address++ & wrap];
                digit = pair >> 4;
                right_half = pair & DIGIT;
                has_right_half = right_half <= 9;
                ends_plus = !has_right_half && !is_minus_sign(right_half);
            }
            significant |= digit != 0;
            *place = significant ? (uint8_t)(ZONE | digit) : fill;
            significant = (significant | (control == START_SIGNIFICANCE)) & !ends_plus;
            field_digits |= digit;
            condition = field_digits == 0 ? 0 : 2U - significant;
        } else if (control == FIELD_SEPARATOR) {
            *place = fill;
            significant = false;
            field_digits = 0;
        } else {
            *place = significant ? control : fill;
        }
    }
    cpu->condition = condition;
}
