/* Whether a table writes 1.5 or 1,5. One table keeps to one mark. */
#ifndef IO_READ_TABLE_DECIMAL_MARK_H
#define IO_READ_TABLE_DECIMAL_MARK_H

#include "io/read/common/reader.h"

typedef struct {
    char decimal; /* '.' or ',', or '\0' while only doubtful or whole numbers have been seen */
    bool grouped; /* the other mark is known to separate thousands */
    char likely;  /* settles "1,234" when nothing else does, or is '\0' */
} DecimalMark;

/* Learns from a cell that can be read in one way only. */
void marks_observe(DecimalMark *marks, Slice cell);

/* Whether the cell is such as "1.250", which may be 1.25 or 1250. */
bool is_doubtful(Slice cell);

/* Reads the coordinate called `axis`, or says why the cell holds none. */
ss_status marks_read(const Reader *reader, DecimalMark *marks, TextLine cell, char axis,
                     double *value);

#endif
