#include "io/read/graph/assemble.h"

#include "base/sort.h"
#include "io/read/graph/names.h"
#include "io/read/text/number.h"

ss_status drop_repeats(EdgeArray *edges) {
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

static bool is_on_line(const VertexList *list, size_t vertex) {
    return vertex_tags(list, vertex).kind >= LINE_START;
}

static bool index_tags(const VertexList *list, bool ids, NameIndex *index) {
    for (uint32_t v = 0; v < list->tags.count; v++) {
        Tags tags = list->tags.at[v];
        if (!(ids ? tags.id_rank : tags.label_rank) || is_on_line(list, v)) continue;
        if (!ARRAY_PUSH(*index, (VertexName){list->texts.at + (ids ? tags.id : tags.label), v}))
            return false;
    }
    names_sort(index);
    return true;
}

/* Where no vertex has an id, an end is an index, or else a label. */
static ss_status find_end(const Reader *reader, const NameIndex *index, bool has_ids, Slice name,
                          size_t line, uint32_t *vertex) {
    size_t number;
    if (!has_ids && parse_count(name, &number) && number < reader_count(reader))
        return *vertex = (uint32_t)number, SS_OK;
    size_t found = names_look_up(index, name, vertex);
    if (found == 1) return SS_OK;
    return REFUSE(reader, line, "an edge ends at '%s', but %s", SHOWN(name),
                  found ? "two vertices are called so" : "there is no such vertex");
}

static ss_status join_named_ends(Reader *reader, NameIndex *index) {
    const VertexList *list = &reader->vertices;
    GraphParts *graph = &reader->graph;
    if (!graph->by_name.count) return SS_OK;
    if (!index_tags(list, true, index)) return SS_NO_MEMORY;
    bool has_ids = index->count > 0;
    if (!has_ids && !index_tags(list, false, index)) return SS_NO_MEMORY;
    for (size_t i = 0; i < graph->by_name.count; i++) {
        NamedEdge named = graph->by_name.at[i];
        uint32_t end[2];
        for (size_t k = 0; k < 2; k++)
            TRY(find_end(reader, index, has_ids, slice_of(list->texts.at + named.end[k]),
                         named.line, &end[k]));
        if (end[0] == end[1])
            WARN(reader, "edges that join a vertex to itself were left out");
        else if (!ARRAY_PUSH(graph->by_index, (Edge){end[0], end[1]}))
            return SS_NO_MEMORY;
    }
    return SS_OK;
}

typedef struct {
    Coordinates coordinates;
    bool is_on_line;
    uint32_t vertex;
} PlacedVertex;

static int compare_coordinates(const PlacedVertex *a, const PlacedVertex *b) {
    for (Axis axis = AXIS_X; axis <= AXIS_Z; axis++) {
        double p = a->coordinates.at[axis], q = b->coordinates.at[axis];
        if (p != q) return p < q ? -1 : 1;
    }
    return 0;
}

static int compare_placed(const void *first, const void *second) {
    const PlacedVertex *a = first, *b = second;
    int order = compare_coordinates(a, b);
    if (!order) order = a->is_on_line - b->is_on_line;
    return order ? order : (a->vertex > b->vertex) - (a->vertex < b->vertex);
}

/* Lines meet where their coordinates are equal. Each position on one is `merged` with the first
 * vertex there. A drawing cannot show which copy of a repeated point a line ends at, so the copies
 * are joined. */
static ss_status join_lines(Reader *reader, uint32_t *merged) {
    const VertexList *list = &reader->vertices;
    EdgeArray *edges = &reader->graph.by_index;
    size_t count = list->points.count;
    PlacedVertex *placed = NEW(PlacedVertex, count);
    if (!placed) return SS_NO_MEMORY;
    for (uint32_t v = 0; v < count; v++) {
        Point point = list->points.at[v];
        placed[v] =
            (PlacedVertex){.coordinates = {{point.x, point.y, list->z.count ? list->z.at[v] : 0}},
                           .is_on_line = is_on_line(list, v),
                           .vertex = v};
    }
    qsort(placed, count, sizeof *placed, compare_placed);
    bool done = true;
    for (size_t i = 1, first = 0; done && i < count; i++)
        if (compare_coordinates(&placed[first], &placed[i]))
            first = i;
        else if (placed[i].is_on_line)
            merged[placed[i].vertex] = placed[first].vertex;
        else
            done = ARRAY_PUSH(*edges, (Edge){placed[first].vertex, placed[i].vertex});
    free(placed);
    for (size_t v = 1; done && v < count; v++)
        if (vertex_tags(list, v).kind == LINE_NEXT && merged[v - 1] != merged[v])
            done = ARRAY_PUSH(*edges, (Edge){merged[v - 1], merged[v]});
    return allocated(done);
}

/* A position on a line, with no point in its place, is a Steiner point; but in a file of nothing
 * but lines, all are input points. `merged` becomes the new number of each vertex. */
static ss_status put_input_first(Reader *reader, uint32_t *merged, size_t *point_count) {
    VertexList *list = &reader->vertices;
    size_t count = list->points.count, on_lines = 0, kept = 0;
    uint32_t *order = NEW(uint32_t, count);
    if (!order) return SS_NO_MEMORY;
    for (size_t v = 0; v < count; v++) on_lines += is_on_line(list, v);
    for (int steiner = 0; steiner < 2; steiner++) {
        for (uint32_t v = 0; v < count; v++)
            if (merged[v] == v &&
                steiner == (on_lines < count && vertex_tags(list, v).kind != INPUT_POINT))
                order[kept++] = v;
        if (!steiner) *point_count = kept;
    }
    for (uint32_t i = 0; i < kept; i++) merged[order[i]] = i;
    EdgeArray *edges = &reader->graph.by_index;
    for (size_t i = 0; i < edges->count; i++)
        edges->at[i] = (Edge){merged[edges->at[i].a], merged[edges->at[i].b]};
    bool done = vertices_select(list, order, kept);
    free(order);
    return allocated(done);
}

static ss_status check_indices(const Reader *reader) {
    const EdgeArray *edges = &reader->graph.by_index;
    for (size_t i = 0; i < edges->count; i++)
        if (edges->at[i].a >= reader_count(reader) || edges->at[i].b >= reader_count(reader))
            return REFUSE(reader, 0,
                          "edge %zu is [%u, %u], but there are %zu vertices, numbered from 0", i,
                          edges->at[i].a, edges->at[i].b, reader_count(reader));
    return SS_OK;
}

ss_status assemble_graph(Reader *reader, size_t *point_count) {
    TRY(check_indices(reader));
    NameIndex index = {0};
    ss_status status = join_named_ends(reader, &index);
    ARRAY_FREE(index);
    if (status != SS_OK || reader->graph.is_stored) return status;
    size_t count = reader_count(reader);
    uint32_t *merged = NEW(uint32_t, count);
    if (!merged) return SS_NO_MEMORY;
    bool has_lines = false;
    for (uint32_t v = 0; v < count; v++)
        merged[v] = v, has_lines |= is_on_line(&reader->vertices, v);
    if (has_lines) status = join_lines(reader, merged);
    if (status == SS_OK) status = put_input_first(reader, merged, point_count);
    free(merged);
    return status == SS_OK ? drop_repeats(&reader->graph.by_index) : status;
}
