/* Where routes share edges. Diagonals are shared whole; horizontal and vertical segments are
 * entered part of the way along, so a line that several of them use is cut at all their ends. */
#ifndef CONSTRUCT_ROUTES_OVERLAY_H
#define CONSTRUCT_ROUTES_OVERLAY_H

#include "construct/routes/router.h"

/* A point on a line that several segments use. The next breakpoint is the next point on that line.
 */
typedef struct {
    Point at;
    uint64_t marks; /* the sum of route_mark over the routes between this breakpoint and the next */
} Breakpoint;

/* The breakpoints at a segment's start and end. Both are NONE if it has its line to itself. */
typedef struct {
    uint32_t from, to;
} BreakpointRange;

/* All zeros is ready to build; a second build reuses the memory of the first. */
typedef struct {
    ARRAY(BreakpointRange) ranges; /* for the segment that starts at each point of the routes */
    ARRAY(Breakpoint) breakpoints;
    double weight; /* of the union of the routes, in the frame's units */

    ARRAY(uint64_t) carriers, filter;
    KeyedArray suspects, ends;
} Overlay;

ss_status overlay_routes(Overlay *overlay, const Routes *routes);
void overlay_free(Overlay *overlay);

/* Sums of marks tell sets of routes apart. */
static inline uint64_t route_mark(size_t route) {
    return mix_bits(route + 1);
}

#endif
