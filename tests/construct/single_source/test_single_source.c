#include "support/testing.h"

#include <string.h>

/* Checks that it is a tree, and its stretch by brute force. */
static ss_result *checked_tree(const ss_point *points, size_t count, size_t source,
                               double epsilon) {
    ss_options options = options_for(SS_BHORE_TOTH, epsilon);
    ss_result *result;
    assert_int_equal(ss_shallow_light_tree(points, count, source, &options, &result, NULL), SS_OK);
    const ss_graph *graph = &result->graph;
    assert_int_equal(graph->edge_count, graph->vertex_count - 1);
    double *lengths = brute_distances(graph, source), worst = 1;
    for (size_t v = 0; v < graph->vertex_count; v++) {
        assert_true(isfinite(lengths[v]));
        double straight =
            hypot(graph->vertices[v].x - points[source].x, graph->vertices[v].y - points[source].y);
        if (v < count && straight > 0) worst = fmax(worst, lengths[v] / straight);
    }
    free(lengths);
    assert_at_most(worst, (1 + epsilon) * (1 + SS_ROUNDING));
    assert_close(result->stats.stretch.max, worst, 1e-12);
    assert_int_equal(result->scope.source, source);
    return result;
}

static void every_shape_gets_a_shallow_light_tree(void **state) {
    (void)state;
    const double epsilons[] = {3, 0.2, 0.01, 1e-6};
    for (uint64_t seed = 0; seed < 8 * SHAPE_COUNT; seed++) {
        size_t count = seed % 8 ? 150 : 1 + seed / 8;
        double epsilon = epsilons[seed % 4];
        ss_point *points = shape_points((Shape)(seed / 8), count, seed);
        ss_result *result = checked_tree(points, count, seed % count, epsilon);
        assert_at_most(result->stats.lightness, 1 + 2 / sqrt(epsilon));
        if (seed / 8 < SHAPE_NEAR_REPEATS) {
            assert_true(stage_count(result, "tree", "direct_edges") == 0);
            assert_at_most(result->stages[1].weight, result->stages[0].weight * (1 + 1e-12));
        }
        ss_result_free(result);
        free(points);
    }
}

static double lightness_on_a_circle(double epsilon) {
    enum { RIM = 2000 };
    ss_point *points = calloc(RIM + 1, sizeof *points);
    for (int i = 0; i < RIM; i++)
        points[i + 1] = (ss_point){cos(2 * M_PI * i / RIM), sin(2 * M_PI * i / RIM)};
    ss_result *result = checked_tree(points, RIM + 1, 0, epsilon);
    double lightness = result->stats.lightness;
    ss_result_free(result);
    free(points);
    return lightness;
}

static void lightness_grows_as_one_over_root_epsilon(void **state) {
    (void)state;
    assert_at_most(lightness_on_a_circle(0.01), 20);
    double exponent = log10(lightness_on_a_circle(0.001) / lightness_on_a_circle(0.1)) / 2;
    assert_close(exponent, 0.5, 0.2);
}

static void the_source_must_be_a_point(void **state) {
    (void)state;
    ss_options options = ss_default_options();
    ss_result *result;
    ss_error error;
    ss_point points[] = {{0, 0}, {1, 1}};
    assert_int_equal(ss_shallow_light_tree(points, 2, 2, &options, &result, &error), SS_BAD_OPTION);
    assert_non_null(strstr(error.message, "from 0 to 1"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_shape_gets_a_shallow_light_tree),
        cmocka_unit_test(lightness_grows_as_one_over_root_epsilon),
        cmocka_unit_test(the_source_must_be_a_point),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
