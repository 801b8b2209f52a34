/* Shifts of a word or a pair. A count goes up to 63, well past the width of either. */
#ifndef MAP355_CPU_SHIFTER_H
#define MAP355_CPU_SHIFTER_H

#include "map355/cpu/processor.h"

INLINE uint64_t shift_right(unsigned bits, uint64_t value, unsigned count)
{
    return (uint64_t)(sign_extend(value, bits) >> count) & low_mask(bits);
}

/* CARRY tells whether the sign changed at any step: if so, shifting back cannot restore it. */
INLINE uint64_t shift_left(struct processor *cpu, unsigned bits, uint64_t value, unsigned count)
{
    uint64_t shifted = value << count & low_mask(bits);
    cpu->carry = shift_right(bits, shifted, count) != value;
    return shifted;
}

INLINE uint64_t rotate(unsigned bits, uint64_t value, unsigned count)
{
    count %= bits;
    return (value << count | value >> (bits - count)) & low_mask(bits);
}

/* ZERO tells whether the ones that left bit 0 were even in number. Two whole turns cancel. */
INLINE uint32_t rotate_with_parity(struct processor *cpu, uint32_t word, unsigned count)
{
    uint64_t bits_gone = join(word, word) >> (PAIR - count % PAIR);
    cpu->not_zero = (uint32_t)__builtin_parityll(bits_gone);
    return cpu->sign = (uint32_t)rotate(WORD, word, count);
}

/* Undoes an overflow, or else shifts left until bits 0 and 1 differ. X1 is the exponent, and here
 * a plain 18-bit number. */
INLINE uint64_t normalize(struct processor *cpu, unsigned bits, uint64_t value, int32_t place_time)
{
    uint64_t sign = UINT64_C(1) << (bits - 1);
    uint32_t exponent = cpu->datanet->x[1];
    if (take_overflow(cpu)) {
        value = shift_right(bits, value, 1) ^ sign;
        exponent++;
        cpu->ticks_left -= place_time;
    } else {
        for (; value && !((value ^ value << 1) & sign); exponent--) {
            value = value << 1 & low_mask(bits);
            cpu->ticks_left -= place_time;
        }
    }
    cpu->datanet->x[1] = lower_word(exponent);
    return value;
}

#endif
