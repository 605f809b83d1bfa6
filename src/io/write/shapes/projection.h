/* How a result's space is laid flat for a picture. The formulas are the sphere's: the ellipsoid's
 * would move a mark by a third of a percent. */
#ifndef IO_WRITE_SHAPES_PROJECTION_H
#define IO_WRITE_SHAPES_PROJECTION_H

#include "geometry/position.h"
#include "io/write/shapes/curve.h"

typedef enum {
    FROM_ABOVE,    /* the plane, and 3-D at one height */
    ORTHOGRAPHIC,  /* 3-D */
    STEREOGRAPHIC, /* places within a cap; it keeps angles, and so shapes */
    EQUAL_EARTH    /* other places */
} ProjectionKind;

typedef struct {
    ProjectionKind kind;
    Point centre; /* of a map, in degrees */
    Box3 bounds;  /* of the vertices, unless it is a map */
} Projection;

Projection projection_choose(const ss_result *result);

static inline bool is_map(const Projection *projection) {
    return projection->kind == STEREOGRAPHIC || projection->kind == EQUAL_EARTH;
}

/* On a map, `p` is a place whose longitude is counted from the centre's, and the unit of the
 * outcome is the Earth's radius. */
Point project(const Projection *projection, Position p);

Point project_vertex(const Projection *projection, const ss_result *result, size_t vertex);

/* A corner of `bounds`, which is high on axis k if bit k of `corner` is set. */
Point project_corner(const Projection *projection, unsigned corner);

/* The segment or geodesic between two vertices. */
void project_line(const Projection *projection, const ss_result *result, Edge ends, Curve *curve);

#endif
