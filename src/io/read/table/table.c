/* Tables: a point to a row, with counts, titles and notes around them. */
#include "io/read/common/cell.h"
#include "io/read/formats.h"
#include "io/read/table/row_kind.h"
#include "io/read/text/number.h"

/* Holds every row to what the layout assumed of a third column of numbers. */
static ss_status check_other_columns(Table *table) {
    const TableLayout *layout = &table->layout;
    size_t line = table->rows.line.number, x = layout->column[AXIS_X], y = layout->column[AXIS_Y];
    bool first = table->reader->points.count == 0;
    double value;
    if (layout->index != NO_COLUMN) {
        if (!parse_number(row_cell(&table->rows, layout->index), &value) ||
            (!first && value != table->index + 1))
            return refuse_columns(table->reader, line,
                                  "3 columns hold numbers, and the one that seemed to count the "
                                  "rows skips here",
                                  x, y);
        table->index = value;
    }
    if (layout->column[AXIS_Z] == NO_COLUMN ||
        !parse_either_mark(coordinate_cell(table, AXIS_Z), &value) || isnan(value))
        return SS_OK;
    if (!first && !isnan(table->z) && value != table->z)
        return REFUSE(table->reader, line,
                      "the points are 3-dimensional, and spanners are built in the plane; to drop "
                      "z, use --columns %zu,%zu",
                      x + 1, y + 1);
    table->z = value;
    return SS_OK;
}

/* "8 2" above eight rows may give their count and dimension. Among whole numbers, or very few
 * rows, it is as likely a point. */
static ss_status check_first_point(const Table *table) {
    Reader *reader = table->reader;
    const Point *points = reader->points.at;
    double others = (double)reader->points.count - 1;
    if (others < 3 || table->layout.most != 2 || table->layout.separator > BLANKS ||
        (!same_point(points[0], (Point){others, 2}) && !same_point(points[0], (Point){2, others})))
        return SS_OK;
    for (size_t i = 1; i < reader->points.count; i++)
        if (points[i].x != floor(points[i].x) || points[i].y != floor(points[i].y))
            return REFUSE(reader, table->first_line,
                          "this may be a point, or the count and dimension of those below; use "
                          "--input-format table-uncounted for a point, or rbox for a count");
    reader_warn(reader,
                "line %zu was taken for a point; if it gives the count and dimension, use "
                "--input-format rbox",
                table->first_line);
    return SS_OK;
}

static ss_status check_count(const Table *table) {
    size_t found = table->reader->points.count;
    if (!table->checks_count) return SS_OK;
    if (!table->declared.line) return table->layout.header_line ? SS_OK : check_first_point(table);
    if (table->declared.count == found) return SS_OK;
    return REFUSE(table->reader, table->declared.line,
                  "the count is %zu, but %zu point%s; correct it, or take the rows as they are "
                  "with --input-format table-uncounted",
                  table->declared.count, found, found == 1 ? " follows" : "s follow");
}

/* A count stands above the points, and where it is used up another may start a new instance. */
static ss_status take_count(Table *table, bool *taken) {
    Reader *reader = table->reader;
    size_t count, found = reader->points.count;
    *taken = row_filled(&table->rows) == 1 && parse_count(row_cell(&table->rows, 0), &count) &&
             (found == 0 || (table->declared.line && table->declared.count == found));
    if (!*taken || (found > 0 && count == 0)) return SS_OK;
    if (found == 0 && table->declared.line) TRY(check_count(table));
    if (found > 0) TRY(reader_end_instance(reader));
    table->declared = (DeclaredCount){.count = count, .line = table->rows.line.number};
    table->note_line = 0;
    return table->checks_count ? reader_check_count(reader, count, table->declared.line) : SS_OK;
}

static void keep_note(Table *table) {
    if (table->note_line) return;
    table->note_line = table->rows.line.number;
    table->note = excerpt_of(row_text(table));
}

