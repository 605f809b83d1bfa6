/* A stream as UTF-8 text with "\n" line ends, seen through a buffer of bounded size.
 *
 * A failure to read looks like the end of the text, so that parsers need not check for one at each
 * step. text_close then reports it in place of whatever the parser made of the early end. */
#ifndef IO_READ_TEXT_TEXT_H
#define IO_READ_TEXT_TEXT_H

#include "base/memory.h"
#include "base/status.h"
#include "io/read/text/limits.h"
#include "io/read/text/slice.h"

#include <locale.h>

typedef ARRAY(char) CharArray;

/* False when memory runs out. */
bool chars_append(CharArray *chars, Slice text);

typedef struct {
    char *at, *end; /* what is in the buffer and not yet consumed; *end is '\0' */
    size_t line;    /* the number of the line at `at` */
    bool ended;     /* nothing follows the buffer */
    CharArray buffer, head;
    CharArray written; /* the last line before its signs were folded, unless all was ASCII */
    struct TextDecoder *decoder;
    locale_t own_locale, callers_locale;
    ss_status status;
    ss_error failure;
} Text;

typedef struct {
    Slice slice;
    size_t number;
} TextLine;

/* Puts the calling thread in the C locale until text_close, which must follow even a failure.
 * `path` is for advice, and may be NULL. */
ss_status text_open(Text *text, FILE *stream, const char *path);
/* Returns the text's own failure if it had one, else `status`, as a public function does. */
ss_status text_close(Text *text, ss_status status, ss_error *error);

/* Whether `wanted` bytes are at hand; if not, all that are left are. Moves the buffer, and
 * empties it on a failure, so what was seen before must be looked at again. */
bool text_fill(Text *text, size_t wanted);

/* Consumes a line, which lasts until the buffer moves. Typographic signs and blanks become ASCII.
 */
bool text_line(Text *text, TextLine *line);

/* A part of the line just consumed, with its typographic signs as the file has them. */
Slice text_as_written(const Text *text, Slice line, Slice part);

/* Adds the next line to the one just consumed. False, and the line is lost, at the end of the text
 * or past MAX_LINE_BYTES. */
bool text_extend(Text *text, TextLine *line);
/* The next line that holds more than blanks and a comment, without them. */
bool text_content(Text *text, TextLine *line);
/* Of a trimmed line. The fence of a Markdown code block counts as one. */
bool is_comment(Slice line);

/* A text of the whole lines in the first MAX_LINE_BYTES, to tell formats from. Each copy of it
 * reads them anew, needs no closing, and gives lines that last until text_close. Call this once,
 * before anything is consumed. */
ss_status text_head(Text *text, Text *head);

#endif
