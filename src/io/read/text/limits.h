/* Limits on input, beside the public ones on points and coordinates. docs/input.md states them. */
#ifndef IO_READ_TEXT_LIMITS_H
#define IO_READ_TEXT_LIMITS_H

#include <stdint.h>

/* After unpacking. SS_MAX_POINTS lines of two 17-digit numbers take about half of it. */
#define MAX_FILE_BYTES ((uint64_t)8 << 30)

enum {
#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
    /* So that the fuzzer's short inputs cross the ends of chunks and of the head. */
    CHUNK_BYTES = 1 << 7,
    MAX_LINE_BYTES = 1 << 9,
#else
    /* Read at a time; a pipe's capacity. */
    CHUNK_BYTES = 1 << 16,
    /* Holds a row of a distance matrix of 100,000 points. JSON is not read by lines. */
    MAX_LINE_BYTES = 1 << 20,
#endif
    /* expat holds a tag or a comment whole, and may scan it anew for each chunk. */
    MAX_TAG_BYTES = 8 * MAX_LINE_BYTES,
    /* GeoJSON needs about ten levels. */
    MAX_NESTING = 100,
    /* A spreadsheet's own limit. */
    MAX_COLUMNS = 16384,
    /* Any double can be written out in full, without an exponent, in fewer. */
    MAX_NUMBER_BYTES = 1100
};

#endif
