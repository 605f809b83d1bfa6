/* ss_build: a method's stages, the optional ones, and the check that every result passes. */
#include "api/chart_start.h"
#include "api/construction_stages.h"
#include "api/network_stages.h"
#include "api/priced_stages.h"
#include "api/stage_costs.h"
#include "classic/cone_graph.h"
#include "classic/greedy.h"
#include "classic/wspd.h"
#include "graph/plane.h"
#include "lighten/trim.h"

/* The share of ε that the demands get; their routes get the rest. */
static const double DEMAND_SHARE = 0.75;

/* How much `plane` may lengthen an edge, as a share of ε. It takes anything like that only where
 * the points are a few thousand doubles apart. Mending may then add crossings, so it tries again,
 * the last time with so little that it cannot break a pair. */
static const double PLANE_BEND = 0.05;
enum { PLANE_TRIES = 6 };

static ss_status run_trim(Run *run) {
    double start;
    TrimStats stats = {0};
    begin_stage(run, "trim", &start);
    TRY(trim(&run->job, &run->sites, run->epsilon, &run->network, &stats));
    TRY(end_laying(run, start, &stats.laying));
    run_add_count(run, NULL, "straight_gaps", (double)stats.straight_gaps);
    run_add_count(run, NULL, "kept_routes", stats.kept_host);
    return SS_OK;
}

static ss_status join_all_pairs(Job *job, Network *network) {
    for (uint32_t b = 1; b < network->site_count; b++)
        for (uint32_t a = 0; a < b; a++) TRY(allocated(network_add_edge(network, a, b)));
    return job_report(job, 1);
}

static ss_status build_bhore_toth(Run *run, const ss_options *options) {
    double epsilon = lesser(run->epsilon, 1), start;
    double demand_stretch = options->all_pairs ? 1 : 1 + DEMAND_SHARE * epsilon;
    Network *network = &run->network;
    begin_stage(run, "demands", &start);
    TRY(options->all_pairs
            ? join_all_pairs(&run->job, network)
            : greedy_spanner(&run->job, &run->sites, demand_stretch, network, &network->edges));
    TRY(end_stage(run, start));
    if (options->all_pairs) run_add_count(run, NULL, "all_pairs", 1);

    EdgeArray demands = network->edges;
    ConstructionStats stats = {0};
    network->edges = (EdgeArray){0};
    ss_status status = construct_routes(&run->job, &run->sites, (1 + epsilon) / demand_stretch - 1,
                                        demands.at, demands.count, network, &stats);
    free(demands.at);
    TRY(status);
    TRY(run_add_construction_stages(run, &stats, true));
    return options->trim ? run_trim(run) : SS_OK;
}

/* The stage `lift` serves the pairs that the chart's distortion has left violating. */
static ss_status build_in_chart(Run *run, const Chart *chart, const ss_options *options) {
    TRY(start_in_chart(run, chart, build_bhore_toth, options));
    double lifted = network_weight(&run->network);
    TRY(run_steiner_greedy(run, "lift", 0, SITE_BY_SITE));
    double added = run->result->stages[run->result->stage_count - 1].weight - lifted;
    run_add_count(run, NULL, "distortion", chart->distortion);
    run_add_count(run, NULL, "chart_epsilon", chart_epsilon(chart, run->epsilon));
    run_add_count(run, NULL, "added_weight", greater(added, 0));
    return SS_OK;
}

static ss_status build_classic(Run *run, ss_method method) {
    double epsilon = run->epsilon, start, separation = 0;
    size_t cones = 0;
    Job *job = &run->job;
    Network *network = &run->network;
    begin_stage(run, ss_method_name(method), &start);
    if (method == SS_GREEDY)
        TRY(greedy_spanner(job, &run->sites, 1 + epsilon, network, &network->edges));
    if (method == SS_THETA) TRY(theta_graph(job, &run->sites, epsilon, network, &cones));
    if (method == SS_YAO) TRY(yao_graph(job, &run->sites, epsilon, network, &cones));
    if (method == SS_WSPD) TRY(wspd_spanner(job, &run->sites, epsilon, network, &separation));
    TRY(network_tidy(network));
    TRY(end_stage(run, start));
    if (cones) run_add_count(run, NULL, "cones", (double)cones);
    if (method == SS_WSPD) run_add_count(run, NULL, "separation", separation);
    return SS_OK;
}

static ss_status run_polish(Run *run, int effort) {
    double start;
    PolishStats stats = {0};
    PolishGoal goal = {.objective.epsilon = run->epsilon, .max_weight = INFINITY, .effort = effort};
    begin_stage(run, "polish", &start);
    TRY(polish(&run->job, &run->sites, goal, &run->network, &stats));
    return end_polish(run, start, effort, &stats);
}

/* Measures the network and joins directly any pairs that rounding has left past their limit. */
static ss_status measure_and_mend(Run *run, size_t *mended, double *seconds) {
    TRY(network_tidy(&run->network));
    TRY(run_measure(run));
    if (ss_result_holds(run->result)) return SS_OK;
    double start;
    size_t before = run->network.edges.count;
    begin_stage(run, "mend", &start);
    run->measured = false;
    TRY(greedy_spanner(&run->job, &run->sites, (1 + run->epsilon) * (1 + SS_ROUNDING / 2),
                       &run->network, &run->network.edges));
    *mended += run->network.edges.count - before;
    *seconds += seconds_now() - start;
    return SS_OK;
}

