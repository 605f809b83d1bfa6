/* A list of edges between points that come from another file: a table, or JSON. */
#include "base/sort.h"
#include "io/read/common/cell.h"
#include "io/read/edges/survey.h"
#include "io/read/formats.h"
#include "io/read/graph/assemble.h"
#include "io/read/graph/json_edges.h"
#include "io/read/text/number.h"

typedef struct {
    Text text, head;
    ss_read_options options;
    WantedColumns wanted;
    ss_error *error;
    ss_warnings warnings;
    EdgeEnds ends;
    EdgeArray edges;
    CharArray room[2]; /* for the texts of the ends */

    TableRows rows;
    size_t column[2];
    size_t header_line, header_cells; /* the line is 0 when there is none */
    bool has_names;                   /* that line is more than a title */
    bool is_indented;                 /* that line */
    bool is_named;                    /* the header's names, or the user, gave `column` */
    size_t numbering_line;            /* of a first edge "0,1", which may be a header */
    DeclaredCount declared;
} EdgeList;

#define REFUSE_ROW(list, ...)                                                                      \
    FAIL_AT((list)->error, (list)->rows.line.number, SS_BAD_INPUT, __VA_ARGS__)

static ss_status add_edge(EdgeList *list, Slice source, Slice target, size_t line) {
    EdgeEnds *ends = &list->ends;
    uint32_t a, b;
    /* The first edge tells whether the list goes by labels or by ids. */
    if (list->edges.count == 0)
        ends->prefers_ids = !list->options.label && names_look_up(&ends->ids, source, &a) &&
                            names_look_up(&ends->ids, target, &b);
    TRY(ends_find(ends, source, line, &a, list->error));
    TRY(ends_find(ends, target, line, &b, list->error));
    if (a == b)
        return FAIL_AT(list->error, line, SS_BAD_INPUT,
                       "the edge joins vertex %s to itself; remove it", SHOWN(source));
    if (list->edges.count == NONE)
        return FAIL_AT(list->error, line, SS_BAD_INPUT, "there are more edges than the limit of %u",
                       NONE);
    return allocated(ARRAY_PUSH(list->edges, (Edge){a, b}));
}

static bool find_wanted_ends(const EdgeList *list, size_t column[2]) {
    for (size_t end = 0; end < 2; end++) {
        column[end] = list->wanted.column[end];
        for (size_t i = 0; column[end] == NO_COLUMN && i < list->rows.cells.count; i++)
            if (slice_equal(list->rows.cells.at[i], list->wanted.name[end])) column[end] = i;
    }
    return column[0] != NO_COLUMN && column[1] != NO_COLUMN;
}

static ss_status survey_from(const EdgeList *list, size_t line, EdgeSurvey *survey) {
    return survey_edges(list->head, list->rows.separator, &list->ends, line, list->column, survey);
}

/* pandas and R give the column that counts the rows no name of its own. */
static bool has_unnamed_index(const EdgeSurvey *rows, size_t names) {
    return rows->fewest_cells == names + 1 && rows->first_rises && rows->holds_edges[1];
}

/* A row of words, none of which names a point; or pandas' column numbers above its index. */
static bool is_header(const EdgeList *list) {
    const TableRows *rows = &list->rows;
    if (list->options.edge_header && !list->has_names) return true;
    if (slice_empty(row_cell(rows, 0)) && row_numbers_columns(rows, 0)) return true;
    for (size_t i = 0; i < rows->cells.count; i++) {
        Slice cell = rows->cells.at[i];
        if (slice_empty(cell) || slice_is(cell, "-")) continue;
        if (cell_kind(cell) != CELL_WORD || is_end(&list->ends, cell)) return false;
    }
    return true;
}

