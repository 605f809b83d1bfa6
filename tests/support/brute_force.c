#include "testing.h"

#include <geodesic.h>

double brute_length(const ss_point *points, const ss_attributes *space, size_t a, size_t b) {
    ss_point p = points[a], q = points[b];
    if (!space || space->space == SS_PLANE) return hypot(p.x - q.x, p.y - q.y);
    if (space->space == SS_3D) {
        double x = p.x - q.x, y = p.y - q.y, z = space->z[a] - space->z[b];
        return sqrt(x * x + y * y + z * z);
    }
    struct geod_geodesic earth;
    double metres;
    geod_init(&earth, 6378137, 1 / 298.257223563);
    geod_inverse(&earth, p.y, p.x, q.y, q.x, &metres, NULL, NULL);
    return metres;
}

double *brute_edge_lengths(const ss_graph *graph, const ss_attributes *space) {
    double *lengths = calloc(graph->edge_count + 1, sizeof *lengths);
    if (!lengths) abort();
    for (size_t e = 0; e < graph->edge_count; e++)
        lengths[e] = brute_length(graph->vertices, space, graph->edges[e].a, graph->edges[e].b);
    return lengths;
}

/* Bellman-Ford with a queue. Arc 2e runs along edge e, and arc 2e+1 back. */
double *brute_paths(const ss_graph *graph, const double *lengths, size_t source) {
    size_t n = graph->vertex_count, arcs = 2 * graph->edge_count, head = 0, tail = 1;
    double *to = malloc(n * sizeof *to);
    size_t *first = calloc(n, sizeof *first), *next = calloc(arcs + 1, sizeof *next);
    size_t *queue = malloc(n * sizeof *queue);
    bool *queued = calloc(n, sizeof *queued);
    if (!to || !first || !next || !queue || !queued) abort();
    for (size_t arc = 0; arc < arcs; arc++) {
        size_t from = arc % 2 ? graph->edges[arc / 2].b : graph->edges[arc / 2].a;
        next[arc] = first[from];
        first[from] = arc + 1;
    }
    for (size_t v = 0; v < n; v++) to[v] = v == source ? 0 : INFINITY;
    for (queue[0] = source; head < tail;) {
        size_t u = queue[head++ % n];
        queued[u] = false;
        for (size_t link = first[u]; link; link = next[link - 1]) {
            ss_edge edge = graph->edges[(link - 1) / 2];
            size_t v = edge.a == u ? edge.b : edge.a;
            double length = to[u] + lengths[(link - 1) / 2];
            if (length >= to[v]) continue;
            to[v] = length;
            if (!queued[v]) queue[tail++ % n] = v;
            queued[v] = true;
        }
    }
    free(first);
    free(next);
    free(queue);
    free(queued);
    return to;
}

double *brute_distances(const ss_graph *graph, size_t source) {
    double *lengths = brute_edge_lengths(graph, NULL), *to = brute_paths(graph, lengths, source);
    free(lengths);
    return to;
}

double brute_stretch_in(const ss_graph *graph, const ss_attributes *space) {
    double worst = 1, *lengths = brute_edge_lengths(graph, space);
    for (size_t a = 0; a < graph->point_count; a++) {
        double *to = brute_paths(graph, lengths, a);
        for (size_t b = 0; b < a; b++)
            if (to[b] > 0) worst = fmax(worst, to[b] / brute_length(graph->vertices, space, a, b));
        free(to);
    }
    free(lengths);
    return worst;
}

double brute_weight_in(const ss_graph *graph, const ss_attributes *space) {
    double weight = 0;
    for (size_t e = 0; e < graph->edge_count; e++)
        weight += brute_length(graph->vertices, space, graph->edges[e].a, graph->edges[e].b);
    return weight;
}

/* Prim's algorithm; a negative reach marks a point of the tree. */
double brute_mst_weight_in(const ss_point *points, size_t count, const ss_attributes *space) {
    double weight = 0, *reach = malloc(count * sizeof *reach);
    if (!reach) abort();
    for (size_t i = 0; i < count; i++) reach[i] = INFINITY;
    for (size_t last = 0, joined = 1; joined < count; joined++) {
        size_t best = last;
        reach[last] = -1;
        for (size_t i = 0; i < count; i++) {
            if (reach[i] < 0) continue;
            reach[i] = fmin(reach[i], brute_length(points, space, i, last));
            if (best == last || reach[i] < reach[best]) best = i;
        }
        weight += reach[best];
        last = best;
    }
    free(reach);
    return weight;
}
