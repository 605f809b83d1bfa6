/* Another program's spanner: "i j" rows, perhaps with a weight, a header or a count; or JSON pairs.
 */
#include "base/sort.h"
#include "io/read/common/cell.h"
#include "io/read/formats.h"
#include "io/read/graph/json_lists.h"
#include "io/read/table/survey.h"
#include "io/read/text/number.h"

typedef struct {
    TableRows rows;
    size_t vertex_count;
    size_t column[2];
    bool is_named;  /* a header has given `column` */
    bool has_words; /* a header or a title */
    DeclaredCount declared;
    EdgeArray *edges;
} EdgeList;

#define REFUSE_ROW(list, ...)                                                                      \
    FAIL_AT((list)->rows.error, (list)->rows.line.number, SS_BAD_INPUT, __VA_ARGS__)

static bool take_header(EdgeList *list) {
    static const char names[2][40] = {"source src from u i a node1 start",
                                      "target dst to v j b node2 end"};
    size_t column[2] = {NO_COLUMN, NO_COLUMN};
    for (size_t i = list->rows.cells.count; i-- > 0;) {
        Slice cell = list->rows.cells.at[i];
        if (!slice_empty(cell) && !slice_is(cell, "-") && cell_kind(cell) != CELL_WORD)
            return false;
        for (size_t end = 0; end < 2; end++)
            if (slice_among(cell, names[end])) column[end] = i;
    }
    /* pandas puts a nameless index first. */
    size_t first = slice_empty(row_cell(&list->rows, 0));
    bool named = column[0] != NO_COLUMN && column[1] != NO_COLUMN;
    for (size_t end = 0; end < 2 && (named || !list->is_named); end++)
        list->column[end] = named ? column[end] : first + end;
    list->is_named |= named;
    list->has_words = true;
    return true;
}

/* "m", or "n m", whose n cannot be an index. */
static bool take_count(EdgeList *list) {
    size_t filled = row_filled(&list->rows), vertices = list->vertex_count, count;
    if (list->declared.line || filled == 0 || filled > 2 ||
        !parse_count(row_cell(&list->rows, filled - 1), &count) ||
        (filled == 2 && !parse_count(row_cell(&list->rows, 0), &vertices)) ||
        vertices != list->vertex_count)
        return false;
    list->declared = (DeclaredCount){.count = count, .line = list->rows.line.number};
    return true;
}

/* A third number may be a weight. A fourth whole one makes it an adjacency list, or two points. */
static bool is_too_wide(const EdgeList *list) {
    size_t number;
    return !list->is_named && parse_count(row_cell(&list->rows, 2), &number) &&
           parse_count(row_cell(&list->rows, 3), &number);
}

static ss_status take_edge(EdgeList *list) {
    size_t end[2];
    if (!parse_count(row_cell(&list->rows, list->column[0]), &end[0]) ||
        !parse_count(row_cell(&list->rows, list->column[1]), &end[1]) || is_too_wide(list))
        return REFUSE_ROW(list, "expected an edge 'i j', two indices from 0, found '%s'",
                          SHOWN(slice_trimmed(list->rows.line.slice)));
    size_t last = end[0] > end[1] ? end[0] : end[1];
    if (last >= list->vertex_count)
        return REFUSE_ROW(list, "there is no vertex %zu: the %zu points are numbered from 0%s",
                          last, list->vertex_count,
                          last == list->vertex_count ? "; if the list counts from 1, subtract 1"
                                                     : "");
    if (end[0] == end[1])
        return REFUSE_ROW(list, "the edge joins vertex %zu to itself; remove it", last);
    if (list->edges->count == NONE)
        return REFUSE_ROW(list, "there are more edges than the limit of %u", NONE);
    return allocated(ARRAY_PUSH(*list->edges, (Edge){(uint32_t)end[0], (uint32_t)end[1]}));
}

static ss_status take_rows(EdgeList *list) {
    while (rows_next(&list->rows)) {
        if (list->rows.comment) continue;
        if (list->edges->count == 0 && (take_header(list) || take_count(list))) continue;
        TRY(take_edge(list));
    }
    TRY(list->rows.status);
    if (list->has_words && !list->is_named && list->edges->count == 0)
        return FAIL(list->rows.error, SS_BAD_INPUT, "there is only text, and no edge 'i j'");
    if (!list->declared.line || list->declared.count == list->edges->count) return SS_OK;
    return FAIL_AT(list->rows.error, list->declared.line, SS_BAD_INPUT,
                   "this line is no edge between vertices numbered from 0 to %zu, nor the count of "
                   "the %zu edges below it",
                   list->vertex_count - 1, list->edges->count);
}

static ss_status take_json(Text *text, size_t vertex_count, EdgeArray *edges, ss_error *error) {
    Json json = {.text = text, .error = error};
    json_edges(&json, edges);
    if (json_more(&json)) JSON_FAIL(&json, json_line(&json), "text follows the JSON list of edges");
    TRY(json.status);
    return check_indices(edges->at, edges->count, vertex_count, error);
}

static ss_status take_edges(Text *text, size_t vertex_count, EdgeArray *edges, ss_error *error) {
    Text head;
    TableSurvey survey;
    TRY(text_head(text, &head));
    if (looks_like_json(head)) return take_json(text, vertex_count, edges, error);
    TRY(survey_separator(&head, NULL, &survey));

    EdgeList list = {
        .rows = {.text = text, .separator = between_names(survey.separator), .error = error},
        .vertex_count = vertex_count,
        .column = {0, 1},
        .edges = edges};
    ss_status status = take_rows(&list);
    ARRAY_FREE(list.rows.cells);
    return status;
}

/* Keeps the first copy of each edge, in the file's order. */
static ss_status drop_repeats(EdgeArray *edges) {
    Keyed *keyed = NEW(Keyed, edges->count);
    if (!keyed) return SS_NO_MEMORY;
    for (size_t i = 0; i < edges->count; i++)
        keyed[i] =
            (Keyed){.key = key_of_pair(edges->at[i].a, edges->at[i].b), .index = (uint32_t)i};
    bool sorted = sort_keyed(keyed, edges->count);
    for (size_t i = 1; sorted && i < edges->count; i++)
        if (keyed[i].key == keyed[i - 1].key) edges->at[keyed[i].index].a = NONE;
    free(keyed);
    size_t kept = 0;
    for (size_t i = 0; i < edges->count; i++)
        if (edges->at[i].a != NONE) edges->at[kept++] = edges->at[i];
    edges->count = kept;
    return allocated(sorted);
}

ss_status ss_read_edges(FILE *stream, size_t vertex_count, ss_edge **edges, size_t *count,
                        ss_error *error) {
    error_clear(error);
    Text text;
    EdgeArray read = {0};
    ss_status status = text_open(&text, stream);
    if (status == SS_OK) status = take_edges(&text, fewer(vertex_count, NONE), &read, error);
    if (status == SS_OK) status = drop_repeats(&read);
    status = text_close(&text, status, error);
    if (status != SS_OK) ARRAY_FREE(read);
    *edges = read.at;
    *count = read.count;
    return status;
}
