/* Reads deckhand's own deck, strictly. The first fault is reported; after it every step takes
 * nothing and gives zero, so that the steps need not test one another. */
#include "common/object/own_deck.h"

enum { LONGEST_QUOTE = 40, SIGNATURE_WORDS = 2 };
#define DOS_END_OF_FILE "\032"

struct reader {
    struct job *job;
    struct arena *arena;
    const char *file;
    struct deck *deck;
    struct module *module;
    VECTOR(const struct source *) sources;
    struct slice rest, line; /* of the file, and of the line in hand */
    struct slice word;       /* the next of that line, or empty */
    uint32_t line_number;
    bool failed;
};

static void advance(struct reader *reader)
{
    const char *at = reader->line.text, *end = at + reader->line.length;
    while (at < end && *at == ' ')
        at++;
    const char *start = at;
    if (at < end && *at == '"') {
        const char *quote = memchr(at + 1, '"', (size_t)(end - at - 1));
        at = quote ? quote : end;
    }
    while (at < end && *at != ' ')
        at++;
    reader->word = (struct slice){start, (size_t)(at - start)};
    reader->line = (struct slice){at, (size_t)(end - at)};
}

static void fail(struct reader *reader, const char *wanted)
{
    const char *found = reader->word.length
                            ? arena_printf(reader->arena, "'%.*s'",
                                           SLICE_ARGS(slice_cut(reader->word, 0, LONGEST_QUOTE)))
                            : "the end of the line";
    if (!reader->failed)
        job_error(reader->job, reader->file, reader->line_number,
                  "the deck is damaged: expected %s, found %s", wanted, found);
    reader->failed = true;
    reader->rest = reader->line = reader->word = slice_of("");
}

static bool next_line(struct reader *reader)
{
    if (!slice_next_line(&reader->rest, &reader->line))
        return false;
    reader->line_number++;
    reader->line.length -=
        reader->line.length && reader->line.text[reader->line.length - 1] == '\r';
    return true;
}

static inline bool accept(struct reader *reader, const char *keyword)
{
    size_t length = strlen(keyword);
    if (reader->word.length != length || memcmp(reader->word.text, keyword, length) != 0)
        return false;
    advance(reader);
    return true;
}

static void expect_line_end(struct reader *reader)
{
    if (reader->word.length)
        fail(reader, "the end of the line");
}

static uint64_t take_number(struct reader *reader, unsigned radix, uint64_t most, const char *what)
{
    uint64_t value = 0;
    if (number_parse(reader->word, radix, most, &value))
        advance(reader);
    else
        fail(reader, what);
    return value;
}

static uint32_t take_count(struct reader *reader)
{
    return (uint32_t)take_number(reader, 10, UINT32_MAX, "a decimal number");
}

static uint8_t take_byte(struct reader *reader)
{
    return (uint8_t)take_number(reader, 10, UINT8_MAX, "a number below 256");
}

static uint32_t take_address(struct reader *reader)
{
    return (uint32_t)take_number(reader, reader->deck->arch->address_radix, UINT32_MAX,
                                 "an address");
}

/* NUL-terminated, though a note may hold NULs too. */
static struct slice take_string(struct reader *reader)
{
    struct slice word = reader->word;
    bool is_sound = word.length >= 2 && word.text[0] == '"' && word.text[word.length - 1] == '"';
    char *text = arena_alloc(reader->arena, word.length + 1);
    size_t length = 0;
    for (size_t i = 1; is_sound && i + 1 < word.length; i++) {
        uint64_t byte = (unsigned char)word.text[i];
        if (byte == '\\') {
            is_sound = number_parse(slice_cut(word, i + 1, i + 3), 16, UINT8_MAX, &byte);
            i += 2;
        }
        text[length++] = (char)byte;
    }
    if (is_sound)
        advance(reader);
    else
        fail(reader, "a string in quotes");
    return (struct slice){text, length};
}

static uint32_t count_attribute(struct reader *reader, const char *name)
{
    return accept(reader, name) ? take_count(reader) : 0;
}

static uint8_t byte_attribute(struct reader *reader, const char *name)
{
    return accept(reader, name) ? take_byte(reader) : 0;
}

