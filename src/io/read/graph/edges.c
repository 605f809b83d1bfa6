/* A list of edges between points that come from another file: a table, or JSON. */
#include "base/sort.h"
#include "io/read/common/cell.h"
#include "io/read/formats.h"
#include "io/read/graph/assemble.h"
#include "io/read/graph/edge_ends.h"
#include "io/read/graph/json_edges.h"
#include "io/read/table/rows.h"
#include "io/read/text/number.h"

typedef struct {
    Text text;
    ss_read_options options;
    WantedColumns wanted;
    ss_error *error;
    ss_warnings warnings;
    EdgeEnds ends;
    EdgeArray edges;
    CharArray room[2]; /* for the texts of the ends */

    TableRows rows;
    size_t rows_in_head;
    size_t column[2];
    size_t header_line, header_cells; /* the line is 0 when there is none */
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

/* As "station1" and "station2" do, or "node_a" and "node_b". */
static bool names_both_ends(Slice first, Slice second) {
    if (slice_empty(first) || slice_size(first) != slice_size(second)) return false;
    Slice stem = {first.at, first.end - 1};
    char last[] = {lower_case(first.end[-1]), lower_case(second.end[-1]), '\0'};
    return slice_equal(stem, (Slice){second.at, second.end - 1}) &&
           slice_among(slice_of(last), "01 12 ab ij uv") && axis_name(stem, NULL).naming == UNNAMED;
}

static bool find_named_ends(const EdgeList *list, size_t column[2]) {
    static const char parts[2][48] = {"source src from start origin tail",
                                      "target tgt dst dest to end destination head"};
    const SliceArray *names = &list->rows.cells;
    /* Whole names come before parts of names, as "source" before "source_kind". */
    for (int whole = 1; whole >= 0; whole--) {
        column[0] = column[1] = NO_COLUMN;
        for (size_t i = names->count; i-- > 0;)
            for (size_t end = 0; end < 2; end++)
                if (whole ? slice_among(names->at[i], parts[end])
                          : name_has_part(names->at[i], parts[end]) &&
                                !name_has_part(names->at[i], "x y z lat lon time date"))
                    column[end] = i;
        if (column[0] != NO_COLUMN && column[1] != NO_COLUMN && column[0] != column[1]) return true;
    }
    for (size_t i = 0; i + 1 < names->count; i++)
        for (size_t end = 0; end < 2; end++) {
            column[0] = i + end, column[1] = i + 1 - end;
            if (names_both_ends(names->at[column[0]], names->at[column[1]])) return true;
        }
    return false;
}

static bool find_wanted_ends(const EdgeList *list, size_t column[2]) {
    for (size_t end = 0; end < 2; end++) {
        column[end] = list->wanted.column[end];
        for (size_t i = 0; column[end] == NO_COLUMN && i < list->rows.cells.count; i++)
            if (slice_equal(list->rows.cells.at[i], list->wanted.name[end])) column[end] = i;
    }
    return column[0] != NO_COLUMN && column[1] != NO_COLUMN;
}

/* A row of words, none of which names a point; or pandas' column numbers above its index. */
static bool is_header(const EdgeList *list) {
    const TableRows *rows = &list->rows;
    if (list->options.edge_header && !list->header_line) return true;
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
        list->wanted.given ? find_wanted_ends(list, column) : find_named_ends(list, column);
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
}

/* "m", or "n m", whose n cannot be an index. */
static bool take_count(EdgeList *list) {
    size_t filled = row_filled(&list->rows), vertices = list->ends.count, count;
    if (list->declared.line || filled == 0 || filled > 2 ||
        !parse_count(row_cell(&list->rows, filled - 1), &count) ||
        (filled == 2 && !parse_count(row_cell(&list->rows, 0), &vertices)) ||
        vertices != list->ends.count)
        return false;
    /* Counted from 1, or by label, "n m" may well be an edge, unless m counts the rows. */
    if (filled == 2 && list->ends.kind != SS_ENDS_FROM_0 &&
        (list->header_line || count != list->rows_in_head - 1))
        return false;
    list->declared = (DeclaredCount){.count = count, .line = list->rows.line.number};
    if (filled == 2 && list->ends.kind != SS_ENDS_FROM_0 && count <= vertices)
        warnings_add(&list->warnings,
                     "line %zu was taken for the counts of points and edges; if it is an edge, "
                     "write its ends the other way round",
                     list->declared.line);
    return true;
}

/* With no header, a third number may be a weight. A fourth whole one makes the row an adjacency
 * list, or two points. */
static bool is_too_wide(const EdgeList *list) {
    size_t number;
    return !list->is_named && list->header_cells < 4 &&
           parse_count(row_cell(&list->rows, 2), &number) &&
           parse_count(row_cell(&list->rows, 3), &number);
}

/* What the first edge shows of the columns. */
static ss_status check_first_edge(EdgeList *list) {
    const TableRows *rows = &list->rows;
    if (list->wanted.given && !list->is_named)
        return REFUSE_ROW(list,
                          "no header names the columns '%s'; give --edge-columns by number, from 1",
                          SHOWN(slice_of(list->options.edge_columns)));
    /* R gives its column of row names no name of its own. */
    if (rows->cells.count == list->header_cells + 1 && list->header_line &&
        wanted_by_name(&list->wanted) && slice_starts(slice_trimmed(rows->line.slice), "\"1\""))
        list->column[0]++, list->column[1]++;
    if (!list->is_named && list->header_cells > list->column[1] + 1)
        warnings_add(&list->warnings,
                     "columns %zu and %zu were taken for the ends; to choose, use --edge-columns",
                     list->column[0] + 1, list->column[1] + 1);
    if (!list->header_line && !list->declared.line && row_numbers_columns(rows, 0))
        list->numbering_line = rows->line.number;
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
                ? "; if two of its columns are the ends, name them with --edge-columns"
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

static ss_status take_rows(EdgeList *list) {
    while (rows_next(&list->rows)) {
        if (list->rows.comment) continue;
        if (list->edges.count == 0 && is_header(list))
            take_header(list);
        else if (list->edges.count > 0 || !take_count(list))
            TRY(take_edge(list));
    }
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

/* The separator that cuts two ends out of the most rows. With no such row, the first that the text
 * has. */
static ss_status choose_separator(EdgeList *list, Text head) {
    enum { JUDGED_ROWS = 100 };
    size_t best = 0;
    for (Separator separator = TABS; separator <= ANY_SEPARATOR; separator++) {
        if (separator == BLANKS_AROUND_NUMBERS ||
            (is_delimiter(separator) &&
             !slice_has((Slice){head.at, head.end}, delimiter_of(separator))))
            continue;
        Text text = head;
        TableRows rows = {.text = &text, .separator = separator};
        size_t score = 1;
        for (size_t seen = 0; seen < JUDGED_ROWS && rows_next(&rows); seen += !rows.comment) {
            size_t ends = 0;
            for (size_t i = 0; i < rows.cells.count; i++)
                ends += is_end(&list->ends, rows.cells.at[i]);
            score += ends >= 2;
        }
        ARRAY_FREE(rows.cells);
        TRY(rows_survey_status(&rows));
        /* The last would pass over an empty cell. */
        if (score > best && (separator != ANY_SEPARATOR || best == 1))
            best = score, list->rows.separator = separator;
    }
    for (TextLine line; text_content(&head, &line);) list->rows_in_head++;
    return SS_OK;
}

static ss_status take_json(EdgeList *list) {
    Json json = {.text = &list->text, .error = list->error};
    CharArray *texts = &list->room[0];
    for (JsonList items = json_enter(&json, JSON_ARRAY); json_next(&json, &items, NULL);) {
        size_t line = json_line(&json), end[2];
        texts->count = 0;
        if (json_take_edge(&json, items.count - 1, texts, end))
            TRY(add_edge(list, slice_of(texts->at + end[0]), slice_of(texts->at + end[1]), line));
    }
    if (json_more(&json)) JSON_FAIL(&json, json_line(&json), "text follows the JSON list of edges");
    return json.status;
}

static ss_status take_edges(EdgeList *list, FILE *stream, const ss_instance *points) {
    const char *columns = list->options.edge_columns;
    Text head;
    TRY(text_open(&list->text, stream, NULL));
    if (wanted_parse(columns, SS_PLANE, &list->wanted, NULL) != SS_OK)
        return FAIL(list->error, SS_BAD_OPTION,
                    "--edge-columns is '%s'; it takes two names, or two numbers from 1",
                    SHOWN(slice_of(columns)));
    if (!wanted_by_name(&list->wanted)) list->is_named = find_wanted_ends(list, list->column);
    TRY(ends_make(&list->ends, points, list->options.edge_ends, list->error));
    TRY(text_head(&list->text, &head));
    if (looks_like_json(head)) {
        TRY(take_json(list));
    } else {
        TRY(choose_separator(list, head));
        TRY(take_rows(list));
    }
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
