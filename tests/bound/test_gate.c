/* Each gate by itself against the toll's formula. A sum of tolls would hide a gate that is slightly
 * too low. */
#include "support/testing.h"

#include "bound/gate.h"
#include "formula.h"

static double between_powers(double low, double high, Random *random) {
    return low * pow(high / low, random_unit(random));
}

/* Its apertures are flat or jagged. */
static Toll random_toll(double epsilon, double angle, Random *random) {
    Toll toll = {.a = {signed_unit(random) / 4, signed_unit(random) / 4}, .weight = 1};
    double length = between_powers(1e-5, 0.5, random), spread = random_below(random, 2) ? 1 : 100;
    double top = between_powers(1, 30, random) * epsilon;
    toll.b = plus(toll.a, scaled((Point){cos(angle), sin(angle)}, length));
    place_knots(&toll, FEWEST_SLABS + random_below(random, MOST_SLABS - FEWEST_SLABS + 1));
    for (size_t knot = 0; knot <= toll.slabs; knot++)
        toll.widest[knot] = toll.aperture[knot] = top / between_powers(1, spread, random);
    return toll;
}

/* Half of them are about a point near an end. */
static Box random_cell(const Toll *toll, double epsilon, Random *random) {
    double station = pow(random_unit(random), random_below(random, 2) ? 1 : 4);
    Point way = minus(toll->b, toll->a), aside = {-way.y, way.x};
    Point inner = between(toll->a, toll->b, random_below(random, 2) ? station : 1 - station);
    inner = plus(inner,
                 scaled(aside, signed_unit(random) * sqrt(2 * epsilon * station * (1 - station))));
    double width = between_powers(0.002, 0.3, random) * norm(way);
    Point size = {width, width * fmin(0.8, 2.8 * sqrt(epsilon)) * between_powers(0.5, 2, random)};
    Point low = minus(inner, (Point){size.x * random_unit(random), size.y * random_unit(random)});
    return (Box){low, plus(low, size)};
}

/* Returns the toll's greatest share of the gate, over a lattice on the cell. */
static double check_gate(const Toll *toll, Box cell, Point v, Corners gate) {
    enum { STEPS = 8 };
    double share = 0;
    for (int i = 0; i <= STEPS; i++)
        for (int j = 0; j <= STEPS; j++) {
            double s = (double)i / STEPS, t = (double)j / STEPS;
            Point x = {between(cell.low, cell.high, s).x, between(cell.low, cell.high, t).y};
            double due = levy_one_way(toll, x, v);
            double charged =
                (1 - t) * ((1 - s) * gate[0] + s * gate[1]) + t * ((1 - s) * gate[2] + s * gate[3]);
            assert_at_most(due, charged);
            if (due > 0) share = fmax(share, due / charged);
        }
    return share;
}

static void no_gate_is_under_its_toll(void **state) {
    (void)state;
    enum { TRIALS = 100000 };
    Random random = {1};
    size_t tight = 0, empty = 0;
    for (size_t trial = 0; trial < TRIALS; trial++) {
        double epsilon = between_powers(SS_MIN_EPSILON, 1, &random);
        Mesh mesh = {.epsilon = epsilon, .overshoot = 1 + epsilon * random_unit(&random) / 3};
        bool backwards = trial % 2;
        double angle = M_PI * backwards + 4 * sqrt(epsilon) * pow(signed_unit(&random), 3);
        Toll toll = random_toll(epsilon, angle, &random);
        Box cell = random_cell(&toll, epsilon, &random);
        Surveyor surveyor = {&mesh, &toll, aspect_of(toll.a, toll.b, backwards, epsilon)};
        Survey survey;
        Corners charges = {0};
        if (survey_cell(&surveyor, &cell, &survey)) {
            Gate gate = {0};
            if (!gate_make(&surveyor, &survey, &gate)) {
                assert_at_most(0.004 * surveyor.pair.length, cell.high.x - cell.low.x);
                continue;
            }
            Tariff tariff;
            tariff_set(&tariff, &toll, epsilon);
            charges = positive_part(gate_read(&gate, &tariff).rate);
        } else {
            empty++;
        }
        Point v = {backwards ? -mesh.overshoot : mesh.overshoot, 0};
        tight += check_gate(&toll, cell, v, charges) > 0.999;
    }
    assert_true(tight > TRIALS / 50 && empty > TRIALS / 50); /* or the trials would show nothing */
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(no_gate_is_under_its_toll)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
