/* The stages of one direction, in order, with the memory that they reuse for the next. */
#ifndef CONSTRUCT_DIRECTION_BUILDER_H
#define CONSTRUCT_DIRECTION_BUILDER_H

#include "construct/construct.h"
#include "construct/routes/part.h"

typedef struct {
    const Sites *sites;
    const Rules *rules;
    double stretch;

    RectilinearTree tree;
    WindowPartition partition;
    Tiling tiling;
    Router router;
    Overlay overlay;
    double clock; /* when the last stage ended */
} DirectionBuilder;

/* It borrows the sites and the rules, which were made for this ε. */
static inline DirectionBuilder builder_make(const Sites *sites, const Rules *rules,
                                            double epsilon) {
    return (DirectionBuilder){.sites = sites, .rules = rules, .stretch = 1 + lesser(epsilon, 1)};
}

/* The tree and the windows, which serve the direction `radians` (axis 1) and the one a right angle
 * before it (axis 0). There must be two sites or more. */
ss_status builder_partition(DirectionBuilder *builder, double radians, ConstructionStats *stats);

/* The tame and thin faces for one of those two. */
ss_status builder_sweep(DirectionBuilder *builder, size_t axis, ConstructionStats *stats);

/* Routes one demand of that direction. */
ss_status builder_route(DirectionBuilder *builder, Edge demand, Part *part);

/* Adds the routes to the part. */
ss_status builder_finish(DirectionBuilder *builder, bool straightened, Part *part,
                         ConstructionStats *stats);

void builder_free(DirectionBuilder *builder);

#endif
