/* Writes deckhand's own deck. A line is a keyword, its fields, and after a ';' those attributes
 * that are not zero. */
#include "common/base/table.h"
#include "common/object/own_deck.h"

/* No line is longer than this, strings and units aside: none has ten numbers, or ten words. */
enum { LINE_ROOM = 10 * (MOST_NUMBER_DIGITS + 1 + sizeof " after-origin") };

/* A blank and a unit of one byte, which has two or three digits. */
struct spelt_byte {
    char text[4];
};

struct writer {
    struct out *out;
    const struct architecture *arch;
    struct table sources; /* by address; an entry's value is its number, from 1 */
    struct spelt_byte bytes[UINT8_MAX + 1];
};

/* A line being written. Its room is made once, since a deck may have millions of lines. */
struct row {
    char *at;
    bool has_attributes; /* it has had its ';' */
};

static inline void put_text(struct row *row, const char *text)
{
    size_t length = strlen(text);
    row->at = (char *)memcpy(row->at, text, length) + length;
}

/* `more` is the room for its strings and units. */
static inline struct row begin_row(const struct writer *writer, const char *keyword, size_t more)
{
    struct row row = {out_begin(writer->out, LINE_ROOM + more), false};
    while (*keyword) /* not put_text, which makes two calls unless its text is a constant */
        *row.at++ = *keyword++;
    return row;
}

static inline void end_row(const struct writer *writer, struct row row)
{
    *row.at = '\n';
    out_end(writer->out, row.at + 1);
}

static inline void put_decimal(struct row *row, uint64_t value)
{
    *row->at++ = ' ';
    if (value < 10)
        *row->at++ = (char)('0' + value);
    else
        row->at = number_put(row->at, value, 10, 1);
}

static inline void put_address(struct row *row, const struct architecture *arch, uint64_t address)
{
    *row->at = ' ';
    row->at = number_put(row->at + 1, address, arch->address_radix, arch->address_digits);
}

static size_t string_room(struct slice text)
{
    return 3 * text.length;
}

static inline void put_string(struct row *row, struct slice text)
{
    put_text(row, " \"");
    for (size_t i = 0; i < text.length; i++) {
        unsigned char c = (unsigned char)text.text[i];
        if (c >= ' ' && c <= '~' && c != '"' && c != '\\') {
            *row->at++ = (char)c;
        } else {
            *row->at = '\\';
            row->at = number_put(row->at + 1, c, 16, 2);
        }
    }
    *row->at++ = '"';
}

static struct row begin_named_row(const struct writer *writer, const char *keyword,
                                  const char *name, size_t more)
{
    struct slice text = slice_of(name);
    struct row row = begin_row(writer, keyword, string_room(text) + more);
    put_string(&row, text);
    return row;
}

static inline bool put_flag(struct row *row, const char *name, bool is_set)
{
    if (is_set) {
        if (!row->has_attributes)
            put_text(row, " ;");
        *row->at++ = ' ';
        put_text(row, name);
        row->has_attributes = true;
    }
    return is_set;
}

static inline void put_attribute(struct row *row, const char *name, uint64_t value)
{
    if (put_flag(row, name, value != 0))
        put_decimal(row, value);
}

/* Writes the source unless an earlier module has, and returns its number; 0 for none. */
static size_t put_source(struct writer *writer, const struct source *source)
{
    if (!source)
        return 0;
    uintptr_t key = (uintptr_t)source;
    struct name *entry =
        table_enter(&writer->sources, 0, (struct slice){(const char *)&key, sizeof key});
    if (entry->value)
        return *(size_t *)entry->value;
    size_t number = writer->sources.names.count;
    entry->value = arena_copy(writer->sources.arena, &number, sizeof number);

    end_row(writer, begin_named_row(writer, "source", source->name, 0));
    for (struct line_reader lines = source_lines(writer->sources.arena, source);
         line_reader_next(&lines);) {
        out_char(writer->out, '|');
        line_write(writer->out, &lines.line);
        out_char(writer->out, '\n');
    }
    return number;
}

static void put_heading(struct writer *writer, const struct module *module)
{
    size_t source = put_source(writer, module->source);
    struct row row = begin_named_row(writer, "module", module->name, 0);
    put_attribute(&row, "source", source);
    put_flag(&row, "relocatable", module->relocatable);
    if (put_flag(&row, "origin", module->origin))
        put_address(&row, writer->arch, module->origin);
    put_attribute(&row, "length", module->length);
    put_attribute(&row, "alignment", module->alignment);
    if (put_flag(&row, "start", module->has_start))
        put_address(&row, writer->arch, module->start);
    put_attribute(&row, "program", module->program);
    put_flag(&row, "overlay", module->is_overlay);
    put_flag(&row, "qualifies", module->qualifies);
    end_row(writer, row);
}

