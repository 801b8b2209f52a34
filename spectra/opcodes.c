#include "spectra/opcodes.h"

const struct spectra_opcode spectra_opcodes[256] = {
#define OP(name, code, origin, format, access, action, fixed, first, second, product, conditions,  \
           effect)                                                                                 \
    [code] = {#name,                                                                               \
              code,                                                                                \
              SPECTRA_##origin,                                                                    \
              SPECTRA_##format,                                                                    \
              SPECTRA_##access,                                                                    \
              {fixed, first, second, product},                                                     \
              conditions,                                                                          \
              effect},
#include "spectra/opcodes.def"
#undef OP
};

const struct spectra_branch spectra_branches[] = {
    {"B", 0xF, false, "Branch always"},
    {"NOP", 0x0, false, "No operation"},
    {"BH", 0x2, false, "Branch if the first operand is high"},
    {"BP", 0x2, false, "Branch on plus"},
    {"BL", 0x4, false, "Branch if the first operand is low"},
    {"BM", 0x4, false, "Branch on minus, or on mixed bits"},
    {"BE", 0x8, false, "Branch if the operands are equal"},
    {"BZ", 0x8, false, "Branch on zero"},
    {"BO", 0x1, false, "Branch on overflow, or on all ones"},
    {"BNH", 0xD, true, "Branch unless the first operand is high"},
    {"BNP", 0xD, true, "Branch unless plus"},
    {"BNL", 0xB, true, "Branch unless the first operand is low"},
    {"BNM", 0xB, true, "Branch unless minus"},
    {"BNE", 0x7, true, "Branch unless the operands are equal"},
    {"BNZ", 0x7, true, "Branch unless zero"},
    {"BNO", 0xE, true, "Branch unless overflow, or unless all ones"},
    {NULL, 0, false, NULL},
};
