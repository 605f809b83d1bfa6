/* Text output through stdio, in the C locale, that keeps its first failure. */
#ifndef IO_WRITE_TEXT_WRITER_H
#define IO_WRITE_TEXT_WRITER_H

#include "base/status.h"
#include "io/write/text/decimal.h"

#include <locale.h>
#ifdef __APPLE__
#include <xlocale.h>
#endif

/* After a failed write the rest is dropped, so only writer_finish needs checking; a long loop may
 * stop early on `failure`. */
typedef struct {
    FILE *stream;
    int failure;    /* the errno of the first failed write, or 0 */
    bool in_script; /* the JSON goes into an HTML script element, which a name must not end */
    locale_t own_locale, callers_locale;
} Writer;

/* Puts the calling thread in the C locale. If that succeeds, writer_finish must follow. */
ss_status writer_start(Writer *writer, FILE *stream, ss_error *error);

/* Restores the locale and flushes the stream. Returns `status`, the outcome of the work in between,
 * unless a write failed: that is SS_IO_FAILED, with the system's reason. */
ss_status writer_finish(Writer *writer, ss_status status, ss_error *error);

/* These write text as it is. What comes from the user goes through escape.h instead. For a number
 * that must read back, give EXACT(value) to a %s. */
void put_char(Writer *writer, char c);
void put_text(Writer *writer, const char *text);
__attribute__((format(printf, 2, 3))) void put(Writer *writer, const char *format, ...);

#endif
