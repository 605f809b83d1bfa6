#include "lighten/trim.h"
#include "support/testing.h"

enum { COUNT = 70 };

static ss_options unpolished(ss_method method, double epsilon) {
    ss_options options = options_for(method, epsilon);
    options.effort = 0;
    return options;
}

static double weight_of(const Point *points, ss_options options) {
    ss_result *result = must_build(points, COUNT, options);
    double weight = result->stats.weight;
    assert_true(ss_result_holds(result));
    ss_result_free(result);
    return weight;
}

static bool on_edge(const ss_graph *graph, size_t index, Point p) {
    Point a = graph->vertices[graph->edges[index].a], b = graph->vertices[graph->edges[index].b];
    return distance(
               between(a, b, clamp(dot(minus(p, a), minus(b, a)) / squared_distance(a, b), 0, 1)),
               p) < 1e-8;
}

static size_t edges_outside(const ss_graph *graph, const ss_graph *host) {
    size_t outside = 0;
    for (size_t i = 0; i < graph->edge_count; i++) {
        Point a = graph->vertices[graph->edges[i].a], b = graph->vertices[graph->edges[i].b];
        size_t j = 0;
        while (j < host->edge_count && !(on_edge(host, j, a) && on_edge(host, j, b))) j++;
        outside += j == host->edge_count;
    }
    return outside;
}

static void trim_leaves_the_construction_only_by_straight_gaps(void **state) {
    (void)state;
    size_t parts = 0;
    for (uint64_t seed = 0; seed < FIRST_DEGENERATE_SHAPE; seed++) {
        Point *points = shape_points((Shape)seed, COUNT, seed);
        ss_options options = unpolished(SS_BHORE_TOTH, 0.05);
        ss_result *trimmed = must_build(points, COUNT, options);
        options.trim = false;
        ss_result *whole = must_build(points, COUNT, options);
        assert_at_most(trimmed->stats.weight, 0.8 * whole->stats.weight);
        bool straight = stage_count(trimmed, "trim", "straight_gaps") > 0;
        assert_int_equal(edges_outside(&trimmed->graph, &whole->graph) > 0, straight);
        parts += !straight;
        ss_result_free(whole);
        ss_result_free(trimmed);
        free(points);
    }
    assert_in_range(parts, 1, FIRST_DEGENERATE_SHAPE - 1);
}

/* No straight gaps are as light as Fermat's star. */
static void trim_keeps_a_host_that_it_cannot_beat(void **state) {
    (void)state;
    const Point triangle[] = {{0, 0}, {1, 0}, {0.5, sqrt(0.75)}};
    ss_options options = unpolished(SS_BHORE_TOTH, 0.2);
    Job job = job_make(&options, NULL);
    Sites sites;
    Network star;
    uint32_t centre;
    assert_int_equal(sites_make(&sites, triangle, 3, NULL), SS_OK);
    assert_int_equal(network_make(&star, &sites), SS_OK);
    Point sum = plus(sites.at[0], plus(sites.at[1], sites.at[2]));
    assert_true(network_add_vertex(&star, scaled(sum, 1 / 3.0), &centre));
    for (uint32_t i = 0; i < 3; i++) assert_true(network_add_edge(&star, i, centre));
    double weight = network_weight(&star);
    TrimStats stats = {0};
    assert_int_equal(trim(&job, &sites, options.epsilon, &star, &stats), SS_OK);
    assert_true(stats.kept_host && stats.straight_gaps > 0);
    assert_true(network_weight(&star) == weight);
    network_free(&star);
    sites_free(&sites);
    job_free(&job);
}

/* Pieces of the routes alone have a slope of 1.1 here already. */
static void trim_grows_as_one_over_epsilon_on_dense_rows(void **state) {
    (void)state;
    double lightness[2];
    for (size_t i = 0; i < 2; i++) {
        Point points[400];
        size_t count = (size_t)200 << i;
        assert_int_equal(ss_generate("rails", count, 1, points, NULL), SS_OK);
        ss_result *result =
            must_build(points, count, unpolished(SS_BHORE_TOTH, 4.0 / (double)count));
        lightness[i] = result->stats.lightness;
        ss_result_free(result);
    }
    assert_at_most(log2(lightness[1] / lightness[0]), 1.07);
}

static void steiner_points_beat_greedy(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < FIRST_DEGENERATE_SHAPE; seed++) {
        Point *points = shape_points((Shape)seed, COUNT, seed + 10);
        double greedy = weight_of(points, unpolished(SS_GREEDY, 0.08));
        double share = seed < SHAPE_CIRCLE ? 0.95 : 0.6;
        assert_at_most(weight_of(points, unpolished(SS_BHORE_TOTH, 0.08)), share * greedy);
        assert_at_most(weight_of(points, unpolished(SS_STEINER_GREEDY, 0.08)), share * greedy);
        free(points);
    }
}

static void threads_do_not_change_the_result(void **state) {
    (void)state;
    enum { MANY = 300 };
    for (int method = SS_BHORE_TOTH; method <= SS_GREEDY; method++) {
        Point *points = shape_points(SHAPE_CLUSTERS, MANY, (uint64_t)method);
        ss_options options = unpolished((ss_method)method, 0.3);
        options.plane = method == SS_GREEDY;
        ss_result *one = must_build(points, MANY, options);
        options.threads = 3;
        ss_result *three = must_build(points, MANY, options);
        assert_same_result(one, three);
        ss_result_free(one);
        ss_result_free(three);
        free(points);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(trim_leaves_the_construction_only_by_straight_gaps),
        cmocka_unit_test(trim_keeps_a_host_that_it_cannot_beat),
        cmocka_unit_test(trim_grows_as_one_over_epsilon_on_dense_rows),
        cmocka_unit_test(steiner_points_beat_greedy),
        cmocka_unit_test(threads_do_not_change_the_result)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