static void put_declarations(const struct writer *writer, const struct module *module)
{
    for (size_t i = 0; i < module->properties.count; i++) {
        struct slice value = slice_of(module->properties.items[i].value);
        struct row row = begin_named_row(writer, "property", module->properties.items[i].key,
                                         string_room(value));
        put_string(&row, value);
        end_row(writer, row);
    }
    for (size_t i = 0; i < module->commons.count; i++) {
        const struct common_block *block = &module->commons.items[i];
        struct row row = begin_named_row(writer, "common", block->name, 0);
        put_decimal(&row, block->length);
        put_attribute(&row, "alignment", block->alignment);
        if (put_flag(&row, "origin", block->address))
            put_address(&row, writer->arch, block->address);
        end_row(writer, row);
    }
    for (size_t i = 0; i < module->externals.count; i++)
        end_row(writer, begin_named_row(writer, "external", module->externals.items[i], 0));
}

static void put_symbol(const struct writer *writer, const struct deck_symbol *symbol)
{
    struct row row = begin_named_row(writer, "symbol", symbol->name, 0);
    if (symbol->value < 0) {
        put_text(&row, " -");
        row.at = number_put(row.at, -(uint64_t)symbol->value, writer->arch->address_radix, 1);
    } else {
        put_address(&row, writer->arch, (uint64_t)symbol->value);
    }
    put_attribute(&row, "line", symbol->line);
    put_flag(&row, "label", symbol->is_label);
    put_flag(&row, "relocatable", symbol->relocatable);
    put_attribute(&row, "common", symbol->common);
    put_flag(&row, export_names[symbol->export], symbol->export != EXPORT_NONE);
    end_row(writer, row);
}

static void spell_bytes(struct writer *writer)
{
    for (size_t unit = 0; unit < COUNT_OF(writer->bytes); unit++) {
        struct spelt_byte *spelt = &writer->bytes[unit];
        spelt->text[0] = ' ';
        memcpy(spelt->text + 1, unit_spell(writer->arch, unit).text, sizeof spelt->text - 1);
    }
}

static char *put_units(char *at, const struct writer *writer, const struct module *module,
                       const struct chunk *chunk, size_t count)
{
    unsigned digits = writer->arch->unit_digits;
    if (unit_bytes(writer->arch) == 1) {
        const uint8_t *units = module->bytes.items + chunk->offset;
        for (size_t i = 0; i < count; i++, at += 1 + digits)
            memcpy(at, &writer->bytes[units[i]], sizeof(struct spelt_byte));
        return at;
    }
    for (size_t i = 0; i < count; i++) {
        *at = ' ';
        uint64_t unit = chunk_unit(module, chunk, i) & low_mask(writer->arch->unit_bits);
        at = number_put(at + 1, unit, writer->arch->unit_radix, digits);
    }
    return at;
}

static void put_chunk(const struct writer *writer, const struct module *module,
                      const struct chunk *chunk)
{
    size_t units = chunk->kind == CHUNK_FILL ? 1 : chunk_loads(chunk) ? chunk->count : 0;
    struct slice note = chunk->kind == CHUNK_NOTE ? chunk_note(module, chunk) : slice_of("");
    struct row row = begin_row(writer, chunk_kind_names[chunk->kind],
                               units * (1 + writer->arch->unit_digits) + string_room(note));
    put_address(&row, writer->arch, chunk->address);
    if (chunk->kind == CHUNK_NOTE)
        put_string(&row, note);
    if (chunk->kind == CHUNK_FILL || chunk->kind == CHUNK_SPACE)
        put_decimal(&row, chunk->count);
    if (units)
        row.at = put_units(row.at, writer, module, chunk, units);
    put_attribute(&row, "line", chunk->line);
    put_attribute(&row, "mode", chunk->mode);
    put_attribute(&row, "common", chunk->common);
    put_flag(&row, "after-origin", chunk->flags & CHUNK_AFTER_ORIGIN);
    put_flag(&row, "unpunched", chunk->flags & CHUNK_UNPUNCHED);
    end_row(writer, row);
}

static void put_relocation(const struct writer *writer, const struct relocation *item)
{
    struct row row = begin_row(writer, "relocate", 0);
    put_decimal(&row, item->unit);
    put_decimal(&row, item->field);
    *row.at++ = ' ';
    put_text(&row, target_kind_names[item->target_kind]);
    if (item->target_kind != TARGET_MODULE)
        put_decimal(&row, (uint64_t)item->target + 1);
    end_row(writer, row);
}

static void put_module(struct writer *writer, const struct module *module)
{
    put_heading(writer, module);
    put_declarations(writer, module);
    for (size_t i = 0; i < module->symbols.count; i++)
        put_symbol(writer, &module->symbols.items[i]);
    const struct relocation *relocations = module->relocations.items;
    for (size_t i = 0, r = 0; i < module->chunks.count; i++) {
        put_chunk(writer, module, &module->chunks.items[i]);
        for (; r < module->relocations.count && relocations[r].chunk == i; r++)
            put_relocation(writer, &relocations[r]);
    }
}

bool own_deck_write(struct job *job, const struct deck *deck, struct medium *medium)
{
    struct writer writer = {
        .out = medium->out, .arch = deck->arch, .sources = {.arena = &job->arena, .exact = true}};
    spell_bytes(&writer);
    out_printf(writer.out, OWN_DECK_SIGNATURE "%d\nmachine %s%s\n", OWN_DECK_VERSION,
               deck->arch->name, deck->linked ? " ; linked" : "");
    for (size_t m = 0; m < deck->modules.count; m++)
        put_module(&writer, deck->modules.items[m]);
    out_text(writer.out, "end\n");
    return true;
}