static ss_status finish(Run *run, bool plane) {
    PlaneStats stats = {0};
    size_t mended = 0;
    double plane_seconds = 0, mend_seconds = 0, start;
    for (size_t try = 1; plane && !run->measured && try <= PLANE_TRIES; try++) {
        double bend = try < PLANE_TRIES ? PLANE_BEND * run->epsilon : SS_ROUNDING / 1024;
        begin_stage(run, "plane", &start);
        TRY(make_plane(&run->job, &run->network, bend, run->sites.least_gap, &stats));
        plane_seconds += seconds_now() - start;
        TRY(measure_and_mend(run, &mended, &mend_seconds));
    }
    if (!plane) TRY(measure_and_mend(run, &mended, &mend_seconds));
    double weight = network_weight(&run->network);
    if (plane) {
        TRY(run_add_stage(run, "plane", weight, plane_seconds));
        run_add_count(run, NULL, "crossings", (double)stats.crossings);
        run_add_count(run, NULL, "crossings_left", (double)stats.crossings_left);
    }
    if (mended) {
        TRY(run_add_stage(run, "mend", weight, mend_seconds));
        run_add_count(run, NULL, "direct_edges", (double)mended);
    }
    return SS_OK;
}

static ss_status refuse_what_is_planar(const Run *run, const ss_options *options) {
    ss_space space = run->sites.space;
    const char *method = ss_method_name(options->method);
    ss_error *error = run->job.error;
    if (options->method == SS_THETA || options->method == SS_YAO)
        TRY(require_plane(space, method, "its cones are planar; use greedy", error));
    if (options->method == SS_WSPD)
        TRY(require_plane(space, method, "its tree splits planar boxes; use greedy", error));
    if (options->plane)
        TRY(require_plane(space, "making crossings into vertices",
                          "it needs the exact planar test for a crossing", error));
    return SS_OK;
}

static ss_status limit_all_pairs(const Run *run, const ss_options *options) {
    size_t count = run->sites.count;
    if (options->method != SS_BHORE_TOTH || !options->all_pairs || count <= SS_MAX_ALL_PAIRS_POINTS)
        return SS_OK;
    return FAIL(run->job.error, SS_PAST_LIMIT,
                "%zu distinct points; all pairs can be routed on at most %d, so take a sample of "
                "them, or route only the usual demands",
                count, SS_MAX_ALL_PAIRS_POINTS);
}

/* Outside the plane the construction needs a chart, and gives way to steiner-greedy without one. */
static ss_status choose_method(Run *run, ss_options *options, Chart *chart) {
    const Sites *sites = &run->sites;
    TRY(refuse_what_is_planar(run, options));
    if (options->method != SS_BHORE_TOTH || sites->space == SS_PLANE ||
        (sites->space == SS_WGS84 && chart_fit(chart, sites->position, sites->count)))
        return SS_OK;
    if (!options->trim || options->all_pairs)
        return require_plane(sites->space,
                             options->trim ? "routing all pairs" : "the untrimmed construction",
                             sites->space == SS_3D ? "it tiles the plane"
                                                   : "these places are too far apart for one chart",
                             run->job.error);
    options->method = SS_STEINER_GREEDY;
    (void)snprintf(run->result->method, sizeof run->result->method, "%s",
                   ss_method_name(options->method));
    return SS_OK;
}

static ss_status build_usual(Run *run, const Chart *chart, const ss_options *options) {
    if (options->method == SS_BHORE_TOTH && run->sites.space == SS_WGS84)
        TRY(build_in_chart(run, chart, options));
    else if (options->method == SS_BHORE_TOTH)
        TRY(build_bhore_toth(run, options));
    else if (options->method == SS_STEINER_GREEDY)
        TRY(run_steiner_greedy(run, "steiner-greedy", 0, BY_CLASSES));
    else
        TRY(build_classic(run, options->method));
    return options_effort(options) ? run_polish(run, options_effort(options)) : SS_OK;
}

static ss_status build(Run *run, ss_options *options) {
    Chart chart = {0};
    TRY(choose_method(run, options, &chart));
    TRY(limit_all_pairs(run, options));
    run->result->has_effort = true;
    run->result->effort = options_effort(options);
    run->result->edge_cost = options->edge_cost;
    expect_build(&run->forecast, run->sites.count, options);
    bool sparse = options->method == SS_SPARSE;
    if (!sparse) TRY(build_usual(run, &chart, options));
    if (sparse || options->edge_cost > 0) TRY(run_priced_stages(run, options));
    return finish(run, options->plane);
}

ss_status ss_build(const ss_point *points, size_t count, const ss_options *options,
                   ss_result **result, ss_error *error) {
    Run run;
    const char *name = options ? ss_method_name(options->method) : NULL;
    ss_status status = run_begin(&run, name ? name : "", points, count, options, error);
    if (status == SS_OK && options) {
        ss_options chosen = *options;
        status = build(&run, &chosen);
    }
    return run_end(&run, status, points, result);
}
