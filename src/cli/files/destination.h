/* A place to write. A file is written under a temporary name beside it and replaced only when
 * whole and on the disk; a device or a pipe is written directly. Every failure ends the program. */
#ifndef CLI_FILES_DESTINATION_H
#define CLI_FILES_DESTINATION_H

#include "terminal/message.h"

#include <limits.h>
#include <signal.h>
#include <sys/stat.h>

typedef struct {
    const char *name; /* for messages */
    FILE *stream;     /* for a file, NULL until the first write */
    bool exists;      /* `found` describes what is there now */
    struct stat found;
    char target[PATH_MAX]; /* the file to replace, with links followed; empty if written directly */
    char temporary[PATH_MAX];
    volatile sig_atomic_t has_temporary;
} Destination;

/* Finds out what `path` is, touching nothing. "-" is standard output. */
void destination_locate(Destination *destination, const char *path);

/* Makes sure that it can be written. Until the first write nothing is left on the disk, so even a
 * program killed outright during the long work leaves no stray file. */
void destination_try(Destination *destination);

FILE *destination_stream(Destination *destination);

/* Close them all before replacing any. A file that was never written stays as it was. */
void destination_close(Destination *destination);
void destination_replace(Destination *destination);

/* Removes the temporary file. Safe in a signal handler. */
void destination_abandon(Destination *destination);

bool same_file(const struct stat *a, const struct stat *b);

#endif
