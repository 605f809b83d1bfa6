#include "support/spaces.h"

enum { COUNT = 60 };

static ss_options with_effort(ss_method method, double epsilon, int effort) {
    ss_options options = options_for(method, epsilon);
    options.effort = effort;
    return options;
}

/* Polish alone must have served every pair: nothing may be left to mend. */
static double checked_weight(ss_result *result) {
    assert_at_most(brute_stretch_in(&result->graph, &result->attributes),
                   (1 + result->epsilon) * (1 + 1e-9));
    assert_false(has_stage(result, "mend"));
    double weight = result->stats.weight;
    ss_result_free(result);
    return weight;
}

static void each_effort_is_lighter_than_the_last(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < FIRST_DEGENERATE_SHAPE; seed++) {
        ss_point *points = shape_points((Shape)seed, COUNT, seed + 10);
        double weights[SS_MAX_EFFORT + 1];
        for (int effort = 0; effort <= SS_MAX_EFFORT; effort++)
            weights[effort] =
                checked_weight(must_build(points, COUNT, with_effort(SS_BHORE_TOTH, 0.08, effort)));
        assert_at_most(weights[1], 0.85 * weights[0]);
        assert_at_most(weights[2], weights[1]);
        assert_at_most(weights[3], weights[2]);
        assert_at_most(weights[3], 0.995 * weights[1]);
        free(points);
    }
}

static void it_saves_weight_in_every_space(void **state) {
    (void)state;
    const SetKind kinds[] = {SET_CUBE,      SET_SPHERE,    SET_CITY,
                             SET_POLAR_CAP, SET_DATE_LINE, SET_GLOBE};
    for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++) {
        PointSet set = point_set(kinds[i], COUNT, i);
        double greedy = checked_weight(must_build_set(&set, with_effort(SS_GREEDY, 0.1, 0)));
        assert_at_most(checked_weight(must_build_set(&set, with_effort(SS_GREEDY, 0.1, 1))),
                       0.8 * greedy);
        point_set_free(&set);
    }
}

/* With no limit on the stretch to speak of, the lightest network on a triangle is Fermat's. */
static void it_finds_the_fermat_point(void **state) {
    (void)state;
    const ss_point triangle[] = {{0, 0}, {1, 0}, {0.5, sqrt(0.75)}};
    ss_result *result = must_build(triangle, 3, with_effort(SS_GREEDY, 2, 2));
    assert_close(result->stats.weight, sqrt(3), 1e-4);
    assert_int_equal(result->stats.steiner_points, 1);
    ss_result_free(result);
}

/* On scattered points a Steiner minimal tree saves about 3.2% of the MST, and local moves
 * about 2.2%. */
static void rungs_bring_a_tree_near_the_steiner_minimal_tree(void **state) {
    (void)state;
    enum { MANY = 200, SETS = 3 };
    double lightness[2] = {0, 0};
    for (uint64_t seed = 0; seed < SETS; seed++) {
        ss_point *points = shape_points(SHAPE_UNIFORM, MANY, seed);
        for (size_t i = 0; i < 2; i++) {
            ss_result *result =
                must_build(points, MANY, with_effort(SS_BHORE_TOTH, 1000, i ? 3 : 1));
            lightness[i] += result->stats.lightness / SETS;
            ss_result_free(result);
        }
        free(points);
    }
    assert_at_most(lightness[1], lightness[0] - 0.003);
    assert_at_most(lightness[1], 0.972);
}

static void collapsed_points_are_merged(void **state) {
    (void)state;
    ss_point *points = shape_points(SHAPE_UNIFORM, 200, 3);
    ss_result *result = must_build(points, 200, options_for(SS_BHORE_TOTH, 0.1));
    double *lengths = brute_edge_lengths(&result->graph, NULL), edges = (double)result->stats.edges;
    size_t specks = 0;
    for (size_t i = 0; i < result->graph.edge_count; i++)
        specks += lengths[i] < 1e-4 * result->stats.weight / edges;
    assert_at_most((double)specks, 0.005 * edges);
    free(lengths);
    ss_result_free(result);
    free(points);
}

static double effort_of(const ss_point *points, ss_options options) {
    ss_result *result = must_build(points, 10, options);
    double effort = has_stage(result, "polish") ? stage_count(result, "polish", "effort") : 0;
    ss_result_free(result);
    return effort;
}

static void the_usual_effort_follows_the_method(void **state) {
    (void)state;
    ss_point *points = shape_points(SHAPE_UNIFORM, 10, 1);
    assert_true(effort_of(points, options_for(SS_BHORE_TOTH, 0.3)) == 1);
    assert_true(effort_of(points, options_for(SS_STEINER_GREEDY, 0.3)) == 1);
    for (int method = SS_GREEDY; method <= SS_WSPD; method++)
        assert_true(effort_of(points, options_for((ss_method)method, 0.3)) == 0);
    ss_options options = options_for(SS_BHORE_TOTH, 0.3);
    options.trim = false;
    assert_true(effort_of(points, options) == 0);
    options.polish = true;
    assert_true(effort_of(points, options) == 2);
    options.effort = 3;
    assert_true(effort_of(points, options) == 3);
    ss_result *result;
    options.effort = SS_MAX_EFFORT + 1;
    assert_int_equal(ss_build(points, 10, &options, &result, NULL), SS_BAD_OPTION);
    free(points);
}

/* Enough points for several patches and districts. */
static void threads_do_not_change_the_result(void **state) {
    (void)state;
    enum { MANY = 1100 };
    ss_point *points = shape_points(SHAPE_CLUSTERS, MANY, 5);
    ss_options options = options_for(SS_BHORE_TOTH, 0.3);
    ss_result *one = must_build(points, MANY, options);
    options.threads = 3;
    ss_result *three = must_build(points, MANY, options);
    assert_same_result(one, three);
    ss_result_free(one);
    ss_result_free(three);
    free(points);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_effort_is_lighter_than_the_last),
        cmocka_unit_test(it_saves_weight_in_every_space),
        cmocka_unit_test(it_finds_the_fermat_point),
        cmocka_unit_test(rungs_bring_a_tree_near_the_steiner_minimal_tree),
        cmocka_unit_test(collapsed_points_are_merged),
        cmocka_unit_test(the_usual_effort_follows_the_method),
        cmocka_unit_test(threads_do_not_change_the_result)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
