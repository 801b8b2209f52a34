/* The checks between an address and memory: its size, the barricade and base relocation
 * (Programmers' Reference Manual, Appendices E and G). */
#include "easycoder/cpu/blocks.h"

static uint32_t relocation(const struct processor *p)
{
    return p->relocate && is_standard_mode(p) ? (uint32_t)p->brr * BANK_SIZE : 0;
}

uint32_t easycoder_relocated(const struct processor *p, uint32_t address)
{
    return (address + relocation(p)) & p->active;
}

static uint32_t barricade(const struct processor *p)
{
    return is_protected(p) ? (uint32_t)p->ibr * BANK_SIZE : UINT32_MAX;
}

void easycoder_refresh(struct processor *p)
{
    uint32_t size = p->cpu.memory_size;
    uint32_t base = relocation(p) < size ? relocation(p) : size;
    p->wrap = p->active & (p->admode == 2 ? BANK_MASK : p->admode == 3 ? SECTOR_MASK : UINT32_MAX);
    p->origin = p->memory + base;
    p->fetch_limit = size - base;
    p->store_limit = barricade(p) < p->fetch_limit ? barricade(p) : p->fetch_limit;
    p->block_limit = p->takes_no_short_cuts ? 0 : p->store_limit;
}

/* NULL once the instruction is abandoned. */
static uint8_t *locate(struct processor *p, uint32_t address)
{
    uint32_t relocated = easycoder_relocated(p, address);
    if (relocated >= p->cpu.memory_size)
        easycoder_past_memory(p, relocated);
    return p->abandoned ? NULL : &p->memory[relocated];
}

uint8_t easycoder_fetch_checked(struct processor *p, uint32_t address)
{
    const uint8_t *place = locate(p, address);
    return place ? *place : RECORD_MARK;
}

void easycoder_store_checked(struct processor *p, uint32_t address, unsigned character)
{
    uint8_t *place = locate(p, address);
    if (!place || p->stores_inhibited)
        return;
    if (address < barricade(p)) {
        *place = (uint8_t)character;
        return;
    }
    p->violations |= ADDRESS_VIOLATION;
    p->stores_inhibited = true;
    p->store_limit = p->block_limit = 0;
    call_attention(p);
}

uint64_t easycoder_fetch_number(struct processor *p, uint32_t right, unsigned count)
{
    uint64_t number = 0;
    for (unsigned i = 0; i < count; i++)
        number |= (uint64_t)(fetch(p, count_down(p, &right)) & DATA_BITS) << 6 * i;
    return number;
}

void easycoder_store_number(struct processor *p, uint32_t right, unsigned count, uint64_t number)
{
    for (; count > 0; count--, number >>= 6)
        store_bits(p, count_down(p, &right), DATA_BITS, (unsigned)number);
}

uint32_t easycoder_field_length(struct processor *p, uint32_t right)
{
    uint32_t length = length_by_blocks(p, right);
    if (length)
        return length;
    bool ended;
    do
        ended = fetch(p, count_down(p, &right)) & WORD_MARK;
    while (more(p, ended, ++length));
    return length;
}
