/* Reading from memory, and tables of cases to hold the readers to. */
#ifndef TESTS_IO_READ_READING_H
#define TESTS_IO_READ_READING_H

#include "support/testing.h"

#include <string.h>

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

/* Three points, which most cases spell in some way. */
#define USUAL "1.5 -2 3 4.25 -0.5 60"

typedef struct {
    const char *text;
    const char *points;         /* "x y x y ...", or NULL for USUAL */
    const char *warning;        /* part of one that must be given; NULL when none may be */
    const char *format, *title; /* checked unless NULL */
    ss_read_options options;
    const char *labels; /* "a|b|c", or "" for none; checked unless NULL, as are the next two */
    const char *z, *crs;
} Accepted;

typedef struct {
    const char *text;
    size_t line;
    const char *message; /* part of it */
    ss_read_options options;
} Refused;

/* These report every case that fails, and then fail the test. */
void check_accepted(const Accepted *cases, size_t count);
void check_refused(const Refused *cases, size_t count);
#define CHECK_ACCEPTED(cases) check_accepted(cases, COUNT_OF(cases))
#define CHECK_REFUSED(cases) check_refused(cases, COUNT_OF(cases))

typedef struct {
    char *at;
    size_t size;
} Buffer;

/* Release `at` with free(). */
Buffer buffer_of_file(const char *path);
/* `head`, then `body` so many times, then `tail`. */
Buffer buffer_repeating(const char *head, const char *body, size_t times, const char *tail);

FILE *stream_of(const void *bytes, size_t size);
ss_status read_bytes(const void *bytes, size_t size, const ss_read_options *options,
                     ss_input **input, ss_error *error);
bool has_points(const ss_instance *instance, const char *points);

/* `expected` is "a|b|c", or "" if there are to be none. */
bool has_labels(const char *const *labels, size_t count, const char *expected);
/* Whether one of the warnings has `part` in it; with NULL, whether there are none. */
bool has_warning(char (*warnings)[256], size_t count, const char *part);
/* `expected` is "a b a b ...". */
bool has_edges(const ss_edge *edges, size_t count, const char *expected);

void assert_bytes_give(const void *bytes, size_t size, const char *points);
void assert_bytes_refused(const void *bytes, size_t size, size_t line, const char *message);
void assert_error(const ss_error *error, size_t line, const char *message);

/* The fuzz target, in fuzz_readers.c. It aborts on a broken promise. */
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

#endif
