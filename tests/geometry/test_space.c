/* The quick bounds on the ellipsoid, against PROJ's geodesics. */
#include "base/random.h"
#include "geometry/chart.h"
#include "geometry/view.h"
#include "support/testing.h"

enum { TRIALS = 20000, PLACES = 60 };

static Location anywhere(Random *random) {
    double latitude = asin(2 * random_unit(random) - 1) * 180 / M_PI;
    return geodesic_locate((Point){360 * random_unit(random) - 180, latitude});
}

/* From a millimetre to the whole globe away from the place, or from its antipode. */
static Location around(Random *random, Location place) {
    double reach = pow(10, 2.3 - 10 * pow(random_unit(random), 3));
    Point p = place.written;
    if (random_below(random, 8) == 0) p = (Point){p.x + 180, -p.y};
    return geodesic_locate((Point){p.x + reach * (2 * random_unit(random) - 1),
                                   clamp(p.y + reach * (random_unit(random) - 0.5), -90, 90)});
}

static void lengths_are_those_of_wgs84(void **state) {
    (void)state;
    const double quarter_meridian = 10001965.729;
    assert_close(geodesic_length((Point){7, 0}, (Point){99, 90}, NULL), quarter_meridian, 1e-10);
    assert_close(geodesic_length((Point){0, 0}, (Point){180, 0}, NULL), 2 * quarter_meridian,
                 1e-10);
    assert_close(geodesic_length((Point){179.5, 0}, (Point){-179.5, 0}, NULL), 6378137 * M_PI / 180,
                 1e-13);
}

static void a_chord_bounds_its_geodesic(void **state) {
    (void)state;
    Random random = {1};
    for (size_t i = 0; i < TRIALS; i++) {
        Location p = anywhere(&random), q = around(&random, p);
        double length = space_length(SS_WGS84, p, q), chord = distance3(p.at, q.at);
        assert_at_most(space_at_least(SS_WGS84, chord), length);
        assert_at_most(length, space_at_most(SS_WGS84, chord));
    }
}

static void a_view_keeps_its_blur_and_shortens_nothing(void **state) {
    (void)state;
    Random random = {2};
    for (size_t i = 0; i < TRIALS; i++) {
        Location origin = i % 50 ? anywhere(&random) : geodesic_locate((Point){0, 90});
        Location p = around(&random, origin), q = around(&random, p);
        View view = view_from(SS_WGS84, origin);
        Offset exact = view_exact_offset(&view, p.written), quick = view_offset(&view, p.at);
        assert_at_most(fabs(quick.length - exact.length), quick.blur);
        /* Farther off it is the exact offset of the position, whose last bit can swing it. */
        if (exact.length < 9.9e6) assert_at_most(distance3(quick.at, exact.at), quick.blur);
        assert_at_most(space_length(SS_WGS84, p, q),
                       distance3(exact.at, view_exact_offset(&view, q.written).at) +
                           2 * GEODESIC_NOISE);
    }
}

static double chart_scale(const Chart *chart, Location p, Location q) {
    return distance(chart_map(chart, p.at), chart_map(chart, q.at)) / space_length(SS_WGS84, p, q);
}

static void a_chart_keeps_its_distortion(void **state) {
    (void)state;
    Random random = {3};
    for (int trial = 0; trial < 40; trial++) {
        Location centre = anywhere(&random), places[PLACES];
        Position at[PLACES];
        double radius = 4e6 * pow(0.85, trial), least = INFINITY, most = 0;
        for (size_t i = 0; i < PLACES; i++) {
            Position aside = space_direction(SS_WGS84, centre.at, anywhere(&random).at);
            aside = scaled3(aside, radius * random_unit(&random));
            places[i] = space_round(SS_WGS84, space_project(SS_WGS84, plus3(centre.at, aside)));
            at[i] = places[i].at;
        }
        Chart chart;
        assert_true(chart_fit(&chart, at, PLACES));
        for (size_t i = 0; i < PLACES; i++) {
            assert_at_most(distance3(chart_lift(&chart, chart_map(&chart, at[i])).at, at[i]),
                           GEODESIC_NOISE);
            for (size_t j = 0; j < i; j++) {
                double scale = chart_scale(&chart, places[i], places[j]);
                least = lesser(least, scale), most = greater(most, scale);
            }
        }
        assert_at_most(most / least, chart.distortion);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(lengths_are_those_of_wgs84),
                                       cmocka_unit_test(a_chord_bounds_its_geodesic),
                                       cmocka_unit_test(a_view_keeps_its_blur_and_shortens_nothing),
                                       cmocka_unit_test(a_chart_keeps_its_distortion)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
