/* Lists, nearest first, the partners of a site that its horizon does not hide. Every pair has one
 * owner and is listed for it alone. */
#ifndef PAIRS_PARTNERS_H
#define PAIRS_PARTNERS_H

#include "base/heap.h"
#include "geometry/sites.h"
#include "pairs/cube_map.h"
#include "pairs/openings.h"

/* With ranks, a pair's owner is its site of higher rank. Without, it is the one in whose view the
 * other has y > 0, with a rule for ties, so that a site needs only half a horizon. */
typedef struct {
    const Sites *sites;
    const uint32_t *rank; /* a permutation, or NULL */
    uint32_t *node_least_rank;
} Ownership;

ss_status ownership_make(Ownership *ownership, const Sites *sites, const uint32_t *rank);
void ownership_free(Ownership *ownership);

/* All zeros to start; reusable. */
typedef struct {
    const Ownership *ownership;
    const Horizon *horizon; /* the owner's; it may grow between calls */
    uint32_t owner;
    View view;     /* the owner's */
    double limit;  /* partners are nearer than this */
    double least;  /* and no nearer than this */
    double beyond; /* no site left out for the limit is nearer than this; may be INFINITY */
    double narrowed_at;
    size_t leaves; /* opened since then */
    Openings openings;
    CubeMap cube_map; /* in their place, in 3-D */
    Heap heap;
} Partners;

ss_status partners_start(Partners *partners, const Ownership *ownership, uint32_t owner,
                         const Horizon *horizon, double least, double limit);

/* Gives the next partner and its distance; at the end, NONE and `beyond`. */
ss_status partners_next(Partners *partners, uint32_t *partner, double *length);
void partners_free(Partners *partners);

#endif
