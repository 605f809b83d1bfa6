/* A traced geodesic, between any two places, is one that a map can draw. */
#include "support/testing.h"

#include "base/random.h"
#include "geometry/space.h"
#include "io/write/shapes/geodesic.h"

/* Often a special value, or a hair from one. */
static double awkward_angle(Random *random, double limit) {
    static const double shares[] = {-1, -0.5, 0, 0.5, 1}, hairs[] = {0, 0, 1e-13, 1e-7, 0.3};
    if (random_below(random, 3) == 0) return limit * (2 * random_unit(random) - 1);
    double hair = hairs[random_below(random, 5)] * (random_below(random, 2) ? 1 : -1);
    return clamp(limit * shares[random_below(random, 5)] + hair, -limit, limit);
}

static Point awkward_place(Random *random) {
    double longitude = awkward_angle(random, 360);
    return (Point){longitude, awkward_angle(random, 90)};
}

/* Within a micrometre of a pole, longitude means nothing. */
static bool is_short_step(Point p, Point q) {
    bool polar = lesser(fabs(p.y), fabs(q.y)) > 90 - 1e-11;
    return (polar || fabs(p.x - q.x) <= 1) && fabs(p.y - q.y) <= 1 + 1e-12;
}

static void steps_are_short_stay_on_the_map_and_add_up_to_the_length(void **state) {
    (void)state;
    Random random = {7};
    Curve line;
    size_t cut = 0;
    for (int trial = 0; trial < 1500; trial++) {
        Point from = awkward_place(&random), to = awkward_place(&random);
        double meridian = trial % 2 ? 0 : awkward_angle(&random, 180), length = 0;
        trace_geodesic(from, to, meridian, &line);
        assert_in_range(line.count, 2, CURVE_ROOM - 1);
        for (size_t i = 0; i < line.count; i++) {
            assert_true(fabs(line.at[i].x) <= 180 && fabs(line.at[i].y) <= 90);
            if (i == 0) continue;
            double step = geodesic_length(line.at[i - 1], line.at[i], NULL);
            assert_true(line.starts[i] ? step < 1e-6 : is_short_step(line.at[i - 1], line.at[i]));
            length += step;
            cut += line.starts[i];
        }
        assert_true(geodesic_length(line.at[0], from_meridian(from, meridian), NULL) == 0);
        assert_true(geodesic_length(line.at[line.count - 1], from_meridian(to, meridian), NULL) ==
                    0);
        assert_true(fabs(length - geodesic_length(from, to, NULL)) < 1e-5);
    }
    assert_in_range(cut, 100, 750);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(steps_are_short_stay_on_the_map_and_add_up_to_the_length),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
