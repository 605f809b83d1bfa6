#include "api/directional.h"

#include "graph/cone_search.h"

#include "api/construction_stages.h"

enum {
    MAX_SITES = 20000,   /* every pair is looked at */
    MAX_BENDS = 20000000 /* of all routes together; each takes up to about 100 bytes */
};

ss_status interval_begin(Interval *interval, Run *run, double degrees) {
    TRY(require_plane(run->sites.space, "one direction of the construction",
                      "it tiles the plane along that direction", run->job.error));
    if (!isfinite(degrees))
        return FAIL(run->job.error, SS_BAD_OPTION, "the direction must be a number of degrees");
    if (run->sites.count > MAX_SITES)
        return FAIL(run->job.error, SS_PAST_LIMIT,
                    "%zu distinct points; one direction can be studied on at most %d, so take a "
                    "sample of them",
                    run->sites.count, MAX_SITES);
    double epsilon = run->result->epsilon, radians = fmod(degrees, 180) * (M_PI / 180);
    interval->rules = rules_make(epsilon);
    interval->builder = builder_make(&run->sites, &interval->rules, epsilon);
    double half_width = 90 / (double)direction_count(interval->rules.spread);
    run->result->scope = (ss_scope){
        .kind = SS_DIRECTION_PAIRS, .degrees = degrees, .half_width_degrees = half_width};
    /* A pair on the interval's border is routed whichever way a reader's test of it rounds. */
    SearchCone cone = search_cone_of(run->result->scope, 1e-9 * half_width * (M_PI / 180));
    interval->axis = cone.axis;
    interval->tangent = cone.tangent;
    if (run->sites.count < 2) return SS_OK;
    TRY(builder_partition(&interval->builder, radians, &interval->stats));
    return builder_sweep(&interval->builder, 1, &interval->stats);
}

void interval_free(Interval *interval) {
    builder_free(&interval->builder);
    part_free(&interval->part);
}

ss_status interval_visit_pairs(const Interval *interval, Run *run, PairVisitor visit,
                               void *context) {
    const Sites *sites = &run->sites;
    forecast_expect(&run->forecast, "directional-spanners", 1);
    job_begin_stage(&run->job, "directional-spanners");
    for (uint32_t b = 1; b < sites->count; b++) {
        double share = (double)b / (double)sites->count;
        TRY(job_report(&run->job, share * share));
        for (uint32_t a = 0; a < b; a++) {
            Point step = minus(sites->at[b], sites->at[a]);
            if (fabs(cross(interval->axis, step)) <=
                interval->tangent * fabs(dot(interval->axis, step)))
                TRY(visit(context, (Edge){a, b}));
        }
    }
    return SS_OK;
}

typedef struct {
    Interval interval;
    ss_error *error;
} Directional;

static ss_status route_pair(void *context, Edge pair) {
    Directional *directional = context;
    Interval *interval = &directional->interval;
    if (interval->builder.router.routes.points.count > MAX_BENDS)
        return FAIL(directional->error, SS_PAST_LIMIT,
                    "the routes of this direction have more than %d bends; use fewer points, or "
                    "look at a sample of the routes with `stages`",
                    MAX_BENDS);
    return builder_route(&interval->builder, pair, &interval->part);
}

static ss_status build_directional(Directional *directional, Run *run, double degrees) {
    Interval *interval = &directional->interval;
    TRY(interval_begin(interval, run, degrees));
    TRY(interval_visit_pairs(interval, run, route_pair, directional));
    if (run->sites.count >= 2)
        TRY(builder_finish(&interval->builder, false, &interval->part, &interval->stats));
    TRY(run_add_construction_stages(run, &interval->stats, false));
    return part_append(&interval->part, &run->network);
}

ss_status ss_directional(const ss_point *points, size_t count, double degrees,
                         const ss_options *options, ss_result **result, ss_error *error) {
    Run run;
    Directional directional = {.error = error};
    ss_status status = run_begin(&run, "directional", points, count, options, error);
    if (status == SS_OK) status = build_directional(&directional, &run, degrees);
    interval_free(&directional.interval);
    return run_end(&run, status, points, result);
}
