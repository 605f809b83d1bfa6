/* Finding a table's header and lining it up with the columns. */
#ifndef IO_READ_TABLE_HEADER_H
#define IO_READ_TABLE_HEADER_H

#include "io/read/common/reader.h"
#include "io/read/table/survey.h"

typedef struct {
    size_t line;      /* 0 when there is none */
    SliceArray names; /* by column, if `fits` */
    bool fits;
} TableHeader;

/* The header is the row above the data that names x and y; failing that, a comment that names them
 * and fits the columns; failing that, a row of names that fits. Surveys the columns below it.
 * Release `names` afterwards. */
ss_status find_header(Reader *reader, TableSurvey *survey, TableHeader *header);

#endif
