#include "api/run.h"
#include "construct/single_source/single_source.h"

static ss_status build_tree(Run *run, size_t source_index, double epsilon) {
    TRY(require_plane(run->sites.space, "the shallow-light tree",
                      "it is made of the construction's planar trees", run->job.error));
    if (source_index >= run->sites.input_count)
        return FAIL(run->job.error, SS_BAD_OPTION,
                    "there is no point %zu to be the source; the points are numbered from 0 to %zu",
                    source_index, run->sites.input_count - 1);
    run->result->scope = (ss_scope){.kind = SS_SOURCE_PAIRS, .source = source_index};
    uint32_t source = run->sites.site_of[source_index];

    double start = seconds_now();
    ShortcutStats stats;
    TRY(add_shortcuts(&run->sites, source, epsilon, &run->network, &stats));
    TRY(run_add_stage(run, "shortcuts", network_weight(&run->network), seconds_now() - start));
    run_add_count(run, NULL, "shortcuts", (double)stats.shortcuts);
    run_add_count(run, NULL, "shallow_light_trees", (double)stats.shallow_light_trees);

    start = seconds_now();
    size_t direct_edges;
    forecast_expect(&run->forecast, "tree", 1);
    job_begin_stage(&run->job, "tree");
    TRY(reduce_to_tree(&run->job, &run->network, source, 1 + epsilon, &direct_edges));
    TRY(run_add_stage(run, "tree", network_weight(&run->network), seconds_now() - start));
    run_add_count(run, NULL, "direct_edges", (double)direct_edges);
    return SS_OK;
}

ss_status ss_shallow_light_tree(const ss_point *points, size_t count, size_t source,
                                const ss_options *options, ss_result **result, ss_error *error) {
    Run run;
    ss_status status = run_begin(&run, "slt", points, count, options, error);
    if (status == SS_OK) status = build_tree(&run, source, options->epsilon);
    return run_end(&run, status, points, result);
}
