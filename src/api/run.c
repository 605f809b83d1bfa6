#include "api/run.h"

#include "api/result.h"
#include "base/attributes.h"
#include "graph/search.h"

ss_status run_begin(Run *run, const char *method, const ss_point *points, size_t count,
                    const ss_options *options, ss_error *error) {
    *run = (Run){.job.error = error};
    error_clear(error);
    TRY(options_check(options, error));
    run->job = job_make(options, error);
    forecast_attach(&run->forecast, &run->job, options);
    run->result = result_make();
    if (!run->result) return SS_NO_MEMORY;
    (void)snprintf(run->result->method, sizeof run->result->method, "%s", method);
    run->epsilon = run->result->epsilon = options->epsilon;
    ss_space space = run->result->attributes.space = options_space(options);
    run->z = space == SS_3D ? options->attributes->z : NULL;
    TRY(job_report(&run->job, 0));
    TRY(sites_make_in(&run->sites, space, points, run->z, count, error));
    TRY(attributes_copy_names(&run->result->attributes, options->attributes, count, error));
    return network_make(&run->network, &run->sites);
}

ss_status run_add_stage(Run *run, const char *name, double weight, double seconds) {
    return result_add_stage(
        run->result,
        (ss_stage){.name = name, .weight = weight * run->sites.unit, .seconds = seconds});
}

void run_add_count(Run *run, const char *group, const char *name, double value) {
    result_add_count(run->result, (ss_count){.group = group, .name = name, .value = value});
}

static ss_status trace_worst_pair(Run *run, const Graph *graph) {
    const ss_stretch *stretch = &run->result->stats.stretch;
    run->worst_path.count = 0;
    if (!stretch->has_pair || isinf(stretch->max)) return SS_OK;
    uint32_t a = (uint32_t)stretch->pair[0], b = (uint32_t)stretch->pair[1];
    Search search = {0};
    ss_status status = search_pair(&search, graph, b, a, INFINITY);
    if (status == SS_OK) status = search_trace(&search, a, &run->worst_path);
    search_free(&search);
    return status;
}

static ss_status measure_network(Run *run, Graph *graph) {
    ss_stretch *stretch = &run->result->stats.stretch;
    TRY(graph_from_network(graph, &run->network));
    TRY(job_report(&run->job, 0));
    TRY(measure_watched(&run->job, &run->sites, graph, run->result->scope, run->watch, stretch));
    if (run->result->scope.kind != SS_SOURCE_PAIRS &&
        run->sites.first_copy[stretch->pair[0]] > run->sites.first_copy[stretch->pair[1]]) {
        size_t first = stretch->pair[1];
        stretch->pair[1] = stretch->pair[0];
        stretch->pair[0] = first;
    }
    return trace_worst_pair(run, graph);
}

ss_status run_measure(Run *run) {
    double start = seconds_now();
    job_begin_stage(&run->job, "measure");
    Graph graph = {0};
    ss_status status = measure_network(run, &graph);
    graph_free(&graph);
    run->measured = status == SS_OK;
    run->result->measure_seconds += seconds_now() - start;
    return status;
}

ss_status run_close(Run *run, ss_status status, ss_result **result) {
    if (status == SS_OK) status = forecast_finish(&run->forecast);
    *result = status == SS_OK ? run->result : NULL;
    if (status != SS_OK) ss_result_free(run->result);
    job_free(&run->job);
    sites_free(&run->sites);
    network_free(&run->network);
    ARRAY_FREE(run->worst_path);
    free(run->vertex_of);
    return error_close(run->job.error, status);
}
