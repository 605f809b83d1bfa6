/* A line of bounded size, in one part or several, so that tracing one allocates nothing. */
#ifndef IO_WRITE_SHAPES_CURVE_H
#define IO_WRITE_SHAPES_CURVE_H

#include "geometry/point.h"

/* A geodesic takes about 800 points at most, and a line of the graticule 700. */
enum { CURVE_ROOM = 1024 };

typedef struct {
    size_t count;
    Point at[CURVE_ROOM];
    bool starts[CURVE_ROOM]; /* a part, so it is not joined to the point before */
} Curve;

static inline void curve_add(Curve *curve, Point p, bool starts) {
    if (curve->count == CURVE_ROOM) curve->count--; /* the end matters most */
    curve->at[curve->count] = p;
    curve->starts[curve->count++] = starts;
}

static inline bool curve_ends_part(const Curve *curve, size_t i) {
    return i + 1 == curve->count || curve->starts[i + 1];
}

#endif
