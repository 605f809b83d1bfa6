#include "support/testing.h"

#include "base/random.h"
#include "geometry/position.h"

#include <string.h>

enum { COUNT = 4000 };

static void make(const char *kind, size_t count, uint64_t seed, Position *at) {
    ss_point points[COUNT];
    double z[COUNT];
    assert_int_equal(ss_generate_3d(kind, count, seed, points, z, NULL), SS_OK);
    for (size_t i = 0; i < count; i++) at[i] = (Position){points[i].x, points[i].y, z[i]};
}

static void every_kind_gives_distinct_points_at_every_count(void **state) {
    (void)state;
    Position at[70];
    for (size_t kind = 0; ss_generator_name_3d(kind); kind++)
        for (size_t count = 1; count <= 70; count++) {
            make(ss_generator_name_3d(kind), count, count, at);
            for (size_t i = 0; i < count; i++) {
                assert_at_most(norm3(at[i]), 7);
                for (size_t j = 0; j < i; j++) assert_false(same_position(at[i], at[j]));
            }
        }
}

/* Published experiments name a kind and a seed, so these bits must never change. */
static void the_bits_are_pinned(void **state) {
    (void)state;
    const uint64_t pinned[] = {0xd77bddcd56ed27aeU, 0x992368cb1f56fc40U, 0xff84823a85e7128dU,
                               0xa5443bf40e913f1eU, 0x44decf2999b774a7U};
    Position at[101];
    for (size_t kind = 0; kind < sizeof pinned / sizeof *pinned; kind++) {
        make(ss_generator_name_3d(kind), 101, 7, at);
        uint64_t words[3 * 101], hash = 0;
        memcpy(words, at, sizeof words);
        for (size_t i = 0; i < 3 * 101; i++) hash = mix_bits(hash + words[i]);
        assert_int_equal(hash, pinned[kind]);
    }
}

/* A cap of height 1/2 holds a quarter of the sphere, whichever way it faces. */
static void random_kinds_are_spread_evenly(void **state) {
    (void)state;
    Position at[COUNT];
    double caps[3] = {0}, corner = 0;
    make("sphere", COUNT, 1, at);
    for (size_t i = 0; i < COUNT; i++) {
        assert_close(norm3(at[i]), 1.0, 1e-15);
        caps[0] += at[i].x > 0.5, caps[1] += at[i].y<-0.5, caps[2] += at[i].z> 0.5;
    }
    for (size_t axis = 0; axis < 3; axis++) assert_close(caps[axis], COUNT / 4.0, 0.1);
    make("cube", COUNT, 1, at);
    for (size_t i = 0; i < COUNT; i++) corner += at[i].x < 0.5 && at[i].y > 0.5 && at[i].z > 0.5;
    assert_close(corner, COUNT / 8.0, 0.15);
}

static void regular_kinds_have_their_shapes(void **state) {
    (void)state;
    Position at[64];
    make("lattice", 64, 1, at);
    assert_true(same_position(box3_around(at, 64).high, (Position){3, 3, 3}));
    make("plates", 50, 1, at);
    assert_true(same_position(box3_around(at, 50).high, (Position){1, 1, 1}));
    for (size_t i = 0; i < 50; i++) assert_true(at[i].z == (double)(i % 2));
    make("helix", 60, 1, at);
    for (size_t i = 20; i < 60; i++) assert_close(distance3(at[i], at[i - 20]), 1.0, 1e-14);
}

static void a_kind_of_the_other_dimension_is_refused(void **state) {
    (void)state;
    ss_point point;
    double z;
    ss_error error;
    assert_int_equal(ss_generate_3d("grid", 1, 1, &point, &z, &error), SS_BAD_OPTION);
    assert_non_null(strstr(error.message, "'grid' in three dimensions"));
    assert_int_equal(ss_generate("cube", 1, 1, &point, &error), SS_BAD_OPTION);
    assert_non_null(strstr(error.message, "'cube' in the plane"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_kind_gives_distinct_points_at_every_count),
        cmocka_unit_test(the_bits_are_pinned),
        cmocka_unit_test(random_kinds_are_spread_evenly),
        cmocka_unit_test(regular_kinds_have_their_shapes),
        cmocka_unit_test(a_kind_of_the_other_dimension_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
