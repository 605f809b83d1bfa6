/* A geodesic as a line on a map. */
#ifndef IO_WRITE_SHAPES_GEODESIC_H
#define IO_WRITE_SHAPES_GEODESIC_H

#include "io/write/shapes/curve.h"

/* The place with its longitude counted from `meridian`, between -180 and 180. */
static inline Point from_meridian(Point place, double meridian) {
    return (Point){remainder(place.x - meridian, 360), place.y};
}

/* Points of the WGS 84 geodesic between two places, as from_meridian gives them, with no step of
 * more than a degree of longitude or latitude. It has two parts if it crosses longitude 180 or a
 * pole. An end at a pole takes the other end's longitude. */
void trace_geodesic(Point from, Point to, double meridian, Curve *curve);

#endif
