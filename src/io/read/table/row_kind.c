#include "io/read/table/row_kind.h"

#include "io/read/common/cell.h"
#include "io/read/table/survey.h"

/* Between blanks, a missing number lets the next one slip into its place, and a label into that. */
static bool has_slipped(const Table *table) {
    const TableLayout *layout = &table->layout;
    return layout->least > layout->columns.axis[AXIS_X] + 1 &&
           layout->least > layout->columns.axis[AXIS_Y] + 1 &&
           cell_kind(row_cell(&table->rows, layout->least - 1)) == CELL_WORD;
}

static ss_status check_width(const Table *table) {
    const TableLayout *layout = &table->layout;
    size_t filled = row_filled(&table->rows), count = table->rows.cells.count;
    bool delimited = is_delimiter(layout->separator);
    bool fits = (delimited ? count : filled) >= layout->least && filled <= layout->most;
    /* A label may follow, unless a stray delimiter before x or y could have pushed it there. */
    if (filled > layout->most &&
        (!delimited || layout->columns.axis[AXIS_X] + layout->columns.axis[AXIS_Y] == 1)) {
        CellKind extra = cell_kind(row_cell(&table->rows, layout->most));
        fits = !is_numeric(extra) && extra != CELL_PAIR && extra != CELL_EMPTY;
    }
    if (fits && !delimited && has_slipped(table))
        return REFUSE(
            table->reader, table->rows.line.number,
            "'%s' lacks a number that other rows have; mend it, or start it with # to skip it",
            SHOWN(row_text(table)));
    if (fits) return SS_OK;
    return REFUSE(table->reader, table->rows.line.number,
                  "'%s' has %zu column%s, where other rows have %zu; mend it, or start it with # "
                  "to skip it",
                  SHOWN(row_text(table)), filled, filled == 1 ? "" : "s", layout->most);
}

/* The cells of x, y and z. False if a cell that should hold a pair does not. */
static bool coordinate_cells(const Table *table, Slice cells[3]) {
    const TableColumns *columns = &table->layout.columns;
    for (Axis axis = AXIS_X; axis <= AXIS_Z; axis++) cells[axis] = coordinate_cell(table, axis);
    if (columns->axis[AXIS_X] != columns->axis[AXIS_Y]) return true;
    Slice pair = cells[AXIS_X];
    if (columns->axis[AXIS_Z] == NO_COLUMN || columns->axis[AXIS_Z] == columns->axis[AXIS_X])
        cells[AXIS_Z] = pair_height(pair);
    return split_pair(pair, &cells[columns->reverses_pair], &cells[!columns->reverses_pair]);
}

ss_status row_point(Table *table, Coordinates *point) {
    size_t line = table->rows.line.number, dimension = table->reader->wanted.dimension;
    Slice cells[3];
    TRY(check_width(table));
    if (!coordinate_cells(table, cells))
        return REFUSE(table->reader, line, "expected a point, as in (1 2), found '%s'",
                      SHOWN(coordinate_cell(table, AXIS_X)));
    for (Axis axis = AXIS_X; axis <= (dimension == 3 ? AXIS_Z : AXIS_Y); axis++)
        TRY(marks_read(table->reader, &table->layout.marks,
                       (TextLine){.slice = cells[axis], .number = line}, axis_letter(axis),
                       &point->at[axis]));
    if (dimension == 2 && !parse_either_mark(cells[AXIS_Z], &point->at[AXIS_Z]))
        point->at[AXIS_Z] = NAN;
    return SS_OK;
}

/* Dots stand for rows that a program did not print, and a control character is damage. */
static bool is_left_out(Slice cell) {
    return slice_empty(cell) || (cell_kind(cell) == CELL_MISSING && !slice_among(cell, "... …") &&
                                 !slice_has(cell, STRAY_CONTROL));
}

bool row_is_incomplete(const Table *table, Coordinates *point) {
    Slice cells[3];
    *point = NO_COORDINATES;
    if (row_filled(&table->rows) > table->layout.most && is_delimiter(table->layout.separator))
        return false;
    if (!coordinate_cells(table, cells)) {
        Slice cell = coordinate_cell(table, AXIS_X);
        return is_left_out(cell) || slice_is(cell, "POINT EMPTY");
    }
    bool lacks = false;
    for (Axis axis = AXIS_X; axis < table->reader->wanted.dimension; axis++) {
        lacks |= is_left_out(cells[axis]);
        if (!is_left_out(cells[axis]) && !parse_either_mark(cells[axis], &point->at[axis]))
            return false;
    }
    return lacks;
}

