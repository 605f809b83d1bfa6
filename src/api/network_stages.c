#include "api/network_stages.h"

#include "base/clock.h"
#include "lighten/steiner_greedy.h"

void begin_stage(Run *run, const char *name, double *start) {
    job_begin_stage(&run->job, name);
    *start = seconds_now();
}

ss_status end_stage(Run *run, double start) {
    TRY(run_add_stage(run, run->job.stage, network_weight(&run->network), seconds_now() - start));
    run_add_count(run, NULL, "edges", (double)run->network.edges.count);
    return SS_OK;
}

ss_status end_laying(Run *run, double start, const LayingStats *stats) {
    TRY(end_stage(run, start));
    run_add_count(run, NULL, "steiner_points",
                  (double)(run->network.vertices.count - run->sites.count));
    run_add_count(run, NULL, "short_pairs", (double)stats->short_pairs);
    run_add_count(run, NULL, "direct_edges", (double)stats->direct_edges);
    return SS_OK;
}

ss_status end_polish(Run *run, double start, int effort, const PolishStats *stats) {
    TRY(end_stage(run, start));
    run_add_count(run, NULL, "effort", effort);
    run_add_count(run, NULL, "rounds", (double)stats->rounds);
    run_add_count(run, NULL, "rounds_kept", (double)stats->rounds_kept);
    run_add_count(run, NULL, "repaired_pairs", (double)stats->repairs.short_pairs);
    run_add_count(run, NULL, "direct_edges", (double)stats->repairs.direct_edges);
    return SS_OK;
}

ss_status run_steiner_greedy(Run *run, const char *name, double edge_cost, PairOrder order) {
    double start;
    LayingStats stats = {0};
    Objective objective = {.epsilon = run->epsilon, .edge_cost = edge_cost};
    begin_stage(run, name, &start);
    TRY(steiner_greedy(&run->job, &run->sites, objective, order, &run->network, &stats));
    return end_laying(run, start, &stats);
}
