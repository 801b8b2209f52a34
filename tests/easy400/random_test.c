/* Random words, programs and sources. */
#include "tests/easy400/rig.h"

static uint64_t random_instruction(uint64_t *seed)
{
    const struct opcode *opcode = &easy400_opcodes[random_below(seed, OP_COUNT)];
    uint64_t rest = unit_random(seed) & ~AS_OP_CODE(077) & ~opcode->variant.mask & WORD_MASK;
    for (unsigned group = GROUP_A; group <= GROUP_C; group++) {
        if (random_below(seed, 2))
            rest &= ~AS_INDEX(3, group);
        if (random_below(seed, 2))
            rest &= ~as_group((uint64_t)GROUP_MASK << random_below(seed, 9), group);
    }
    return opcode_word(opcode) | rest;
}

static void load_at_random(struct rig *rig, uint64_t seed)
{
    uint32_t size = MEMORY_MODULE * (1 + random_below(&seed, 4));
    rig_load(rig, "", random_below(&seed, 3), size);
    for (uint32_t i = 0; i < size; i++)
        rig->memory[i] = random_instruction(&seed);
}

/* Every run returns, nothing is stored past the stopper, and the size of the budget makes no
 * difference. After each stop both processors are sent on from the same new place. */
static void random_programs_run_alike_in_any_stride(void)
{
    for (uint64_t program = 0, seed = 1; program < 60; program++) {
        struct rig whole = {0}, stepped = {0};
        load_at_random(&whole, program);
        load_at_random(&stepped, program);
        for (int round = 0; round < 40; round++) {
            enum stop stop = easy400_cpu.run(whole.cpu, 100), stepped_stop = STOP_LIMIT;
            for (int i = 0; i < 100 && stepped_stop == STOP_LIMIT; i++)
                stepped_stop = easy400_cpu.run(stepped.cpu, 1);
            CU_ASSERT_EQUAL_FATAL(stop, stepped_stop);
            whole.memory[WORD_REGISTERS] = stepped.memory[WORD_REGISTERS] =
                unit_random(&seed) & WORD_MASK;
        }
        CU_ASSERT(whole.cpu->steps > 0 && whole.cpu->steps == stepped.cpu->steps);
        CU_ASSERT_EQUAL(whole.cpu->ticks, stepped.cpu->ticks);
        for (uint32_t i = 0; i < MEMORY_MOST; i++) {
            CU_ASSERT_EQUAL_FATAL(whole.memory[i], stepped.memory[i]);
            CU_ASSERT_FATAL(whole.memory[i] <= (i < whole.cpu->memory_size ? WORD_MASK : 0));
        }
        rig_close(&whole);
        rig_close(&stepped);
    }
}

static bool read_word(const void *context, uint32_t address, uint64_t *unit)
{
    (void)address;
    *unit = *(const uint64_t *)context;
    return true;
}

static uint64_t first_word(const struct rig *rig)
{
    const struct module *module = rig->deck.modules.items[0];
    return chunk_unit(module, &module->chunks.items[0], 0);
}

static void exact_decodings_assemble_to_their_word(void)
{
    enum { ROUNDS = 6000 };
    uint64_t seed = 2;
    int exact = 0;
    for (int i = 0; i < ROUNDS; i++) {
        uint64_t word = random_instruction(&seed);
        struct code_view view = {.context = &word, .read = read_word};
        struct instruction instruction;
        CU_ASSERT_FATAL(easy400_decode(&view, FIRST_FREE_WORD, &instruction));
        if (!instruction.is_exact)
            continue;
        exact++;
        struct rig rig = {0};
        const char *line =
            arena_printf(&rig.job.arena, " %s %s", instruction.operation, instruction.operands);
        if (!rig_assemble(&rig, line) || first_word(&rig) != word) {
            printf("\n%016llo: %s", (unsigned long long)word, line);
            CU_FAIL("the line does not give the word");
        }
        rig_close(&rig);
    }
    CU_ASSERT(exact > ROUNDS / 2);
}

