/* Tables: a point to a row, with counts, titles and notes around them. */
#include "io/read/common/cell.h"
#include "io/read/common/instance.h"
#include "io/read/formats.h"
#include "io/read/table/row_kind.h"
#include "io/read/text/number.h"

/* Holds every row to what the layout assumed of a third column of numbers. */
static ss_status check_index(Table *table, bool is_complete) {
    const TableColumns *columns = &table->layout.columns;
    double value;
    if (columns->index == NO_COLUMN) return SS_OK;
    if (!is_complete) return table->index++, SS_OK;
    if (!parse_number(row_cell(&table->rows, columns->index), &value) ||
        (!isnan(table->index) && value != table->index + 1)) {
        const char *cause = "the column that seemed to count the rows skips here";
        size_t line = table->rows.line.number;
        if (table->reader->wanted.dimension == 3)
            return REFUSE(table->reader, line, "%s; name the coordinates' --columns", cause);
        return REFUSE(table->reader, line,
                      "%s; for 3-dimensional points use -d 3, or else name x and y, as in "
                      "--columns %zu,%zu",
                      cause, columns->if_index[0] + 1, columns->if_index[1] + 1);
    }
    table->index = value;
    return SS_OK;
}

static ss_status check_count(const Table *table) {
    Reader *reader = table->reader;
    size_t found = reader_count(reader);
    if (!table->checks_count) return SS_OK;
    if (!table->declared.line) return raise_doubts(reader, &table->first_row);
    if (table->declared.count == found) return SS_OK;
    if (table->if_miscounted.line == table->declared.line)
        return *reader->error = table->if_miscounted, SS_BAD_INPUT;
    return REFUSE(reader, table->declared.line,
                  "the count is %zu, but %zu point%s; correct it, or take the rows as they are "
                  "with --input-format table-uncounted",
                  table->declared.count, found, found == 1 ? " follows" : "s follow");
}

/* Above the points, a count may have other figures beside it. */
static bool is_count_with_figures(const Table *table, size_t count) {
    Coordinates point;
    const Reader *reader = table->reader;
    return table->checks_count && !table->declared.line && reader_count(reader) == 0 && count > 1 &&
           count <= SS_MAX_POINTS && !table->layout.header_line &&
           first_row_of(&table->rows).line &&
           !(reader->options.skip_incomplete && row_is_incomplete(table, &point));
}

/* A count stands above the points, and where it is used up another may start a new instance. */
static ss_status take_count(Table *table, bool *taken) {
    Reader *reader = table->reader;
    size_t count, found = reader_count(reader), line = table->rows.line.number;
    bool is_lone = row_filled(&table->rows) == 1;
    /* Below a header, "7,," may as well be the point with the id 7. */
    Coordinates point;
    bool may_be_id = is_lone && table->layout.header_line && line > table->layout.header_line &&
                     table->layout.most > 2 && table->rows.cells.count >= table->layout.most &&
                     row_is_incomplete(table, &point);
    *taken = parse_count(row_cell(&table->rows, 0), &count) &&
             !(may_be_id && reader->options.skip_incomplete) &&
             (is_lone ? found == 0 || (table->declared.line && table->declared.count == found)
                      : is_count_with_figures(table, count));
    if (!*taken || (found > 0 && count == 0)) return SS_OK;
    if (!is_lone) table->if_miscounted = *reader->error;
    if (found == 0 && table->declared.line) TRY(check_count(table));
    if (may_be_id)
        error_describe(
            &table->if_miscounted, line,
            "'%s' has no coordinates, and is not the count of the points either; mend it, or "
            "leave such rows out with --skip-incomplete",
            SHOWN(row_text(table)));
    if (found > 0) TRY(reader_end_instance(reader));
    table->declared = (DeclaredCount){.count = count, .line = line};
    table->note_line = 0;
    table->index = NAN;
    return table->checks_count ? reader_check_count(reader, count, line) : SS_OK;
}

static void keep_note(Table *table) {
    if (table->note_line) return;
    table->note_line = table->rows.line.number;
    table->note = excerpt_of(row_text(table));
}

static bool offer_cell(Table *table, TagColumn from, Tags *tags) {
    const TableRows *rows = &table->rows;
    if (from.column == NO_COLUMN) return true;
    Slice cell = row_cell(rows, from.column), text;
    /* Between blanks, a label that closes the row may have several words. */
    if (from.column == table->layout.width && from.column < rows->cells.count &&
        !is_delimiter(rows->separator) && cell.at[-1] != '"')
        cell.end = rows->cells.at[rows->cells.count - 1].end;
    return row_cell_text(rows, cell, &table->label, &text) &&
           vertices_offer(&table->reader->vertices, text, from.meaning, tags);
}

