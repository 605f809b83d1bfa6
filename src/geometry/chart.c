#include "geometry/chart.h"

/* In radians from the centre: a distortion of 1.18. */
static const double MAX_RADIUS = M_PI / 4;

enum {
    CENTRING_STEPS = 64, /* leave the centre within a few percent of the radius of the best */
    LATITUDE_STEPS = 8   /* each gains a factor of 150 */
};

/* What the isometric latitude falls short of a sphere's, given the latitude's sine. */
static double isometric_lag(double sine) {
    return sqrt(WGS84_E2) * atanh(sqrt(WGS84_E2) * sine);
}

/* Moves a unit vector along its meridian, by this much isometric latitude. */
static Position shifted(Position unit, double shift) {
    return unit3((Position){unit.x, unit.y, unit.z * cosh(shift) + sinh(shift)});
}

static Position on_sphere(Position place) {
    Position up = geodesic_up(place);
    return shifted(up, -isometric_lag(up.z));
}

/* Bădoiu and Clarkson's approximate centre of the smallest ball around the places. */
static Position ball_centre(const Position *places, size_t count) {
    Position centre = places[0];
    for (int step = 1; step <= CENTRING_STEPS; step++) {
        Position farthest = centre;
        double most = 0;
        for (size_t i = 0; i < count; i++) {
            double squared = squared_distance3(centre, places[i]);
            if (squared > most) most = squared, farthest = places[i];
        }
        centre = between3(centre, farthest, 1.0 / (step + 1));
    }
    return centre;
}

bool chart_fit(Chart *chart, const Position *places, size_t count) {
    Position centre = on_sphere(ball_centre(places, count));
    double chord = 0;
    for (size_t i = 0; i < count; i++)
        chord = greater(chord, distance3(centre, on_sphere(places[i])));
    if (!(chord <= 2 * sin(MAX_RADIUS / 2))) return false;
    Position east = unit3(cross3((Position){0, 0, 1}, centre));
    if (!(norm3(east) > 0.5)) east = (Position){0, 1, 0};
    /* The projection's scale is sec²(θ/2) at the angle θ. That of the conformal sphere changes by
     * about e²/2 a radian at most, so their product never falls by e⁴. */
    double sphere_change = WGS84_E2 * (chord + WGS84_E2);
    *chart = (Chart){.centre = centre,
                     .east = east,
                     .north = cross3(centre, east),
                     .distortion = (1 + sphere_change) / (1 - chord * chord / 4)};
    return true;
}

Point chart_map(const Chart *chart, Position place) {
    Position at = on_sphere(place);
    return scaled((Point){dot3(chart->east, at), dot3(chart->north, at)},
                  2 * WGS84_A / (1 + dot3(chart->centre, at)));
}

Location chart_lift(const Chart *chart, Point p) {
    p = scaled(p, 1 / WGS84_A);
    Position level = plus3(scaled3(chart->east, p.x), scaled3(chart->north, p.y));
    Position at = unit3(plus3(level, scaled3(chart->centre, 1 - dot(p, p) / 4))), up = at;
    for (int step = 0; step < LATITUDE_STEPS; step++) up = shifted(at, isometric_lag(up.z));
    return space_round(SS_WGS84, (Position){up.x, up.y, up.z * (1 - WGS84_E2)});
}
