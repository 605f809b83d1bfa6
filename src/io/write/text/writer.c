#include "io/write/text/writer.h"

#include "io/failure.h"

#include <errno.h>
#include <stdarg.h>

ss_status writer_start(Writer *writer, FILE *stream, ss_error *error) {
    error_clear(error);
    *writer = (Writer){.stream = stream, .own_locale = newlocale(LC_ALL_MASK, "C", (locale_t)0)};
    if (!writer->own_locale) return error_close(error, SS_NO_MEMORY);
    writer->callers_locale = uselocale(writer->own_locale);
    flockfile(stream); /* once, and not at every call */
    errno = 0;
    return SS_OK;
}

/* `outcome` is that of a stdio call, which is negative for a failure. */
static void check(Writer *writer, int outcome) {
    if (outcome < 0) writer->failure = errno ? errno : EIO;
}

ss_status writer_finish(Writer *writer, ss_status status, ss_error *error) {
    if (!writer->failure) check(writer, fflush(writer->stream));
    funlockfile(writer->stream);
    uselocale(writer->callers_locale);
    freelocale(writer->own_locale);
    if (writer->failure) return stream_failure(error, "write", writer->failure);
    return error_close(error, status);
}

void put_char(Writer *writer, char c) {
    if (!writer->failure) check(writer, putc_unlocked(c, writer->stream));
}

void put_text(Writer *writer, const char *text) {
    if (!writer->failure) check(writer, fputs(text, writer->stream));
}

void put(Writer *writer, const char *format, ...) {
    if (writer->failure) return;
    va_list arguments;
    va_start(arguments, format);
    check(writer, vfprintf(writer->stream, format, arguments));
    va_end(arguments);
}
