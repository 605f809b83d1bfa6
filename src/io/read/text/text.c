#include "io/read/text/text.h"

#include "base/numeric.h"
#include "io/read/text/decode.h"
#include "io/read/text/signs.h"

bool chars_append(CharArray *chars, Slice text) {
    if (!ARRAY_RESERVE(*chars, chars->count + slice_size(text) + 1)) return false;
    if (!slice_empty(text)) memcpy(chars->at + chars->count, text.at, slice_size(text));
    chars->count += slice_size(text);
    return true;
}

ss_status text_open(Text *text, FILE *stream, const char *path) {
    *text = (Text){.line = 1, .own_locale = newlocale(LC_ALL_MASK, "C", (locale_t)0)};
    if (!text->own_locale) return SS_NO_MEMORY;
    text->callers_locale = uselocale(text->own_locale);
    if (!stream) return text->status = FAIL(&text->failure, SS_BAD_OPTION, "no stream to read");
    if (!ARRAY_PUSH(text->buffer, '\0')) return SS_NO_MEMORY;
    text->at = text->end = text->buffer.at;
    return text->status = decoder_open(stream, path, &text->decoder, &text->failure);
}

ss_status text_close(Text *text, ss_status status, ss_error *error) {
    if (text->status != SS_OK) {
        status = text->status;
        if (error) *error = text->failure;
    }
    /* A message may be left from a row that was then found to be no fault. */
    if (status == SS_NO_MEMORY) error_clear(error);
    decoder_close(text->decoder);
    ARRAY_FREE(text->buffer);
    ARRAY_FREE(text->head);
    ARRAY_FREE(text->written);
    if (text->own_locale) {
        uselocale(text->callers_locale);
        freelocale(text->own_locale);
    }
    return error_close(error, status);
}

static void stop(Text *text, ss_status status) {
    text->status = status;
    text->ended = true;
    text->at = text->end;
}

static void read_chunk(Text *text) {
    size_t kept = (size_t)(text->end - text->at), added = 0;
    if (text->at > text->buffer.at) memmove(text->buffer.at, text->at, kept);
    ss_status status = allocated(ARRAY_RESERVE(text->buffer, kept + DECODED_CHUNK_BYTES + 1));
    text->at = text->buffer.at;
    if (status == SS_OK)
        status = decoder_read(text->decoder, text->at + kept, &added, &text->ended, &text->failure);
    text->end = text->at + kept + added;
    *text->end = '\0';
    if (status != SS_OK) stop(text, status);
}

bool text_fill(Text *text, size_t wanted) {
    while ((size_t)(text->end - text->at) < wanted && !text->ended) read_chunk(text);
    return (size_t)(text->end - text->at) >= wanted;
}

/* Pads with blanks, so that the lines on either side stay in one piece. */
static size_t fold(const Text *text, char *at, size_t size) {
    if (!text->decoder || decoder_saw_only_ascii(text->decoder)) return size;
    size_t folded = fold_signs(at, size);
    memset(at + folded, ' ', size - folded);
    return folded;
}

static bool keep_written(Text *text, size_t skipped, size_t size) {
    if (!skipped) text->written.count = 0;
    if (!text->decoder || decoder_saw_only_ascii(text->decoder)) return true;
    return chars_append(&text->written, (Slice){text->at + text->written.count, text->at + size});
}

Slice text_as_written(const Text *text, Slice line, Slice part) {
    if (!text->written.count || slice_empty(part)) return part;
    return unfolded_part((Slice){text->written.at, text->written.at + text->written.count},
                         (size_t)(part.at - line.at), (size_t)(part.end - line.at));
}

/* Consumes up to the end of the line that starts `skipped` bytes on. */
static bool take_line(Text *text, size_t skipped, Slice *slice) {
    size_t size = skipped;
    const char *found = NULL;
    while (!found && size <= MAX_LINE_BYTES && text_fill(text, size + 1)) {
        found = memchr(text->at + size, '\n', (size_t)(text->end - text->at) - size);
        size = (size_t)((found ? found : text->end) - text->at);
    }
    if (size > MAX_LINE_BYTES && !skipped)
        stop(text, FAIL_AT(&text->failure, text->line, SS_BAD_INPUT,
                           "the line is longer than the limit of %d MiB; put one point on a line",
                           MAX_LINE_BYTES >> 20));
    if (text->status == SS_OK && !keep_written(text, skipped, size)) stop(text, SS_NO_MEMORY);
    if (size > MAX_LINE_BYTES || (size_t)(text->end - text->at) <= skipped) {
        *slice = (Slice){text->at, text->at};
        text->at += fewer(skipped, (size_t)(text->end - text->at));
        return false;
    }
    *slice = (Slice){text->at, text->at + skipped + fold(text, text->at + skipped, size - skipped)};
    text->at += size + (found != NULL);
    text->line++;
    return true;
}

bool text_line(Text *text, TextLine *line) {
    line->number = text->line;
    return take_line(text, 0, &line->slice);
}

bool text_extend(Text *text, TextLine *line) {
    size_t skipped = (size_t)(text->at - line->slice.at);
    text->at -= skipped;
    return take_line(text, skipped, &line->slice);
}

bool is_comment(Slice line) {
    if (slice_empty(line) || is_digit(*line.at) || *line.at == '-') return false;
    return *line.at == '#' || *line.at == '%' || slice_starts(line, "//") ||
           slice_starts(line, "```");
}

bool text_content(Text *text, TextLine *line) {
    while (text_line(text, line)) {
        line->slice = slice_trimmed(line->slice);
        if (slice_empty(line->slice) || is_comment(line->slice)) continue;
        /* A name such as "set#3" keeps its mark. */
        const char *mark = memchr(line->slice.at, '#', slice_size(line->slice));
        if (mark && !is_letter(mark[-1]))
            line->slice = slice_trimmed((Slice){line->slice.at, mark});
        return true;
    }
    return false;
}

ss_status text_head(Text *text, Text *head) {
    bool more = text_fill(text, MAX_LINE_BYTES + 1);
    TRY(text->status);
    size_t size = fewer((size_t)(text->end - text->at), MAX_LINE_BYTES), whole = size;
    while (more && whole > 0 && text->at[whole - 1] != '\n') whole--;
    if (whole > 0) size = whole;
    if (!ARRAY_RESERVE(text->head, size + 1)) return SS_NO_MEMORY;
    memcpy(text->head.at, text->at, size);
    size = fold(text, text->head.at, size);
    text->head.at[size] = '\0';
    *head = (Text){.at = text->head.at, .end = text->head.at + size, .line = 1, .ended = true};
    return SS_OK;
}
