#include "io/read/text/decode.h"

#include "base/memory.h"
#include "io/read/text/binary.h"
#include "io/utf8.h"

#include <errno.h>
#include <iconv.h>

struct TextDecoder {
    ByteStream bytes;
    const char *wide;  /* the name of a UTF-16 or UTF-32 encoding, or NULL */
    iconv_t converter; /* from `wide`, or else from the code page; opened when first needed */
    bool has_converter, begun, drained, beyond_ascii, after_return, unicode_line_ends;
    size_t held; /* bytes at the start of `raw` */
    char raw[CHUNK_BYTES];
};

static bool is_plain(char c) {
    return ((signed char)c >= ' ') | (c == '\n') | (c == '\t');
}

/* The length of the ASCII at `at` that needs no change. Most files are nothing else, so whole
 * blocks are tested first, in a loop that vectorises. */
static size_t plain_run(const char *at, size_t size) {
    enum { BLOCK = 32 };
    size_t run = 0;
    for (; run + BLOCK <= size; run += BLOCK) {
        unsigned char plain = 1;
        for (size_t i = 0; i < BLOCK; i++) plain &= is_plain(at[run + i]);
        if (!plain) break;
    }
    while (run < size && is_plain(at[run])) run++;
    return run;
}

/* From the byte-order mark or, without one, from the zero bytes of two ASCII characters. */
static const char *wide_encoding(const char *raw, size_t size) {
    if (size >= 4 && !memcmp(raw, "\xFF\xFE\0\0", 4)) return "UTF-32LE";
    if (size >= 4 && !memcmp(raw, "\0\0\xFE\xFF", 4)) return "UTF-32BE";
    if (size >= 2 && !memcmp(raw, "\xFF\xFE", 2)) return "UTF-16LE";
    if (size >= 2 && !memcmp(raw, "\xFE\xFF", 2)) return "UTF-16BE";
    if (size < 4) return NULL;
    if (raw[0] && !raw[1] && raw[2] && !raw[3]) return "UTF-16LE";
    if (!raw[0] && raw[1] && !raw[2] && raw[3]) return "UTF-16BE";
    return NULL;
}

static ss_status top_up(TextDecoder *decoder, ss_error *error) {
    size_t room = CHUNK_BYTES - decoder->held, count = 0;
    if (decoder->drained || room == 0) return SS_OK;
    TRY(bytes_read(&decoder->bytes, decoder->raw + decoder->held, room, &count, error));
    decoder->held += count;
    decoder->drained = count < room;
    return SS_OK;
}

ss_status decoder_open(FILE *stream, const char *path, TextDecoder **opened, ss_error *error) {
    TextDecoder *decoder = *opened = NEW_ZEROED(TextDecoder, 1);
    if (!decoder) return SS_NO_MEMORY;
    TRY(bytes_open(&decoder->bytes, stream, error));
    TRY(top_up(decoder, error));
    Slice start = {decoder->raw, decoder->raw + decoder->held};
    TRY(refuse_by_signature(start, path, error));
    decoder->wide = wide_encoding(decoder->raw, decoder->held);
    /* Where there are ordinary line ends or quoted strings, Unicode's own belong to some label. */
    decoder->unicode_line_ends = !slice_has_any(start, "\n\r\"");
    return SS_OK;
}

static ss_status open_converter(TextDecoder *decoder, ss_error *error) {
    if (decoder->has_converter) return SS_OK;
    /* Digits, signs and separators are the same in all code pages, so the commonest will do. */
    const char *encoding = decoder->wide ? decoder->wide : "WINDOWS-1252";
    decoder->converter = iconv_open("UTF-8", encoding);
    decoder->has_converter = (intptr_t)decoder->converter != -1;
    if (decoder->has_converter) return SS_OK;
    if (errno == ENOMEM) return SS_NO_MEMORY;
    return FAIL(error, SS_IO_FAILED, "this system cannot convert from %s; save the file as UTF-8",
                encoding);
}