static void take_header(EdgeList *list) {
    const TableRows *rows = &list->rows;
    size_t column[2];
    bool named =
        list->wanted.given ? find_wanted_ends(list, column) : find_named_ends(&rows->cells, column);
    if (!named && list->is_named) return;
    /* An index of the edges may come first. */
    Slice first = row_cell(rows, 0);
    bool has_index =
        rows->cells.count > 2 &&
        (slice_empty(first) || slice_among(first, "id fid index no nr edge edge_id eid") ||
         slice_starts(first, "Unnamed"));
    for (size_t end = 0; end < 2; end++) list->column[end] = named ? column[end] : has_index + end;
    list->is_named = named;
    list->header_line = rows->line.number;
    list->header_cells = rows->cells.count;
    list->has_names = row_filled(rows) >= 2;
    list->is_indented = is_blank(*rows->line.slice.at);
}

/* "m", "n m", or Matrix Market's "n n m". */
static ss_status take_count(EdgeList *list, bool *taken) {
    const TableRows *rows = &list->rows;
    size_t filled = row_filled(rows), count = 0, vertices;
    *taken = !list->declared.line && filled >= 1 && filled <= 3 &&
             parse_count(row_cell(rows, filled - 1), &count);
    for (size_t i = 0; *taken && i + 1 < filled; i++)
        *taken = parse_count(row_cell(rows, i), &vertices) && vertices == list->ends.count;
    /* Counted from 1, or by label, "n m" may well be an edge, unless m counts the rows. */
    bool may_be_edge = filled == 2 && list->ends.kind != SS_ENDS_FROM_0;
    if (*taken && may_be_edge) {
        EdgeSurvey below = {0};
        if (!list->has_names) TRY(survey_from(list, rows->line.number + 1, &below));
        *taken = below.rows > 0 && count == below.rows;
    }
    if (!*taken) return SS_OK;
    list->declared = (DeclaredCount){.count = count, .line = rows->line.number};
    if (may_be_edge && count <= list->ends.count)
        warnings_add(&list->warnings,
                     "line %zu was taken for the counts of points and edges; if it is an edge, "
                     "write its ends the other way round",
                     list->declared.line);
    return SS_OK;
}

/* A first row "0,1" is pandas' header if the rows below have an index, or decimal points. If not,
 * it is an edge, and is doubted unless it has the form in which edges are typed. */
static ss_status take_column_numbers(EdgeList *list, bool *taken) {
    const TableRows *rows = &list->rows;
    EdgeSurvey below;
    *taken = false;
    if (list->has_names || list->declared.line || !row_numbers_columns(rows, 0)) return SS_OK;
    TRY(survey_from(list, rows->line.number + 1, &below));
    *taken = below.first_has_decimals || has_unnamed_index(&below, rows->cells.count);
    if (*taken)
        take_header(list);
    else if (!row_looks_typed(rows))
        list->numbering_line = rows->line.number;
    return SS_OK;
}

/* With no header, a third number may be a weight. A fourth whole one makes the row an adjacency
 * list, or two points. */
static bool is_too_wide(const EdgeList *list) {
    size_t number;
    return !list->is_named && list->header_cells < 4 &&
           parse_count(row_cell(&list->rows, 2), &number) &&
           parse_count(row_cell(&list->rows, 3), &number);
}

/* Passes over a first column that counts the rows, where no name shows it. */
static ss_status find_index(EdgeList *list) {
    enum { FEWEST_ROWS = 3 }; /* fewer count by chance */
    const TableRows *rows = &list->rows;
    EdgeSurvey survey;
    if (!wanted_by_name(&list->wanted) ||
        rows->cells.count <= (list->has_names ? list->header_cells : 2))
        return SS_OK;
    TRY(survey_from(list, rows->line.number, &survey));
    bool may_be_index = list->has_names ? has_unnamed_index(&survey, list->header_cells)
                                        : survey.first_counts && survey.holds_edges[1] &&
                                              survey.rows >= FEWEST_ROWS;
    if (!may_be_index) return SS_OK;
    bool is_marked = list->has_names && (list->is_indented || *rows->line.slice.at == '"');
    if (is_marked || !survey.holds_edges[0]) list->column[0]++, list->column[1]++;
    if (is_marked) return SS_OK;
    if (survey.holds_edges[0])
        warnings_add(&list->warnings,
                     "columns %zu and %zu were taken for the ends; if the first counts the rows, "
                     "use --edge-columns %zu,%zu",
                     list->column[0] + 1, list->column[1] + 1, list->column[0] + 2,
                     list->column[1] + 2);
    else
        warnings_add(&list->warnings, "the first column was taken for a count of the rows");
    return SS_OK;
}