/* A field that is one tag does not go through the grammar; with T# before it, it does. */
static void lone_tags_read_as_the_grammar_reads_them(void)
{
    static const char alphabet[] = "AHOFTZaz019$.";
    uint64_t seed = 3;
    for (int i = 0; i < 1500; i++) {
        char tag[9] = {0};
        for (unsigned n = 1 + random_below(&seed, 8); n > 0; n--)
            tag[n - 1] = alphabet[random_below(&seed, sizeof alphabet - 1)];
        struct rig lone = {0}, parsed = {0};
        rig_assemble(&lone, arena_printf(&lone.job.arena, " SCH %s\n%s NOP", tag, tag));
        rig_assemble(&parsed, arena_printf(&parsed.job.arena, " SCH T#%s\n%s NOP", tag, tag));
        CU_ASSERT_EQUAL(first_word(&lone), first_word(&parsed));
        CU_ASSERT_EQUAL(lone.job.errors, parsed.job.errors);
        rig_close(&lone);
        rig_close(&parsed);
    }
}

#define ANY(seed, words) (words)[random_below(seed, COUNT_OF(words))]

static void write_random_line(struct out *out, uint64_t *seed, bool is_card)
{
    static const char *const tags[] = {"", "", "", "A", "B", "17", "4095", "%", "NEW", "R,", "A+1"};
    static const char *const commands[] = {"PROGRAM", "SEGMENT", "SEGMENT,2", "SETLOC", "EQUALS",
                                           "RESV",    "REP",     "BEGIN",     "EXIT",   "CON",
                                           "CONT",    "L,A",     "L,",        "T#A",    "MACRODEF",
                                           "FINIS",   "L,RDSEG", ""};
    static const char *const pieces[] = {"A",  "B",  "1",  "4095", "99999", "@",  "*",  "%",
                                         "+",  "-",  ",",  "/",    "<",     "A)", "H)", "F#",
                                         "A#", "T#", "O#", "S",    " ",     ";",  "\t", "\xE9"};
    const char *command = random_below(seed, 3)
                              ? ANY(seed, commands)
                              : easy400_opcodes[random_below(seed, OP_COUNT)].name;
    if (is_card)
        out_printf(out, "%08u", random_below(seed, 50));
    out_printf(out, is_card ? "%-6s%-10s" : "%s %s ", ANY(seed, tags), command);
    for (unsigned fields = random_below(seed, 5); fields > 0; fields--) {
        size_t end = out->length + 11;
        for (unsigned n = random_below(seed, 4); n > 0; n--)
            out_text(out, ANY(seed, pieces));
        out_repeat(out, ' ', is_card && out->length < end ? end - out->length : 1);
    }
    out_char(out, '\n');
}

/* Whatever the source, each message about a line has a flag, the listing is whole, and the deck is
 * sound. */
static void random_sources_are_assembled_to_the_end(void)
{
    uint64_t seed = 4;
    for (int i = 0; i < 3000; i++) {
        struct rig rig = {0};
        struct out text = {.arena = &rig.job.arena}, listing = text, expansion = text;
        rig.options = (struct asm_options){.layout = i % 2 ? LAYOUT_CARDS : LAYOUT_FREE,
                                           .listing = &listing,
                                           .expansion = &expansion};
        for (unsigned lines = random_below(&seed, 16); lines > 0; lines--)
            write_random_line(&text, &seed, i % 2);
        rig_assemble(&rig, out_contents(&text).text);
        for (size_t n = 0; n < rig.job.diagnostics.count; n++) {
            const struct diagnostic *diagnostic = &rig.job.diagnostics.items[n];
            CU_ASSERT(is_letter(diagnostic->flag) || !diagnostic->line.origin);
        }
        CU_ASSERT_PTR_NOT_NULL(strstr(out_contents(&listing).text, " error"));
        for (size_t n = 0; n < rig.deck.modules.count; n++)
            CU_ASSERT(module_check(&rig.job, rig.deck.modules.items[n]));
        rig_close(&rig);
    }
}

UNIT_MAIN(TEST(random_programs_run_alike_in_any_stride),
          TEST(exact_decodings_assemble_to_their_word),
          TEST(lone_tags_read_as_the_grammar_reads_them),
          TEST(random_sources_are_assembled_to_the_end))
