#include "io/read/table/layout.h"

#include "io/read/common/cell.h"
#include "io/read/table/header.h"

static Slice name_of(const TableHeader *header, size_t column) {
    return header->fits && column < header->names.count ? header->names.at[column] : slice_of("");
}

ss_status refuse_columns(const Reader *reader, size_t line, const char *cause, size_t x, size_t y) {
    return REFUSE(reader, line,
                  "%s; say which two are x and y with --columns, as in --columns %zu,%zu", cause,
                  x + 1, y + 1);
}

/* Points at the first line with a digit in it, which is likely meant as data. */
static ss_status refuse_without_data(Reader *reader) {
    size_t seen = 0;
    for (TextLine line; text_line(&reader->text, &line);) {
        Slice text = slice_trimmed(line.slice);
        seen += slice_size(line.slice) + 1;
        if (seen > MAX_LINE_BYTES)
            return REFUSE(reader, 0, "there are no points in the first MiB of the input");
        if (!is_comment(text) && slice_has_any(text, DIGITS))
            return REFUSE(reader, line.number,
                          "there are no points: expected two numbers on a line, found '%s'",
                          SHOWN(text));
    }
    return REFUSE(reader, 0, "there are no points in the input");
}

static ss_status refuse_unknown_names(const Reader *reader, const TableHeader *header) {
    const WantedColumns *wanted = &reader->wanted;
    bool has_x = wanted->column[AXIS_X] != NO_COLUMN;
    for (size_t i = 0; i < header->names.count; i++)
        has_x |= slice_equal(header->names.at[i], wanted->name[AXIS_X]);
    if (named_columns(header->names.at, header->names.count, wanted).naming != UNNAMED)
        return REFUSE(
            reader, header->line,
            "the header does not line up with the rows; give --columns by number, from 1");
    Slice missing = wanted->name[has_x ? AXIS_Y : AXIS_X];
    if (header->names.count == 0)
        return REFUSE(reader, 0, "no header names a column '%s'; give --columns by number, from 1",
                      SHOWN(missing));
    char names[sizeof reader->error->message / 2] = "";
    for (size_t i = 0; i < header->names.count; i++)
        list_append(names, sizeof names, SHOWN(header->names.at[i]));
    return REFUSE(reader, header->line, "--columns asks for '%s', but the columns are %s",
                  SHOWN(missing), names);
}

static ss_status check_wanted(const Reader *reader, const TableSurvey *survey,
                              const TableLayout *layout) {
    size_t x = layout->column[AXIS_X], y = layout->column[AXIS_Y], last = x > y ? x : y;
    if (last >= survey->first_cells)
        return REFUSE(reader, survey->first_line,
                      "--columns asks for column %zu, but the row has %zu", last + 1,
                      survey->first_cells);
    if (x == y && (x >= survey->width || !survey->columns.at[x].pairs))
        return REFUSE(reader, survey->first_line,
                      "--columns gives column %zu for both x and y, but it holds no pairs", x + 1);
    return SS_OK;
}

static ss_status take_named(Reader *reader, const TableHeader *header, NamedColumns named,
                            TableLayout *layout) {
    Slice x = name_of(header, named.column[AXIS_X]), y = name_of(header, named.column[AXIS_Y]);
    if (named.rival != NO_COLUMN)
        return REFUSE(reader, header->line,
                      "'%s' and '%s' may be x and y, but so may '%s'; choose with --columns, as in "
                      "--columns %zu,%zu",
                      SHOWN(x), SHOWN(y), SHOWN(name_of(header, named.rival)),
                      named.column[AXIS_X] + 1, named.column[AXIS_Y] + 1);
    memcpy(layout->column, named.column, sizeof named.column);
    return SS_OK;
}

typedef struct {
    size_t count;
    size_t at[3]; /* the first three */
} FoundColumns;

static void add_found(FoundColumns *found, size_t column) {
    if (found->count < 3) found->at[found->count] = column;
    found->count++;
}

static ss_status take_pair_column(const Reader *reader, const TableSurvey *survey,
                                  FoundColumns pairs, FoundColumns numeric, TableLayout *layout) {
    size_t column = pairs.at[0];
    bool is_geometry = slice_contains(survey->columns.at[column].first, "POINT");
    if (pairs.count > 1 || (numeric.count > 1 && !is_geometry))
        return refuse_columns(reader, survey->first_line,
                              "the row holds more than one pair of numbers", column, column);
    layout->column[AXIS_X] = layout->column[AXIS_Y] = column;
    return SS_OK;
}

