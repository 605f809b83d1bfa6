#ifdef __APPLE__
#define _DARWIN_C_SOURCE /* or _XOPEN_SOURCE hides F_FULLFSYNC */
#endif

#include "files/destination.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Linux's own limit on the links in a path. */
enum { MAX_LINKS = 40 };

static _Noreturn void cannot_write(const Destination *destination, int reason) {
    die(EXIT_RESOURCES, "%s: cannot write: %s", destination->name, strerror(reason));
}

bool same_file(const struct stat *a, const struct stat *b) {
    return a->st_dev == b->st_dev && a->st_ino == b->st_ino;
}

static char *base_name(char *path) {
    char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

/* Overwrites `path`, which has room for PATH_MAX bytes, from `at` on. */
static void set_tail(const Destination *destination, const char *path, char *at, const char *tail) {
    size_t size = strlen(tail) + 1;
    if ((size_t)(at - path) + size > PATH_MAX) cannot_write(destination, ENAMETOOLONG);
    memcpy(at, tail, size);
}

/* realpath alone fails on a file that is not there yet, and on a link to one. */
static void find_target(Destination *destination) {
    char path[PATH_MAX] = "", text[PATH_MAX] = "", *target = destination->target;
    set_tail(destination, path, path, destination->name);
    ssize_t length;
    for (int links = 0; (length = readlink(path, text, sizeof text - 1)) > 0; links++) {
        if (links == MAX_LINKS) cannot_write(destination, ELOOP);
        text[length] = '\0';
        set_tail(destination, path, text[0] == '/' ? path : base_name(path), text);
    }
    set_tail(destination, text, text, base_name(path));
    set_tail(destination, path, base_name(path), ".");
    if (!realpath(path, target)) cannot_write(destination, errno);
    if (target[1]) set_tail(destination, target, strchr(target, '\0'), "/");
    set_tail(destination, target, strchr(target, '\0'), text);
}

static bool is_stream(const Destination *destination, FILE *stream) {
    struct stat open;
    return destination->exists && !fstat(fileno(stream), &open) &&
           same_file(&open, &destination->found);
}

static bool names_descriptor(const char *path) {
    return !strncmp(path, "/dev/fd/", 8) || !strncmp(path, "/proc/self/fd/", 14);
}

void destination_locate(Destination *destination, const char *path) {
    bool standard = !strcmp(path, "-");
    destination->name = standard ? "stdout" : path;
    struct stat *found = &destination->found;
    destination->exists = !(standard ? fstat(STDOUT_FILENO, found) : stat(path, found));
    if (!destination->exists && errno != ENOENT) cannot_write(destination, errno);
    /* /dev/stdout can lead to a file that the shell holds open, which must not be replaced. */
    if (is_stream(destination, stdout))
        destination->stream = stdout;
    else if (is_stream(destination, stderr))
        destination->stream = stderr;
    else if (!destination->exists || (S_ISREG(found->st_mode) && !names_descriptor(path)))
        find_target(destination);
}

static int make_temporary(Destination *destination) {
    char *path = destination->temporary;
    set_tail(destination, path, path, destination->target);
    set_tail(destination, path, base_name(path), ".steiner-span-XXXXXX");
    destination->has_temporary = true; /* first, or a signal could come in between */
    int descriptor = mkstemp(path);
    if (descriptor >= 0) return descriptor;
    destination->has_temporary = false;
    die(EXIT_RESOURCES, "%s: cannot create a file in its folder: %s", destination->name,
        strerror(errno));
}

static void attach(Destination *destination, int descriptor) {
    destination->stream = descriptor < 0 ? NULL : fdopen(descriptor, "w");
    if (!destination->stream) cannot_write(destination, errno);
}

void destination_try(Destination *destination) {
    if (destination->stream) return;
    if (!destination->target[0]) {
        attach(destination, open(destination->name, O_WRONLY | O_APPEND | O_NOCTTY));
        return;
    }
    if (destination->exists && access(destination->target, W_OK)) cannot_write(destination, errno);
    close(make_temporary(destination));
    destination_abandon(destination);
}

FILE *destination_stream(Destination *destination) {
    if (destination->stream) return destination->stream;
    attach(destination, make_temporary(destination));
    mode_t mask = umask(0);
    umask(mask);
    /* Some file systems have no modes, and the result is no worse for that. */
    (void)fchmod(fileno(destination->stream),
                 destination->exists ? destination->found.st_mode & 0777 : 0666 & ~mask);
    return destination->stream;
}

/* Else a crash soon after the rename could leave an empty file in place of the old one. A file
 * system that has no way to sync is no failure. */
static bool reaches_disk(int descriptor) {
#ifdef F_FULLFSYNC /* on macOS, fsync stops at the drive's cache */
    if (fcntl(descriptor, F_FULLFSYNC) != -1) return true;
#endif
    return !fsync(descriptor) || errno == EINVAL || errno == ENOTSUP;
}

void destination_close(Destination *destination) {
    FILE *stream = destination->stream;
    if (!stream) return;
    if (fflush(stream) || (destination->has_temporary && !reaches_disk(fileno(stream))))
        cannot_write(destination, errno);
    if (stream != stdout && stream != stderr && fclose(stream)) cannot_write(destination, errno);
}

void destination_replace(Destination *destination) {
    bool failed = destination->has_temporary && rename(destination->temporary, destination->target);
    destination->has_temporary = false;
    /* A mount point, say, passes the early check. The work must not be lost for that. */
    if (failed)
        die(EXIT_RESOURCES, "%s: cannot replace it: %s; the new file is %s", destination->name,
            strerror(errno), destination->temporary);
}

void destination_abandon(Destination *destination) {
    if (destination->has_temporary) unlink(destination->temporary);
    destination->has_temporary = false;
}
