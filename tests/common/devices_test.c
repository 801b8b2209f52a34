#include "common/media/card_file.h"
#include "common/sim/attach.h"
#include "common/sim/rewind.h"
#include "spectra/machine.h"
#include "tests/unit.h"

#define BYTES(literal) ((struct slice){literal, sizeof(literal) - 1})
#define CHARSET (spectra_machine.arch->charset)
#define BOTH_INPUTS (DEVICE_BIT(DEVICE_READER) | DEVICE_BIT(DEVICE_KEYBOARD))

/* A pipe that gives `at_once` bytes to a read. */
struct pipe {
    struct slice rest;
    size_t at_once;
    const struct out *paper;
};

static ptrdiff_t read_pipe(void *context, char *buffer, size_t size)
{
    struct pipe *pipe = context;
    struct slice part = slice_cut(pipe->rest, 0, pipe->at_once < size ? pipe->at_once : size);
    CU_ASSERT(!pipe->paper || pipe->paper->length == 0);
    memcpy(buffer, part.text, part.length);
    pipe->rest = slice_cut(pipe->rest, part.length, SIZE_MAX);
    return (ptrdiff_t)part.length;
}

static bool keep(void *context, const char *bytes, size_t count)
{
    out_bytes(context, bytes, count);
    return true;
}

static bool store(void *context, size_t offset, struct slice tail)
{
    struct out *file = context;
    file->length = offset;
    out_slice(file, tail);
    return true;
}

static bool reads_card(struct devices *devices, const char *expected)
{
    struct read_card card;
    char text[CARD_COLUMNS];
    if (reader_read(devices, &card) != IO_OK)
        return false;
    for (size_t i = 0; i < CARD_COLUMNS; i++)
        text[i] = CHARSET->glyphs[card.codes[i]];
    return slice_is(slice_trim_end((struct slice){text, CARD_COLUMNS}), expected);
}

static bool reads_record(struct devices *devices, enum tape_direction direction,
                         const char *expected)
{
    struct slice record;
    return tape_read(devices, 0, direction, &record) == IO_OK && slice_is(record, expected);
}

static void saved_forms_read_alike_in_any_pieces(void)
{
    const struct slice forms[] = {
        BYTES("A\tB\n\nC\n"),
        BYTES("\xEF\xBB\xBF"
              "A\tB\r\n\r\nC\r\n\x1A"),
        BYTES("A\tB\r\rC"),
        BYTES("\xFF\xFE"
              "A\0\t\0B\0\r\0\n\0\r\0\n\0C\0"),
        BYTES("\0A\0\t\0B\0\n\0\n\0C\0\n"),
    };
    for (size_t i = 0; i < COUNT_OF(forms); i++)
        for (size_t at_once = 1; at_once <= forms[i].length; at_once++) {
            struct job job = {0};
            struct devices *devices = devices_create(&job, CHARSET);
            struct pipe pipe = {forms[i], at_once, NULL};
            devices_attach_input(devices, BOTH_INPUTS,
                                 &(struct input_file){.read = read_pipe, .context = &pipe});
            CU_ASSERT(reads_card(devices, "A       B") && reads_card(devices, "") &&
                      reads_card(devices, "C"));
            CU_ASSERT(reader_is_empty(devices) && job.diagnostics.count == 0);
            arena_free(&job.arena);
        }
}

static void input_is_shared_and_read_only_when_needed(void)
{
    struct job job = {0};
    struct devices *devices = devices_create(&job, CHARSET);
    struct out file = {.arena = &job.arena},
               paper = {.arena = &job.arena, .drain = keep, .context = &file};
    struct pipe pipe = {slice_of("ONE\ntwo\nEND\n"), 4, &paper};
    struct slice line;
    devices_attach_input(devices, BOTH_INPUTS,
                         &(struct input_file){.read = read_pipe, .context = &pipe});
    devices_attach_output(devices, DEVICE_CONSOLE, NULL, &paper, CARDS_TEXT);
    device_print(devices, DEVICE_CONSOLE, slice_of("?"));
    CU_ASSERT(reads_card(devices, "ONE") && pipe.rest.length == 8 && file.length == 1);
    CU_ASSERT(keyboard_read(devices, &line) == IO_OK && slice_equal(line, slice_of("two")));
    CU_ASSERT(reads_card(devices, "END") && keyboard_read(devices, &line) == IO_END);
    arena_free(&job.arena);
}

static void each_loss_draws_one_warning(void)
{
    struct job job = {0};
    struct devices *devices = devices_create(&job, CHARSET);
    const char *text = arena_printf(&job.arena, "A%90s\nB\1\n%81s\n\1%81s\n", "", "X", "X");
    devices_attach_input(devices, BOTH_INPUTS,
                         &(struct input_file){.name = "in", .bytes = slice_of(text)});
    for (unsigned i = 0; i < 4; i++) {
        struct read_card card;
        CU_ASSERT(reader_read(devices, &card) == IO_OK && card.illegal == i % 2 &&
                  card.cut == i / 2);
    }
    CU_ASSERT_EQUAL(job.diagnostics.count, 2);
    for (size_t i = 0; i < job.diagnostics.count; i++)
        CU_ASSERT(job.diagnostics.items[i].line.number == 2 + i &&
                  strcmp(job.diagnostics.items[i].file, "in") == 0);
    arena_free(&job.arena);
}

