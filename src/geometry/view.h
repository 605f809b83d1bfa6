/* A space as seen from one origin, in flat coordinates.
 *
 * In the plane and in 3-D that is a translation. On the ellipsoid it is the azimuthal equidistant
 * map, with x to the south and y to the east. That keeps the distances from the origin, and since
 * the curvature is positive, it shortens no other distance (Toponogov's theorem). */
#ifndef GEOMETRY_VIEW_H
#define GEOMETRY_VIEW_H

#include "geometry/kd_tree.h"
#include "geometry/space.h"

typedef struct {
    ss_space space;
    Location origin;
    Position south, east; /* on the ellipsoid */
} View;

/* Where a location appears. Both `at` and `length` are within `blur` of the truth. */
typedef struct {
    Position at;
    double length, blur;
} Offset;

/* The ellipsoid's part of the functions below. */
void geodesic_view_axes(View *view);
Offset geodesic_offset(const View *view, Position p);

static inline View view_from(ss_space space, Location origin) {
    View view = {.space = space, .origin = origin};
    if (space == SS_WGS84) geodesic_view_axes(&view);
    return view;
}

/* Fast, but blurred on the ellipsoid. */
static inline Offset view_offset(const View *view, Position p) {
    if (view->space == SS_WGS84) return geodesic_offset(view, p);
    Position at = minus3(p, view->origin.at);
    return (Offset){.at = at, .length = norm3(at)};
}

/* On the ellipsoid: slow, with the length of space_length and no blur but GEODESIC_NOISE. */
Offset view_exact_offset(const View *view, Point written);

/* On the ellipsoid: a rectangle such that every place in the cuboid, none nearer than `nearest`,
 * appears in it or straight behind it. False if the cuboid is too near the antipode for that. */
bool view_rectangle(const View *view, const Cuboid *cuboid, double nearest, Rectangle *rectangle);

#endif
