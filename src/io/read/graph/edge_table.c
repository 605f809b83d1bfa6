/* A table with an edge to a row, and the coordinates of its ends: x1, y1, x2, y2. Ours also numbers
 * the ends, and gives their kinds and labels. In any other, edges meet where their ends are equal.
 */
#include "base/sort.h"
#include "io/read/common/cell.h"
#include "io/read/formats.h"
#include "io/read/table/rows.h"
#include "io/read/text/number.h"

/* Of titles and notes, that may stand above the header. */
enum { MOST_ROWS_ABOVE = 10 };

/* The first three are the axes. */
typedef enum { END_NUMBER = 3, END_KIND, END_LABEL, FIELD_COUNT } EndField;

typedef struct {
    Reader *reader;
    TableRows rows;
    size_t column[2][FIELD_COUNT], space_column;
    bool is_ours;
    KeyedArray numbers; /* of each vertex added */
    CharArray label;
} EdgeTable;

/* A spreadsheet's user may have made "Source Kind" of "source_kind". */
static bool is_spelling_of(Slice cell, const char *name) {
    for (const char *at = cell.at; at < cell.end; at++) {
        if (is_in(*at, " _-")) continue;
        name += *name == '_';
        if (!*name || lower_case(*at) != *name++) return false;
    }
    return !*name;
}

static bool find_columns(EdgeTable *table) {
    static const char names[2][FIELD_COUNT][16] = {
        {"x1", "y1", "z1", "source", "source_kind", "source_label"},
        {"x2", "y2", "z2", "target", "target_kind", "target_label"}};
    const SliceArray *cells = &table->rows.cells;
    memset(table->column, 0xFF, sizeof table->column); /* NO_COLUMN */
    table->space_column = NO_COLUMN;
    for (size_t i = 0; i < cells->count; i++) {
        if (slice_is(cells->at[i], "space")) table->space_column = i;
        for (size_t end = 0; end < 2; end++)
            for (size_t field = 0; field < FIELD_COUNT; field++)
                if (is_spelling_of(cells->at[i], names[end][field])) table->column[end][field] = i;
    }
    bool found = table->is_ours = true;
    for (size_t end = 0; end < 2; end++) {
        const size_t *column = table->column[end];
        found &= column[AXIS_X] != NO_COLUMN && column[AXIS_Y] != NO_COLUMN;
        table->is_ours &= column[END_NUMBER] != NO_COLUMN && column[END_KIND] != NO_COLUMN;
    }
    return found;
}

/* A spreadsheet may have saved the table with another separator, or under a title. */
static bool find_edge_header(EdgeTable *table) {
    TableRows *rows = &table->rows;
    for (size_t i = 0; i < MOST_ROWS_ABOVE && text_content(rows->text, &rows->line); i++)
        for (rows->separator = TABS; rows->separator <= BLANKS; rows->separator++)
            if (rows_split(rows, rows->line.slice, rows->separator) && find_columns(table))
                return true;
    return false;
}

bool looks_like_edge_table(Text head) {
    TextLine line;
    for (int i = 0; i < MOST_ROWS_ABOVE && text_content(&head, &line); i++)
        if (slice_contains(line.slice, "source_kind") && slice_contains(line.slice, "x2"))
            return true;
    return false;
}

/* Our writer puts an apostrophe before what a spreadsheet would take for a formula. */
static Slice without_guard(Slice label) {
    Slice rest = slice_after(label, " '");
    bool is_guarded = slice_starts(label, "'") && !slice_empty(rest) && is_in(*rest.at, "=+-@");
    return (Slice){label.at + is_guarded, label.end};
}

static ss_status take_names(EdgeTable *table, const size_t *column, Tags *tags) {
    Reader *reader = table->reader;
    const TableRows *rows = &table->rows;
    Slice number = row_cell(rows, column[END_NUMBER]), label;
    size_t key;
    if (!parse_count(number, &key))
        return REFUSE(reader, rows->line.number, "the end '%s' is no number of a vertex",
                      SHOWN(number));
    tags->kind =
        slice_is(row_cell(rows, column[END_KIND]), "steiner") ? STEINER_POINT : INPUT_POINT;
    bool done =
        ARRAY_PUSH(table->numbers, (Keyed){.key = key, .index = (uint32_t)reader_count(reader)}) &&
        vertices_offer(&reader->vertices, number, (TagMeaning){.id = RANK_CERTAIN}, tags);
    if (done && column[END_LABEL] != NO_COLUMN)
        done = row_cell_text(rows, row_cell(rows, column[END_LABEL]), &table->label, &label) &&
               vertices_offer(&reader->vertices, without_guard(label),
                              tag_meaning(slice_of("label"), reader->options.label), tags);
    return allocated(done);
}

