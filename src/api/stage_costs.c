/* A stage costs so much for each edge that it works on. The constants are read from --timings on
 * uniform points, with ε from 1e-6 to 1. No result depends on them. */
#include "api/stage_costs.h"

#include "api/options.h"
#include "base/numeric.h"

/* For each edge of the greedy spanner: microseconds, and bytes at the peak. */
static const double GREEDY_TIME = 5, ROUTES_TIME = 14, TRIM_TIME = 38, STEINER_GREEDY_TIME = 28,
                    LIFT_TIME = 7, MEASURE_TIME = 3, MEASURE_STEINER_TIME = 12;
static const double PRICED_LAYING_TIME = 20;
static const double POLISH_TIME[SS_MAX_EFFORT + 1] = {0, 140, 330, 2300};
static const double PRICED_POLISH_TIME[SS_MAX_EFFORT + 1] = {0, 320, 510, 2500};
static const double GREEDY_BYTES = 200, LAYING_BYTES = 800, POLISH_BYTES = 1300;
/* For each edge of the other classical spanners, each pair routed, and each crossing. */
static const double CLASSIC_TIME = 0.7, CLASSIC_BYTES = 60;
static const double ALL_PAIRS_TIME = 60;
static const double CROSSING_TIME = 10, MEASURE_CROSSING_TIME = 40, CROSSING_BYTES = 350;

/* At so many edges to a point, searches cost twice as much for each edge. */
static const double CROWDED_EDGES = 250;
/* Times are the plane's times this. */
static const double SPACE_FACTORS[] = {[SS_PLANE] = 1, [SS_3D] = 8, [SS_WGS84] = 2};

/* A graph that among endless points has `plenty` edges to each is held below the complete graph. */
static double edges_per_point(double points, double plenty) {
    return points > 0 ? 1 / (1 / plenty + 2 / points) : 0;
}

static double greedy_edges_per_point(double points, const ss_options *options) {
    double epsilon = lesser(options->epsilon, 1);
    return edges_per_point(points,
                           options_space(options) == SS_3D ? 1.7 / epsilon : 1.4 / sqrt(epsilon));
}

/* Edges of a cone graph or of the WSPD spanner; 0 for another method. */
static double classic_edges(double points, const ss_options *options) {
    double epsilon = lesser(options->epsilon, 1);
    if (options->method == SS_WSPD)
        return points * edges_per_point(points, 6.4 / (epsilon * epsilon));
    bool cones = options->method == SS_THETA || options->method == SS_YAO;
    return cones ? points * edges_per_point(points, 4 / epsilon) : 0;
}

/* `unit` turns a time for each edge into seconds. */
static void expect_construction(Forecast *forecast, const ss_options *options, double points,
                                double unit) {
    double routed = lesser(points, SS_MAX_ALL_PAIRS_POINTS);
    forecast_expect(forecast, "demands", GREEDY_TIME * unit);
    forecast_expect(forecast, "directional-spanners",
                    options->all_pairs ? 1e-6 * ALL_PAIRS_TIME * routed * routed / 2
                                       : ROUTES_TIME * unit);
    if (options->trim) forecast_expect(forecast, "trim", TRIM_TIME * unit);
    if (options_space(options) == SS_WGS84) forecast_expect(forecast, "lift", LIFT_TIME * unit);
}

/* The method's own stages, and its polish. */
static void expect_usual(Forecast *forecast, const ss_options *options, double points,
                         double unit) {
    const char *name = ss_method_name(options->method);
    if (options->method == SS_BHORE_TOTH)
        expect_construction(forecast, options, points, unit);
    else if (options->method == SS_STEINER_GREEDY)
        forecast_expect(forecast, name, STEINER_GREEDY_TIME * unit);
    else if (options->method == SS_GREEDY)
        forecast_expect(forecast, name, GREEDY_TIME * unit);
    else
        forecast_expect(forecast, name, 1e-6 * CLASSIC_TIME * classic_edges(points, options));
    int effort = options_effort(options);
    if (effort) forecast_expect(forecast, "polish", POLISH_TIME[effort] * unit);
}

static void expect_priced(Forecast *forecast, const ss_options *options, double unit) {
    if (options_lay(options)) {
        forecast_expect(forecast, "greedy", GREEDY_TIME * unit);
        forecast_expect(forecast, "priced-laying", PRICED_LAYING_TIME * unit);
    }
    int effort = options_effort(options);
    if (effort) forecast_expect(forecast, "priced-polish", PRICED_POLISH_TIME[effort] * unit);
}

double expect_build(Forecast *forecast, size_t count, const ss_options *options) {
    double points = (double)count, degree = greedy_edges_per_point(points, options);
    double edges = points * degree, classic = classic_edges(points, options);
    double unit =
        1e-6 * edges * (1 + degree / CROWDED_EDGES) * SPACE_FACTORS[options_space(options)];
    bool sparse = options->method == SS_SPARSE;
    if (!sparse) expect_usual(forecast, options, points, unit);
    if (sparse || options->edge_cost > 0) expect_priced(forecast, options, unit);
    double crossings = 0;
    if (options->plane) {
        crossings = lesser(0.04 * edges * degree * degree, SS_MAX_CROSSINGS);
        forecast_expect(forecast, "plane", 1e-6 * CROSSING_TIME * crossings);
    }
    bool lays = options_lay(options), polishes = options_effort(options) > 0;
    forecast_expect(forecast, "measure",
                    (lays || polishes ? MEASURE_STEINER_TIME : MEASURE_TIME) * unit +
                        1e-6 * (CLASSIC_TIME * classic + MEASURE_CROSSING_TIME * crossings));
    double edge_bytes = polishes ? POLISH_BYTES : lays ? LAYING_BYTES : GREEDY_BYTES;
    return greater(greater(edge_bytes * edges, CLASSIC_BYTES * classic),
                   CROSSING_BYTES * crossings);
}

ss_status ss_estimate_build(size_t count, const ss_options *options, ss_estimate *estimate,
                            ss_error *error) {
    *estimate = (ss_estimate){0};
    error_clear(error);
    TRY(options_check(options, error));
    Forecast forecast = {0};
    estimate->bytes = expect_build(&forecast, count, options);
    for (size_t i = 0; i < forecast.stage_count; i++) estimate->seconds += forecast.stages[i].cost;
    return SS_OK;
}
