/* DCW, DC and RESV (Programmers' Reference Manual, section VI). */
#include "easycoder/asm/state.h"

void ezc_read_constant(struct easycoder *ez)
{
    struct statement *statement = ez->as->statement;
    const struct out *constant = &ez->operands.constant;
    size_t length = ezc_parse(ez, GRAMMAR_CONSTANT, 'C') ? constant->length : 0;
    ezc_punctuate(ez, ez->now.operation->id == ID_DCW ? WORD_MARK : 0);
    if (length) {
        uint8_t *characters = (uint8_t *)constant->text;
        characters[0] |= left_mark(statement);
        characters[length - 1] |= right_mark(statement);
        ezc_keep(ez, characters, length);
    }
    ezc_place_data(ez, (int64_t)length);
    ezc_repeat(ez);
}

void ezc_encode_constant(struct easycoder *ez, struct statement *statement)
{
    emit_bytes(ez->as, CHUNK_DATA, statement_address(ez->as, statement), statement->operands,
               statement->size);
}

bool ezc_fits_memory(struct easycoder *ez, int64_t size)
{
    return size <= MEMORY_SIZE ||
           asm_error(ez->as, 'A', ezc_first_word(ez),
                     "%lld characters are over the limit of %d, which is all of memory",
                     (long long)size, MEMORY_SIZE);
}

void ezc_read_resv(struct easycoder *ez)
{
    const struct reading *now = &ez->now;
    int64_t size;
    if (now->fill != NO_FILL)
        ezc_needs_level(ez, 'C', now->name, "RESV with a character to fill with");
    if (!span_is_empty(now->mark))
        ezc_needs_level(ez, 'C', now->mark, "marks on RESV");
    if (ezc_parse_count(ez, &size) && size < 0)
        asm_error(ez->as, 'F', ezc_first_word(ez), "RESV cannot reserve %lld characters",
                  (long long)size);
    if (size < 0 || !ezc_fits_memory(ez, size))
        size = 0;
    ezc_punctuate(ez, 0);
    ezc_keep(ez, &now->fill, sizeof now->fill);
    ezc_place_data(ez, size);
    ezc_repeat(ez);
}

bool ezc_emit_area(struct easycoder *ez, const struct statement *statement, int fill)
{
    int64_t address = statement_address(ez->as, statement);
    if (fill != NO_FILL)
        return emit_fill(ez->as, address, statement->size, (uint64_t)fill);
    emit_space(ez->as, address, statement->size);
    /* Filling an area that lies outside memory only reports that. */
    return (address >= 0 && address + statement->size <= MEMORY_SIZE) ||
           emit_fill(ez->as, address, statement->size, 0);
}

void ezc_emit_marks(struct easycoder *ez, const struct statement *statement, int64_t left,
                    int64_t right)
{
    uint8_t marks[] = {left_mark(statement), right_mark(statement)};
    if (left == right)
        marks[0] |= marks[1];
    if (marks[0])
        emit_bytes(ez->as, CHUNK_MARKS, left, &marks[0], 1);
    if (marks[1] && left != right)
        emit_bytes(ez->as, CHUNK_MARKS, right, &marks[1], 1);
}

void ezc_encode_resv(struct easycoder *ez, struct statement *statement)
{
    int64_t address = statement_address(ez->as, statement);
    if (statement->size && ezc_emit_area(ez, statement, *(const int *)statement->operands))
        ezc_emit_marks(ez, statement, address, address + statement->size - 1);
}
