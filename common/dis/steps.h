/* The disassembler's steps, as they know one another. */
#ifndef COMMON_DIS_STEPS_H
#define COMMON_DIS_STEPS_H

#include "common/dis/style.h"

struct jump {
    uint32_t address;
    uint8_t mode;
};

struct label {
    const char *name;
    int64_t address;
    bool is_wanted; /* false for a number of the old source that nothing has used */
    bool is_title;  /* the module's own name, which says less than any other */
    bool is_written;
    struct label *next; /* at the same address */
};

/* sections.c: fills dis->sections. False after an error. */
bool dis_cut_sections(struct disassembly *dis, const struct module *module);
/* Once the labels are known. */
void dis_trim_tail(struct section *section);
/* The modules of a linked deck as one. */
const struct module *dis_join_modules(struct arena *arena, const struct deck *deck);

/* flow.c */
void dis_find_code(struct section *section);
/* With `is_named`, operands get labels, and the instruction is one that has been found. */
bool dis_decode(struct section *section, uint32_t address, uint8_t mode, bool is_named,
                struct instruction *instruction);

/* labels.c: before the flow is followed, and after. */
void dis_adopt_symbols(struct disassembly *dis, const struct module *module);
void dis_set_anchors(struct section *section);
/* The first at an address, or NULL. */
struct label *dis_label(const struct section *section, int64_t address);

/* write.c */
void dis_write_section(struct section *section);

#endif
