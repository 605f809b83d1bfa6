/* The narrow cone whose sites search_cone settles. */
#ifndef GRAPH_CONE_SEARCH_H
#define GRAPH_CONE_SEARCH_H

#include "geometry/point.h"

/* Holds its borders but not its apex. */
typedef struct {
    Point apex, axis; /* the axis has length 1 */
    double tangent;   /* of half its angle */
} SearchCone;

/* The cone of a direction scope, at the origin, widened by `margin` radians. */
static inline SearchCone search_cone_of(ss_scope scope, double margin) {
    double radians = fmod(scope.degrees, 180) * (M_PI / 180);
    double half_width = lesser(scope.half_width_degrees * (M_PI / 180) + margin, M_PI / 2);
    return (SearchCone){.axis = {cos(radians), sin(radians)}, .tangent = tan(half_width)};
}

static inline bool search_cone_holds(const SearchCone *cone, Point p) {
    Point step = minus(p, cone->apex);
    double along = dot(cone->axis, step);
    return along > 0 && fabs(cross(cone->axis, step)) <= cone->tangent * along;
}

#endif
