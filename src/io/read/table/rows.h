/* Cutting a table into rows and cells. Quoting follows RFC 4180, leniently. */
#ifndef IO_READ_TABLE_ROWS_H
#define IO_READ_TABLE_ROWS_H

#include "io/read/text/text.h"

/* The first four part two cells wherever they stand. The others come in runs. */
typedef enum {
    TABS,
    SEMICOLONS,
    BARS,
    COMMAS,
    BLANKS,
    BLANKS_AROUND_NUMBERS, /* words next to each other are one label, as in "New York 1 2" */
    ANY_SEPARATOR,         /* as in "7: x=1, y=2" */
    WIDE_BLANKS,           /* two or more, between names that have blanks of their own */
} Separator;

static inline bool is_delimiter(Separator separator) {
    return separator < BLANKS;
}

static inline char delimiter_of(Separator separator) {
    return "\t;|,"[separator];
}

/* Words are joined only in the data: in a header, each may be a name. */
static inline Separator between_names(Separator separator) {
    return separator == BLANKS_AROUND_NUMBERS ? BLANKS : separator;
}

typedef ARRAY(Slice) SliceArray;

/* Set `text`, `separator` and `error`, and zero the rest. Release `cells` afterwards. */
typedef struct {
    Text *text;
    Separator separator;
    ss_error *error;
    ss_status status;
    TextLine line;
    bool comment;     /* then there are no cells */
    SliceArray cells; /* trimmed, and without their quotes */
} TableRows;

/* Moves to the next row that is more than blanks, separators or a rule. False at the end, and after
 * a failure, which stays in `status`. */
bool rows_next(TableRows *rows);

/* After a look at the head of the text, only a lack of memory counts as a failure: a bad row is met
 * again in its turn. */
static inline ss_status rows_survey_status(const TableRows *rows) {
    return allocated(rows->status != SS_NO_MEMORY);
}

/* Cuts other text, such as a comment, into `cells`. */
bool rows_split(TableRows *rows, Slice text, Separator separator);

/* Empty beyond the last. */
static inline Slice row_cell(const TableRows *rows, size_t column) {
    return column < rows->cells.count ? rows->cells.at[column] : slice_of("");
}

/* The cell as the file means it: with its own typographic signs, and a doubled quote made single.
 * It lasts until `room` is used again. False when memory runs out. */
bool row_cell_text(const TableRows *rows, Slice cell, CharArray *room, Slice *text);

/* Whether the row is `from`, `from` + 1 and so on, as a header may be. An empty cell may come
 * first, above an index. */
bool row_numbers_columns(const TableRows *rows, size_t from);
/* Whether it has blanks, as "0 1" and "0, 1" do, and an exported header does not. */
bool row_looks_typed(const TableRows *rows);

ss_status refuse_too_wide(size_t line, ss_error *error);

/* The number of cells up to the last that holds something. */
size_t row_filled(const TableRows *rows);

#endif
