/* Measuring a graph that comes from outside. */
#include "api/run.h"

#include "base/sort.h"
#include "base/union_find.h"

/* Steiner points may lie outside the input's range, as long as differences can be squared. */
static const double MAX_STEINER_REACH = 1e150;

static ss_status check_scope(ss_scope scope, size_t point_count, ss_error *error) {
    if (scope.kind == SS_SOURCE_PAIRS && scope.source >= point_count)
        return FAIL(error, SS_BAD_OPTION, "the source is %zu, but the points run from 0 to %zu",
                    scope.source, point_count - 1);
    if (scope.kind == SS_DIRECTION_PAIRS &&
        !(isfinite(scope.degrees) && scope.half_width_degrees >= 0))
        return FAIL(error, SS_BAD_OPTION, "a direction needs finite degrees and a half width");
    if ((unsigned)scope.kind > SS_SOURCE_PAIRS)
        return FAIL(error, SS_BAD_OPTION, "there is no scope of kind %d", (int)scope.kind);
    return SS_OK;
}

static ss_status check_repeated_edges(const ss_graph *graph, ss_error *error) {
    Keyed *order = NEW(Keyed, graph->edge_count);
    for (uint32_t i = 0; order && i < graph->edge_count; i++)
        order[i] = (Keyed){key_of_pair(graph->edges[i].a, graph->edges[i].b), i};
    ss_status status = allocated(order && sort_keyed(order, graph->edge_count));
    for (size_t i = 1; status == SS_OK && i < graph->edge_count; i++)
        if (order[i].key == order[i - 1].key)
            status = FAIL(error, SS_BAD_INPUT, "edge %u repeats edge %u; list each edge once",
                          order[i].index, order[i - 1].index);
    free(order);
    return status;
}

static ss_status check_graph(const ss_graph *graph, ss_error *error) {
    if (graph->vertex_count >= NONE || graph->edge_count >= NONE / 2)
        return FAIL(error, SS_PAST_LIMIT, "the graph is too large for 32-bit indices");
    for (size_t i = 0; i < graph->edge_count; i++) {
        Edge edge = graph->edges[i];
        if (edge.a >= graph->vertex_count || edge.b >= graph->vertex_count)
            return FAIL(error, SS_BAD_INPUT,
                        "edge %zu joins %u and %u, but the vertices run from 0 to %zu", i, edge.a,
                        edge.b, graph->vertex_count - 1);
        if (edge.a == edge.b)
            return FAIL(error, SS_BAD_INPUT, "edge %zu joins vertex %u to itself", i, edge.a);
    }
    return check_repeated_edges(graph, error);
}

static ss_status copy_graph(ss_graph *to, const ss_graph *from) {
    *to = *from;
    to->vertices = NEW(Point, from->vertex_count);
    to->edges = NEW(Edge, from->edge_count);
    if (!to->vertices || !to->edges) return SS_NO_MEMORY;
    memcpy(to->vertices, from->vertices, from->vertex_count * sizeof(Point));
    if (from->edge_count) memcpy(to->edges, from->edges, from->edge_count * sizeof(Edge));
    return SS_OK;
}

/* Builds the run's network, in which a repeated point is its site. */
static ss_status import_graph(Run *run, const ss_graph *graph) {
    const Sites *sites = &run->sites;
    uint32_t *vertex_of = run->vertex_of = NEW(uint32_t, graph->vertex_count);
    if (!vertex_of) return SS_NO_MEMORY;
    uint32_t repeats = (uint32_t)(sites->input_count - sites->count), added;
    memcpy(vertex_of, sites->first_copy, sites->count * sizeof *vertex_of);
    for (size_t v = graph->point_count; v < graph->vertex_count; v++) {
        Point p = {graph->vertices[v].x / sites->unit, graph->vertices[v].y / sites->unit};
        if (!(fabs(p.x) + fabs(p.y) <= MAX_STEINER_REACH))
            return FAIL(run->job.error, SS_BAD_INPUT,
                        "vertex %zu has a coordinate that is not a number, or is over %g times the "
                        "input points'",
                        v, MAX_STEINER_REACH);
        TRY(allocated(network_add_vertex(&run->network, p, &added)));
        vertex_of[added] = (uint32_t)v;
    }
    for (size_t i = 0; i < graph->edge_count; i++) {
        uint32_t a = graph->edges[i].a, b = graph->edges[i].b;
        a = a < graph->point_count ? sites->site_of[a] : a - repeats;
        b = b < graph->point_count ? sites->site_of[b] : b - repeats;
        if (a != b) TRY(allocated(network_add_edge(&run->network, a, b)));
    }
    return SS_OK;
}

/* A repeat with no path of length 0 to its first copy has unbounded stretch. */
static ss_status check_repeats_joined(Run *run, const ss_graph *graph) {
    uint32_t *sets = sets_make(graph->vertex_count);
    if (!sets) return SS_NO_MEMORY;
    for (size_t i = 0; i < graph->edge_count; i++) {
        Edge edge = graph->edges[i];
        if (same_point(graph->vertices[edge.a], graph->vertices[edge.b]))
            sets_join(sets, edge.a, edge.b);
    }
    ss_stretch *stretch = &run->result->stats.stretch;
    for (uint32_t i = 0; i < graph->point_count && isfinite(stretch->max); i++) {
        uint32_t first = run->sites.first_copy[run->sites.site_of[i]];
        ss_scope scope = run->result->scope;
        bool in_scope = scope.kind != SS_SOURCE_PAIRS ||
                        run->sites.site_of[scope.source] == run->sites.site_of[i];
        if (sets_find(sets, i) == first || !in_scope) continue;
        stretch->max = INFINITY;
        stretch->has_pair = true;
        stretch->pair[0] = first;
        stretch->pair[1] = i;
        run->result->worst_path_count = 0;
    }
    free(sets);
    return SS_OK;
}

static ss_status measure_graph(Run *run, const ss_graph *graph, const ss_scope *scope) {
    if (scope) run->result->scope = *scope;
    TRY(check_scope(run->result->scope, graph->point_count, run->job.error));
    TRY(check_graph(graph, run->job.error));
    TRY(copy_graph(&run->result->graph, graph));
    TRY(import_graph(run, graph));
    forecast_expect(&run->forecast, "measure", 1);
    TRY(run_measure(run));
    TRY(run_describe(run));
    return check_repeats_joined(run, graph);
}

ss_status ss_measure(const ss_graph *graph, const ss_scope *scope, const ss_options *options,
                     ss_result **result, ss_error *error) {
    *result = NULL;
    if (graph->point_count > graph->vertex_count)
        return FAIL(error, SS_BAD_INPUT, "the graph has %zu input points but only %zu vertices",
                    graph->point_count, graph->vertex_count);
    Run run;
    ss_status status =
        run_begin(&run, "external", graph->vertices, graph->point_count, options, error);
    if (status == SS_OK) status = measure_graph(&run, graph, scope);
    return run_close(&run, status, result);
}
