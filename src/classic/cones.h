/* Equal cones about a site, and the nearest other site in each. */
#ifndef CLASSIC_CONES_H
#define CLASSIC_CONES_H

#include "base/heap.h"
#include "geometry/sites.h"

typedef enum { BY_DISTANCE, BY_BISECTOR } Nearness;

/* Cone i runs anticlockwise from i/count of a turn, which it includes, to the next cone's start. */
typedef struct {
    size_t count;
    Nearness nearness;
    Point *rays; /* the boundaries and bisectors of the upper half plane, in turn */
} Cones;

/* `count` is at least 5. Free the cones even after a failure. */
ss_status cones_make(Cones *cones, size_t count, Nearness nearness);
void cones_free(Cones *cones);

typedef struct {
    uint32_t site, cone;
    Point offset;  /* from the apex */
    double radius; /* no farther site can be nearer in the cone's own sense */
} Neighbour;

/* Scratch space for one thread, and the last answer. Start it at zero. */
typedef struct {
    ARRAY(Neighbour) found;
    uint32_t *slot; /* for each cone, 1 + its place in `found`, or 0 */
    Heap waiting;   /* nodes of the k-d tree */
} NeighbourSearch;

/* Lists in search->found the nearest site in each cone about `apex` that holds one. */
ss_status cone_neighbours(NeighbourSearch *search, const Cones *cones, const Sites *sites,
                          uint32_t apex);
void neighbour_search_free(NeighbourSearch *search);

#endif
