/* Finds two edges near each other between which a new one, a rung, might take the place of an edge
 * on the way from one to the other. Where ε is large the draft is nearly a tree, and pruning has no
 * other way round anything. */
#ifndef POLISH_RUNGS_H
#define POLISH_RUNGS_H

#include "polish/path_finder.h"
#include "polish/strands.h"

typedef struct {
    uint32_t darts[2];
    Position ends[2]; /* by which the two edges are to go */
} Rung;

typedef ARRAY(Rung) RungArray;

/* Reusable scratch space; all zeros to start. */
typedef struct {
    Strands strands;
    PathFinder path_finder;
    IndexArray way;
    ARRAY(struct RungPlan) plans;
    KeyedArray order;
} RungFinder;

/* Appends rungs for the patch's edges, no edge in two. Some are gambles, which the draft's seed
 * picks. */
ss_status find_rungs(RungFinder *finder, const Draft *draft, const Patch *patch, RungArray *rungs);

void rung_finder_free(RungFinder *finder);

#endif
