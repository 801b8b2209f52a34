#include "map355/opcodes.h"

#include <stdio.h>
#include <string.h>

const char *const map355_character_names[8] = {"W.1", "W.2", "B.0", "B.1",
                                               "C.0", "C.1", "C.2", "I"};

const struct map355_opcode map355_opcodes[MAP355_OPERATIONS] = {
#define MEMORY(name, code, time, indicators, effect)                                               \
    {#name, MAP355_FORM_MEMORY, code, (code) << 9, time, 0, indicators, effect},
#define GROUP1(name, code, time, indicators, effect)                                               \
    {#name, MAP355_FORM_GROUP1, code, (code) << 9, time, 0, indicators, effect},
#define GROUP2(name, code, time, place_time, indicators, effect)                                   \
    {#name, MAP355_FORM_GROUP2, code, (code) << 6, time, place_time, indicators, effect},
#define COMMAND(name, code, effect) {#name, MAP355_FORM_COMMAND, code, code, 0, 0, "", effect},
#include "map355/opcodes.def"
};

/* By the code of each form: the instruction, or NULL. */
static const struct map355_opcode *const memory_codes[0100] = {
#define MEMORY(name, code, ...) [code] = &map355_opcodes[MAP355_OP_##name],
#include "map355/opcodes.def"
};

static const struct map355_opcode *const group1_codes[01000] = {
#define GROUP1(name, code, ...) [code] = &map355_opcodes[MAP355_OP_##name],
#include "map355/opcodes.def"
};

static const struct map355_opcode *group2_opcode(uint32_t code)
{
    switch (code) {
#define GROUP2(name, code, ...)                                                                    \
    case code:                                                                                     \
        return &map355_opcodes[MAP355_OP_##name];
#include "map355/opcodes.def"
    default:
        return NULL;
    }
}

const struct map355_opcode *map355_opcode_of(uint32_t word)
{
    const struct map355_opcode *opcode = memory_codes[word >> 9 & 077];
    if (!opcode)
        opcode = group1_codes[word >> 9 & 0777];
    return opcode ? opcode : group2_opcode(word >> 6 & 07777);
}

bool map355_takes_operand(const struct map355_opcode *opcode)
{
    switch (opcode - map355_opcodes) {
    case MAP355_OP_RIER:
    case MAP355_OP_SIER:
    case MAP355_OP_RIA:
    case MAP355_OP_NRM:
    case MAP355_OP_NRML:
        return false;
    default:
        return opcode->form <= MAP355_FORM_GROUP1 || opcode->place_time;
    }
}

static const char *operand_forms(const struct map355_opcode *opcode)
{
    if (!map355_takes_operand(opcode))
        return "";
    if (opcode->form == MAP355_FORM_MEMORY)
        return "displacement | displacement,tag | displacement,tag,character";
    switch (opcode - map355_opcodes) {
    case MAP355_OP_IACX1:
    case MAP355_OP_IACX2:
    case MAP355_OP_IACX3:
        return "words | words,character";
    case MAP355_OP_SEL:
        return "channel";
    case MAP355_OP_SIC:
        return "level";
    default:
        return opcode->form == MAP355_FORM_GROUP1 ? "value | =literal" : "count";
    }
}

static void describe_time(const struct map355_opcode *opcode, char *text, size_t size)
{
    double time = (double)opcode->time / MAP355_TICKS_PER_US;
    double place_time = (double)opcode->place_time / MAP355_TICKS_PER_US;
    if (opcode->form == MAP355_FORM_COMMAND)
        snprintf(text, size, "ends 1000 us after the CIOC that sends it (a convention)");
    else if (opcode->form == MAP355_FORM_MEMORY)
        snprintf(text, size, "%.1f us, and by convention 1.0 for each indirect word", time);
    else if (opcode->place_time)
        snprintf(text, size, "%.1f us, and %.2f for each place", time, place_time);
    else
        snprintf(text, size, "%.1f us", time);
}

static void describe_effect(const struct map355_opcode *opcode, char *text, size_t size)
{
    const char *letters = opcode->indicators;
    if (opcode->form == MAP355_FORM_COMMAND)
        snprintf(text, size, "%s. Makes a PCW for CIOC.", opcode->effect);
    else
        snprintf(text, size, "%s.%s%s%s%s%s%s", opcode->effect, *letters ? " Indicators:" : "",
                 strchr(letters, 'Z') ? " ZERO" : "", strchr(letters, 'N') ? " NEGATIVE" : "",
                 strchr(letters, 'C') ? " CARRY" : "", strchr(letters, 'O') ? " OVERFLOW" : "",
                 *letters ? "." : "");
}

bool map355_explain(size_t index, struct operation_help *help)
{
    static const int code_digits[] = {[MAP355_FORM_MEMORY] = 2,
                                      [MAP355_FORM_GROUP1] = 3,
                                      [MAP355_FORM_GROUP2] = 4,
                                      [MAP355_FORM_COMMAND] = 2};
    if (index >= MAP355_OPERATIONS)
        return false;
    const struct map355_opcode *opcode = &map355_opcodes[index];
    snprintf(help->name, sizeof help->name, "%s", opcode->name);
    snprintf(help->code, sizeof help->code, "%0*o", code_digits[opcode->form],
             (unsigned)opcode->code);
    snprintf(help->forms, sizeof help->forms, "%s", operand_forms(opcode));
    describe_effect(opcode, help->effect, sizeof help->effect);
    describe_time(opcode, help->timing, sizeof help->timing);
    return true;
}
