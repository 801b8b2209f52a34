/* Turns a file as people save it into the one form that every reader sees. */
#include "common/base/utf8.h"
#include "common/source/glyph.h"
#include "common/source/source.h"

enum encoding { UTF8, UTF16_LITTLE, UTF16_BIG };
enum { END_OF_FILE = 0x1A, BYTE_ORDER_MARK = 0xFEFF, SAMPLE = 8192 };

struct decoder {
    struct slice rest;
    enum encoding encoding;
};

/* Without a byte-order mark, UTF-16 shows in the zero byte of each ASCII character. */
static enum encoding encoding_of(struct slice bytes)
{
    if (slice_starts(bytes, "\xFF\xFE"))
        return UTF16_LITTLE;
    if (slice_starts(bytes, "\xFE\xFF"))
        return UTF16_BIG;
    size_t pairs = (bytes.length < SAMPLE ? bytes.length : SAMPLE) / 2, zeros[2] = {0, 0};
    for (size_t i = 0; i < pairs * 2; i++)
        zeros[i % 2] += bytes.text[i] == 0;
    if (zeros[1] * 2 > pairs && zeros[0] * 8 < pairs)
        return UTF16_LITTLE;
    return zeros[0] * 2 > pairs && zeros[1] * 8 < pairs ? UTF16_BIG : UTF8;
}

static uint32_t take_half(struct decoder *decoder)
{
    const unsigned char *bytes = (const unsigned char *)decoder->rest.text;
    uint32_t half = decoder->rest.length < 2         ? bytes[0]
                    : decoder->encoding == UTF16_BIG ? (uint32_t)bytes[0] << 8 | bytes[1]
                                                     : (uint32_t)bytes[1] << 8 | bytes[0];
    decoder->rest = slice_cut(decoder->rest, 2, decoder->rest.length);
    return half;
}

static uint32_t take_utf16(struct decoder *decoder)
{
    uint32_t first = take_half(decoder);
    if (first < 0xD800 || first >= 0xE000)
        return first;
    struct decoder ahead = *decoder;
    uint32_t second = first < 0xDC00 && ahead.rest.length ? take_half(&ahead) : 0;
    if (second < 0xDC00 || second >= 0xE000)
        return UTF8_REPLACEMENT;
    *decoder = ahead;
    return 0x10000 + ((first & 0x3FF) << 10 | (second & 0x3FF));
}

/* A byte that is not UTF-8 is Windows-1252, so a file pasted together from both reads well. */
static uint32_t take(struct decoder *decoder)
{
    if (decoder->encoding != UTF8)
        return take_utf16(decoder);
    uint32_t character = glyph_character((unsigned char)decoder->rest.text[0]);
    if (!utf8_next(&decoder->rest, &character))
        decoder->rest = slice_cut(decoder->rest, 1, decoder->rest.length);
    return character;
}

/* DOS ended a file with ^Z, and CP/M filled its last sector with them or with NULs. */
static bool only_padding_follows(struct decoder decoder)
{
    while (decoder.rest.length) {
        uint32_t c = take(&decoder);
        if (c != END_OF_FILE && c != 0 && c != '\r' && c != '\n')
            return false;
    }
    return true;
}

bool source_is_binary(struct slice bytes)
{
    struct decoder decoder = {bytes, encoding_of(bytes)};
    size_t count = 0, odd = 0;
    for (; decoder.rest.length && count < SAMPLE; count++) {
        uint32_t c = take(&decoder);
        if (c == END_OF_FILE && only_padding_follows(decoder))
            break;
        if (c == 0)
            return true;
        odd += c < '\t' || (c > '\r' && c < ' ' && c != '\033') || c == UTF8_REPLACEMENT;
    }
    return odd > 8 && odd * 20 > count;
}

static bool has_unusual(const char *text, size_t count)
{
    unsigned char unusual = 0;
    for (size_t i = 0; i < count; i++) {
        unsigned char c = (unsigned char)text[i];
        unusual |= (unsigned char)(((c < ' ') | (c > '~')) & (c != '\n') & (c != '\t'));
    }
    return unusual;
}

/* Compilers use vector instructions for a block of fixed size. */
static bool is_clean(struct slice bytes)
{
    enum { BLOCK = 256 };
    if (bytes.length == 0)
        return true;
    size_t done = 0;
    for (; done + BLOCK <= bytes.length; done += BLOCK)
        if (has_unusual(bytes.text + done, BLOCK))
            return false;
    return !has_unusual(bytes.text + done, bytes.length - done) &&
           bytes.text[bytes.length - 1] == '\n';
}

static bool skip_if(struct decoder *decoder, uint32_t wanted)
{
    struct decoder ahead = *decoder;
    if (!ahead.rest.length || take(&ahead) != wanted)
        return false;
    *decoder = ahead;
    return true;
}

/* After a CR: takes the LF of CR LF, or of the CR CR LF that a second conversion leaves. */
static void skip_rest_of_line_end(struct decoder *decoder)
{
    struct decoder ahead = *decoder;
    skip_if(&ahead, '\r');
    if (skip_if(&ahead, '\n'))
        *decoder = ahead;
}

struct slice source_recode(struct arena *arena, struct slice bytes)
{
    struct out text = {.arena = arena};
    for (struct decoder decoder = {bytes, encoding_of(bytes)}; decoder.rest.length;) {
        uint32_t c = take(&decoder);
        if (c == '\r')
            skip_rest_of_line_end(&decoder);
        utf8_put(&text, c == '\r' ? '\n' : c);
    }
    return out_contents(&text);
}

struct source *source_clean(struct arena *arena, const char *name, struct slice bytes)
{
    struct source *source = ARENA_NEW(arena, struct source);
    source->name = name;
    source->text = bytes;
    if (is_clean(bytes))
        return source;

    char *text = arena_alloc(arena, bytes.length + 1);
    size_t length = 0, line_start = 0;
    uint32_t line = 1, previous = 0;
    for (struct decoder decoder = {bytes, encoding_of(bytes)}; decoder.rest.length;) {
        uint32_t c = take(&decoder);
        if (c == END_OF_FILE && previous != END_OF_FILE && only_padding_follows(decoder))
            break;
        previous = c == 0 || c == '\r' || c == '\n' ? previous : c;
        if (c == '\f' || (c == BYTE_ORDER_MARK && length == line_start))
            continue;
        if (c == '\r') {
            skip_rest_of_line_end(&decoder);
            c = '\n';
        }
        unsigned char glyph = glyph_of(c);
        if (glyph == GLYPH_FOREIGN)
            VECTOR_PUSH(arena, &source->foreign, (struct foreign_character){line, c});
        text[length++] = (char)glyph;
        if (c == '\n') {
            line++;
            line_start = length;
        }
    }
    if (length > line_start)
        text[length++] = '\n';
    source->text = (struct slice){text, length};
    return source;
}
