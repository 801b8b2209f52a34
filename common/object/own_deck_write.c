/* Writes deckhand's own deck. A line is a keyword, its fields, and after a ';' those attributes
 * that are not zero. */
#include "common/base/table.h"
#include "common/object/own_deck.h"

struct writer {
    struct out *out;
    const struct architecture *arch;
    struct table sources; /* by address; an entry's value is its number, from 1 */
    bool has_attributes;  /* the line has had its ';' */
};

static void put_decimal(struct out *out, uint64_t value)
{
    out_char(out, ' ');
    out_number(out, value, 10, 1);
}

static void put_address(const struct writer *writer, uint64_t address)
{
    out_char(writer->out, ' ');
    out_number(writer->out, address, writer->arch->address_radix, writer->arch->address_digits);
}

static void put_string(struct out *out, struct slice text)
{
    out_text(out, " \"");
    for (size_t i = 0; i < text.length; i++) {
        unsigned char c = (unsigned char)text.text[i];
        if (c >= ' ' && c <= '~' && c != '"' && c != '\\') {
            out_char(out, (char)c);
        } else {
            out_char(out, '\\');
            out_number(out, c, 16, 2);
        }
    }
    out_char(out, '"');
}

static inline bool put_flag(struct writer *writer, const char *name, bool is_set)
{
    if (is_set) {
        if (!writer->has_attributes)
            out_text(writer->out, " ;");
        out_char(writer->out, ' ');
        out_text(writer->out, name);
        writer->has_attributes = true;
    }
    return is_set;
}

static inline void put_attribute(struct writer *writer, const char *name, uint64_t value)
{
    if (put_flag(writer, name, value != 0))
        put_decimal(writer->out, value);
}

static void end_line(struct writer *writer)
{
    out_char(writer->out, '\n');
    writer->has_attributes = false;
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

    out_text(writer->out, "source");
    put_string(writer->out, slice_of(source->name));
    end_line(writer);
    for (struct line_reader lines = source_lines(writer->sources.arena, source);
         line_reader_next(&lines);) {
        out_char(writer->out, '|');
        line_write(writer->out, &lines.line);
        end_line(writer);
    }
    return number;
}

static void put_heading(struct writer *writer, const struct module *module)
{
    size_t source = put_source(writer, module->source);
    out_text(writer->out, "module");
    put_string(writer->out, slice_of(module->name));
    put_attribute(writer, "source", source);
    put_flag(writer, "relocatable", module->relocatable);
    if (put_flag(writer, "origin", module->origin))
        put_address(writer, module->origin);
    put_attribute(writer, "length", module->length);
    put_attribute(writer, "alignment", module->alignment);
    if (put_flag(writer, "start", module->has_start))
        put_address(writer, module->start);
    put_attribute(writer, "program", module->program);
    put_flag(writer, "overlay", module->is_overlay);
    put_flag(writer, "qualifies", module->qualifies);
    end_line(writer);
}

static void put_declarations(struct writer *writer, const struct module *module)
{
    struct out *out = writer->out;
    for (size_t i = 0; i < module->properties.count; i++) {
        out_text(out, "property");
        put_string(out, slice_of(module->properties.items[i].key));
        put_string(out, slice_of(module->properties.items[i].value));
        end_line(writer);
    }
    for (size_t i = 0; i < module->commons.count; i++) {
        const struct common_block *block = &module->commons.items[i];
        out_text(out, "common");
        put_string(out, slice_of(block->name));
        put_decimal(out, block->length);
        put_attribute(writer, "alignment", block->alignment);
        if (put_flag(writer, "origin", block->address))
            put_address(writer, block->address);
        end_line(writer);
    }
    for (size_t i = 0; i < module->externals.count; i++) {
        out_text(out, "external");
        put_string(out, slice_of(module->externals.items[i]));
        end_line(writer);
    }
}

static void put_symbol(struct writer *writer, const struct deck_symbol *symbol)
{
    struct out *out = writer->out;
    out_text(out, "symbol");
    put_string(out, slice_of(symbol->name));
    if (symbol->value < 0) {
        out_text(out, " -");
        out_number(out, -(uint64_t)symbol->value, writer->arch->address_radix, 1);
    } else {
        put_address(writer, (uint64_t)symbol->value);
    }
    put_attribute(writer, "line", symbol->line);
    put_flag(writer, "label", symbol->is_label);
    put_flag(writer, "relocatable", symbol->relocatable);
    put_attribute(writer, "common", symbol->common);
    put_flag(writer, export_names[symbol->export], symbol->export != EXPORT_NONE);
    end_line(writer);
}

/* These are most of a deck. All have one width, so room is made once. */
static void put_units(struct out *out, const struct module *module, const struct chunk *chunk)
{
    size_t count = chunk->kind == CHUNK_FILL ? 1 : chunk->count;
    unsigned radix = module->arch->unit_radix, digits = module->arch->unit_digits;
    char *text = out_extend(out, count * (1 + digits));
    for (size_t i = 0; i < count; i++, text += digits) {
        *text++ = ' ';
        number_fill(text, chunk_unit(module, chunk, i), radix, digits);
    }
}

static void put_chunk(struct writer *writer, const struct module *module, const struct chunk *chunk)
{
    struct out *out = writer->out;
    out_text(out, chunk_kind_names[chunk->kind]);
    put_address(writer, chunk->address);
    if (chunk->kind == CHUNK_NOTE)
        put_string(out, chunk_note(module, chunk));
    if (chunk->kind == CHUNK_FILL || chunk->kind == CHUNK_SPACE)
        put_decimal(out, chunk->count);
    if (chunk_loads(chunk))
        put_units(out, module, chunk);
    put_attribute(writer, "line", chunk->line);
    put_attribute(writer, "mode", chunk->mode);
    put_attribute(writer, "common", chunk->common);
    put_flag(writer, "after-origin", chunk->flags & CHUNK_AFTER_ORIGIN);
    put_flag(writer, "unpunched", chunk->flags & CHUNK_UNPUNCHED);
    end_line(writer);
}

static void put_relocation(struct writer *writer, const struct relocation *item)
{
    struct out *out = writer->out;
    out_text(out, "relocate");
    put_decimal(out, item->unit);
    put_decimal(out, item->field);
    out_char(out, ' ');
    out_text(out, target_kind_names[item->target_kind]);
    if (item->target_kind != TARGET_MODULE)
        put_decimal(out, (uint64_t)item->target + 1);
    end_line(writer);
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
    struct writer writer = {medium->out, deck->arch, {.arena = &job->arena, .exact = true}, false};
    out_printf(writer.out, OWN_DECK_SIGNATURE "%d\nmachine %s", OWN_DECK_VERSION, deck->arch->name);
    put_flag(&writer, "linked", deck->linked);
    end_line(&writer);
    for (size_t m = 0; m < deck->modules.count; m++)
        put_module(&writer, deck->modules.items[m]);
    out_text(writer.out, "end\n");
    return true;
}