static bool has_label(const Table *table, const char *labels) {
    for (size_t i = 0; i < table->rows.cells.count; i++) {
        Slice cell = table->rows.cells.at[i];
        if (slice_empty(cell) || !is_letter(*cell.at)) continue;
        if (slice_starts(cell, "grand ")) slice_word(&cell);
        if (slice_among(slice_before(slice_word(&cell), ":"), labels)) return true;
    }
    return false;
}

#define SUM_LABELS "total totals sum summe gesamt totale totaal suma somme"
#define MEAN_LABELS "mean average avg mittelwert moyenne"

/* A place may be called Total, so the figures must bear the label out, up to their rounding. */
bool row_is_summary(const Table *table, Point point) {
    double count = (double)reader_count(table->reader);
    Point slack = scaled(table->sum_of_sizes, 0.01); /* of a figure shown to two or three digits */
    for (int mean = 0; count >= 2 && mean < 2; mean++) {
        Point off = minus(mean ? scaled(point, count) : point, table->sum);
        if (fabs(off.x) <= slack.x && fabs(off.y) <= slack.y &&
            has_label(table, mean ? MEAN_LABELS : SUM_LABELS))
            return true;
    }
    return false;
}

/* A number beside a word: "8 points" above the table and "8 points in all" below it are prose, but
 * "1.5 abc" and "8 l2" are damaged points. */
static bool is_prose(const Table *table, Slice number, Slice word, bool is_title) {
    bool is_long = row_filled(&table->rows) > table->layout.most;
    if (slice_has_any(word, DIGITS)) return false;
    if (slice_has_any(number, ".,")) return is_title && is_long && word.at < number.at;
    return is_title || (is_long && table->last_line);
}

bool row_is_note(const Table *table, bool is_title) {
    Slice x = coordinate_cell(table, AXIS_X), y = coordinate_cell(table, AXIS_Y);
    CellKind kind[2] = {cell_kind(x), cell_kind(y)};
    bool numeric = is_numeric(kind[0]) || is_numeric(kind[1]);
    bool wordy = kind[0] == CELL_WORD || kind[1] == CELL_WORD;
    bool full = table->rows.cells.count >= table->layout.least;
    /* A row of units has dashes for none. */
    if (!table->last_line && slice_empty(slice_after(row_text(table), " \t,;|\"-"))) return true;
    if (kind[0] == CELL_MISSING || kind[1] == CELL_MISSING) return !numeric && is_title && wordy;
    if (is_numeric(kind[0]) && is_numeric(kind[1])) return false;
    Slice first = row_cell(&table->rows, 0);
    if (cell_kind(first) == CELL_WORD && (slice_ends(first, ":") || slice_contains(first, ": ")))
        return true;
    if (!is_title && has_label(table, SUM_LABELS " " MEAN_LABELS)) return true;
    if (!is_title && data_width(&table->rows)) return false;
    if (!wordy && slice_empty(x) && slice_empty(y))
        return is_title ||
               (row_filled(&table->rows) == 1 &&
                (!full || (table->last_line && table->rows.line.number > table->last_line + 1)));
    if (!wordy) return !numeric && !(slice_has_any(x, DIGITS) && slice_has_any(y, DIGITS));
    return !numeric ||
           is_prose(table, is_numeric(kind[0]) ? x : y, is_numeric(kind[0]) ? y : x, is_title);
}

bool row_repeats_header(const Table *table) {
    const TableLayout *layout = &table->layout;
    return !slice_empty(layout->columns.name[AXIS_X]) &&
           slice_equal(coordinate_cell(table, AXIS_X), layout->columns.name[AXIS_X]) &&
           slice_equal(coordinate_cell(table, AXIS_Y), layout->columns.name[AXIS_Y]);
}

bool row_resembles_point(const Table *table) {
    const TableLayout *layout = &table->layout;
    return slice_has_any(row_text(table), DIGITS) ||
           (is_delimiter(layout->separator) && layout->starts_with_label &&
            table->rows.cells.count == layout->most);
}