/* What the first edge shows of the columns. */
static ss_status check_first_edge(EdgeList *list) {
    if (list->options.edge_columns && !list->is_named)
        return REFUSE_ROW(list,
                          "no header names the columns '%s'; give --edge-columns by number, from 1",
                          SHOWN(slice_of(list->options.edge_columns)));
    TRY(find_index(list));
    if (!list->is_named && list->has_names && list->rows.cells.count > list->column[1] + 1)
        warnings_add(&list->warnings,
                     "columns %zu and %zu were taken for the ends; to choose, use --edge-columns",
                     list->column[0] + 1, list->column[1] + 1);
    return SS_OK;
}

static ss_status take_edge(EdgeList *list) {
    const TableRows *rows = &list->rows;
    Slice end[2];
    if (list->edges.count == 0) TRY(check_first_edge(list));
    for (size_t k = 0; k < 2; k++)
        if (!row_cell_text(rows, row_cell(rows, list->column[k]), &list->room[k], &end[k]))
            return SS_NO_MEMORY;
    bool by_label = list->ends.kind == SS_ENDS_BY_LABEL;
    if (slice_empty(end[0]) || slice_empty(end[1]) || is_too_wide(list) ||
        (!by_label && (!is_end(&list->ends, end[0]) || !is_end(&list->ends, end[1]))))
        return REFUSE_ROW(
            list, "expected an edge 'i j', two %s, found '%s'%s",
            by_label          ? "labels"
            : list->ends.kind ? "indices from 1"
                              : "indices from 0",
            SHOWN(slice_trimmed(rows->line.slice)),
            is_too_wide(list)
                ? "; put one edge on a line, or if each line is one, name its --edge-columns"
                : "");
    ss_status status = add_edge(list, end[0], end[1], rows->line.number);
    if (status != SS_BAD_INPUT || list->numbering_line != rows->line.number) return status;
    /* What can be no edge is the header. */
    error_clear(list->error);
    list->numbering_line = 0;
    take_header(list);
    return SS_OK;
}

/* Whether "0,1" is the header matters only if that edge does not come again. */
static void doubt_first_edge(EdgeList *list) {
    const EdgeArray *edges = &list->edges;
    for (size_t i = 1; i < edges->count; i++)
        if (key_of_pair(edges->at[i].a, edges->at[i].b) ==
            key_of_pair(edges->at[0].a, edges->at[0].b))
            return;
    if (edges->count > 1)
        warnings_add(&list->warnings,
                     "line %zu was taken for an edge; if it numbers the columns, as pandas does, "
                     "the figures are wrong: use --edge-header",
                     list->numbering_line);
}

static ss_status take_first_row(EdgeList *list) {
    bool taken;
    if (is_header(list)) return take_header(list), SS_OK;
    TRY(take_count(list, &taken));
    if (!taken) TRY(take_column_numbers(list, &taken));
    return taken ? SS_OK : take_edge(list);
}

/* A label may start as a comment does. */
static bool is_true_comment(EdgeList *list) {
    TableRows *rows = &list->rows;
    if (!rows->comment || list->ends.kind != SS_ENDS_BY_LABEL) return rows->comment;
    return !rows_split(rows, slice_trimmed(rows->line.slice), rows->separator) ||
           !is_end(&list->ends, row_cell(rows, 0));
}

