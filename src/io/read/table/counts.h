/* Numbers around a table that are no points: a first row of counts or of column numbers, and a
 * block of edges below. They are set aside where the file settles it. Where it does not, they are
 * points, and a warning says so. */
#ifndef IO_READ_TABLE_COUNTS_H
#define IO_READ_TABLE_COUNTS_H

#include "io/read/common/reader.h"
#include "io/read/table/rows.h"

typedef struct {
    size_t line;   /* of a first row that is no point, or 0 */
    size_t points; /* after so many, edges may follow; or 0 */
} TableFrame;

/* Finds the frame and takes it out of reader->head, so that only points are surveyed. `is_headed`
 * is the user's word that the first row of numbers is no point. */
TableFrame take_frame(Reader *reader, bool is_headed);

/* Whether the line is an edge between two of `count` points, or a lone count. */
bool starts_edges(Slice line, size_t count);

/* A row of nothing but numbers, of which these are the first. */
typedef struct {
    size_t line; /* 0 if the row is none such */
    double figures[4];
    size_t count;
    bool numbers_columns[2]; /* from 0, from 1 */
    bool looks_typed;
} FirstRow;

FirstRow first_row_of(const TableRows *rows);
/* Once all points are read, of which `first` was the first, says what they may be instead. */
ss_status raise_doubts(Reader *reader, const FirstRow *first);

#endif
