/* Judging the current row of a table. A row is passed over only if it cannot be a damaged point. */
#ifndef IO_READ_TABLE_ROW_KIND_H
#define IO_READ_TABLE_ROW_KIND_H

#include "io/read/table/counts.h"
#include "io/read/table/layout.h"

typedef struct {
    Reader *reader;
    TableLayout layout;
    TableRows rows;
    bool checks_count;
    TableFrame frame;
    FirstRow first_row;
    DeclaredCount declared;
    ss_error if_miscounted; /* why the count's row is at fault, should it be no count */
    size_t last_line;       /* with a point of this instance */
    double index;           /* in the row before, or NAN */
    CharArray label;
    Point sum, sum_of_sizes; /* to know a row of totals by */
    size_t note_line;        /* of the first text below the points, or 0 */
    Excerpt note;
} Table;

static inline Slice coordinate_cell(const Table *table, Axis axis) {
    return row_cell(&table->rows, table->layout.columns.axis[axis]);
}

static inline Slice row_text(const Table *table) {
    return slice_trimmed(table->rows.line.slice);
}

/* Reads the row as a point, or describes why it is none. */
ss_status row_point(Table *table, Coordinates *point);
/* Whether a row that gave no point is one with a coordinate left out, which is then NAN. */
bool row_is_incomplete(const Table *table, Coordinates *point);
/* Whether that point is only the sum or the mean of those above it. */
bool row_is_summary(const Table *table, Point point);

/* Whether a row that gave no point is text, rather than a point with a fault in it. A title, which
 * has neither a header nor a point above it, is given more room. */
bool row_is_note(const Table *table, bool is_title);
bool row_repeats_header(const Table *table);
/* Whether a title might be a point after all: it has a digit, or is a label with empty cells. */
bool row_resembles_point(const Table *table);

#endif