/* Leaves the reader at the end of the last line of text. */
static void read_source(struct reader *reader)
{
    const char *name = take_string(reader).text;
    expect_line_end(reader);
    struct out text = {.arena = reader->arena};
    while (reader->rest.length && reader->rest.text[0] == '|' && next_line(reader)) {
        out_slice(&text, slice_cut(reader->line, 1, reader->line.length));
        out_char(&text, '\n');
    }
    const struct source *source = source_clean(reader->arena, name, out_contents(&text));
    VECTOR_PUSH(reader->arena, &reader->sources, source);
}

/* A number that counts from 1 among `count` things, as an index. */
static uint32_t take_ordinal(struct reader *reader, size_t count, const char *what)
{
    uint64_t ordinal = 0;
    if (!number_parse(reader->word, 10, count, &ordinal) || ordinal == 0) {
        fail(reader, what);
        return 0;
    }
    advance(reader);
    return (uint32_t)(ordinal - 1);
}

static void read_module(struct reader *reader)
{
    struct module *module =
        deck_add_module(reader->arena, reader->deck, take_string(reader).text, reader->file);
    reader->module = module;
    if (!accept(reader, ";"))
        return;
    if (accept(reader, "source")) {
        uint32_t index =
            take_ordinal(reader, reader->sources.count, "the number of a source above");
        module->source = reader->failed ? NULL : reader->sources.items[index];
    }
    module->relocatable = !reader->deck->linked && accept(reader, "relocatable");
    module->origin = accept(reader, "origin") ? take_address(reader) : 0;
    module->length = count_attribute(reader, "length");
    module->alignment = count_attribute(reader, "alignment");
    module->has_start = accept(reader, "start");
    module->start = module->has_start ? take_address(reader) : 0;
    module->program = count_attribute(reader, "program");
    module->is_overlay = accept(reader, "overlay");
    module->qualifies = accept(reader, "qualifies");
}

static void read_property(struct reader *reader)
{
    struct property property = {.key = take_string(reader).text};
    property.value = take_string(reader).text;
    VECTOR_PUSH(reader->arena, &reader->module->properties, property);
}

static void read_common(struct reader *reader)
{
    struct common_block block = {.name = take_string(reader).text};
    block.length = take_count(reader);
    if (accept(reader, ";")) {
        block.alignment = count_attribute(reader, "alignment");
        block.address = accept(reader, "origin") ? take_address(reader) : 0;
    }
    VECTOR_PUSH(reader->arena, &reader->module->commons, block);
}

static void read_external(struct reader *reader)
{
    const char *name = take_string(reader).text;
    VECTOR_PUSH(reader->arena, &reader->module->externals, name);
}

static void read_symbol(struct reader *reader)
{
    struct deck_symbol symbol = {.name = take_string(reader).text};
    bool is_negative = slice_starts(reader->word, "-");
    reader->word = slice_cut(reader->word, is_negative, reader->word.length);
    uint64_t size = take_number(reader, reader->deck->arch->address_radix,
                                (uint64_t)INT64_MAX + is_negative, "the symbol's value");
    symbol.value = (int64_t)(is_negative ? -size : size);
    if (accept(reader, ";")) {
        symbol.line = count_attribute(reader, "line");
        symbol.is_label = accept(reader, "label");
        symbol.relocatable = accept(reader, "relocatable");
        symbol.common = byte_attribute(reader, "common");
        symbol.export = accept(reader, export_names[EXPORT_PRIMARY])     ? EXPORT_PRIMARY
                        : accept(reader, export_names[EXPORT_SECONDARY]) ? EXPORT_SECONDARY
                                                                         : EXPORT_NONE;
    }
    VECTOR_PUSH(reader->arena, &reader->module->symbols, symbol);
}

/* All of a unit's digits must be there, so that one that is lost is noticed. */
static void read_unit(struct reader *reader)
{
    const struct architecture *arch = reader->deck->arch;
    const char *what = "a unit with all its digits";
    if (reader->word.length != arch->unit_digits)
        fail(reader, what);
    module_add_unit(reader->arena, reader->module,
                    take_number(reader, arch->unit_radix, low_mask(arch->unit_bits), what));
}

