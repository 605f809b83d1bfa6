#ifndef CONSTRUCT_RULES_ROOF_H
#define CONSTRUCT_RULES_ROOF_H

#include "construct/rules/shadows.h"

/* A face's roof as the rules see it. */
typedef struct {
    Chain own; /* in the face's own coordinates */
    /* Tame: the roof, and its mirror image in x. Thin: its unfolding, and that turned half round.
     * The second runs backwards, so x never falls on it either. */
    Chain views[2];
    uint32_t shadows; /* the whole of views[0], with views[1] next */
    uint64_t name;
} Roof;

/* How many points a roof with that many corners takes, with its views. */
static inline size_t roof_size(uint32_t corners, bool thin) {
    return (thin ? 3U : 2U) * (size_t)corners;
}

/* Writes the views after the corners, which trace the roof in the face's own coordinates. */
void roof_write_views(Point *points, uint32_t corners, bool thin);

/* The roof whose views were written there. It borrows the points, and has no shadows yet. */
Roof roof_at(const Point *points, uint32_t corners, bool thin);

/* The rules from roof to roof need this first. False when memory runs out. */
bool roof_start_shadows(Roof *roof, ShadowArray *shadows);

/* The factors that take points from one view to the other. */
static inline Point roof_flip(const Roof *roof) {
    return (Point){-1, roof->views[0].staircase ? -1 : 1};
}

static inline ChainPoint point_in_view(const Roof *roof, size_t view, ChainPoint point) {
    if (view == 0) return point;
    Point flip = roof_flip(roof);
    return (ChainPoint){.at = {point.at.x * flip.x, point.at.y * flip.y},
                        .edge = roof->own.edges - 1 - point.edge};
}

/* A point on a thin face's roof, on the unfolding. */
static inline ChainPoint point_unfolded(const Roof *roof, ChainPoint point) {
    double along = fabs(point.at.y - roof->own.corners[point.edge].y);
    return (ChainPoint){.at = {roof->views[0].corners[point.edge].x + along, point.at.x},
                        .edge = point.edge};
}

#endif
