/* Everything that the program says on standard error, and its exit statuses. */
#ifndef CLI_TERMINAL_MESSAGE_H
#define CLI_TERMINAL_MESSAGE_H

#include "steiner_span.h"

typedef enum { EXIT_DONE, EXIT_VIOLATED, EXIT_USAGE, EXIT_INPUT, EXIT_RESOURCES } ExitStatus;

ExitStatus exit_for(ss_status status);

/* Holds the longest path and a library message. */
enum { MESSAGE_ROOM = 5120 };

#define PRINTF(format_at) __attribute__((format(printf, format_at, (format_at) + 1)))

/* One line each, after "steiner-span: ". -q silences the notes. */
PRINTF(1) void complain(const char *format, ...);
PRINTF(1) void note(const char *format, ...);
void silence_notes(void);

/* One line of the closing summary, which only a terminal gets, unless always_recap was called. */
PRINTF(1) void recap(const char *format, ...);
void always_recap(void);

/* Complains and exits. Unfinished output files are removed on the way out. */
PRINTF(2) _Noreturn void die(ExitStatus status, const char *format, ...);

/* Zeroed memory, or death. Release it with free(). */
void *need_memory(size_t count, size_t size);

#endif
