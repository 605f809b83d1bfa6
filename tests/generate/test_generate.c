#include "support/testing.h"

#include "base/random.h"
#include "geometry/predicates.h"
#include "geometry/turn.h"

#include <string.h>

enum { COUNT = 101 };

static void make(const char *kind, size_t count, uint64_t seed, ss_point *points) {
    assert_int_equal(ss_generate(kind, count, seed, points, NULL), SS_OK);
}

static void unit_vectors_match_the_c_library(void **state) {
    (void)state;
    Random random = {1};
    for (int i = 0; i < 10000; i++) {
        double turns = 4 * random_unit(&random) - 2;
        long double angle = turns * 2 * acosl(-1);
        assert_at_most((double)fabsl(unit_at_turn(turns).x - cosl(angle)), 0x1p-51);
        assert_at_most((double)fabsl(unit_at_turn(turns).y - sinl(angle)), 0x1p-51);
    }
    assert_true(same_point(unit_at_turn(0.75), (Point){0, -1}));
}

static void every_kind_gives_distinct_points_at_every_count(void **state) {
    (void)state;
    ss_point points[COUNT];
    for (size_t kind = 0; ss_generator_name(kind); kind++)
        for (size_t count = 1; count <= COUNT; count++) {
            memset(points, 0xff, sizeof points);
            make(ss_generator_name(kind), count, count, points);
            for (size_t i = 0; i < count; i++) {
                assert_at_most(norm(points[i]), 20);
                for (size_t j = 0; j < i; j++) assert_false(same_point(points[i], points[j]));
            }
        }
}

/* Published experiments name a kind and a seed, so these bits must never change. */
static void the_bits_are_pinned(void **state) {
    (void)state;
    const uint64_t pinned[] = {0x167969b3408d84aeU, 0x952df4402101e14dU, 0x0e8d3633c19640a9U,
                               0x375defaae9603c65U, 0xb86d5aafdcfbc8c1U, 0xcfc1a7a284d1a29cU,
                               0x0b08f84bc12ace0bU, 0x91e22228bdd926c9U, 0xe6d610e27a719408U,
                               0xec526d8d56eab0deU, 0x914c5c9e47a01248U, 0x52e23a4d43e65b12U};
    ss_point points[COUNT];
    for (size_t kind = 0; kind < sizeof pinned / sizeof *pinned; kind++) {
        make(ss_generator_name(kind), COUNT, 7, points);
        uint64_t words[2 * COUNT], hash = 0;
        memcpy(words, points, sizeof words);
        for (size_t i = 0; i < 2 * COUNT; i++) hash = mix_bits(hash + words[i]);
        assert_int_equal(hash, pinned[kind]);
    }
}

static void the_seed_changes_the_random_kinds(void **state) {
    (void)state;
    const char *kinds[] = {"uniform", "clusters", "staircase", "line", "wavy", "streets", "coast"};
    for (size_t kind = 0; kind < sizeof kinds / sizeof *kinds; kind++) {
        ss_point first[COUNT], second[COUNT];
        make(kinds[kind], COUNT, 1, first);
        make(kinds[kind], COUNT, 2, second);
        assert_memory_not_equal(first, second, sizeof first);
    }
}

static void kinds_have_their_shapes(void **state) {
    (void)state;
    ss_point p[COUNT];
    make("circle", COUNT, 1, p);
    for (size_t i = 1; i < COUNT; i++) {
        assert_close(norm(p[i]), 1.0, 1e-15);
        assert_close(distance(p[i], p[i - 1]), 2 * sin(M_PI / COUNT), 1e-13);
    }
    make("square", COUNT, 1, p);
    for (size_t i = 0; i < COUNT; i++)
        assert_true(fmax(fabs(p[i].x - 0.5), fabs(p[i].y - 0.5)) == 0.5);
    make("staircase", COUNT, 1, p);
    for (size_t i = 1; i < COUNT; i++)
        assert_true((p[i].x > p[i - 1].x && p[i].y == p[i - 1].y) ||
                    (p[i].y > p[i - 1].y && p[i].x == p[i - 1].x));
    make("line", COUNT, 1, p);
    for (size_t i = 2; i < COUNT; i++) assert_int_equal(orientation(p[0], p[1], p[i]), 0);
    make("rails", COUNT, 1, p);
    assert_close(brute_mst_weight(p, COUNT), 3.0, 1e-14);
    make("grid", COUNT, 1, p);
    assert_close(brute_mst_weight(p, COUNT), COUNT - 1.0, 0);
}

static double space_dot(const double *p, const double *q, size_t dimension) {
    double sum = 0;
    for (size_t i = 0; i < dimension; i++) sum += p[i] * q[i];
    return sum;
}

typedef struct {
    double from[4], along[4], length;
} Crossing;

/* The proof's dichotomy: the windows of 2√ε, or else the cylinders round the ellipsoids, are
 * disjoint. */
static bool apart(const Crossing *p, const Crossing *q, size_t dimension, double epsilon) {
    double cosine = space_dot(p->along, q->along, dimension) / (p->length * q->length);
    if (cosine < 1 - 1e-12) return acos(fabs(cosine)) >= 4 * sqrt(epsilon);
    double offset[4];
    for (size_t i = 0; i < dimension; i++) offset[i] = q->from[i] - p->from[i];
    double along = space_dot(offset, p->along, dimension) / p->length;
    return sqrt(space_dot(offset, offset, dimension) - along * along) >
           p->length * sqrt(epsilon * (2 + epsilon));
}

