#ifdef __APPLE__
#define _DARWIN_C_SOURCE /* or _XOPEN_SOURCE hides ru_maxrss */
#endif

#include "terminal/resources.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <time.h>

/* The unit of ru_maxrss. */
#ifdef __APPLE__
enum { MAXRSS_BYTES = 1 };
#else
enum { MAXRSS_BYTES = 1024 };
#endif

double clock_seconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}

/* Linux's getrusage also counts the process that we were forked from, so ask /proc first. */
size_t peak_memory_bytes(void) {
    size_t kibibytes = 0;
    char line[128];
    FILE *status = fopen("/proc/self/status", "r");
    while (status && !kibibytes && fgets(line, sizeof line, status))
        if (!strncmp(line, "VmHWM:", 6)) kibibytes = strtoul(line + 6, NULL, 10);
    if (status) fclose(status);
    if (kibibytes) return 1024 * kibibytes;
    struct rusage usage;
    return getrusage(RUSAGE_SELF, &usage) ? 0 : MAXRSS_BYTES * (size_t)usage.ru_maxrss;
}
