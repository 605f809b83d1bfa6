#include "terminal/message.h"

#include "terminal/progress.h"

#include <stdarg.h>
#include <stdlib.h>
#include <unistd.h>

static bool quiet, verbose;

ExitStatus exit_for(ss_status status) {
    return status == SS_OK           ? EXIT_DONE
           : status == SS_BAD_OPTION ? EXIT_USAGE
           : status == SS_BAD_INPUT  ? EXIT_INPUT
                                     : EXIT_RESOURCES;
}

/* Messages quote file names and contents, whose control characters a terminal would obey. */
static void say(const char *prefix, const char *format, va_list arguments) {
    unsigned char line[MESSAGE_ROOM];
    (void)vsnprintf((char *)line, sizeof line, format, arguments);
    for (unsigned char *at = line; *at; at++) {
        if (at[0] == 0xc2 && at[1] >= 0x80 && at[1] < 0xa0) at[0] = at[1] = '?';
        if (*at < ' ' || *at == 0x7f) *at = '?';
    }
    progress_erase();
    fprintf(stderr, "%s%s\n", prefix, (char *)line);
}

#define SAY(prefix, format)                                                                        \
    do {                                                                                           \
        va_list arguments;                                                                         \
        va_start(arguments, format);                                                               \
        say(prefix, format, arguments);                                                            \
        va_end(arguments);                                                                         \
    } while (0)

void complain(const char *format, ...) {
    SAY("steiner-span: ", format);
}

void note(const char *format, ...) {
    if (!quiet) SAY("steiner-span: ", format);
}

void silence_notes(void) {
    quiet = true;
}

void always_recap(void) {
    verbose = true;
}

void recap(const char *format, ...) {
    if (!quiet && (verbose || isatty(STDERR_FILENO))) SAY("", format);
}

void die(ExitStatus status, const char *format, ...) {
    SAY("steiner-span: ", format);
    exit((int)status);
}

void *need_memory(size_t count, size_t size) {
    void *block = calloc(count ? count : 1, size);
    if (!block) die(EXIT_RESOURCES, "%s", ss_status_text(SS_NO_MEMORY));
    return block;
}
