/* Random decks through the disassembler and the assembler, on each machine. The disassembler is
 * called without its fallback to constants, which would hide a wrong spelling. */
#include <stdio.h>
#include <stdlib.h>

#include "common/dis/style.h"
#include "common/machine.h"
#include "common/object/image.h"
#include "tests/unit.h"

enum { TRIALS = 150, MOST_CHUNKS = 60, LONGEST_INSTRUCTION = 14, SPAN = 900 };

struct maker {
    struct job job;
    const struct machine *machine;
    struct deck deck;
    struct module *module;
    uint64_t seed;
    uint32_t base, address;
    bool tells_kinds; /* as our own decks do, and cards do not */
};

static uint32_t below(struct maker *maker, uint32_t limit)
{
    return (uint32_t)(unit_random(&maker->seed) % limit);
}

static bool one_in(struct maker *maker, uint32_t count)
{
    return below(maker, count) == 0;
}

/* Often with few bits set, since so many instructions need some to be zero. */
static uint64_t any_unit(struct maker *maker)
{
    unsigned bits = maker->deck.arch->unit_bits;
    uint64_t unit = unit_random(&maker->seed) & low_mask(bits);
    for (unsigned i = 0; i < 3; i++)
        if (one_in(maker, 3))
            unit &= ~(low_mask(below(maker, 13)) << below(maker, bits));
    return unit;
}

static uint64_t text_unit(struct maker *maker, bool is_digits)
{
    const struct architecture *arch = maker->deck.arch;
    unsigned width = arch->charset->size == 64 ? 6 : 8;
    uint64_t unit = 0;
    for (unsigned bits = width; bits <= arch->unit_bits;) {
        uint32_t code = below(maker, arch->charset->size);
        char glyph = arch->charset->glyphs[code];
        if (is_digits ? is_digit(glyph) : dis_is_plain(glyph) || one_in(maker, 20)) {
            unit = unit << width | code;
            bits += width;
        }
    }
    return unit;
}

static struct chunk *add_chunk(struct maker *maker, enum chunk_kind kind)
{
    uint32_t line = maker->tells_kinds ? (uint32_t)maker->module->chunks.count + 1 : 0;
    return module_add_chunk(
        &maker->job.arena, maker->module,
        (struct chunk){.kind = (uint8_t)kind, .address = maker->address, .line = line});
}

static void add_unit(struct maker *maker, uint64_t unit)
{
    module_add_unit(&maker->job.arena, maker->module, unit);
    maker->address++;
}

struct sample {
    uint32_t address, count;
    uint64_t units[LONGEST_INSTRUCTION];
};

static bool read_sample(const void *context, uint32_t address, uint64_t *unit)
{
    const struct sample *sample = context;
    bool is_inside = address - sample->address < sample->count;
    *unit = is_inside ? sample->units[address - sample->address] : 0;
    return is_inside;
}

static void add_instruction(struct maker *maker)
{
    uint64_t mark = maker->machine->dis_style->field_mark;
    struct sample sample;
    struct code_view view = {.context = &sample, .read = read_sample};
    struct instruction instruction;
    view.mode = mark ? 2 + below(maker, 3) : 0;
    do {
        maker->address += one_in(maker, 100);
        sample = (struct sample){maker->address, 1 + below(maker, LONGEST_INSTRUCTION), {0}};
        for (uint32_t i = 0; i < sample.count; i++)
            sample.units[i] = mark && !one_in(maker, 12)
                                  ? (any_unit(maker) & (mark - 1)) | (i ? 0 : mark)
                                  : any_unit(maker);
    } while (!maker->machine->decode(&view, maker->address, &instruction));
    add_chunk(maker, maker->tells_kinds ? CHUNK_CODE : CHUNK_DATA)->mode = (uint8_t)view.mode;
    for (uint32_t i = 0; i < instruction.size; i++)
        add_unit(maker, sample.units[i]);
}

static void add_data(struct maker *maker)
{
    unsigned kind = below(maker, 3);
    add_chunk(maker, CHUNK_DATA);
    for (uint32_t count = 1 + below(maker, one_in(maker, 4) ? 70 : 6); count > 0; count--)
        add_unit(maker, kind ? text_unit(maker, kind == 1) : any_unit(maker));
}

/* A field of the first kind, with an address in or near the module. */
static void add_address(struct maker *maker)
{
    struct module *module = maker->module;
    struct link_field field = maker->machine->link_rules->fields[0];
    unsigned bits = maker->deck.arch->unit_bits;
    uint64_t value = ((uint64_t)below(maker, SPAN) - 20) & low_mask(field.bits);
    value |= any_unit(maker) << field.bits;
    maker->address = (uint32_t)round_up(maker->address, field.units);
    add_chunk(maker, CHUNK_DATA);
    for (unsigned i = field.units; i-- > 0;)
        add_unit(maker, value >> i * bits & low_mask(bits));
    VECTOR_PUSH(
        &maker->job.arena, &module->relocations,
        (struct relocation){.chunk = (uint32_t)module->chunks.count - 1,
                            .target_kind = below(maker, 3) ? TARGET_MODULE : TARGET_EXTERNAL});
}

static void add_symbol(struct maker *maker)
{
    static const char *const odd_names[] = {
        "X1", "END",           "1", "A B",  "L0400", "D0002", "B", "2ND", "S0000", "$",
        "M",  "TOOLONGFORANY", "H", "A.B.", "0A",    "D1000", "",  "R"};
    struct module *module = maker->module;
    size_t count = module->symbols.count;
    struct deck_symbol symbol = {
        .name = one_in(maker, 3) ? odd_names[below(maker, COUNT_OF(odd_names))]
                                 : arena_printf(&maker->job.arena, "N%zu", count),
        .value = one_in(maker, 2) ? maker->address : maker->base + below(maker, SPAN),
        .is_label = !one_in(maker, 5)};
    symbol.relocatable = module->relocatable && symbol.is_label;
    VECTOR_PUSH(&maker->job.arena, &module->symbols, symbol);
}

