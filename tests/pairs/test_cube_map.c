#include "base/random.h"
#include "pairs/cube_map.h"
#include "support/testing.h"

enum { MAX_RELAYS = 400, PROBES = 400 };

static Offset random_offset(Random *random, double least, double most) {
    double height = 2 * random_unit(random) - 1, angle = 2 * M_PI * random_unit(random);
    double radius = sqrt(1 - height * height),
           length = least + (most - least) * random_unit(random);
    Position at = scaled3((Position){radius * cos(angle), radius * sin(angle), height}, length);
    return (Offset){.at = at, .length = norm3(at)};
}

static void a_point_that_is_not_hidden_stays_in_sight(void **state) {
    (void)state;
    size_t closed = 0, out_of_sight = 0;
    for (uint64_t seed = 0; seed < 100; seed++) {
        Random random = {seed};
        Offset relays[MAX_RELAYS];
        size_t count = 4 * seed;
        double stretch = 1 + pow(10, -2 * random_unit(&random));
        Horizon horizon = {0};
        for (size_t i = 0; i < count; i++) {
            relays[i] = random_offset(&random, 0.1, 1);
            assert_true(horizon_add(&horizon, SS_3D, relays[i], relays[i].length, stretch));
        }
        CubeMap map;
        cube_map_reset(&map, false);
        cube_map_narrow(&map, &horizon, 2);
        closed += !cube_map_is_open(&map);
        for (size_t probe = 0; probe < PROBES; probe++) {
            Offset b = random_offset(&random, 2, 3);
            bool hidden = false;
            for (size_t i = 0; i < count; i++)
                hidden |= relays[i].length + stretch * distance3(relays[i].at, b.at) <=
                          stretch * b.length;
            assert_int_equal(horizon_hides_point(&horizon, &b), hidden);
            Position corners[] = {b.at, plus3(b.at, random_offset(&random, 0, 0.1).at)};
            bool in_sight = cube_map_meets(&map, box3_around(corners, 2));
            assert_true(hidden || in_sight);
            out_of_sight += !in_sight;
        }
        horizon_free(&horizon);
    }
    assert_in_range(closed, 10, 90);
    assert_true(out_of_sight > 10000);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(a_point_that_is_not_hidden_stays_in_sight)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
