#include "geometry/space.h"

#include <geodesic.h>

static const double DEGREE = M_PI / 180;

/* The cosine and sine, exact at the multiples of 90 degrees, so that a pole is one position. */
static Point unit_at_degrees(double degrees) {
    int quarters;
    double angle = remquo(degrees, 90, &quarters) * DEGREE;
    Point unit = {cos(angle), sin(angle)};
    for (unsigned left = (unsigned)quarters % 4; left > 0; left--)
        unit = (Point){0 - unit.y, unit.x};
    return unit;
}

Location geodesic_locate(Point degrees) {
    degrees.x = fabs(degrees.y) == 90 ? 0 : remainder(degrees.x, 360);
    if (degrees.x == -180) degrees.x = 180;
    Point round = unit_at_degrees(degrees.x), up = unit_at_degrees(degrees.y);
    double normal = WGS84_A / sqrt(1 - WGS84_E2 * up.y * up.y);
    return (Location){
        .at = {normal * up.x * round.x, normal * up.x * round.y, normal * (1 - WGS84_E2) * up.y},
        .written = degrees};
}

Point geodesic_degrees(Position p) {
    double latitude = atan2(p.z, (1 - WGS84_E2) * norm(xy_of(p))) / DEGREE;
    return (Point){atan2(p.y, p.x) / DEGREE, clamp(latitude, -90, 90)};
}

double geodesic_length(Point from, Point to, Point *heading) {
    struct geod_geodesic earth;
    double length, azimuth;
    geod_init(&earth, WGS84_A, WGS84_F);
    geod_inverse(&earth, from.y, from.x, to.y, to.x, &length, heading ? &azimuth : NULL, NULL);
    if (heading) {
        Point turned = unit_at_degrees(azimuth);
        *heading = (Point){turned.y, turned.x};
    }
    return length;
}

Position geodesic_between(Position p, Position q, double share) {
    if (distance3(p, q) <= GEODESIC_SHORT) {
        Position below = between3(p, q, share), above = space_project(SS_WGS84, below);
        Position up = geodesic_up(above);
        return space_project(SS_WGS84, plus3(below, scaled3(up, dot3(up, minus3(above, below)))));
    }
    struct geod_geodesic earth;
    struct geod_geodesicline line;
    Point from = geodesic_degrees(p), to = geodesic_degrees(q), at;
    geod_init(&earth, WGS84_A, WGS84_F);
    geod_inverseline(&line, &earth, from.y, from.x, to.y, to.x, 0);
    geod_position(&line, share * line.s13, &at.y, &at.x, NULL);
    return geodesic_locate(at).at;
}
