/* Fields, eight characters at a time. A word is read by its right end, which is its low byte, so
 * that carries run the right way. These short cuts apply only where they cannot differ from the
 * character-by-character way: where nothing wraps, is protected, or is read after being written. */
#ifndef EASYCODER_CPU_WORDS_H
#define EASYCODER_CPU_WORDS_H

#include "easycoder/cpu/processor.h"

enum { WORD = 8 };

/* A word with `bits` in every character. */
#define EACH(bits) (UINT64_C(0x0101010101010101) * (bits))

static inline uint64_t high_byte_first(uint64_t word)
{
#if __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
    return __builtin_bswap64(word);
#else
    return word;
#endif
}

static inline uint64_t word_at(const uint8_t *right)
{
    uint64_t word;
    memcpy(&word, right - (WORD - 1), sizeof word);
    return high_byte_first(word);
}

/* Changes only the `bits` of the word that ends at `right`. */
static inline void put_word(uint8_t *right, uint64_t bits, uint64_t word)
{
    word = high_byte_first((word_at(right) & ~bits) | (word & bits));
    memcpy(right - (WORD - 1), &word, sizeof word);
}

/* The characters of a word that are within a field of `length`, of which `done` lie to its right.
 */
static inline uint64_t within(uint32_t length, uint32_t done)
{
    if (length >= done + WORD)
        return UINT64_MAX;
    return length > done ? (UINT64_C(1) << 8 * (length - done)) - 1 : 0;
}

/* The `bits` of each character in that part of a field; zeros past its end. */
static inline uint64_t field_word(const uint8_t *right, uint32_t length, uint32_t done,
                                  unsigned bits)
{
    return length > done ? word_at(right - done) & within(length, done) & EACH(bits) : 0;
}

/* The length of the field at `right`, but at most `most`; 0 if words cannot be used. */
static inline uint32_t length_up_to(const struct processor *p, uint32_t right, uint32_t most)
{
    if (right >= p->word_limit)
        return 0;
    uint32_t room = right & p->wrap;
    for (uint32_t done = 0; done < room; done += WORD) {
        uint64_t marks = word_at(p->origin + right - done) & EACH(WORD_MARK);
        if (marks || done + WORD >= most) {
            uint32_t length = marks ? done + (uint32_t)__builtin_ctzll(marks) / 8 + 1 : most;
            length = length < most ? length : most;
            return length <= room ? length : 0;
        }
    }
    return 0;
}

static inline uint32_t length_by_words(const struct processor *p, uint32_t right)
{
    return length_up_to(p, right, UINT32_MAX);
}

/* The fields at AAR and BAR. A's length is cut to B's. */
struct fields {
    const uint8_t *a;
    uint8_t *b;
    uint32_t a_length, b_length;
};

/* Whether a store into B would land on one of the `count` characters of A before it is read. */
static inline bool b_runs_into_a(const struct processor *p, uint32_t count)
{
    return p->aar - p->bar - 1 < count - 1;
}

static inline bool locate_fields(const struct processor *p, struct fields *fields)
{
    if (!fields->a_length || b_runs_into_a(p, fields->a_length))
        return false;
    fields->a = p->origin + p->aar;
    fields->b = p->origin + p->bar;
    return true;
}

/* For what ends at B's word mark. False if the fields must be taken a character at a time. */
static inline bool find_fields(const struct processor *p, struct fields *fields)
{
    fields->b_length = length_by_words(p, p->bar);
    fields->a_length = fields->b_length ? length_up_to(p, p->aar, fields->b_length) : 0;
    return locate_fields(p, fields);
}

/* The same for what ends at A's word mark, or at one of `b_marks` in B. */
static inline bool find_ending(const struct processor *p, struct fields *fields, unsigned b_marks)
{
    if (p->aar >= p->word_limit || p->bar >= p->word_limit)
        return false;
    uint32_t a_room = p->aar & p->wrap, b_room = p->bar & p->wrap;
    uint32_t room = a_room < b_room ? a_room : b_room;
    for (uint32_t done = 0; done < room; done += WORD) {
        uint64_t marks = (word_at(p->origin + p->aar - done) & EACH(WORD_MARK)) |
                         (word_at(p->origin + p->bar - done) & EACH(b_marks));
        if (marks) {
            fields->a_length = fields->b_length = done + (uint32_t)__builtin_ctzll(marks) / 8 + 1;
            return fields->a_length <= room && locate_fields(p, fields);
        }
    }
    return false;
}

static inline void pass_fields(struct processor *p, uint32_t a_length, uint32_t b_length)
{
    p->aar -= a_length;
    p->bar -= b_length;
}

#endif