static ss_status take_row(EdgeTable *table) {
    Reader *reader = table->reader;
    const TableRows *rows = &table->rows;
    size_t line = rows->line.number;
    for (size_t end = 0; end < 2; end++) {
        const size_t *column = table->column[end];
        Coordinates point = NO_COORDINATES;
        Tags tags = {.kind = end ? LINE_NEXT : LINE_START};
        for (Axis axis = AXIS_X; axis <= AXIS_Z; axis++) {
            Slice cell = row_cell(rows, column[axis]);
            if (column[axis] != NO_COLUMN && !parse_either_mark(cell, &point.at[axis]))
                return REFUSE(reader, line, "%c%zu is '%s', which is not a number",
                              axis_letter(axis), end + 1, SHOWN(cell));
        }
        if (table->is_ours) TRY(take_names(table, column, &tags));
        TRY(reader_add_tagged(reader, point, tags, line));
    }
    if (!table->is_ours) return SS_OK;
    TRY(reader_take_fact(reader, slice_of("space"), row_cell(rows, table->space_column), line));
    return reader_add_edge(reader, row_cell(rows, table->column[0][END_NUMBER]),
                           row_cell(rows, table->column[1][END_NUMBER]), line);
}

/* Keeps one copy of each vertex, in the order of their numbers. */
static ss_status merge_copies(EdgeTable *table, IndexArray *order) {
    Reader *reader = table->reader;
    VertexList *list = &reader->vertices;
    const Keyed *numbers = table->numbers.at;
    if (!sort_keyed(table->numbers.at, table->numbers.count)) return SS_NO_MEMORY;
    for (size_t i = 0; i < table->numbers.count; i++) {
        uint32_t v = numbers[i].index;
        if (i == 0 || numbers[i].key != numbers[i - 1].key) {
            if (numbers[i].key != order->count)
                WARN(reader, "some vertices have no edge, so the table lacks them");
            if (!ARRAY_PUSH(*order, v)) return SS_NO_MEMORY;
        } else if (!same_point(list->points.at[v], list->points.at[numbers[i - 1].index])) {
            return REFUSE(reader, list->lines.at[v], "vertex %zu has other coordinates on line %u",
                          (size_t)numbers[i].key, list->lines.at[numbers[i - 1].index]);
        }
    }
    return allocated(vertices_select(list, order->at, order->count));
}

static ss_status take_rows(EdgeTable *table, IndexArray *order) {
    Reader *reader = table->reader;
    if (!find_edge_header(table)) {
        TRY(rows_survey_status(&table->rows));
        return REFUSE(
            reader, reader->head.at == reader->head.end,
            "%s; for points and a list of edges, use --edges EDGES POINTS",
            reader->head.at == reader->head.end
                ? "the input is empty, where a graph should be"
                : "this is no graph, nor a table of edges with the columns x1, y1, x2, y2");
    }
    if (!table->is_ours && !wants_graph(reader))
        return REFUSE(reader, table->rows.line.number,
                      "the edges do not say which of their ends are input points");
    if (table->is_ours && table->column[0][AXIS_Z] != NO_COLUMN) reader->stated_space = SS_3D;
    while (rows_next(&table->rows))
        if (!table->rows.comment) TRY(take_row(table));
    TRY(table->rows.status);
    return table->is_ours ? merge_copies(table, order) : SS_OK;
}

ss_status read_edge_table(Reader *reader) {
    /* Columns that are asked for make it a table like any other. */
    if (reader->wanted.given && !wants_graph(reader))
        return reader->format = "table", read_table(reader);
    EdgeTable table = {.reader = reader, .rows = {.text = &reader->text, .error = reader->error}};
    IndexArray order = {0};
    ss_status status = take_rows(&table, &order);
    ARRAY_FREE(order);
    ARRAY_FREE(table.rows.cells);
    ARRAY_FREE(table.numbers);
    ARRAY_FREE(table.label);
    return status;
}