static void what_is_punched_reads_back(void)
{
    for (enum card_container container = 0; card_containers[container].name; container++) {
        struct job job = {0};
        struct devices *devices = devices_create(&job, CHARSET);
        struct out file = {.arena = &job.arena};
        devices_attach_output(devices, DEVICE_PUNCH, NULL, &file, container);
        punch_write(devices, &(struct card){{ROW_12 | ROW(1), 0, ROW(7)}}, '|');
        struct pipe pipe = {out_contents(&file), 7, NULL};
        devices_attach_input(devices, BOTH_INPUTS,
                             &(struct input_file){.read = read_pipe, .context = &pipe});
        CU_ASSERT(reads_card(devices, "A 7") && reader_is_empty(devices));
        arena_free(&job.arena);
    }
}

static void a_tape_moves_both_ways_in_each_container(void)
{
    for (enum tape_container container = TAPE_SIMH; container <= TAPE_MTI; container++) {
        struct job job = {0};
        struct devices *devices = devices_create(&job, CHARSET);
        struct out file = {.arena = &job.arena};
        CU_ASSERT_EQUAL(tape_rewind(devices, 0), IO_ABSENT);
        devices_attach_tape(
            devices, 0,
            &(struct tape_file){.container = container, .store = store, .context = &file});
        tape_write(devices, 0, slice_of("ONE"));
        tape_write_mark(devices, 0);
        tape_write(devices, 0, slice_of("FOUR"));
        CU_ASSERT_EQUAL(tape_read(devices, 0, TAPE_FORWARD, NULL), IO_END);
        CU_ASSERT(devices_flush(devices) && reads_record(devices, TAPE_BACKWARD, "FOUR"));
        CU_ASSERT_EQUAL(tape_read(devices, 0, TAPE_BACKWARD, NULL), IO_MARK);
        tape_write(devices, 0, slice_of("2"));
        CU_ASSERT(reads_record(devices, TAPE_BACKWARD, "2") &&
                  reads_record(devices, TAPE_BACKWARD, "ONE"));
        CU_ASSERT_EQUAL(tape_read(devices, 0, TAPE_BACKWARD, NULL), IO_LOAD_POINT);
        CU_ASSERT(devices_flush(devices) &&
                  slice_equal(out_contents(&file), devices_tape_bytes(devices, 0)));
        CU_ASSERT(container != TAPE_AWS ||
                  slice_equal(out_contents(&file), BYTES("\3\0\0\0\xA0\0ONE\1\0\3\0\xA0\0"
                                                         "2")));
        arena_free(&job.arena);
    }
}

static void a_tape_is_left_alone_until_written(void)
{
    struct job job = {0};
    struct devices *devices = devices_create(&job, CHARSET);
    struct out file = {.arena = &job.arena};
    out_text(&file, "untouched");
    devices_attach_tape(devices, 0,
                        &(struct tape_file){.name = "t.tap",
                                            .bytes = BYTES("\2\0\0\0AB\2\0\0\0\7\0\0\0"),
                                            .is_protected = true,
                                            .store = store,
                                            .context = &file});
    CU_ASSERT(reads_record(devices, TAPE_FORWARD, "AB"));
    CU_ASSERT_EQUAL(tape_read(devices, 0, TAPE_FORWARD, NULL), IO_FAILED);
    CU_ASSERT_PTR_NOT_NULL(strstr(devices_failure(devices), "t.tap is damaged at offset 10"));
    CU_ASSERT_EQUAL(tape_write_mark(devices, 0), IO_PROTECTED);
    CU_ASSERT(reads_record(devices, TAPE_BACKWARD, "AB"));
    CU_ASSERT(devices_flush(devices) && slice_is(out_contents(&file), "untouched"));
    arena_free(&job.arena);
}

static void rewinding_restores_inputs_and_tapes(void)
{
    struct job job = {0};
    struct devices *devices = devices_create(&job, CHARSET);
    devices_give_text(devices, DEVICE_READER, "A\nB\n");
    devices_attach_tape(devices, 0, &(struct tape_file){0});
    tape_write(devices, 0, slice_of("ONE"));
    tape_write(devices, 0, slice_of("TWO"));
    CU_ASSERT(reads_card(devices, "A"));
    struct devices_mark mark = devices_mark(devices);
    CU_ASSERT(reads_card(devices, "B"));
    tape_rewind(devices, 0);
    tape_write(devices, 0, slice_of("SOMETHING LONGER THAN BOTH"));
    devices_give_text(devices, DEVICE_READER, "C\n");
    devices_attach_tape(devices, 0, &(struct tape_file){0});
    devices_rewind(devices, &mark);
    CU_ASSERT(reads_card(devices, "B"));
    CU_ASSERT(reads_record(devices, TAPE_BACKWARD, "TWO") &&
              reads_record(devices, TAPE_BACKWARD, "ONE"));
    arena_free(&job.arena);
}

static void paper_takes_only_what_is_new(void)
{
    struct job job = {0};
    struct devices *devices = devices_create(&job, CHARSET);
    struct out *paper = devices_capture(devices, DEVICE_PRINTER);
    struct devices_mark mark = devices_mark(devices);
    static const char *const runs[] = {"AB", "ABC", "A", "AXC"};
    for (size_t i = 0; i < COUNT_OF(runs); i++) {
        devices_rewind(devices, &mark);
        for (const char *c = runs[i]; *c; c++)
            device_print(devices, DEVICE_PRINTER, (struct slice){c, 1});
    }
    CU_ASSERT_STRING_EQUAL(out_contents(paper).text, "ABCXC");
    arena_free(&job.arena);
}

UNIT_MAIN(TEST(saved_forms_read_alike_in_any_pieces),
          TEST(input_is_shared_and_read_only_when_needed), TEST(each_loss_draws_one_warning),
          TEST(what_is_punched_reads_back), TEST(a_tape_moves_both_ways_in_each_container),
          TEST(a_tape_is_left_alone_until_written), TEST(rewinding_restores_inputs_and_tapes),
          TEST(paper_takes_only_what_is_new))
