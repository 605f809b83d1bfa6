/* Deciding, from its first rows, where a table keeps x and y. */
#ifndef IO_READ_TABLE_LAYOUT_H
#define IO_READ_TABLE_LAYOUT_H

#include "io/read/table/decimal_mark.h"
#include "io/read/table/rows.h"

typedef struct {
    Separator separator;
    size_t header_line; /* or 0 */
    size_t least, most; /* cells in a row */
    size_t column[3];   /* by Axis; x and y are the same for a CELL_PAIR; z must not vary */
    size_t index;       /* a column that was set aside only because it counts the rows */
    Slice name[2];      /* of x and y, or empty */
    bool reverses_pair; /* y comes first within a CELL_PAIR */
    bool starts_with_label;
    DecimalMark marks;
} TableLayout;

/* `marks` must be set already, to zeros unless the user has named the decimal mark. */
ss_status find_layout(Reader *reader, TableLayout *layout);

/* Refuses a table for a third column of numbers, proposing `x` and `y`. */
ss_status refuse_columns(const Reader *reader, size_t line, const char *cause, size_t x, size_t y);

#endif
