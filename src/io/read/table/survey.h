/* What the first rows of a table say about its separator and its columns. */
#ifndef IO_READ_TABLE_SURVEY_H
#define IO_READ_TABLE_SURVEY_H

#include "io/read/common/axes.h"
#include "io/read/table/rows.h"

/* Enough to outvote any title and a few broken rows. */
enum { SURVEYED_ROWS = 1000 };

typedef struct {
    Slice first, second;              /* its cells in the first two rows of data */
    size_t numbers, fractions, pairs; /* counts of cells */
    size_t changes;                   /* cells that differ from the first */
    size_t steps, rises;              /* to the next whole number; to any larger one */
    double last;
    bool is_numeric, counts_rows;
} ColumnSurvey;

typedef struct {
    Separator separator;
    size_t width;            /* of a row of data; 0 when there is none */
    size_t rows, first_line; /* of data */
    size_t first_cells;      /* in the first row of data, a closing label included */
    size_t too_wide_line;    /* of a row past MAX_COLUMNS that ended the survey, or 0 */
    ARRAY(ColumnSurvey) columns;
} TableSurvey;

/* The width of the current row, or 0 unless it has numbers enough for a point. Between blanks, the
 * words after the last number do not count, as a label may have any number of them. */
size_t data_width(const TableRows *rows);

/* Chooses the separator that cuts the most rows into the same number of clean cells. `wanted` may
 * be NULL. */
ss_status survey_separator(const Text *head, const WantedColumns *wanted, TableSurvey *survey);
/* Describes the columns of the rows after line `after`. Release `columns` afterwards. */
ss_status survey_columns(const Text *head, size_t after, TableSurvey *survey);

#endif
