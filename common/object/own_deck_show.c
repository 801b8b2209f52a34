/* Explains a deck of our own, module by module. The file itself has the units, for who wants them.
 */
#include "common/base/utf8.h"
#include "common/object/link_parts.h"
#include "common/object/own_deck.h"

static void put_heading(struct arena *arena, struct out *out, const struct module *module)
{
    const struct architecture *arch = module->arch;
    struct room room = module_room(module);
    out_printf(out, "\nmodule %s: %s",
               *module->name ? utf8_safe(arena, slice_of(module->name)) : "with no name",
               module->relocatable ? "relocatable" : "absolute");
    if (room.end > room.start)
        out_printf(out, ", %s to %s", address_spell(arch, room.start).text,
                   address_spell(arch, room.end - 1).text);
    if (module->has_start)
        out_printf(out, ", starts at %s", address_spell(arch, module->start).text);
    if (module->program)
        out_printf(out, ", in program %llu", module->program + 1ULL);
    out_text(out, module->is_overlay ? ", loaded on call\n" : "\n");
    if (module->source)
        out_printf(out, "  source    %s\n", utf8_safe(arena, slice_of(module->source->name)));
    for (size_t i = 0; i < module->properties.count; i++)
        out_printf(out, "  property  %s = %s\n",
                   utf8_safe(arena, slice_of(module->properties.items[i].key)),
                   utf8_safe(arena, slice_of(module->properties.items[i].value)));
}

static const char *common_name(struct arena *arena, const struct module *module, size_t index)
{
    const char *name = module->commons.items[index].name;
    return *name ? arena_printf(arena, "common %s", utf8_safe(arena, slice_of(name)))
                 : "blank common";
}

static void put_names(struct arena *arena, struct out *out, const struct module *module)
{
    const struct architecture *arch = module->arch;
    for (size_t i = 0; i < module->commons.count; i++) {
        const struct common_block *block = &module->commons.items[i];
        out_printf(out, "  block     %s, %u %s%s", common_name(arena, module, i),
                   (unsigned)block->length, arch->unit_name, plural(block->length));
        if (block->address)
            out_printf(out, ", at %s", address_spell(arch, block->address).text);
        out_char(out, '\n');
    }
    for (size_t i = 0; i < module->externals.count; i++)
        out_printf(out, "  external  %s\n", utf8_safe(arena, slice_of(module->externals.items[i])));
    for (size_t i = 0; i < module->symbols.count; i++) {
        const struct deck_symbol *symbol = &module->symbols.items[i];
        uint64_t size = symbol->value < 0 ? -(uint64_t)symbol->value : (uint64_t)symbol->value;
        out_printf(out, "  %-9s %s%s  %s", symbol->export == EXPORT_NONE ? "symbol" : "entry",
                   symbol->value < 0 ? "-" : "", address_spell(arch, size).text,
                   utf8_safe(arena, slice_of(symbol->name)));
        if (symbol->common)
            out_printf(out, ", in %s", common_name(arena, module, symbol->common - 1U));
        out_text(out, symbol->export == EXPORT_SECONDARY ? ", secondary\n" : "\n");
    }
}

static bool continues(const struct chunk *run, const struct chunk *chunk)
{
    return chunk->kind == run->kind && chunk->kind <= CHUNK_SPACE && chunk->common == run->common &&
           chunk->address == run->address + run->count &&
           !((chunk->flags ^ run->flags) & CHUNK_UNPUNCHED);
}

static void put_run(struct arena *arena, struct out *out, const struct module *module,
                    const struct chunk *run)
{
    out_printf(out, "  %-9s ", chunk_kind_names[run->kind]);
    if (run->kind == CHUNK_NOTE)
        utf8_put_safe(out, slice_trim_end(chunk_note(module, run)));
    else
        out_text(out, address_spell(module->arch, run->address).text);
    if (run->kind <= CHUNK_SPACE)
        out_printf(out, "  %u %s%s", (unsigned)run->count, module->arch->unit_name,
                   plural(run->count));
    if (run->common)
        out_printf(out, ", in %s", common_name(arena, module, run->common - 1U));
    out_text(out, run->flags & CHUNK_UNPUNCHED ? ", unpunched\n" : "\n");
}

static void put_text(struct arena *arena, struct out *out, const struct module *module)
{
    for (size_t i = 0; i < module->chunks.count;) {
        struct chunk run = module->chunks.items[i++];
        for (; i < module->chunks.count && continues(&run, &module->chunks.items[i]); i++)
            run.count += module->chunks.items[i].count;
        put_run(arena, out, module, &run);
    }
    for (size_t i = 0; i < module->relocations.count; i++) {
        const struct relocation *item = &module->relocations.items[i];
        uint32_t address = module->chunks.items[item->chunk].address + item->unit;
        const char *target =
            item->target_kind == TARGET_MODULE ? "the module's origin"
            : item->target_kind == TARGET_COMMON
                ? common_name(arena, module, item->target)
                : utf8_safe(arena, slice_of(module->externals.items[item->target]));
        out_printf(out, "  relocate  %s  by %s\n", address_spell(module->arch, address).text,
                   target);
    }
}

void own_deck_show(struct out *out, const struct deck *deck)
{
    out_printf(out, "%zu module%s, %s\n", deck->modules.count, plural(deck->modules.count),
               deck->linked ? "linked" : "not linked");
    for (size_t m = 0; m < deck->modules.count; m++) {
        put_heading(out->arena, out, deck->modules.items[m]);
        put_names(out->arena, out, deck->modules.items[m]);
        put_text(out->arena, out, deck->modules.items[m]);
    }
}
