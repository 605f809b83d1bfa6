/* Adjacency lists that can grow, for searching. */
#ifndef GRAPH_GRAPH_H
#define GRAPH_GRAPH_H

#include "graph/network.h"

typedef struct {
    double length;
    uint32_t to;
    uint32_t tag; /* the same on both arcs of an edge; its meaning is the owner's */
} Arc;

typedef struct {
    Position at;
    uint32_t first, degree; /* its block of arcs */
} Vertex;

/* All zeros is the empty graph in the plane. */
typedef struct {
    ss_space space;
    ARRAY(Vertex) vertices;
    IndexArray rooms;   /* of the vertices' blocks */
    PointArray written; /* on the ellipsoid alone; elsewhere the positions tell */
    ARRAY(Arc) arcs;
    size_t edge_count;
} Graph;

/* Tags each edge with its index. Free the graph even after a failure. */
ss_status graph_from_network(Graph *graph, const Network *network);
void graph_free(Graph *graph);

/* These return false when memory runs out; the graph is then fit only to be freed. */
bool graph_add_vertex(Graph *graph, Location location, uint32_t *vertex);
bool graph_add_edge(Graph *graph, uint32_t a, uint32_t b, uint32_t tag);
/* Replaces the edge ab that has this tag by two edges through `middle`. */
bool graph_split_edge(Graph *graph, uint32_t a, uint32_t b, uint32_t tag, uint32_t middle);

static inline Position graph_position(const Graph *graph, uint32_t vertex) {
    return graph->vertices.at[vertex].at;
}

/* For the plane alone. */
static inline Point graph_point(const Graph *graph, uint32_t vertex) {
    return xy_of(graph_position(graph, vertex));
}

static inline Location graph_location(const Graph *graph, uint32_t vertex) {
    return (Location){.at = graph_position(graph, vertex),
                      .written = graph->space == SS_WGS84 ? graph->written.at[vertex]
                                                          : graph_point(graph, vertex)};
}

static inline double graph_length(const Graph *graph, uint32_t a, uint32_t b) {
    return space_length(graph->space, graph_location(graph, a), graph_location(graph, b));
}

static inline Arc *arcs_begin(const Graph *graph, uint32_t vertex) {
    return graph->arcs.at + graph->vertices.at[vertex].first;
}

static inline Arc *arcs_end(const Graph *graph, uint32_t vertex) {
    return arcs_begin(graph, vertex) + graph->vertices.at[vertex].degree;
}

/* An arc from a to b, or NULL. */
Arc *graph_arc(const Graph *graph, uint32_t a, uint32_t b);

#endif