static void check_forced_weight(double epsilon, size_t dimension) {
    ss_grids *grids;
    assert_int_equal(ss_lower_bound_grids(epsilon, dimension, 0, &grids, NULL), SS_OK);
    Crossing *crossings = calloc(grids->count * grids->count, sizeof *crossings);
    size_t count = 0;
    for (size_t a = 0; a < grids->count; a++)
        for (size_t b = 0; b < grids->count; b++) {
            const double *p = grids->coordinates + a * dimension;
            const double *q = grids->coordinates + b * dimension;
            if (p[dimension - 1] != 0 || q[dimension - 1] != 1) continue;
            Crossing *next = &crossings[count++];
            for (size_t i = 0; i < dimension; i++)
                next->from[i] = p[i], next->along[i] = q[i] - p[i];
            next->length = sqrt(space_dot(next->along, next->along, dimension));
        }
    assert_close(grids->forced_weight, (double)count / 2, 0);
    assert_int_equal(grids->forced_edges, count);
    for (size_t i = 0; i < count; i++)
        for (size_t j = 0; j < i; j++)
            assert_true(apart(&crossings[i], &crossings[j], dimension, epsilon));
    free(crossings);
    ss_grids_free(grids);
}

static void no_two_pairs_across_the_grids_can_share(void **state) {
    (void)state;
    for (int halvings = 0; halvings < 12; halvings++)
        check_forced_weight(ldexp(0.0156, -halvings), 2);
    check_forced_weight(0.0069, 3);
    check_forced_weight(1e-4, 3);
    check_forced_weight(5e-4, 4);
}

static void repeated_grids_report_their_weights(void **state) {
    (void)state;
    ss_grids *grids;
    assert_int_equal(ss_lower_bound_grids(0.001, 2, 20, &grids, NULL), SS_OK);
    assert_int_equal(grids->count, 24);
    assert_close(grids->forced_weight, 4 * 9 / 2.0, 0);
    ss_point points[24];
    memcpy(points, grids->coordinates, sizeof points);
    assert_close(grids->mst_weight, brute_mst_weight(points, 24), 1e-14);
    ss_grids_free(grids);
}

static void every_method_has_the_forced_edges_and_weight(void **state) {
    (void)state;
    const double epsilons[] = {0.015, 0.001, 2e-5};
    for (size_t e = 0; e < sizeof epsilons / sizeof *epsilons; e++) {
        ss_grids *grids;
        assert_int_equal(ss_lower_bound_grids(epsilons[e], 2, 10, &grids, NULL), SS_OK);
        for (int method = 0; ss_method_name((ss_method)method); method++) {
            ss_result *result = must_build((const ss_point *)grids->coordinates, grids->count,
                                           options_for((ss_method)method, epsilons[e]));
            assert_in_range(result->stats.edges, grids->forced_edges, SIZE_MAX);
            assert_at_most(grids->forced_weight, result->stats.weight);
            ss_result_free(result);
        }
        ss_grids_free(grids);
    }
}

static void so_does_every_method_that_works_in_three_dimensions(void **state) {
    (void)state;
    ss_grids *grids;
    assert_int_equal(ss_lower_bound_grids(0.001, 3, 1, &grids, NULL), SS_OK);
    ss_point points[18];
    double z[18];
    assert_int_equal(grids->count, 18);
    for (size_t i = 0; i < grids->count; i++) {
        const double *row = grids->coordinates + 3 * i;
        points[i] = (ss_point){row[0], row[1]};
        z[i] = row[2];
    }
    for (ss_method method = 0; ss_method_name(method); method++) {
        if (method == SS_THETA || method == SS_YAO || method == SS_WSPD) continue;
        ss_options options = options_for(method, 0.001);
        options.attributes = &(ss_attributes){.space = SS_3D, .z = z};
        ss_result *result = must_build(points, grids->count, options);
        assert_close(result->stats.mst_weight, grids->mst_weight, 1e-12);
        assert_in_range(result->stats.edges, grids->forced_edges, SIZE_MAX);
        assert_at_most(grids->forced_weight, result->stats.weight);
        ss_result_free(result);
    }
    ss_grids_free(grids);
}

static void bad_requests_are_refused_with_their_cause(void **state) {
    (void)state;
    ss_point point;
    ss_error error;
    ss_grids *grids;
    assert_int_equal(ss_generate("blob", 1, 1, &point, &error), SS_BAD_OPTION);
    assert_non_null(strstr(error.message, "'blob'"));
    assert_int_equal(ss_generate("grid", 0, 1, &point, &error), SS_BAD_OPTION);
    assert_int_equal(ss_lower_bound_grids(0.1, 2, 0, &grids, &error), SS_BAD_OPTION);
    assert_non_null(strstr(error.message, "below 0.015625"));
    assert_int_equal(ss_lower_bound_grids(NAN, 2, 0, &grids, &error), SS_BAD_OPTION);
    assert_int_equal(ss_lower_bound_grids(0.001, 1, 0, &grids, &error), SS_BAD_OPTION);
    assert_int_equal(ss_lower_bound_grids(1e-6, 30, 0, &grids, &error), SS_PAST_LIMIT);
    assert_int_equal(ss_lower_bound_grids(1e-3, 2, SIZE_MAX, &grids, &error), SS_PAST_LIMIT);
    assert_null(grids);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(unit_vectors_match_the_c_library),
        cmocka_unit_test(every_kind_gives_distinct_points_at_every_count),
        cmocka_unit_test(the_bits_are_pinned),
        cmocka_unit_test(the_seed_changes_the_random_kinds),
        cmocka_unit_test(kinds_have_their_shapes),
        cmocka_unit_test(no_two_pairs_across_the_grids_can_share),
        cmocka_unit_test(repeated_grids_report_their_weights),
        cmocka_unit_test(every_method_has_the_forced_edges_and_weight),
        cmocka_unit_test(so_does_every_method_that_works_in_three_dimensions),
        cmocka_unit_test(bad_requests_are_refused_with_their_cause),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
