#include "io/read/table/layout.h"

#include "io/read/common/cell.h"

/* Points at the first line with a digit in it, which is likely meant as data. */
static ss_status refuse_without_data(Reader *reader, size_t too_wide_line) {
    size_t seen = 0;
    for (TextLine line; text_line(&reader->text, &line);) {
        Slice text = slice_trimmed(line.slice);
        seen += slice_size(line.slice) + 1;
        if (seen > MAX_LINE_BYTES)
            return REFUSE(reader, 0, "there are no points in the first MiB of the input");
        if (line.number == too_wide_line) return refuse_too_wide(line.number, reader->error);
        if (line.number > too_wide_line && !is_comment(text) && slice_has_any(text, DIGITS))
            return REFUSE(reader, line.number,
                          "there are no points: expected two numbers on a line, found '%s'",
                          SHOWN(text));
    }
    return REFUSE(reader, 0, "there are no points in the input");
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
        WARN(reader, "points were taken for decimal marks; if they separate thousands, use "
                     "--input-format table-decimal-comma");
}

static ss_status observe_marks(Reader *reader, TableLayout *layout) {
    Text head = reader->head;
    TableRows rows = {.text = &head, .separator = layout->separator};
    ThousandsSigns suspicions[2] = {{.doubtful = slice_of("")}, {.doubtful = slice_of("")}};
    for (size_t seen = 0; seen < SURVEYED_ROWS && rows_next(&rows);) {
        if (rows.line.number <= layout->header_line || !data_width(&rows)) continue;
        Slice x = row_cell(&rows, layout->columns.axis[AXIS_X]),
              y = row_cell(&rows, layout->columns.axis[AXIS_Y]);
        if (layout->columns.axis[AXIS_X] == layout->columns.axis[AXIS_Y]) split_pair(x, &x, &y);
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
    if (!survey->width) return refuse_without_data(reader, survey->too_wide_line);
    TRY(find_header(reader, survey, header));
    *layout = (TableLayout){.separator = survey->separator,
                            .header_line = header->line,
                            .width = survey->width,
                            .marks = layout->marks};
    TRY(choose_columns(reader, survey, header, &layout->columns));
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
