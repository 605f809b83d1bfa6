#include "support/spaces.h"

#include <string.h>

static double cost_of(ss_stats stats, double edge_cost) {
    return stats.weight + edge_cost * (double)stats.edges;
}

static ss_stats checked_stats(const PointSet *set, ss_options options) {
    ss_result *result = must_build_set(set, options);
    assert_at_most(brute_stretch_in(&result->graph, &result->attributes),
                   (1 + result->epsilon) * (1 + 1e-9));
    assert_false(has_stage(result, "mend"));
    ss_stats stats = result->stats;
    ss_result_free(result);
    return stats;
}

static PointSet planar_set(Shape shape, size_t count, uint64_t seed) {
    return (PointSet){.points = shape_points(shape, count, seed), .count = count};
}

static void check_promises(PointSet set, double epsilon) {
    ss_stats greedy = checked_stats(&set, options_for(SS_GREEDY, epsilon));
    ss_stats sparse = checked_stats(&set, options_for(SS_SPARSE, epsilon));
    assert_true(sparse.edges <= greedy.edges);
    assert_at_most(sparse.weight, greedy.weight * (1 + 1e-12));
    ss_options options = options_for(SS_BHORE_TOTH, epsilon);
    ss_stats usual = checked_stats(&set, options);
    static const double costs[] = {0.01, 1, 1e200}; /* in mean edges of the MST */
    for (size_t i = 0; i < sizeof costs / sizeof *costs; i++) {
        double cost = options.edge_cost = costs[i] * greedy.mst_weight / (double)set.count;
        assert_at_most(cost_of(checked_stats(&set, options), cost),
                       fmin(cost_of(greedy, cost), cost_of(usual, cost)) * (1 + 1e-12));
    }
    point_set_free(&set);
}

static void no_result_is_worse_than_greedy_or_the_default(void **state) {
    (void)state;
    static const double epsilons[] = {0.5, 0.1, 0.01};
    for (uint64_t seed = 0; seed < 3 * SHAPE_NEAR_REPEATS; seed++)
        check_promises(planar_set((Shape)(seed / 3), 3 + seed * 7 % 30, seed), epsilons[seed % 3]);
    const SetKind kinds[] = {SET_CUBE, SET_PLATES, SET_CITY, SET_POLAR_CAP, SET_GREAT_CIRCLES};
    for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++)
        check_promises(point_set(kinds[i], 24, i), 0.05);
}

static void a_higher_cost_buys_fewer_edges_with_more_weight(void **state) {
    (void)state;
    PointSet set = planar_set(SHAPE_UNIFORM, 120, 1);
    ss_options options = options_for(SS_BHORE_TOTH, 0.1);
    ss_stats before = checked_stats(&set, options);
    static const double costs[] = {0.3, 1.2, 10};
    for (size_t i = 0; i < sizeof costs / sizeof *costs; i++) {
        options.edge_cost = costs[i] * before.mst_weight / (double)set.count;
        ss_stats after = checked_stats(&set, options);
        assert_true(after.edges < before.edges);
        assert_true(after.weight > before.weight);
        before = after;
    }
    point_set_free(&set);
}

/* The cost is a length, so it scales with the points. */
static void the_cost_is_in_the_unit_of_the_input(void **state) {
    (void)state;
    PointSet set = planar_set(SHAPE_UNIFORM, 40, 2);
    ss_options options = options_for(SS_STEINER_GREEDY, 0.1);
    options.edge_cost = checked_stats(&set, options).mst_weight / 60;
    ss_stats small = checked_stats(&set, options);
    for (size_t i = 0; i < set.count; i++)
        set.points[i] = (ss_point){1024 * set.points[i].x, 1024 * set.points[i].y};
    options.edge_cost *= 1024;
    ss_stats large = checked_stats(&set, options);
    assert_int_equal(large.edges, small.edges);
    assert_close(large.weight, 1024 * small.weight, 1e-12);
    point_set_free(&set);
}

/* Hubs alone do this, before any polish. The circle is tilted, or a parallel, in the other spaces.
 */
