#include "io/read/table/survey.h"

#include "base/numeric.h"
#include "io/read/common/cell.h"
#include "io/read/text/number.h"

size_t data_width(const TableRows *rows) {
    size_t numbers = 0, last = 0;
    for (size_t i = 0; i < rows->cells.count; i++) {
        CellKind kind = cell_kind(rows->cells.at[i]);
        numbers += kind == CELL_PAIR ? 2 : is_numeric(kind);
        if (kind == CELL_PAIR || is_numeric(kind)) last = i;
    }
    return numbers < 2 ? 0 : is_delimiter(rows->separator) ? rows->cells.count : last + 1;
}

/* Whether the cell looks like the work of the wrong separator, as "5 1" from "0,5 1,25" does. */
static bool is_miscut(const TableRows *rows, Slice cell) {
    if (cell.at > rows->line.slice.at && cell.at[-1] == '"') return false;
    CellKind kind = cell_kind(cell);
    if (kind == CELL_PAIR) return !is_in(cell.end[-1], CLOSERS);
    if (kind == CELL_NUMBER) return rows->separator == COMMAS && slice_has(cell, ' ');
    if (is_delimiter(rows->separator))
        return slice_has_any(cell, " \t,;|") &&
               slice_empty(slice_after(cell, DIGITS " \t,;|.+-eE"));
    return slice_has_any(cell, ",;|") && (slice_size(cell) == 1 || slice_has_any(cell, DIGITS));
}

static bool is_clean(const TableRows *rows) {
    for (size_t i = 0; i < rows->cells.count; i++)
        if (is_miscut(rows, rows->cells.at[i])) return false;
    return true;
}

typedef struct {
    size_t width, votes;
} WidthVotes;

/* A clean row has two votes and a miscut one has one. Being as wide as a header that names x and y
 * counts for more than that. */
static ss_status tally_rows(TableRows *rows, const WantedColumns *wanted, WidthVotes *best) {
    ARRAY(size_t) votes = {0};
    size_t header_width = 0;
    for (size_t seen = 0; seen < SURVEYED_ROWS && rows_next(rows);) {
        size_t width = data_width(rows);
        if (!width && !seen && !rows->comment &&
            rows_split(rows, rows->line.slice, between_names(rows->separator)) &&
            named_columns(rows->cells.at, rows->cells.count, wanted).naming != UNNAMED)
            header_width = rows->cells.count;
        if (!width) continue;
        while (votes.count <= width && ARRAY_PUSH(votes, 0)) continue;
        if (votes.count <= width) {
            rows->status = SS_NO_MEMORY;
            break;
        }
        seen++;
        votes.at[width] +=
            (size_t)(is_clean(rows) ? 2 : 1) * (rows->cells.count == header_width ? 3 : 1);
        if (votes.at[width] >= best->votes)
            *best = (WidthVotes){.width = width, .votes = votes.at[width]};
    }
    ARRAY_FREE(votes);
    return rows_survey_status(rows);
}

ss_status survey_separator(const Text *head, const WantedColumns *wanted, TableSurvey *survey) {
    size_t most_votes = 0, too_wide_line = 0;
    *survey = (TableSurvey){.separator = BLANKS};
    for (Separator separator = TABS; separator <= ANY_SEPARATOR; separator++) {
        /* It would pass over an empty cell, so it is the last resort. */
        if (separator == ANY_SEPARATOR && most_votes) break;
        Text text = *head;
        TableRows rows = {.text = &text, .separator = separator};
        WidthVotes tally = {0};
        /* A line with no comma may still be one pair. */
        if (separator < COMMAS && !slice_has((Slice){text.at, text.end}, delimiter_of(separator)))
            continue;
        ss_status status = tally_rows(&rows, wanted, &tally);
        if (rows.status != SS_OK && rows.cells.count == MAX_COLUMNS)
            too_wide_line = rows.line.number;
        ARRAY_FREE(rows.cells);
        TRY(status);
        if (tally.votes <= most_votes) continue;
        most_votes = tally.votes;
        *survey = (TableSurvey){.separator = separator, .width = tally.width};
    }
    survey->too_wide_line = too_wide_line;
    return SS_OK;
}

static void count_cell(ColumnSurvey *column, Slice cell) {
    CellKind kind = cell_kind(cell);
    column->numbers += is_numeric(kind);
    column->fractions += is_numeric(kind) && slice_has(cell, '.');
    column->changes += !slice_equal(cell, column->first);
    column->pairs += kind == CELL_PAIR;
}

static void follow_count(ColumnSurvey *column, Slice cell) {
    double value;
    if (!parse_number(cell, &value) || !is_count(value)) return;
    column->steps += value == column->last + 1;
    column->rises += value > column->last;
    column->last = value;
}

static void judge_column(ColumnSurvey *column, size_t rows) {
    size_t start;
    column->is_numeric = 2 * column->numbers >= rows && column->numbers > 0;
    /* Two rows in step prove little, unless they start where counts do. Gaps are found later. */
    column->counts_rows =
        parse_count(column->first, &start) && 2 * column->steps >= rows && (start <= 1 || rows > 2);
}

ss_status survey_columns(const Text *head, size_t after, TableSurvey *survey) {
    if (!ARRAY_RESERVE(survey->columns, survey->width)) return SS_NO_MEMORY;
    ColumnSurvey *columns = survey->columns.at;
    survey->columns.count = survey->width;
    survey->rows = survey->first_line = 0;
    for (size_t i = 0; i < survey->width; i++)
        columns[i] =
            (ColumnSurvey){.first = slice_of(""), .second = slice_of(""), .last = INFINITY};
    Text text = *head;
    TableRows rows = {.text = &text, .separator = survey->separator};
    while (survey->rows < SURVEYED_ROWS && rows_next(&rows)) {
        bool is_data = rows.line.number > after && data_width(&rows) == survey->width;
        if (is_data && survey->rows++ == 0) {
            survey->first_line = rows.line.number;
            survey->first_cells = rows.cells.count;
            for (size_t i = 0; i < survey->width; i++) columns[i].first = rows.cells.at[i];
        }
        for (size_t i = 0; survey->rows > 0 && i < fewer(survey->width, rows.cells.count); i++) {
            if (is_data && survey->rows == 2) columns[i].second = rows.cells.at[i];
            if (is_data) count_cell(&columns[i], rows.cells.at[i]);
            follow_count(&columns[i], rows.cells.at[i]);
        }
    }
    for (size_t i = 0; i < survey->width; i++) judge_column(&columns[i], survey->rows);
    ARRAY_FREE(rows.cells);
    return rows_survey_status(&rows);
}
