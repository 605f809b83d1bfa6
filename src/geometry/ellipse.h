/* The ellipse with foci a and b that holds every path between them no longer than `limit`. */
#ifndef GEOMETRY_ELLIPSE_H
#define GEOMETRY_ELLIPSE_H

#include "geometry/position.h"

static inline Box ellipse_box(Point a, Point b, double limit) {
    Point centre = between(a, b, 0.5), ab = minus(b, a);
    Point half = {sqrt(greater(0, limit * limit - ab.y * ab.y)) / 2,
                  sqrt(greater(0, limit * limit - ab.x * ab.x)) / 2};
    return box_with(box_with((Box){minus(centre, half), plus(centre, half)}, a), b);
}

/* How far one can go along the unit vector `step` and still get to the point at `offset` within
 * `budget` in all. That point must be within the budget. */
static inline double ellipse_exit(Position step, Position offset, double budget) {
    double spare = budget * budget - dot3(offset, offset), rate = 2 * (budget - dot3(step, offset));
    return spare > 0 && rate > 0 ? spare / rate : 0;
}

#endif