/* Converts up to `size` bytes, or replaces the first `unit` if they spell nothing. */
static void convert(TextDecoder *decoder, char **from, size_t size, size_t unit, char **to) {
    const char *start = *from;
    size_t room = DECODED_GROWTH * size;
    (void)iconv(decoder->converter, from, &size, to, &room);
    if (*from > start) return;
    for (const char *byte = REPLACEMENT_TEXT; *byte; byte++) *(*to)++ = *byte;
    *from += unit;
}

/* Decodes the characters that begin before `stop`. What is not UTF-8 is taken for the code page,
 * byte by byte, so a file pasted together from both is read too. */
static ss_status decode(TextDecoder *decoder, char **from, const char *stop, char **to,
                        ss_error *error) {
    const char *end = decoder->raw + decoder->held;
    while (*from < stop) {
        size_t left = (size_t)(end - *from);
        if (decoder->wide) {
            size_t unit = strstr(decoder->wide, "16") ? 2 : 4;
            if (left < unit)
                return FAIL(error, SS_BAD_INPUT, "the %s text is cut short", decoder->wide);
            decoder->beyond_ascii = true;
            TRY(open_converter(decoder, error));
            convert(decoder, from, left, unit, to);
            continue;
        }
        uint32_t code = 0;
        size_t run = plain_run(*from, left);
        if (run == 0) run = utf8_character(*from, end, &code);
        decoder->beyond_ascii |= code >= 0x80;
        memcpy(*to, *from, run);
        *to += run, *from += run;
        if (run > 0) continue;
        TRY(open_converter(decoder, error));
        convert(decoder, from, 1, 1, to);
    }
    return SS_OK;
}

/* Unifies line ends, and drops byte-order marks, of which joined files have several. */
static ss_status tidy(TextDecoder *decoder, char *text, size_t *count, ss_error *error) {
    size_t kept = 0, controls = 0;
    for (size_t i = 0, size; i < *count; i += size) {
        bool after_return = decoder->after_return;
        size = after_return ? 0 : plain_run(text + i, *count - i);
        if (size > 0) {
            if (kept < i) memmove(text + kept, text + i, size);
            kept += size;
            continue;
        }
        uint32_t code = (unsigned char)text[i];
        decoder->after_return = code == '\r';
        size = utf8_character(text + i, text + *count, &code);
        if (size == 0) return refuse_binary(error);
        if (code == '\r' ||
            (decoder->unicode_line_ends && (code == 0x85 || (code | 1) == 0x2029))) {
            text[kept++] = '\n';
        } else if (code == '\f' || code == '\v' || code == 0x1A || code == 0x1E) {
            text[kept++] = ' '; /* 0x1A ends a DOS file; 0x1E starts a record of a JSON sequence */
        } else if (code < ' ' && code != '\t' && code != '\n') {
            text[kept++] = STRAY_CONTROL;
            controls++;
        } else if (code != '\n' && code != 0xFEFF) {
            memmove(text + kept, text + i, size);
            kept += size;
        }
    }
    *count = kept;
    /* A tenth of random bytes are controls; a label may hold a stray one. */
    size_t allowed = (decoder->begun ? CHUNK_BYTES : kept) / 20;
    decoder->begun = true;
    return controls > allowed ? refuse_binary(error) : SS_OK;
}

ss_status decoder_read(TextDecoder *decoder, char *into, size_t *count, bool *ended,
                       ss_error *error) {
    TRY(top_up(decoder, error));
    char *from = decoder->raw, *to = into;
    /* A character may go on in the next chunk. */
    const char *stop = from + decoder->held - (decoder->drained ? 0 : LONGEST_CHARACTER);
    TRY(decode(decoder, &from, stop, &to, error));
    decoder->held -= (size_t)(from - decoder->raw);
    memmove(decoder->raw, from, decoder->held);
    *ended = decoder->drained;
    *count = (size_t)(to - into);
    return tidy(decoder, into, count, error);
}

bool decoder_saw_only_ascii(const TextDecoder *decoder) {
    return !decoder->beyond_ascii;
}

void decoder_close(TextDecoder *decoder) {
    if (!decoder) return;
    bytes_close(&decoder->bytes);
    if (decoder->has_converter) (void)iconv_close(decoder->converter);
    free(decoder);
}
