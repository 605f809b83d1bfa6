/* Deciding, from its first rows, how a table is laid out. */
#ifndef IO_READ_TABLE_LAYOUT_H
#define IO_READ_TABLE_LAYOUT_H

#include "io/read/table/columns.h"
#include "io/read/table/decimal_mark.h"

typedef struct {
    Separator separator;
    size_t header_line; /* or 0 */
    size_t least, most; /* cells in a row */
    size_t width;       /* of its data; between blanks, a label may follow */
    TableColumns columns;
    bool starts_with_label;
    DecimalMark marks;
} TableLayout;

/* `marks` must be set already, to zeros unless the user has named the decimal mark. */
ss_status find_layout(Reader *reader, TableLayout *layout);

#endif
