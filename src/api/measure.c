/* Measuring a graph that comes from outside. */
#include "api/run.h"

#include "base/sort.h"
#include "base/union_find.h"

/* Steiner points may lie outside the input's range, as long as differences can be squared. */
static const double MAX_STEINER_REACH = 1e150;

static ss_status check_scope(ss_scope scope, const Sites *sites, ss_error *error) {
    size_t point_count = sites->input_count;
    if (scope.kind == SS_DIRECTION_PAIRS)
        TRY(require_plane(sites->space, "measuring one direction",
                          "a pair has no one angle with the x axis", error));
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

static ss_status copy_graph(ss_result *result, const ss_graph *from, const double *z) {
    ss_graph *to = &result->graph;
    *to = *from;
    to->vertices = NEW(Point, from->vertex_count);
    to->edges = NEW(Edge, from->edge_count);
    if (!to->vertices || !to->edges) return SS_NO_MEMORY;
    memcpy(to->vertices, from->vertices, from->vertex_count * sizeof(Point));
    if (from->edge_count) memcpy(to->edges, from->edges, from->edge_count * sizeof(Edge));
    if (!z) return SS_OK;
    result->attributes.z = NEW(double, from->vertex_count);
    if (!result->attributes.z) return SS_NO_MEMORY;
    memcpy(result->attributes.z, z, from->vertex_count * sizeof *z);
    return SS_OK;
}

static ss_status import_steiner_point(Run *run, size_t vertex) {
    if (run->sites.space == SS_WGS84)
        TRY(check_degrees(run->result->graph.vertices[vertex], vertex, run->job.error));
    Location location = result_location(run->result, vertex, run->sites.unit);
    if (!(fabs(location.at.x) + fabs(location.at.y) + fabs(location.at.z) <= MAX_STEINER_REACH))
        return FAIL(run->job.error, SS_BAD_INPUT,
                    "vertex %zu has a coordinate that is not a number, or is over %g times the "
                    "input points'",
                    vertex, MAX_STEINER_REACH);
    uint32_t added;
    TRY(allocated(network_add_location(&run->network, location, &added)));
    run->vertex_of[added] = (uint32_t)vertex;
    return SS_OK;
}

/* Builds the run's network, in which a repeated point is its site. */
static ss_status import_graph(Run *run, const ss_graph *graph) {
    const Sites *sites = &run->sites;
    uint32_t *vertex_of = run->vertex_of = NEW(uint32_t, graph->vertex_count);
    if (!vertex_of) return SS_NO_MEMORY;
    uint32_t repeats = (uint32_t)(sites->input_count - sites->count);
    memcpy(vertex_of, sites->first_copy, sites->count * sizeof *vertex_of);
    for (size_t v = graph->point_count; v < graph->vertex_count; v++)
        TRY(import_steiner_point(run, v));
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
    if (run->sites.count == graph->point_count) return SS_OK;
    uint32_t *sets = sets_make(graph->vertex_count);
    if (!sets) return SS_NO_MEMORY;
    for (size_t i = 0; i < graph->edge_count; i++) {
        Edge edge = graph->edges[i];
        if (same_place(run->sites.space, result_location(run->result, edge.a, 1).at,
                       result_location(run->result, edge.b, 1).at))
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
        stretch->partial = false;
        stretch->pair[0] = first;
        stretch->pair[1] = i;
        run->result->worst_path_count = 0;
    }
    free(sets);
    return SS_OK;
}

static ss_status measure_graph(Run *run, const ss_graph *graph, const ss_scope *scope) {
    if (scope) run->result->scope = *scope;
    TRY(check_scope(run->result->scope, &run->sites, run->job.error));
    TRY(check_graph(graph, run->job.error));
    TRY(copy_graph(run->result, graph, run->z));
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
    /* Only here may ε be infinite. */
    ss_options finite = options ? *options : ss_default_options();
    if (finite.epsilon == INFINITY) finite.epsilon = SS_MAX_EPSILON;
    Run run;
    ss_status status = run_begin(&run, "external", graph->vertices, graph->point_count,
                                 options ? &finite : NULL, error);
    Watch watch = {
        .quick = finite.quick, .alert = finite.alert, .context = finite.progress_context};
    if (status == SS_OK && options) watch.epsilon = run.result->epsilon = options->epsilon;
    run.watch = &watch;
    if (status == SS_OK) status = measure_graph(&run, graph, scope);
    return run_close(&run, status, result);
}
