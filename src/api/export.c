/* From a measured network to the result, in the input's own indices and scale. */
#include "api/run.h"

#include <string.h>

static double edge_length(const ss_result *result, Edge edge, double unit) {
    double length = space_length(result->attributes.space, result_location(result, edge.a, unit),
                                 result_location(result, edge.b, unit));
    if (isfinite(length)) return length * unit;
    /* Another program's Steiner points can lie far outside the sites' scale. */
    Position step =
        minus3(result_location(result, edge.a, 1).at, result_location(result, edge.b, 1).at);
    return hypot(hypot(step.x, step.y), step.z);
}

ss_status run_describe(Run *run) {
    const uint32_t *vertex_of = run->vertex_of;
    ss_result *result = run->result;
    const ss_graph *graph = &result->graph;
    ss_stats *stats = &result->stats;
    uint32_t *degree = NEW_ZEROED(uint32_t, graph->vertex_count);
    if (!degree) return SS_NO_MEMORY;
    Sum weight = {0};
    for (size_t i = 0; i < graph->edge_count; i++) {
        Edge edge = graph->edges[i];
        sum_add(&weight, edge_length(result, edge, run->sites.unit));
        if (++degree[edge.a] > stats->max_degree) stats->max_degree++;
        if (++degree[edge.b] > stats->max_degree) stats->max_degree++;
    }
    free(degree);
    stats->distinct = run->sites.count;
    stats->edges = graph->edge_count;
    stats->steiner_points = graph->vertex_count - graph->point_count;
    stats->weight = sum_value(weight);
    stats->mst_weight = run->sites.mst_weight * run->sites.unit;
    stats->lightness = stats->distinct > 1 ? stats->weight / stats->mst_weight : 1;
    stats->sparsity =
        stats->distinct > 1 ? (double)stats->edges / (double)(stats->distinct - 1) : 1;
    for (size_t i = 0; stats->stretch.has_pair && i < 2; i++)
        stats->stretch.pair[i] = vertex_of[stats->stretch.pair[i]];
    if (stats->stretch.has_pair && result->scope.kind == SS_SOURCE_PAIRS)
        stats->stretch.pair[0] = result->scope.source;

    for (size_t i = 0; i < run->worst_path.count; i++)
        run->worst_path.at[i] = vertex_of[run->worst_path.at[i]];
    result->worst_path = run->worst_path.at;
    result->worst_path_count = run->worst_path.count;
    run->worst_path = (IndexArray){0};
    return SS_OK;
}

static ss_status export_graph(const Run *run, const ss_point *points) {
    uint32_t *vertex_of = run->vertex_of;
    const Sites *sites = &run->sites;
    const Network *network = &run->network;
    ss_graph *graph = &run->result->graph;
    size_t repeats = sites->input_count - sites->count;
    graph->point_count = sites->input_count;
    graph->vertex_count = network->vertices.count + repeats;
    graph->vertices = NEW(Point, graph->vertex_count);
    graph->edges = NEW(Edge, network->edges.count + repeats);
    if (!graph->vertices || !graph->edges || graph->vertex_count >= NONE) return SS_NO_MEMORY;
    memcpy(graph->vertices, points, sites->input_count * sizeof *points);
    memcpy(vertex_of, sites->first_copy, sites->count * sizeof *vertex_of);
    for (size_t v = sites->count; v < network->vertices.count; v++) {
        vertex_of[v] = (uint32_t)(v + repeats);
        graph->vertices[v + repeats] = scaled(network->vertices.at[v], sites->unit);
    }
    for (size_t i = 0; i < network->edges.count; i++) {
        uint32_t a = vertex_of[network->edges.at[i].a], b = vertex_of[network->edges.at[i].b];
        graph->edges[graph->edge_count++] = a < b ? (Edge){a, b} : (Edge){b, a};
    }
    for (uint32_t i = 0; i < sites->input_count; i++) {
        uint32_t first = sites->first_copy[sites->site_of[i]];
        if (first != i) graph->edges[graph->edge_count++] = (Edge){first, i};
    }
    return SS_OK;
}

static ss_status export_z(const Run *run) {
    double *z = run->result->attributes.z = NEW(double, run->result->graph.vertex_count);
    if (!z) return SS_NO_MEMORY;
    memcpy(z, run->z, run->sites.input_count * sizeof *z);
    for (size_t v = run->sites.count; v < run->network.vertices.count; v++)
        z[run->vertex_of[v]] = run->network.positions.at[v].z * run->sites.unit;
    return SS_OK;
}

static ss_status export_network(Run *run, const ss_point *points) {
    if (!run->measured) {
        TRY(network_tidy(&run->network));
        TRY(run_measure(run));
    }
    run->vertex_of = NEW(uint32_t, run->network.vertices.count);
    TRY(allocated(run->vertex_of));
    TRY(export_graph(run, points));
    if (run->z) TRY(export_z(run));
    return run_describe(run);
}

ss_status run_end(Run *run, ss_status status, const ss_point *points, ss_result **result) {
    return run_close(run, status == SS_OK ? export_network(run, points) : status, result);
}
