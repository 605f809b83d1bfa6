#include "graph/graph.h"

#include "base/status.h"

#include <string.h>

/* Most vertices that are added one by one are crossings. */
enum { FIRST_ROOM = 4 };

static Arc arc_between(const Graph *graph, uint32_t a, uint32_t b, uint32_t tag) {
    return (Arc){.length = graph_length(graph, a, b), .to = b, .tag = tag};
}

/* A full block moves to the end of the pool and doubles; its old place is not reused. */
static bool add_arc(Graph *graph, uint32_t from, Arc arc) {
    Vertex *vertex = &graph->vertices.at[from];
    if (vertex->degree == graph->rooms.at[from]) {
        size_t room = vertex->degree < FIRST_ROOM ? FIRST_ROOM : 2 * (size_t)vertex->degree;
        size_t first = graph->arcs.count;
        if (first + room >= NONE || !ARRAY_RESERVE(graph->arcs, first + room)) return false;
        memcpy(graph->arcs.at + first, arcs_begin(graph, from), vertex->degree * sizeof(Arc));
        vertex->first = (uint32_t)first;
        graph->rooms.at[from] = (uint32_t)room;
        graph->arcs.count += room;
    }
    graph->arcs.at[vertex->first + vertex->degree++] = arc;
    return true;
}

bool graph_add_vertex(Graph *graph, Location location, uint32_t *vertex) {
    *vertex = (uint32_t)graph->vertices.count;
    return *vertex != NONE && ARRAY_PUSH(graph->vertices, (Vertex){.at = location.at}) &&
           ARRAY_PUSH(graph->rooms, 0) &&
           (graph->space != SS_WGS84 || ARRAY_PUSH(graph->written, location.written));
}

bool graph_add_edge(Graph *graph, uint32_t a, uint32_t b, uint32_t tag) {
    Arc arc = arc_between(graph, a, b, tag);
    graph->edge_count++;
    return add_arc(graph, a, arc) &&
           add_arc(graph, b, (Arc){.length = arc.length, .to = a, .tag = tag});
}

static bool redirect(Graph *graph, uint32_t from, uint32_t to, uint32_t tag, uint32_t middle) {
    Arc *arc = arcs_begin(graph, from);
    while (arc->to != to || arc->tag != tag) arc++;
    *arc = arc_between(graph, from, middle, tag);
    return add_arc(graph, middle, (Arc){.length = arc->length, .to = from, .tag = tag});
}

bool graph_split_edge(Graph *graph, uint32_t a, uint32_t b, uint32_t tag, uint32_t middle) {
    graph->edge_count++;
    return redirect(graph, a, b, tag, middle) && redirect(graph, b, a, tag, middle);
}

Arc *graph_arc(const Graph *graph, uint32_t a, uint32_t b) {
    for (Arc *arc = arcs_begin(graph, a), *end = arcs_end(graph, a); arc < end; arc++)
        if (arc->to == b) return arc;
    return NULL;
}

ss_status graph_from_network(Graph *graph, const Network *network) {
    *graph = (Graph){.space = network->space};
    size_t count = network->vertices.count, arcs = 2 * network->edges.count;
    if (arcs >= NONE || !ARRAY_RESERVE(graph->vertices, count) ||
        !ARRAY_RESERVE(graph->rooms, count) || !ARRAY_RESERVE(graph->arcs, arcs + 1))
        return SS_NO_MEMORY;
    for (uint32_t v = 0, added; v < count; v++)
        TRY(allocated(graph_add_vertex(graph, network_location(network, v), &added)));
    const Edge *edges = network->edges.at;
    for (size_t e = 0; e < network->edges.count; e++) {
        graph->rooms.at[edges[e].a]++;
        graph->rooms.at[edges[e].b]++;
    }
    for (size_t v = 0; v < count; v++) {
        graph->vertices.at[v].first = (uint32_t)graph->arcs.count;
        graph->arcs.count += graph->rooms.at[v];
    }
    for (uint32_t e = 0; e < network->edges.count; e++)
        TRY(allocated(graph_add_edge(graph, edges[e].a, edges[e].b, e)));
    return SS_OK;
}

void graph_free(Graph *graph) {
    ARRAY_FREE(graph->vertices);
    ARRAY_FREE(graph->rooms);
    ARRAY_FREE(graph->written);
    ARRAY_FREE(graph->arcs);
    graph->edge_count = 0;
}
