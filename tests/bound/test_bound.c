#include "support/testing.h"

#include "base/random.h"
#include "geometry/point.h"

static ss_bound bound_with(const ss_point *points, size_t count, double epsilon, int threads) {
    ss_options options = ss_default_options();
    options.epsilon = epsilon;
    options.threads = threads;
    ss_bound bound;
    assert_int_equal(ss_lower_bound(points, count, &options, &bound, NULL), SS_OK);
    return bound;
}

static double bound_of(const ss_point *points, size_t count, double epsilon) {
    return bound_with(points, count, epsilon, 1).lower_bound;
}

static void one_point_two_points_and_a_line_are_exact(void **state) {
    (void)state;
    const ss_point points[] = {{1, 2}, {1, 2}, {7, 10}, {4, 6}, {2.5, 4}};
    const double epsilons[] = {1e-6, 0.1, 1e6};
    for (size_t i = 0; i < 3; i++) {
        assert_close(bound_of(points, 2, epsilons[i]), 0.0, 0);
        for (size_t count = 3; count <= 5; count += 2) {
            double bound = bound_of(points, count, epsilons[i]);
            assert_at_most(bound, 10);
            assert_close(bound, 10.0, 2e-12);
        }
    }
}

/* The weight of a spanner in which each corner has a stalk towards the centre, and the stalks' ends
 * form a triangle `inner` times the size: as small as the stretch allows. */
static double stalked_triangle(const ss_point *corners, double epsilon) {
    Point centre = scaled(plus(corners[0], plus(corners[1], corners[2])), 1.0 / 3);
    double inner = 0, stalks = 0, rim = 0;
    for (int i = 0; i < 3; i++) {
        Point p = corners[i], q = corners[(i + 1) % 3];
        double side = distance(p, q), detour = distance(p, centre) + distance(centre, q) - side;
        inner = fmax(inner, 1 - epsilon * side / detour);
        stalks += distance(p, centre);
        rim += side;
    }
    return (1 - inner) * stalks + inner * rim;
}

static void three_points_stay_under_the_optimum(void **state) {
    (void)state;
    const ss_point equilateral[] = {{0, 0}, {1, 0}, {0.5, sqrt(3) / 2}};
    /* From ε = 2/√3 - 1 on, the Steiner minimal tree is a spanner and so the optimum. */
    assert_at_most(bound_of(equilateral, 3, 0.155), sqrt(3));
    assert_at_most(0.95 * sqrt(3), bound_of(equilateral, 3, 0.155));
    assert_at_most(0.85 * stalked_triangle(equilateral, 1e-4), bound_of(equilateral, 3, 1e-4));
    for (uint64_t seed = 0; seed < 16; seed++) {
        double epsilon = pow(0.5, (double)seed);
        ss_point *corners = shape_points(SHAPE_UNIFORM, 3, seed);
        assert_at_most(bound_of(corners, 3, epsilon), stalked_triangle(corners, epsilon));
        free(corners);
    }
}

/* `bench/run small` does the same for thousands of sets. */
static void the_highest_effort_is_no_lighter(void **state) {
    (void)state;
    Random random = {1};
    for (size_t trial = 0; trial < 4 * (size_t)SHAPE_COUNT; trial++) {
        size_t count = 3 + random_below(&random, 5);
        ss_point *points = shape_points((Shape)(trial % SHAPE_COUNT), count, trial);
        double epsilon = pow(SS_MIN_EPSILON, pow(random_unit(&random), 2));
        ss_options options = options_for(SS_BHORE_TOTH, epsilon);
        options.effort = 3;
        ss_result *result = must_build(points, count, options);
        assert_at_most(bound_of(points, count, epsilon), result->stats.weight);
        ss_result_free(result);
        free(points);
    }
}

static void two_rows_force_fivefold_growth_for_a_tenth_of_epsilon(void **state) {
    (void)state;
    ss_point points[400];
    assert_int_equal(ss_generate("rails", 400, 1, points, NULL), SS_OK);
    assert_at_most(5 * bound_of(points, 400, 0.01), bound_of(points, 400, 0.001));
}

static void a_circle_forces_far_more_than_its_spanning_tree(void **state) {
    (void)state;
    ss_point points[400];
    assert_int_equal(ss_generate("circle", 400, 1, points, NULL), SS_OK);
    ss_bound bound = bound_with(points, 400, 0.1, 2);
    assert_at_most(2.7 * bound.mst_weight, bound.lower_bound);
}

static void the_papers_grids_get_more_than_the_theorem_forces(void **state) {
    (void)state;
    ss_grids *grids;
    assert_int_equal(ss_lower_bound_grids(1e-4, 2, 0, &grids, NULL), SS_OK);
    assert_at_most(1.5 * grids->forced_weight,
                   bound_of((const ss_point *)grids->coordinates, grids->count, 1e-4));
    ss_grids_free(grids);
}

/* Enough points for a sample and several tiles, in so few places that packing them is quick. */
static void a_crowd_in_each_place_adds_nothing(void **state) {
    (void)state;
    enum { PLACES = 12, COUNT = 4200 };
    ss_point *places = shape_points(SHAPE_UNIFORM, PLACES, 2);
    ss_point *points = shape_points(SHAPE_UNIFORM, COUNT, 3);
    for (size_t i = 0; i < COUNT; i++)
        points[i] = plus(places[i % PLACES], scaled(points[i], 1e-10));
    assert_close(bound_of(points, COUNT, 0.05), bound_of(places, PLACES, 0.05), 0.02);
    free(places);
    free(points);
}

static void threads_and_scale_change_nothing(void **state) {
    (void)state;
    ss_point *points = shape_points(SHAPE_UNIFORM, 12, 1);
    ss_bound one = bound_with(points, 12, 0.05, 1);
    assert_at_most(one.steiner_ratio_bound, one.packing_bound);
    assert_close(one.mst_weight, brute_mst_weight(points, 12), 1e-14);
    for (size_t i = 0; i < 12; i++) points[i] = scaled(points[i], 0x1p-200);
    assert_close(bound_with(points, 12, 0.05, 3).lower_bound, 0x1p-200 * one.lower_bound, 0);
    free(points);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(one_point_two_points_and_a_line_are_exact),
        cmocka_unit_test(three_points_stay_under_the_optimum),
        cmocka_unit_test(the_highest_effort_is_no_lighter),
        cmocka_unit_test(two_rows_force_fivefold_growth_for_a_tenth_of_epsilon),
        cmocka_unit_test(a_circle_forces_far_more_than_its_spanning_tree),
        cmocka_unit_test(the_papers_grids_get_more_than_the_theorem_forces),
        cmocka_unit_test(a_crowd_in_each_place_adds_nothing),
        cmocka_unit_test(threads_and_scale_change_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