static void read_chunk(struct reader *reader, enum chunk_kind kind)
{
    uint32_t address = take_address(reader);
    struct chunk *chunk =
        kind == CHUNK_NOTE ? module_add_note(reader->arena, reader->module, 0, take_string(reader))
                           : module_add_chunk(reader->arena, reader->module,
                                              (struct chunk){.kind = (uint8_t)kind});
    chunk->address = address;
    if (kind == CHUNK_FILL || kind == CHUNK_SPACE)
        chunk->count = take_count(reader);
    if (kind == CHUNK_FILL)
        read_unit(reader);
    while (kind < CHUNK_FILL && reader->word.length && reader->word.text[0] != ';')
        read_unit(reader);
    if (!accept(reader, ";"))
        return;
    chunk->line = count_attribute(reader, "line");
    chunk->mode = byte_attribute(reader, "mode");
    chunk->common = reader->deck->linked ? 0 : byte_attribute(reader, "common");
    chunk->flags |= accept(reader, "after-origin") ? CHUNK_AFTER_ORIGIN : 0;
    chunk->flags |= accept(reader, "unpunched") ? CHUNK_UNPUNCHED : 0;
}

static void read_relocation(struct reader *reader)
{
    struct module *module = reader->module;
    struct relocation item = {.chunk = (uint32_t)module->chunks.count - 1,
                              .unit = take_count(reader)};
    item.field = take_byte(reader);
    if (accept(reader, target_kind_names[TARGET_COMMON])) {
        item.target_kind = TARGET_COMMON;
        item.target = take_ordinal(reader, module->commons.count, "the number of a common above");
    } else if (accept(reader, target_kind_names[TARGET_EXTERNAL])) {
        item.target_kind = TARGET_EXTERNAL;
        item.target =
            take_ordinal(reader, module->externals.count, "the number of an external above");
    } else if (!accept(reader, target_kind_names[TARGET_MODULE])) {
        fail(reader, "module, common or external");
    }
    VECTOR_PUSH(reader->arena, &module->relocations, item);
}

static void read_contents(struct reader *reader)
{
    for (enum chunk_kind kind = CHUNK_CODE; kind <= CHUNK_NOTE; kind++)
        if (accept(reader, chunk_kind_names[kind])) {
            read_chunk(reader, kind);
            return;
        }
    if (accept(reader, "symbol"))
        read_symbol(reader);
    else if (!reader->deck->linked && accept(reader, "relocate"))
        read_relocation(reader);
    else if (accept(reader, "external"))
        read_external(reader);
    else if (accept(reader, "common"))
        read_common(reader);
    else if (accept(reader, "property"))
        read_property(reader);
    else
        fail(reader, "a keyword such as code, data or symbol");
}

static void read_heading(struct reader *reader)
{
    next_line(reader);
    for (int word = 0; word <= SIGNATURE_WORDS; word++)
        advance(reader);
    uint32_t version = take_count(reader);
    if (!reader->failed && version != OWN_DECK_VERSION) {
        job_error(reader->job, reader->file, 1,
                  "the deck is of version %u, and this deckhand reads version %d",
                  (unsigned)version, OWN_DECK_VERSION);
        reader->failed = true;
    }
    expect_line_end(reader);
    next_line(reader);
    advance(reader);
    if (!accept(reader, "machine") || !accept(reader, reader->deck->arch->name))
        fail(reader, arena_printf(reader->arena, "machine %s", reader->deck->arch->name));
    reader->deck->linked = accept(reader, ";") && accept(reader, "linked");
    expect_line_end(reader);
}

/* True at the end mark. */
static bool read_lines(struct reader *reader)
{
    while (!reader->failed && next_line(reader)) {
        advance(reader);
        if (accept(reader, "end"))
            return true;
        if (!reader->rest.length)
            break;
        if (accept(reader, "source"))
            read_source(reader);
        else if (accept(reader, "module"))
            read_module(reader);
        else if (reader->module)
            read_contents(reader);
        else
            fail(reader, "source, module or end");
        expect_line_end(reader);
    }
    if (!reader->failed)
        job_error(reader->job, reader->file, reader->line_number,
                  "the deck is cut short: it stops before its line 'end'");
    return false;
}

bool own_deck_read(struct job *job, const struct medium *medium, struct deck *deck)
{
    struct reader reader = {.job = job,
                            .arena = &job->arena,
                            .file = medium->file,
                            .deck = deck,
                            .rest = medium->bytes,
                            .line = slice_of("")};
    read_heading(&reader);
    if (!read_lines(&reader))
        return false;
    expect_line_end(&reader);
    while (next_line(&reader)) {
        advance(&reader);
        if (reader.word.length && !accept(&reader, DOS_END_OF_FILE))
            fail(&reader, "nothing after 'end' (link joins decks; cat does not)");
    }
    for (size_t m = 0; !reader.failed && m < deck->modules.count; m++)
        reader.failed = !module_check(job, deck->modules.items[m]);
    return !reader.failed;
}