static ss_status take_point(Table *table, Coordinates coordinates) {
    Reader *reader = table->reader;
    const TableLayout *layout = &table->layout;
    size_t line = table->rows.line.number;
    Point point = {coordinates.at[AXIS_X], coordinates.at[AXIS_Y]};
    bool is_complete = !isnan(point.x) && !isnan(point.y);
    if (line < layout->header_line)
        return REFUSE(reader, line,
                      "this row looks like a point, but stands above the header on line %zu; move "
                      "it down, or start it with # to skip it",
                      layout->header_line);
    if (layout->most > 2 && row_is_summary(table, point)) return keep_note(table), SS_OK;
    if (table->note_line)
        return REFUSE(reader, table->note_line,
                      "'%s' is no point, but stands among the points; mend it, or start it with # "
                      "to skip it",
                      table->note.text);
    TRY(check_index(table, is_complete));
    if (!table->last_line && !layout->header_line && layout->columns.index == NO_COLUMN)
        table->first_row = first_row_of(&table->rows);
    table->last_line = line;
    if (is_complete) {
        table->sum = plus(table->sum, point);
        table->sum_of_sizes = plus(table->sum_of_sizes, (Point){fabs(point.x), fabs(point.y)});
    }
    Tags tags = {0};
    if (!offer_cell(table, layout->columns.label, &tags) ||
        (layout->columns.id.column != layout->columns.label.column &&
         !offer_cell(table, layout->columns.id, &tags)))
        return SS_NO_MEMORY;
    return reader_add_tagged(reader, coordinates, tags, line);
}

/* `fault` is why the row gave no point. */
static ss_status take_other_row(Table *table, ss_status fault) {
    Reader *reader = table->reader;
    size_t line = table->rows.line.number;
    bool is_count_line, above = reader_count(reader) == 0;
    Coordinates incomplete;
    TRY(take_count(table, &is_count_line));
    if (is_count_line || line < table->layout.header_line || row_repeats_header(table))
        return SS_OK;
    if (!row_is_note(table, above && !table->layout.header_line))
        return row_is_incomplete(table, &incomplete) ? take_point(table, incomplete) : fault;
    if (!above)
        keep_note(table);
    else if (table->layout.header_line || row_resembles_point(table))
        WARN(reader, "line %zu, '%s', was taken for a title", line, SHOWN(row_text(table)));
    return SS_OK;
}

/* Where rows start with a label, one such as "#3" makes a point look like a comment. */
static ss_status check_comment(Table *table) {
    Slice text = row_text(table);
    if (!table->layout.starts_with_label || slice_size(text) < 2 || is_blank(text.at[1]) ||
        !rows_split(&table->rows, text, table->layout.separator))
        return table->rows.status;
    if (cell_kind(coordinate_cell(table, AXIS_X)) == CELL_NUMBER &&
        cell_kind(coordinate_cell(table, AXIS_Y)) == CELL_NUMBER)
        WARN(table->reader,
             "rows that start with %c were skipped as comments; to keep one, put its label "
             "in quotes",
             *text.at);
    return SS_OK;
}

static ss_status skip_edges(Table *table) {
    Reader *reader = table->reader;
    size_t first = table->rows.line.number;
    for (TextLine line; text_content(&reader->text, &line);)
        if (!starts_edges(line.slice, table->frame.points))
            return REFUSE(
                reader, line.number,
                "edges seemed to follow the %zu points, from line %zu on, but '%s' is none",
                table->frame.points, first, SHOWN(line.slice));
    WARN(reader,
         "the rows from line %zu on were taken for edges, and skipped, since line %zu "
         "counts %zu points",
         first, table->frame.line, table->frame.points);
    return SS_OK;
}

static ss_status take_rows(Table *table) {
    while (rows_next(&table->rows)) {
        size_t line = table->rows.line.number, counted = table->frame.points;
        if (line == table->layout.header_line || line == table->frame.line) continue;
        if (table->rows.comment) {
            TRY(check_comment(table));
            continue;
        }
        if (counted && reader_count(table->reader) == counted &&
            starts_edges(row_text(table), counted))
            return skip_edges(table);
        Coordinates point = NO_COORDINATES;
        ss_status fault = row_point(table, &point);
        TRY(fault == SS_OK ? take_point(table, point) : take_other_row(table, fault));
        if (fault != SS_OK) error_clear(table->reader->error);
    }
    TRY(table->rows.status);
    if (table->note_line && !slice_among(slice_of(table->note.text), "EOF END e"))
        WARN(table->reader, "the text from line %zu on, '%s', was skipped", table->note_line,
             table->note.text);
    return check_count(table);
}

/* What the name of the format settles. */
typedef struct {
    char decimal_mark; /* '\0' to tell it from the numbers */
    bool is_uncounted, is_headed;
} TableVariant;

static ss_status read_rows(Reader *reader, TableVariant variant) {
    char mark = variant.decimal_mark;
    Table table = {.reader = reader,
                   .checks_count = !variant.is_uncounted && !variant.is_headed,
                   .layout.marks = {.decimal = mark, .grouped = mark != '\0'},
                   .index = NAN};
    if (!variant.is_uncounted) table.frame = take_frame(reader, variant.is_headed);
    TRY(find_layout(reader, &table.layout));
    table.rows = (TableRows){
        .text = &reader->text, .separator = table.layout.separator, .error = reader->error};
    ss_status status = take_rows(&table);
    ARRAY_FREE(table.rows.cells);
    ARRAY_FREE(table.label);
    return status;
}

ss_status read_table(Reader *reader) {
    return read_rows(reader, (TableVariant){0});
}

ss_status read_table_with_decimal_comma(Reader *reader) {
    return read_rows(reader, (TableVariant){.decimal_mark = ','});
}

ss_status read_table_with_decimal_point(Reader *reader) {
    return read_rows(reader, (TableVariant){.decimal_mark = '.'});
}

ss_status read_uncounted_table(Reader *reader) {
    return read_rows(reader, (TableVariant){.is_uncounted = true});
}

ss_status read_headed_table(Reader *reader) {
    return read_rows(reader, (TableVariant){.is_headed = true});
}