static ss_status take_numeric(const Reader *reader, const TableSurvey *survey, FoundColumns numeric,
                              TableLayout *layout) {
    if (numeric.count < 2)
        return refuse_columns(reader, survey->first_line, "fewer than two columns hold coordinates",
                              0, 1);
    size_t first = numeric.count > 2 && survey->columns.at[numeric.at[0]].counts_rows;
    if (numeric.count == 3 && (first || survey->columns.at[numeric.at[2]].counts_rows)) {
        layout->index = numeric.at[first ? 0 : 2];
    } else if (numeric.count > 2) {
        char cause[128];
        (void)snprintf(cause, sizeof cause, "%zu columns hold numbers, and %s", numeric.count,
                       numeric.count == 3 ? "none counts the rows (3-dimensional points?)"
                                          : "no header names x and y");
        return refuse_columns(reader, survey->first_line, cause, numeric.at[first],
                              numeric.at[first + 1]);
    }
    layout->column[AXIS_X] = numeric.at[first];
    layout->column[AXIS_Y] = numeric.at[first + 1];
    return SS_OK;
}

/* As the "(1" of "MULTIPOINT (1 2, 3 4)" is. */
static bool is_torn_from_list(Slice cell) {
    int depth = 0;
    for (const char *at = cell.at; at < cell.end; at++)
        depth += is_in(*at, OPENERS) - is_in(*at, CLOSERS);
    return depth != 0 && slice_has_any(cell, DIGITS) &&
           (slice_empty(slice_after(cell, DIGITS OPENERS CLOSERS " .,+-")) ||
            slice_contains(cell, "POINT"));
}

static ss_status take_unnamed(const Reader *reader, const TableSurvey *survey,
                              const TableHeader *header, TableLayout *layout) {
    FoundColumns numeric = {0}, pairs = {0};
    for (size_t i = 0; i < survey->width; i++) {
        const ColumnSurvey *column = &survey->columns.at[i];
        bool is_index = header->fits && header->line && names_index(name_of(header, i)) &&
                        (i == 0 || !slice_empty(name_of(header, i)));
        if (is_torn_from_list(column->first))
            return REFUSE(reader, survey->first_line,
                          "the row holds a list of points; put one point on a line");
        if (2 * column->pairs > survey->rows) add_found(&pairs, i);
        if (column->is_numeric && !is_index) add_found(&numeric, i);
    }
    return pairs.count ? take_pair_column(reader, survey, pairs, numeric, layout)
                       : take_numeric(reader, survey, numeric, layout);
}

static void put_y_first(Reader *reader, TableLayout *layout, size_t line) {
    size_t x = layout->column[AXIS_X];
    layout->column[AXIS_X] = layout->column[AXIS_Y];
    layout->column[AXIS_Y] = x;
    layout->reverses_pair = layout->column[AXIS_X] == x;
    reader_warn(reader, "y was taken to come before x, by the words on line %zu", line);
}

/* Names that cannot be lined up with the columns still tell which of the two comes first. */
static void follow_order(Reader *reader, const TableSurvey *survey, const TableHeader *header,
                         TableLayout *layout) {
    NamedColumns named = named_columns(header->names.at, header->names.count, NULL);
    if (named.naming != UNNAMED) {
        if (names_degrees(header->names.at[named.column[AXIS_X]])) reader_warn_of_degrees(reader);
        if (named.column[AXIS_X] > named.column[AXIS_Y]) put_y_first(reader, layout, header->line);
        return;
    }
    Text head = reader->head;
    for (TextLine line; text_line(&head, &line) && line.number < survey->first_line;) {
        /* With more words than that it is a sentence, which need not list the columns. */
        DegreeOrder order = degree_order(line.slice, survey->first_cells + 2);
        if (order == NO_DEGREES) continue;
        reader_warn_of_degrees(reader);
        if (order == LATITUDE_FIRST) put_y_first(reader, layout, line.number);
        return;
    }
}

static ss_status choose_columns(Reader *reader, const TableSurvey *survey,
                                const TableHeader *header, TableLayout *layout) {
    size_t count = header->fits ? header->names.count : 0;
    NamedColumns named = named_columns(header->names.at, count, &reader->wanted);
    if (named.naming == UNNAMED && reader->wanted.given)
        return refuse_unknown_names(reader, header);
    TRY(named.naming == UNNAMED ? take_unnamed(reader, survey, header, layout)
                                : take_named(reader, header, named, layout));
    if (reader->wanted.given) TRY(check_wanted(reader, survey, layout));
    if (named.naming == UNNAMED) follow_order(reader, survey, header, layout);
    for (Axis axis = AXIS_X; axis <= AXIS_Y; axis++) {
        layout->name[axis] = name_of(header, layout->column[axis]);
        if (names_degrees(layout->name[axis])) reader_warn_of_degrees(reader);
    }
    if (named.naming > NAMED_DEGREES && header->line && header->fits &&
        layout->column[AXIS_X] != layout->column[AXIS_Y])
        reader_warn(reader, "'%s' was taken for x and '%s' for y; to choose, use --columns",
                    SHOWN(layout->name[AXIS_X]), SHOWN(layout->name[AXIS_Y]));
    return SS_OK;
}