static ss_status take_rows(EdgeList *list) {
    TRY(edge_separator(list->head, &list->ends, &list->rows.separator));
    while (rows_next(&list->rows))
        if (!is_true_comment(list)) TRY(list->edges.count ? take_edge(list) : take_first_row(list));
    TRY(list->rows.status);
    if (list->numbering_line) doubt_first_edge(list);
    if (list->header_line && !list->is_named && list->edges.count == 0)
        return FAIL(list->error, SS_BAD_INPUT, "there is only text, and no edge 'i j'");
    if (!list->declared.line || list->declared.count == list->edges.count) return SS_OK;
    return FAIL_AT(list->error, list->declared.line, SS_BAD_INPUT,
                   "this line is no edge between the %zu points, nor the count of the %zu edges "
                   "below it%s",
                   list->ends.count, list->edges.count,
                   list->ends.kind == SS_ENDS_FROM_0 && !list->ends.has_zero
                       ? "; if the list counts from 1, use --edge-ends 1"
                       : "");
}

static ss_status take_json_edge(EdgeList *list, Json *json) {
    CharArray *texts = &list->room[0];
    size_t line = json_line(json), end[2];
    texts->count = 0;
    if (!json_take_edge(json, list->edges.count, texts, end)) return json->status;
    return add_edge(list, slice_of(texts->at + end[0]), slice_of(texts->at + end[1]), line);
}

/* One list, or an object to a line. */
static ss_status take_json(EdgeList *list) {
    Json json = {.text = &list->text, .error = list->error};
    if (json_peek(&json) == JSON_OBJECT)
        while (json_more(&json)) TRY(take_json_edge(list, &json));
    else
        for (JsonList items = json_enter(&json, JSON_ARRAY); json_next(&json, &items, NULL);)
            TRY(take_json_edge(list, &json));
    if (json_more(&json)) JSON_FAIL(&json, json_line(&json), "text follows the JSON list of edges");
    return json.status;
}

static ss_status take_edges(EdgeList *list, FILE *stream, const ss_instance *points) {
    const char *columns = list->options.edge_columns;
    TRY(text_open(&list->text, stream, NULL));
    if (wanted_parse(columns, SS_PLANE, &list->wanted, NULL) != SS_OK && columns)
        return FAIL(list->error, SS_BAD_OPTION,
                    "--edge-columns is '%s'; it takes two names, or two numbers from 1",
                    SHOWN(slice_of(columns)));
    if (!wanted_by_name(&list->wanted)) list->is_named = find_wanted_ends(list, list->column);
    TRY(ends_make(&list->ends, points, list->options.edge_ends, list->error));
    TRY(text_head(&list->text, &list->head));
    TRY(looks_like_json(list->head) ? take_json(list) : take_rows(list));
    if (list->ends.all_are_ids && list->ends.ids_differ)
        warnings_add(&list->warnings,
                     "the ends were taken for places in the file of points; if they "
                     "are the points' ids, use --edge-ends label");
    return drop_repeats(&list->edges);
}

ss_status ss_read_instance_edges(FILE *stream, const ss_instance *points,
                                 const ss_read_options *options, ss_edge **edges, size_t *count,
                                 ss_warnings *warnings, ss_error *error) {
    error_clear(error);
    EdgeList list = {.error = error, .column = {0, 1}};
    list.rows = (TableRows){.text = &list.text, .error = error};
    if (options) list.options = *options;
    ss_status status = text_close(&list.text, take_edges(&list, stream, points), error);
    ends_free(&list.ends);
    ARRAY_FREE(list.rows.cells);
    for (size_t k = 0; k < 2; k++) ARRAY_FREE(list.room[k]);
    if (status != SS_OK) ARRAY_FREE(list.edges);
    if (warnings) *warnings = list.warnings;
    *edges = list.edges.at;
    *count = list.edges.count;
    return status;
}

ss_status ss_read_edges(FILE *stream, size_t vertex_count, ss_edge **edges, size_t *count,
                        ss_error *error) {
    return ss_read_instance_edges(stream, &(ss_instance){.count = vertex_count}, NULL, edges, count,
                                  NULL, error);
}
