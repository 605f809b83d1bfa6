#include "base/random.h"
#include "pairs/openings.h"
#include "support/testing.h"

enum { MAX_SITES = 60, PROBES = 300 };

typedef struct {
    Point sites[MAX_SITES];
    double paths[MAX_SITES], stretch;
    size_t count;
} Known;

static Point random_point(Random *random, double least, double most) {
    double angle = 2 * M_PI * random_unit(random),
           radius = least + (most - least) * random_unit(random);
    return (Point){radius * cos(angle), radius * sin(angle)};
}

static Offset offset_of(Point p) {
    return (Offset){.at = position_of(p), .length = norm(p)};
}

static bool hidden_by_definition(const Known *known, Point b) {
    for (size_t i = 0; i < known->count; i++)
        if (known->paths[i] + known->stretch * distance(known->sites[i], b) <=
            known->stretch * norm(b))
            return true;
    return false;
}

static void tests_agree_with_the_definition(void **state) {
    (void)state;
    size_t closed = 0, hidden_rectangles = 0;
    for (uint64_t seed = 0; seed < 200; seed++) {
        Random random = {seed};
        Known known = {.stretch = 1 + pow(10, -2 * random_unit(&random)),
                       .count = seed % MAX_SITES};
        Horizon horizon = {0};
        for (size_t i = 0; i < known.count; i++) {
            Point c = known.sites[i] = random_point(&random, 0.1, 1);
            known.paths[i] = norm(c) * (1 + 1.2 * (known.stretch - 1) * random_unit(&random));
            assert_true(
                horizon_add(&horizon, SS_PLANE, offset_of(c), known.paths[i], known.stretch));
        }
        Openings openings = {0};
        assert_true(openings_reset(&openings, false) && openings_narrow(&openings, &horizon, 1) &&
                    openings_narrow(&openings, &horizon, 2));
        closed += openings.ranges.count == 0;
        for (size_t i = 0; i < PROBES; i++) {
            Point b = random_point(&random, 2, 6), along = random_point(&random, 0, 0.3);
            bool hidden = hidden_by_definition(&known, b);
            Offset offset = offset_of(b);
            assert_int_equal(horizon_hides_point(&horizon, &offset), hidden);
            Rectangle around = {plus(b, scaled(along, 0.9)), along, {-along.y / 4, along.x / 4}};
            assert_true(hidden || openings_meet(&openings, &around));
            assert_true(hidden || !horizon_hides_rectangle(&horizon, around));
            hidden_rectangles += horizon_hides_rectangle(&horizon, around);
        }
        openings_free(&openings);
        horizon_free(&horizon);
    }
    assert_in_range(closed, 10, 190);
    assert_true(hidden_rectangles > 1000);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(tests_agree_with_the_definition)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
