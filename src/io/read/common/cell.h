/* What a cell of a table holds. */
#ifndef IO_READ_COMMON_CELL_H
#define IO_READ_COMMON_CELL_H

#include "io/read/text/slice.h"

#define OPENERS "([{"
#define CLOSERS ")]}"

typedef enum {
    CELL_EMPTY,
    CELL_NUMBER,  /* with either decimal mark */
    CELL_SPOILED, /* a fraction with something after it, as "1.5m" or "4.2S" */
    CELL_MISSING, /* "NA", "#DIV/0!" and the like */
    CELL_PAIR,    /* a whole point, as "POINT (1 2)" or "(1, 2)" */
    CELL_WORD,    /* starts with a letter */
    CELL_OTHER    /* a date, say */
} CellKind;

CellKind cell_kind(Slice cell);

static inline bool is_numeric(CellKind kind) {
    return kind == CELL_NUMBER || kind == CELL_SPOILED;
}

/* A number whose decimal mark is `mark`, '.' or ','. The other of the two, blanks or apostrophes
 * may stand between its thousands. */
bool parse_marked(Slice cell, char mark, double *value);
/* The value of a CELL_NUMBER. Where both marks would do, the one in it is the decimal mark. */
bool parse_either_mark(Slice cell, double *value);

/* Finds the two numbers of a CELL_PAIR. */
bool split_pair(Slice cell, Slice *x, Slice *y);
/* The third number of a CELL_PAIR that is a well-known-text point, unless it is a measure. */
Slice pair_height(Slice cell);

/* Reads two or three numbers, with any brackets and separators: "[1, 2]", "1,2!", "POINT (1 2)".
 * z is NAN if there are two. */
bool parse_position(Slice text, double position[3]);

/* From the bracket on, if the text starts as "points = [" or "array(" do; else all of it. */
Slice after_assignment(Slice text);

/* Whether the text starts with a spreadsheet's error value. */
bool starts_with_error_value(Slice text);

#endif
