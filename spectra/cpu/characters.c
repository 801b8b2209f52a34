/* MVC, NC, OC, XC, CLC and TR. The machine works left to right, a byte at a time, and programs rely
 * on that where fields overlap. Each instruction ends with that plain loop, and takes a short cut
 * first where the result must be the same. */
#include "spectra/cpu/actions.h"
#include "spectra/cpu/wide.h"

/* Whether no byte of `from` is stored into before it is read, and neither field wraps. */
static bool reads_ahead(const struct spectra_cpu *cpu, struct field to, struct field from)
{
    return is_direct(cpu, to) && is_direct(cpu, from) &&
           (to.address <= from.address || to.address >= from.address + from.length);
}

void spectra_move_characters(struct spectra_cpu *cpu, struct field first, struct field second)
{
    uint8_t *memory = memory_of(cpu);
    if (reads_ahead(cpu, first, second)) {
        if (first.length <= WIDE_BYTES)
            store_wide(cpu, first, fetch_wide(cpu, second));
        else
            memmove(memory + first.address, memory + second.address, first.length);
    } else if (first.address == second.address + 1 && is_direct(cpu, first)) {
        memset(memory + first.address, memory[second.address], first.length);
    } else {
        for (uint32_t i = 0; i < first.length; i++)
            set_byte(cpu, first.address + i, byte_at(cpu, second.address + i));
    }
}

enum logic { LOGIC_AND, LOGIC_OR, LOGIC_XOR };

static inline uint64_t apply(enum logic logic, uint64_t a, uint64_t b)
{
    return logic == LOGIC_AND ? a & b : logic == LOGIC_OR ? a | b : a ^ b;
}

static ALWAYS_INLINE void combine(struct spectra_cpu *cpu, enum logic logic, struct field first,
                                  struct field second)
{
    if (first.length <= WIDE_BYTES && reads_ahead(cpu, first, second)) {
        struct wide a = fetch_wide(cpu, first), b = fetch_wide(cpu, second);
        struct wide result = {apply(logic, a.high, b.high), apply(logic, a.low, b.low)};
        store_wide(cpu, first, result);
        cpu->condition = !wide_is_zero(result);
        return;
    }
    unsigned ones = 0;
    for (uint32_t i = 0; i < first.length; i++) {
        unsigned result = (unsigned)apply(logic, byte_at(cpu, first.address + i),
                                          byte_at(cpu, second.address + i));
        set_byte(cpu, first.address + i, result);
        ones |= result;
    }
    cpu->condition = ones != 0;
}

void spectra_and_characters(struct spectra_cpu *cpu, struct field first, struct field second)
{
    combine(cpu, LOGIC_AND, first, second);
}

void spectra_or_characters(struct spectra_cpu *cpu, struct field first, struct field second)
{
    combine(cpu, LOGIC_OR, first, second);
}

void spectra_xor_characters(struct spectra_cpu *cpu, struct field first, struct field second)
{
    combine(cpu, LOGIC_XOR, first, second);
}

void spectra_compare_characters(struct spectra_cpu *cpu, struct field first, struct field second)
{
    if (first.length <= WIDE_BYTES && is_direct(cpu, first)) {
        cpu->condition = wide_compare(fetch_wide(cpu, first), fetch_wide(cpu, second));
        return;
    }
    int difference = 0;
    for (uint32_t i = 0; i < first.length && difference == 0; i++)
        difference = byte_at(cpu, first.address + i) - byte_at(cpu, second.address + i);
    cpu->condition = difference == 0 ? 0 : difference < 0 ? 1 : 2;
}

void spectra_translate(struct spectra_cpu *cpu, struct field first, struct field second)
{
    if (is_direct(cpu, first) && is_direct(cpu, (struct field){second.address, UINT8_MAX + 1})) {
        uint8_t *bytes = memory_of(cpu) + first.address;
        const uint8_t *table = memory_of(cpu) + second.address;
        for (uint32_t i = 0; i < first.length; i++)
            bytes[i] = table[bytes[i]];
        return;
    }
    for (uint32_t i = 0; i < first.length; i++)
        set_byte(cpu, first.address + i,
                 byte_at(cpu, second.address + byte_at(cpu, first.address + i)));
}