static void hubs_save_edges_across_empty_space(void **state) {
    (void)state;
    enum { COUNT = 120 };
    ss_point points[COUNT];
    double z[COUNT];
    for (int space = SS_PLANE; space <= SS_WGS84; space++) {
        for (size_t i = 0; i < COUNT; i++) {
            double turn = (double)i / COUNT, angle = 8 * atan(1) * turn;
            points[i] =
                space == SS_WGS84 ? (ss_point){360 * turn, 70} : (ss_point){cos(angle), sin(angle)};
            z[i] = cos(angle) / 2;
        }
        PointSet set = {.points = points, .count = COUNT, .attributes.space = (ss_space)space};
        set.attributes.z = space == SS_3D ? z : NULL;
        ss_options options = options_for(SS_SPARSE, 0.02);
        ss_stats greedy = checked_stats(&set, options_for(SS_GREEDY, 0.02));
        ss_stats polished = checked_stats(&set, options);
        options.effort = 0;
        ss_stats laid = checked_stats(&set, options);
        assert_at_most((double)laid.edges, 0.7 * (double)greedy.edges);
        assert_at_most((double)polished.edges, 0.9 * (double)laid.edges);
        assert_at_most(polished.weight, 0.2 * greedy.weight);
    }
}

/* At this ε greedy joins each point of one row to each of the other; polish has only bundles to go
 * on. */
static void polish_replaces_a_bundle_by_a_tree(void **state) {
    (void)state;
    enum { ROW = 4, COUNT = 2 * ROW };
    ss_point points[COUNT];
    for (size_t i = 0; i < COUNT; i++) points[i] = (ss_point){0.02 * (double)(i % ROW), i >= ROW};
    ss_options options = options_for(SS_GREEDY, 0.004);
    options.effort = 1;
    options.edge_cost = 10;
    ss_result *result = must_build(points, COUNT, options);
    assert_true(stage_count(result, "greedy", "edges") == ROW * ROW + 2 * (ROW - 1));
    assert_true(result->stats.edges == 2 * ROW + 2 * (ROW - 1));
    ss_result_free(result);
}

static void the_choice_says_which_start_won(void **state) {
    (void)state;
    const ss_point triangle[] = {{0, 0}, {1, 0}, {0.5, sqrt(0.75)}};
    ss_options options = options_for(SS_BHORE_TOTH, 2);
    options.edge_cost = 0.01;
    ss_result *result = must_build(triangle, 3, options);
    assert_int_equal(result->stats.edges, 3);
    assert_true(stage_count(result, "choice", "from_usual") +
                    stage_count(result, "choice", "from_greedy") +
                    stage_count(result, "choice", "from_priced_laying") ==
                1);
    ss_result_free(result);
    ss_point *rows = shape_points(SHAPE_ROWS, 100, 1);
    result = must_build(rows, 100, options_for(SS_SPARSE, 0.01));
    assert_true(stage_count(result, "choice", "from_priced_laying") == 1);
    ss_result_free(result);
    free(rows);
}

static void a_bad_cost_is_refused(void **state) {
    (void)state;
    const ss_point points[] = {{0, 0}, {1, 0}};
    const double costs[] = {-1, NAN, INFINITY, 1};
    for (size_t i = 0; i < sizeof costs / sizeof *costs; i++) {
        ss_options options = options_for(costs[i] == 1 ? SS_SPARSE : SS_BHORE_TOTH, 0.1);
        options.edge_cost = costs[i];
        ss_result *result;
        ss_error error;
        assert_int_equal(ss_build(points, 2, &options, &result, &error), SS_BAD_OPTION);
        assert_non_null(strstr(error.message, "edge cost"));
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_result_is_worse_than_greedy_or_the_default),
        cmocka_unit_test(a_higher_cost_buys_fewer_edges_with_more_weight),
        cmocka_unit_test(the_cost_is_in_the_unit_of_the_input),
        cmocka_unit_test(hubs_save_edges_across_empty_space),
        cmocka_unit_test(polish_replaces_a_bundle_by_a_tree),
        cmocka_unit_test(the_choice_says_which_start_won),
        cmocka_unit_test(a_bad_cost_is_refused)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
