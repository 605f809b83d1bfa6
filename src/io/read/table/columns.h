/* Which columns of a table hold the coordinates and the names. */
#ifndef IO_READ_TABLE_COLUMNS_H
#define IO_READ_TABLE_COLUMNS_H

#include "io/read/table/header.h"

typedef struct {
    size_t column; /* or NO_COLUMN */
    TagMeaning meaning;
} TagColumn;

typedef struct {
    size_t axis[3];     /* x and y are the same for a CELL_PAIR; z may be NO_COLUMN */
    size_t index;       /* a column that was set aside only because it counts the rows */
    size_t if_index[2]; /* the likely x and y, should it prove not to */
    Slice name[2];      /* of x and y, or empty */
    bool reverses_pair; /* y comes first within a CELL_PAIR */
    TagColumn label, id;
} TableColumns;

/* Where it cannot choose, its refusal says what the table looks like, and proposes columns only if
 * they are likely to hold all of the points. */
ss_status choose_columns(Reader *reader, const TableSurvey *survey, const TableHeader *header,
                         TableColumns *columns);

#endif
