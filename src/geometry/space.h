/* Where the points lie: in the plane, in 3-D, or on the WGS 84 ellipsoid. What works in all three
 * asks this file for its lengths. docs/spaces.md has the reasons for the bounds.
 *
 * A Position has z = 0 in the plane. On the ellipsoid it is Earth-centred, in metres. */
#ifndef GEOMETRY_SPACE_H
#define GEOMETRY_SPACE_H

#include "geometry/position.h"

#define WGS84_A 6378137.0
#define WGS84_F (1 / 298.257223563)
#define WGS84_B (WGS84_A * (1 - WGS84_F))
#define WGS84_E2 (WGS84_F * (2 - WGS84_F)) /* the squared eccentricity */
/* The extremes of the radius of curvature: at the poles, and northward at the equator. */
#define WGS84_MOST_RADIUS (WGS84_A * WGS84_A / WGS84_B)
#define WGS84_LEAST_RADIUS (WGS84_B * WGS84_B / WGS84_A)

/* In metres. PROJ's lengths are good to 15 nm, and a Position to a few more. */
#define GEODESIC_NOISE 3e-8

/* A vertex as it is written, and the position that follows from that. */
typedef struct {
    Position at;
    Point written; /* x and y, or longitude in (-180, 180] and latitude, in degrees */
} Location;

/* The ellipsoid's part of the functions below. */
Location geodesic_locate(Point degrees);
Point geodesic_degrees(Position p);
/* `heading`, unless NULL, gets the unit direction at `from`, as (east, north). */
double geodesic_length(Point from, Point to, Point *heading);
Position geodesic_between(Position p, Position q, double share);

/* `z` counts in 3-D alone. */
static inline Location space_locate(ss_space space, Point written, double z) {
    if (space == SS_WGS84) return geodesic_locate(written);
    return (Location){.at = {written.x, written.y, space == SS_3D ? z : 0}, .written = written};
}

/* The nearest vertex that can be written. */
static inline Location space_round(ss_space space, Position p) {
    return space_locate(space, space == SS_WGS84 ? geodesic_degrees(p) : xy_of(p), p.z);
}

/* The length of an edge and the distance of a pair, as the result reports them. On the ellipsoid
 * it costs about as much as a hundred of any other function here. */
static inline double space_length(ss_space space, Location p, Location q) {
    return space == SS_WGS84 ? geodesic_length(p.written, q.written, NULL) : distance3(p.at, q.at);
}

/* A circular arc's length over that between its ends, given the squared sine of half its angle. */
static inline double arc_ratio(double sine2) {
    /* Up to here the series leaves out less than 3e-15. */
    if (sine2 > 0.0025) return asin(sqrt(sine2)) / sqrt(sine2);
    return 1 + sine2 * (1.0 / 6 + sine2 * (3.0 / 40 + sine2 * (5.0 / 112 + sine2 * (35.0 / 1152))));
}

/* Bounds on the length between any two positions that are `straight` apart by distance3. */
static inline double space_at_least(ss_space space, double straight) {
    if (space != SS_WGS84) return straight;
    double sine = straight * (0.5 / WGS84_MOST_RADIUS);
    return greater(0, straight * arc_ratio(lesser(sine * sine, 1)) - GEODESIC_NOISE);
}

static inline double space_at_most(ss_space space, double straight) {
    if (space != SS_WGS84) return straight;
    double sine = straight * (0.5 / WGS84_LEAST_RADIUS);
    return sine < 0.999 ? straight * arc_ratio(sine * sine) + GEODESIC_NOISE : M_PI * WGS84_A;
}

/* Up to this straight distance, space_distance is as good as space_length. */
#define GEODESIC_SHORT 3e4

/* space_length from the positions alone, and fast. On the ellipsoid it is that of an arc with the
 * surface's curvature in that direction, off by a relative 1e-7 at 1,000 km and 1e-3 at 9,000. Past
 * a quarter of the globe it is exact, and slow. */
static inline double space_distance(ss_space space, Position p, Position q) {
    double squared = squared_distance3(p, q), straight = sqrt(squared);
    if (space != SS_WGS84 || squared == 0) return straight;
    if (squared > 2 * WGS84_A * WGS84_A)
        return geodesic_length(geodesic_degrees(p), geodesic_degrees(q), NULL);
    const double second_e2 = WGS84_E2 / (1 - WGS84_E2);
    double bent = squared + second_e2 * (p.z - q.z) * (p.z - q.z);
    double flatter = 1 + second_e2 / (2 * WGS84_B * WGS84_B) * (p.z * p.z + q.z * q.z);
    return straight * arc_ratio(bent * bent / (4 * WGS84_A * WGS84_A * squared * flatter));
}

/* The unit vector straight up from a position on the ellipsoid. */
static inline Position geodesic_up(Position p) {
    return unit3((Position){p.x, p.y, p.z * (1 / (1 - WGS84_E2))});
}

/* The part of a vector along which p can move. */
static inline Position space_tangent(ss_space space, Position p, Position vector) {
    if (space != SS_WGS84) return vector;
    Position up = geodesic_up(p);
    return minus3(vector, scaled3(up, dot3(up, vector)));
}

/* The unit direction in which the edge from p to q sets out; 0 if they coincide. On the ellipsoid
 * it is off by 2e-5 radians at 1,000 km, and grows with the square of the length. */
static inline Position space_direction(ss_space space, Position p, Position q) {
    return unit3(space_tangent(space, p, minus3(q, p)));
}

/* Takes a position back onto the surface after a step. */
static inline Position space_project(ss_space space, Position p) {
    if (space != SS_WGS84) return p;
    return scaled3(p, WGS84_A / sqrt(p.x * p.x + p.y * p.y + p.z * p.z * (1 / (1 - WGS84_E2))));
}

/* The position `share` of the way along the edge from p to q. */
static inline Position space_between(ss_space space, Position p, Position q, double share) {
    return space == SS_WGS84 ? geodesic_between(p, q, share) : between3(p, q, share);
}

#endif
