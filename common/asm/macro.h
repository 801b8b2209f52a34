/* The macro engine, and the stack of input that it works on.
 *
 * A line is cut into fields before any text is put into it, so an argument never shifts a field.
 * The engine keeps definitions, substitutes, nests, skips, branches, loads libraries and holds the
 * limits. A language says what a reference looks like, splits a call's arguments, and decides its
 * own conditions, for which it moves the input with the functions at the end. */
#ifndef COMMON_ASM_MACRO_H
#define COMMON_ASM_MACRO_H

#include "common/asm/assemble.h"
#include "common/base/table.h"

struct assembly;

enum field {
    FIELD_LABEL,
    FIELD_OPERATION,
    FIELD_OPERANDS,
    FIELD_OPERANDS_2, /* for a card form that has three operand fields */
    FIELD_OPERANDS_3,
    FIELD_REMARK, /* copied into generated lines as it is */
    FIELD_COUNT
};

/* A line and its fields, which stand in that order. One that is missing is empty. */
struct fields {
    struct line line;
    struct span at[FIELD_COUNT];
    uint8_t kind, layout; /* the first is the language's; the second is what `cut` was given */
    char type, mark;      /* the language's */
    uint32_t notes;       /* the language's */
    uint32_t flags;       /* of faults in substitution, as in a statement, which takes them over */
    struct model *model;  /* that it was made from, or NULL */
};

static inline struct slice field_text(const struct fields *fields, enum field field)
{
    return line_cut(&fields->line, fields->at[field]);
}

static inline size_t field_length(const struct fields *fields, enum field field)
{
    return fields->at[field].end - fields->at[field].start;
}

/* Text in a model that gives way to other text. */
struct substitution {
    struct span span; /* in the model's line */
    int32_t argument; /* an index into the call's arguments, or below 0 for the language's own */
    void *data;       /* the language's */
};

/* A line of a definition. */
struct model {
    struct fields fields;
    bool is_verbatim; /* it is handed to `read` with nothing put in */
    void *data;       /* the language's: its operands parsed once for all calls, say */
    VECTOR(struct substitution) substitutions;
};

struct macro {
    const char *name;
    struct line line; /* that began it */
    bool from_library;
    VECTOR(struct slice) parameters; /* their names, where the language has names */
    VECTOR(struct model) models;
    void *data; /* the language's */

    bool is_prepared;      /* the substitutions are found at the first call, or by macro_prepare */
    size_t argument_count; /* 1 + the highest argument that they use */
};

enum model_role { MODEL_KEEP, MODEL_VERBATIM, MODEL_DROP, MODEL_END };

struct macro_syntax {
    unsigned most_depth;
    /* For each line of a definition. It may change the fields that are kept. */
    enum model_role (*model)(struct assembly *as, struct macro *macro, struct fields *fields);
    /* Finds the first substitution within `rest`, which is the end of one field of the model. Its
     * span is not empty. `macro` is NULL in open code. */
    bool (*find)(struct assembly *as, const struct macro *macro, const struct fields *model,
                 enum field field, struct span rest, struct substitution *found);
    /* Optional: writes the text of every substitution, in place of macro_argument. During it,
     * messages are about the model's line. */
    void (*substitute)(struct assembly *as, const struct substitution *substitution,
                       struct out *out);
};

/* A place in a frame, to come back to. */
struct input_place {
    size_t index; /* of the next model or line; in a file, the offset of the next line */
    uint32_t number;
};

/* One source of lines: a file, a call of a macro, or lines that the language has gathered. */
struct frame {
    struct frame *outer;
    struct frame *call; /* the innermost frame of a macro call, this one included; or NULL */
    struct input_place place;

    const struct source *source; /* for a file */
    unsigned layout;             /* the language may change it for the lines to come */
    bool is_library;
    bool is_sought; /* a library that library_seek found, and that may be no library at all */

    struct macro *macro; /* for a call */
    VECTOR(struct slice) arguments;
    unsigned depth;

    const struct fields *lines; /* for gathered lines */
    size_t line_count;
    uint64_t round, rounds; /* `round` counts from 0 */

    const struct origin *origin;
    void *data; /* the language's; NULL at first */
};

struct macros {
    struct table table;
    struct table sought;    /* the libraries that have been asked for */
    struct macro *defining; /* while set, lines go to macro_syntax.model and not to `read` */
    struct frame *frame;    /* that gave the current line, until another is pushed */
    bool left_open;         /* the source ended in a definition, which is why it has no END */
    struct frame *spare;
    size_t calls, text_read;
    struct out text;
};

/* Begins a definition, whose models are the lines that follow. With `enters`, it replaces any
 * macro of that name; without, it is read and forgotten. */
struct macro *macro_define(struct assembly *as, struct slice name, bool enters);
struct macro *macro_find(const struct assembly *as, struct slice name);
/* Gives a macro another name, or with NULL takes the name away. */
void macro_name(struct assembly *as, struct slice name, struct macro *macro);
void macro_prepare(struct assembly *as, struct macro *macro);

/* Pushes a call by the current statement, whose name stands at `span`; the caller then adds the
 * arguments, whose text must last. Past the depth limit it reports that, abandons every call in
 * progress and returns NULL. */
struct frame *macro_call(struct assembly *as, struct macro *macro, struct span span);
void macro_add_argument(struct assembly *as, struct frame *call, struct slice text);
/* Empty if the call has no such argument. */
static inline struct slice macro_argument(const struct frame *call, size_t index)
{
    return call && index < call->arguments.count ? call->arguments.items[index] : slice_of("");
}
/* Ends the innermost call. */
void macro_exit(struct assembly *as);
/* Substitutes in a line of open code. False if it grows too long. */
bool macro_substitute(struct assembly *as, struct fields *fields);

/* Reads a library's definitions, at once. */
void library_load(struct assembly *as, const struct source *library);
/* Asks the client for the library "name.ext", with the name in small letters; NULL if none. */
const struct source *library_find(struct assembly *as, struct slice name);
/* macro_find; failing that, loads the library of the macro's name if there is one, and tries
 * again. */
struct macro *library_seek(struct assembly *as, struct slice name);

/* The lines, which must last, are read `rounds` times before the input goes on. */
struct frame *input_push_lines(struct assembly *as, const struct fields *lines, size_t count,
                               uint64_t rounds);

/* These three keep to the current frame, and are false at its end or the end of its round. Only
 * input_take substitutes. A line that is taken or skipped gets no statement unless the language
 * adds one, as it should for a line of a file, which the listing would otherwise lack. */
bool input_take(struct assembly *as, struct fields *fields);
bool input_skip(struct assembly *as, struct fields *fields);
bool input_peek(struct assembly *as, struct fields *fields);
/* To branch or loop, set as->macros.frame->place to what it was, or its index to a model's. */

/* For the core. */
void macros_init(struct assembly *as);
struct frame *input_push(struct assembly *as);
void input_pop(struct assembly *as);
struct frame *input_push_source(struct assembly *as, const struct source *source,
                                enum layout asked);
bool input_next(struct assembly *as, struct fields *fields);
bool model_expand(struct assembly *as, const struct model *model, struct fields *fields);
void macro_take_model(struct assembly *as, struct fields *fields);
void macro_end_of_file(struct assembly *as);

#endif