static void add_anything(struct maker *maker)
{
    uint64_t mark = maker->machine->dis_style->field_mark;
    uint32_t choice = below(maker, 20), count = 1 + below(maker, 40);
    if (choice < 10) {
        add_instruction(maker);
    } else if (choice < 13) {
        add_data(maker);
    } else if (choice < 15) {
        add_symbol(maker);
    } else if (choice == 15) {
        add_chunk(maker, CHUNK_SPACE)->count = count;
        maker->address += count;
    } else if (choice == 16) {
        add_chunk(maker, CHUNK_FILL)->count = count;
        module_add_unit(&maker->job.arena, maker->module,
                        one_in(maker, 2) ? any_unit(maker) : text_unit(maker, false));
        maker->address += count;
    } else if (maker->module->relocatable) {
        add_address(maker);
    } else if (choice == 17) {
        maker->address = maker->base + below(maker, SPAN);
    } else if (choice == 18 && mark) {
        add_chunk(maker, CHUNK_MARKS);
        add_unit(maker, mark * (1 + below(maker, 3)));
    } else if (one_in(maker, 4)) {
        add_chunk(maker, CHUNK_TRANSFER)->address = maker->base + below(maker, SPAN);
    }
}

static void make_deck(struct maker *maker)
{
    enum { ROOM = 3 * SPAN };
    struct arena *arena = &maker->job.arena;
    maker->deck.arch = maker->machine->arch;
    struct module *module = maker->module = deck_add_module(arena, &maker->deck, "", "random");
    module->relocatable = maker->machine->link_rules->field_count && one_in(maker, 3);
    maker->tells_kinds = one_in(maker, 2);
    if (module->relocatable)
        VECTOR_PUSH(arena, &module->externals, "OTHER");
    else if (!one_in(maker, 3))
        maker->address = maker->base = below(maker, maker->deck.arch->address_limit - ROOM);
    module->has_start = true;
    module->start = maker->base;
    for (int i = 0; i < MOST_CHUNKS && maker->address - maker->base < 2 * SPAN; i++)
        add_anything(maker);
    module->length = module->relocatable ? maker->address : 0;
    CU_ASSERT(module_check(&maker->job, module));
}

static bool have_same_image(struct arena *arena, const struct deck *a, const struct deck *b)
{
    struct image left = image_of(arena, a, IMAGE_REPORTED),
                 right = image_of(arena, b, IMAGE_REPORTED);
    for (uint32_t i = 0; i < left.high || i < right.high; i++)
        if (left.loaded[i] != right.loaded[i] || left.units[i] != right.units[i]) {
            printf("\nthey differ at %s\n", address_spell(a->arch, i).text);
            return false;
        }
    return true;
}

static bool link_alike(struct maker *maker, struct deck *again)
{
    struct deck *decks[2] = {&maker->deck, again}, linked[2] = {{0}, {0}};
    struct link_options options = {
        .has_origin = true, .origin = 1024, .has_unresolved = true, .unresolved = 64};
    for (size_t i = 0; i < 2; i++)
        link_decks(&maker->job, maker->machine->link_rules, &decks[i], 1, options, &linked[i],
                   NULL);
    return have_same_image(&maker->job.arena, &linked[0], &linked[1]);
}

static bool survives(struct maker *maker, decode_fn *decode)
{
    struct job *job = &maker->job;
    struct out text = {.arena = &job->arena};
    struct deck again = {.arch = maker->deck.arch};
    bool is_sound = disassemble(job, (struct dis_options){maker->machine->dis_style, decode},
                                &maker->deck, &text) &&
                    job->warnings == 0 &&
                    assemble(job, maker->machine->language,
                             source_clean(&job->arena, "again", out_contents(&text)),
                             &(struct asm_options){0}, &again) &&
                    have_same_image(&job->arena, &maker->deck, &again) &&
                    (!maker->module->relocatable || link_alike(maker, &again));
    if (!is_sound)
        printf("\n%s", out_contents(&text).text);
    for (size_t i = 0; !is_sound && i < job->diagnostics.count; i++)
        printf("line %u: %s\n", diagnostic_place(&job->diagnostics.items[i]).line,
               job->diagnostics.items[i].message);
    return is_sound;
}

/* TRIALS=N in the environment asks for a longer search. */
static void random_decks_assemble_to_the_same_image(void)
{
    uint64_t trials = TRIALS;
    const char *asked = getenv("TRIALS");
    CU_ASSERT(!asked || number_parse(slice_of(asked), 10, UINT32_MAX, &trials));
    for (const struct machine *const *machine = machines; *machine; machine++) {
        bool is_sound = true;
        for (uint64_t seed = 0; is_sound && seed < trials; seed++) {
            struct maker maker = {.machine = *machine, .seed = seed};
            make_deck(&maker);
            is_sound = survives(&maker, seed % 10 ? (*machine)->decode : NULL);
            if (!is_sound)
                printf("%s fails with seed %u\n", (*machine)->arch->name, (unsigned)seed);
            arena_free(&maker.job.arena);
        }
        CU_ASSERT(is_sound);
    }
}

UNIT_MAIN(TEST(random_decks_assemble_to_the_same_image))