/* `fault` is why the row gave no point. */
static ss_status take_other_row(Table *table, ss_status fault) {
    Reader *reader = table->reader;
    size_t line = table->rows.line.number;
    bool is_count_line, above = reader->points.count == 0;
    TRY(take_count(table, &is_count_line));
    if (is_count_line || line < table->layout.header_line || row_repeats_header(table))
        return SS_OK;
    if (!row_is_note(table, above && !table->layout.header_line)) return fault;
    if (!above)
        keep_note(table);
    else if (table->layout.header_line || row_resembles_point(table))
        reader_warn(reader, "line %zu, '%s', was taken for a title", line, SHOWN(row_text(table)));
    return SS_OK;
}

static ss_status take_point(Table *table, Point point) {
    Reader *reader = table->reader;
    size_t line = table->rows.line.number;
    if (line < table->layout.header_line)
        return REFUSE(reader, line,
                      "this row looks like a point, but stands above the header on line %zu; move "
                      "it down, or start it with # to skip it",
                      table->layout.header_line);
    if (table->layout.most > 2 && row_is_summary(table, point)) return keep_note(table), SS_OK;
    if (table->note_line)
        return REFUSE(reader, table->note_line,
                      "'%s' is no point, but stands among the points; mend it, or start it with # "
                      "to skip it",
                      table->note.text);
    TRY(check_other_columns(table));
    if (reader->points.count == 0) table->first_line = line;
    table->last_line = line;
    table->sum = plus(table->sum, point);
    table->sum_of_sizes = plus(table->sum_of_sizes, (Point){fabs(point.x), fabs(point.y)});
    return reader_add(reader, point, line);
}

/* Where rows start with a label, one such as "#3" makes a point look like a comment. */
static ss_status check_comment(Table *table) {
    Slice text = row_text(table);
    if (!table->layout.starts_with_label || slice_size(text) < 2 || is_blank(text.at[1]) ||
        !rows_split(&table->rows, text, table->layout.separator))
        return table->rows.status;
    if (cell_kind(coordinate_cell(table, AXIS_X)) == CELL_NUMBER &&
        cell_kind(coordinate_cell(table, AXIS_Y)) == CELL_NUMBER)
        reader_warn(table->reader,
                    "rows that start with %c were skipped as comments; to keep one, put its label "
                    "in quotes",
                    *text.at);
    return SS_OK;
}

static ss_status take_rows(Table *table) {
    while (rows_next(&table->rows)) {
        if (table->rows.line.number == table->layout.header_line) continue;
        if (table->rows.comment) {
            TRY(check_comment(table));
            continue;
        }
        Point point = {0};
        ss_status fault = row_point(table, &point);
        TRY(fault == SS_OK ? take_point(table, point) : take_other_row(table, fault));
        if (fault != SS_OK) error_clear(table->reader->error);
    }
    TRY(table->rows.status);
    if (table->note_line && !slice_among(slice_of(table->note.text), "EOF END e"))
        reader_warn(table->reader, "the text from line %zu on, '%s', was skipped", table->note_line,
                    table->note.text);
    return check_count(table);
}

/* `decimal_mark` is '\0' to tell it from the numbers. */
static ss_status read_rows(Reader *reader, char decimal_mark, bool checks_count) {
    Table table = {.reader = reader,
                   .checks_count = checks_count,
                   .layout.marks = {.decimal = decimal_mark, .grouped = decimal_mark != '\0'},
                   .z = NAN};
    TRY(find_layout(reader, &table.layout));
    table.rows = (TableRows){
        .text = &reader->text, .separator = table.layout.separator, .error = reader->error};
    ss_status status = take_rows(&table);
    ARRAY_FREE(table.rows.cells);
    return status;
}

ss_status read_table(Reader *reader) {
    return read_rows(reader, '\0', true);
}

ss_status read_table_with_decimal_comma(Reader *reader) {
    return read_rows(reader, ',', true);
}

ss_status read_table_with_decimal_point(Reader *reader) {
    return read_rows(reader, '.', true);
}

ss_status read_uncounted_table(Reader *reader) {
    return read_rows(reader, '\0', false);
}
