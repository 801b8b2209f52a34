#include "spectra/cpu/wide.h"

struct wide spectra_fetch_bytes(const struct spectra_cpu *cpu, struct field field)
{
    struct wide value = {0, 0};
    for (uint32_t i = 0; i < field.length; i++)
        value = (struct wide){value.high << 8 | value.low >> 56,
                              value.low << 8 | byte_at(cpu, field.address + i)};
    return value;
}

void spectra_store_bytes(struct spectra_cpu *cpu, struct field field, struct wide value)
{
    for (uint32_t i = field.length; i-- > 0;) {
        set_byte(cpu, field.address + i, (uint8_t)value.low);
        value = (struct wide){value.high >> 8, value.low >> 8 | value.high << 56};
    }
}
