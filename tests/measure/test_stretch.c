/* The sets here are too large for every site to be a source, so the pair test finds the maximum. */
#include "base/random.h"
#include "support/testing.h"

enum { COUNT = 420 };

static ss_result *must_measure(const ss_graph *graph) {
    ss_options options = ss_default_options();
    ss_result *result = NULL;
    assert_int_equal(ss_measure(graph, NULL, &options, &result, NULL), SS_OK);
    if (!result) abort();
    return result;
}

static void check_maximum(const ss_result *result) {
    const ss_stretch *stretch = &result->stats.stretch;
    double expected = brute_stretch(&result->graph);
    assert_int_equal(isinf(expected), isinf(stretch->max));
    if (isinf(expected)) return;
    assert_close(stretch->max, expected, SS_ROUNDING);
    ss_point a = result->graph.vertices[stretch->pair[0]],
             b = result->graph.vertices[stretch->pair[1]];
    double *paths = brute_distances(&result->graph, stretch->pair[0]);
    assert_close(paths[stretch->pair[1]] / hypot(a.x - b.x, a.y - b.y), stretch->max, SS_ROUNDING);
    free(paths);
}

static void maximum_is_exact_on_whole_and_damaged_graphs(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < SHAPE_COUNT; seed++) {
        ss_point *points = shape_points((Shape)seed, COUNT, seed);
        ss_result *built =
            must_build(points, COUNT, options_for(seed % 2 ? SS_GREEDY : SS_STEINER_GREEDY, 0.3));
        check_maximum(built);
        ss_graph *graph = &built->graph;
        Random random = {seed};
        size_t lost = random_below(&random, graph->edge_count / 2);
        graph->edges[lost] = graph->edges[--graph->edge_count];
        ss_result *damaged = must_measure(graph);
        check_maximum(damaged);
        ss_result_free(damaged);
        ss_result_free(built);
        free(points);
    }
}

/* A chain round a horseshoe is worst between its tips, which every near pair hides poorly. */
static void the_worst_pair_may_be_far_apart(void **state) {
    (void)state;
    ss_point points[COUNT];
    ss_edge edges[COUNT];
    for (uint32_t i = 0; i < COUNT; i++) {
        points[i] = (ss_point){cos(4.0 * i / (COUNT - 1)), sin(4.0 * i / (COUNT - 1))};
        edges[i] = (ss_edge){i, i + 1};
    }
    ss_result *result = must_measure(&(ss_graph){points, edges, COUNT, COUNT, COUNT - 1});
    assert_int_equal(result->stats.stretch.pair[0], 0);
    assert_int_equal(result->stats.stretch.pair[1], COUNT - 1);
    assert_close(result->stats.stretch.max, 2 / sin(2), 1e-4);
    ss_result_free(result);
}

/* Many pairs tie or nearly tie, the farthest being the worst. */
static void a_full_grid_is_measured_exactly(void **state) {
    (void)state;
    enum { SIDE = 31, CELLS = SIDE * SIDE };
    ss_point points[CELLS];
    for (int i = 0; i < CELLS; i++) points[i] = (ss_point){i % SIDE, floor((double)i / SIDE)};
    ss_result *result = must_build(points, CELLS, options_for(SS_GREEDY, 0.1));
    assert_close(result->stats.stretch.max, (17 + 12 * sqrt(2)) / hypot(29, 12), SS_ROUNDING);
    ss_result_free(result);
}

/* A plain sum of so many equal lengths is off by ten times the allowance. */
static void a_very_long_path_is_summed_accurately(void **state) {
    (void)state;
    enum { STEPS = 400000 };
    ss_graph graph = {calloc(STEPS + 1, sizeof(ss_point)), calloc(STEPS, sizeof(ss_edge)), 2,
                      STEPS + 1, STEPS};
    if (!graph.vertices || !graph.edges) abort();
    graph.vertices[1] = (ss_point){4.0 * STEPS, 0};
    for (uint32_t i = 1; i <= STEPS; i++) {
        if (i < STEPS) graph.vertices[i + 1] = (ss_point){4.0 * i, i % 2};
        graph.edges[i - 1] = (ss_edge){i == 1 ? 0 : i, i == STEPS ? 1 : i + 1};
    }
    ss_result *result = must_measure(&graph);
    assert_close(result->stats.stretch.max, sqrt(17) / 4, 1e-15);
    ss_result_free(result);
    free(graph.vertices);
    free(graph.edges);
}

static void a_direction_interval_holds_its_borders(void **state) {
    (void)state;
    ss_point points[] = {{0, 0}, {0, 1}};
    const double intervals[][2] = {{90, 0}, {45, 45}, {135, 45}, {45, 44.9}};
    for (size_t i = 0; i < 4; i++) {
        ss_scope scope = {SS_DIRECTION_PAIRS, intervals[i][0], intervals[i][1], 0};
        ss_options options = ss_default_options();
        ss_result *result = NULL;
        assert_int_equal(
            ss_measure(&(ss_graph){points, NULL, 2, 2, 0}, &scope, &options, &result, NULL), SS_OK);
        assert_int_equal(ss_result_holds(result), i == 3);
        ss_result_free(result);
    }
}

/* Far pairs on a dense curve are served through cached paths, and greedy settles them unscreened.
 */
static void dense_curves_are_measured_exactly(void **state) {
    (void)state;
    enum { DENSE = 1100 };
    for (Shape shape = SHAPE_CIRCLE; shape <= SHAPE_ROWS; shape++) {
        ss_point *points = shape_points(shape, DENSE, 5);
        ss_result *result = must_build(
            points, DENSE, options_for(shape == SHAPE_ROWS ? SS_GREEDY : SS_STEINER_GREEDY, 0.3));
        assert_true(ss_result_holds(result));
        check_maximum(result);
        ss_result_free(result);
        free(points);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(maximum_is_exact_on_whole_and_damaged_graphs),
        cmocka_unit_test(a_very_long_path_is_summed_accurately),
        cmocka_unit_test(a_direction_interval_holds_its_borders),
        cmocka_unit_test(dense_curves_are_measured_exactly),
        cmocka_unit_test(the_worst_pair_may_be_far_apart),
        cmocka_unit_test(a_full_grid_is_measured_exactly)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