/* A row may stop early only where no column of numbers follows, or its cells could have slipped. */
static void bound_rows(const TableSurvey *survey, const TableHeader *header, TableLayout *layout) {
    layout->most = survey->width;
    if (header->fits && is_delimiter(survey->separator) && header->names.count > layout->most)
        layout->most = header->names.count;
    for (size_t i = 0; i < survey->width; i++)
        if (survey->columns.at[i].numbers == survey->rows) layout->least = i + 1;
    layout->starts_with_label = !survey->columns.at[0].is_numeric;
}

/* Signs that the points in a column such as "1.250, 300" separate thousands. */
typedef struct {
    Slice doubtful;
    bool has_whole;
} ThousandsSigns;

static void observe_cell(DecimalMark *marks, ThousandsSigns *suspicion, Slice cell) {
    marks_observe(marks, cell);
    if (slice_has(cell, '.') && is_doubtful(cell) && !slice_ends(suspicion->doubtful, "0"))
        suspicion->doubtful = cell;
    suspicion->has_whole |= !slice_has_any(cell, ".,");
}

/* With a fixed number of decimals no number is bare, and otherwise none ends in 0. */
static void warn_of_thousands(Reader *reader, const TableLayout *layout,
                              const ThousandsSigns *suspicion) {
    if (layout->marks.decimal || slice_empty(suspicion->doubtful)) return;
    if (layout->separator == SEMICOLONS ||
        (suspicion->has_whole && slice_ends(suspicion->doubtful, "0")))
        reader_warn(reader, "points were taken for decimal marks; if they separate thousands, use "
                            "--input-format table-decimal-comma");
}

static ss_status observe_marks(Reader *reader, TableLayout *layout) {
    Text head = reader->head;
    TableRows rows = {.text = &head, .separator = layout->separator};
    ThousandsSigns suspicions[2] = {{.doubtful = slice_of("")}, {.doubtful = slice_of("")}};
    for (size_t seen = 0; seen < SURVEYED_ROWS && rows_next(&rows);) {
        if (rows.line.number <= layout->header_line || !data_width(&rows)) continue;
        Slice x = row_cell(&rows, layout->column[AXIS_X]),
              y = row_cell(&rows, layout->column[AXIS_Y]);
        if (layout->column[AXIS_X] == layout->column[AXIS_Y]) split_pair(x, &x, &y);
        if (cell_kind(x) != CELL_NUMBER || cell_kind(y) != CELL_NUMBER) continue;
        observe_cell(&layout->marks, &suspicions[AXIS_X], x);
        observe_cell(&layout->marks, &suspicions[AXIS_Y], y);
        seen++;
    }
    ARRAY_FREE(rows.cells);
    for (Axis axis = AXIS_X; axis <= AXIS_Y; axis++)
        warn_of_thousands(reader, layout, &suspicions[axis]);
    /* Spreadsheets turn to semicolons where the comma is taken. */
    if (layout->separator == SEMICOLONS) layout->marks.likely = ',';
    return rows_survey_status(&rows);
}

static ss_status lay_out(Reader *reader, TableSurvey *survey, TableHeader *header,
                         TableLayout *layout) {
    TRY(survey_separator(&reader->head, wanted_by_name(&reader->wanted), survey));
    if (!survey->width) return refuse_without_data(reader);
    TRY(find_header(reader, survey, header));
    *layout = (TableLayout){.separator = survey->separator,
                            .header_line = header->line,
                            .column = {NO_COLUMN, NO_COLUMN, NO_COLUMN},
                            .index = NO_COLUMN,
                            .marks = layout->marks};
    TRY(choose_columns(reader, survey, header, layout));
    bound_rows(survey, header, layout);
    return observe_marks(reader, layout);
}

ss_status find_layout(Reader *reader, TableLayout *layout) {
    TableSurvey survey = {0};
    TableHeader header = {0};
    ss_status status = lay_out(reader, &survey, &header, layout);
    ARRAY_FREE(survey.columns);
    ARRAY_FREE(header.names);
    return status;
}
