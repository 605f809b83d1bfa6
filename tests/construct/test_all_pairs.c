/* The construction with every pair as a demand. */
#include "support/spaces.h"

#include <string.h>

static ss_options all_pairs(double epsilon, bool trim) {
    ss_options options = options_for(SS_BHORE_TOTH, epsilon);
    options.all_pairs = true;
    options.trim = trim;
    return options;
}

static void every_pair_gets_a_route_on_every_shape(void **state) {
    (void)state;
    const double epsilons[] = {3, 0.2, 0.01};
    for (uint64_t seed = 0; seed < 3 * SHAPE_COUNT; seed++) {
        double epsilon = epsilons[seed % 3];
        ss_point *points = shape_points((Shape)(seed / 3), 24, seed);
        ss_result *routes = must_build(points, 24, all_pairs(epsilon, false));
        ss_result *trimmed = must_build(points, 24, all_pairs(epsilon, true));
        size_t distinct = routes->stats.distinct, pairs = distinct * (distinct - 1) / 2;
        assert_int_equal(stage_count(routes, "demands", "all_pairs"), 1);
        assert_int_equal(stage_count(routes, "directional-spanners", "routes"), pairs);
        assert_string_equal(routes->stages[routes->stage_count - 1].name, "straighten");
        assert_at_most(brute_stretch(&routes->graph), (1 + fmin(epsilon, 1)) * (1 + SS_ROUNDING));
        assert_at_most(brute_stretch(&trimmed->graph), (1 + epsilon) * (1 + SS_ROUNDING));
        assert_at_most(trimmed->stats.weight, routes->stats.weight * (1 + SS_ROUNDING));
        ss_result_free(routes);
        ss_result_free(trimmed);
        free(points);
    }
}

static void twice_the_points_weigh_far_less_than_their_pairs(void **state) {
    (void)state;
    double weight[2];
    for (size_t i = 0; i < 2; i++) {
        size_t count = (size_t)80 << i;
        ss_point *points = shape_points(SHAPE_CIRCLE, count, 1);
        ss_result *result = must_build(points, count, all_pairs(0.5, false));
        weight[i] = result->stats.weight;
        ss_result_free(result);
        free(points);
    }
    assert_at_most(weight[1], 1.6 * weight[0]); /* the pairs weigh four times as much */
}

static bool cancel_at_demands(void *context, const char *stage, double fraction) {
    (void)context, (void)fraction;
    return strcmp(stage, "demands") != 0;
}

static void the_limit_counts_distinct_points_and_comes_before_the_demands(void **state) {
    (void)state;
    enum { COUNT = SS_MAX_ALL_PAIRS_POINTS + 1 };
    ss_point *points = shape_points(SHAPE_UNIFORM, COUNT, 1);
    ss_options options = all_pairs(0.5, false);
    options.progress = cancel_at_demands;
    ss_result *result;
    ss_error error;
    assert_int_equal(ss_build(points, COUNT, &options, &result, &error), SS_PAST_LIMIT);
    assert_non_null(strstr(error.message, "501 distinct points"));
    assert_int_equal(ss_build(points, COUNT - 1, &options, &result, &error), SS_CANCELLED);

    options.method = SS_GREEDY;
    ss_result_free(must_build(points, COUNT, options));
    for (size_t distinct = 3; distinct > 0; distinct--) {
        for (size_t i = distinct; i < COUNT; i++) points[i] = points[0];
        result = must_build(points, COUNT, all_pairs(0.5, false));
        assert_int_equal(stage_count(result, "demands", "edges"), distinct * (distinct - 1) / 2);
        ss_result_free(result);
    }
    free(points);
}

static void it_needs_the_plane_or_a_chart(void **state) {
    (void)state;
    const SetKind kinds[] = {SET_CITY, SET_GLOBE, SET_CUBE};
    for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++) {
        PointSet set = point_set(kinds[i], 20, 1);
        ss_options options = all_pairs(0.1, true);
        options.attributes = &set.attributes;
        ss_result *result;
        ss_error error;
        ss_status status = ss_build(set.points, set.count, &options, &result, &error);
        if (kinds[i] == SET_CITY) {
            assert_int_equal(status, SS_OK);
            assert_int_equal(stage_count(result, "directional-spanners", "routes"), 190);
            assert_at_most(brute_stretch_in(&result->graph, &result->attributes), 1.1 + 1e-9);
            ss_result_free(result);
        } else {
            assert_int_equal(status, SS_BAD_OPTION);
            assert_non_null(strstr(error.message, "routing all pairs"));
        }
        point_set_free(&set);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_pair_gets_a_route_on_every_shape),
        cmocka_unit_test(twice_the_points_weigh_far_less_than_their_pairs),
        cmocka_unit_test(the_limit_counts_distinct_points_and_comes_before_the_demands),
        cmocka_unit_test(it_needs_the_plane_or_a_chart),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
