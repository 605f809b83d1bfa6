/* The graph that a method builds: the sites first, then Steiner points. */
#ifndef GRAPH_NETWORK_H
#define GRAPH_NETWORK_H

#include "geometry/sites.h"

typedef struct {
    ss_space space;
    size_t site_count;
    PointArray vertices;     /* as in Location.written */
    PositionArray positions; /* empty in the plane */
    EdgeArray edges;
} Network;

/* The sites and no edges. Free it even after a failure. */
ss_status network_make(Network *network, const Sites *sites);
void network_free(Network *network);
/* `to` is all zeros or a network, whose memory is reused. */
ss_status network_copy(Network *to, const Network *from);

static inline Location network_location(const Network *network, uint32_t vertex) {
    Point written = network->vertices.at[vertex];
    return (Location){.at = network->space == SS_PLANE ? position_of(written)
                                                       : network->positions.at[vertex],
                      .written = written};
}

static inline void network_move(Network *network, uint32_t vertex, Location to) {
    network->vertices.at[vertex] = to.written;
    if (network->space != SS_PLANE) network->positions.at[vertex] = to.at;
}

/* These return false when memory runs out. Vertices gained by resizing are yet to be moved. */
static inline bool network_resize(Network *network, size_t vertex_count) {
    size_t positions = network->space == SS_PLANE ? 0 : vertex_count;
    if (vertex_count > NONE || !ARRAY_RESERVE(network->vertices, vertex_count) ||
        !ARRAY_RESERVE(network->positions, positions))
        return false;
    network->vertices.count = vertex_count;
    network->positions.count = positions;
    return true;
}

static inline bool network_add_location(Network *network, Location location, uint32_t *vertex) {
    *vertex = (uint32_t)network->vertices.count;
    if (!network_resize(network, network->vertices.count + 1)) return false;
    network_move(network, *vertex, location);
    return true;
}

/* For the plane alone. */
static inline bool network_add_vertex(Network *network, Point p, uint32_t *vertex) {
    *vertex = (uint32_t)network->vertices.count;
    return *vertex != NONE && ARRAY_PUSH(network->vertices, p);
}

static inline bool network_add_edge(Network *network, uint32_t a, uint32_t b) {
    return ARRAY_PUSH(network->edges, (Edge){a, b});
}

static inline double network_edge_length(const Network *network, size_t edge) {
    Edge ends = network->edges.at[edge];
    return space_length(network->space, network_location(network, ends.a),
                        network_location(network, ends.b));
}

double network_weight(const Network *network);

/* Drops loops, repeated edges and Steiner points without an edge, and sorts the edges. */
ss_status network_tidy(Network *network);

/* Also merges each Steiner point into the first vertex with the same coordinates. */
ss_status network_weld(Network *network);

#endif
