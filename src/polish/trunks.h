/* Finds the edges that run side by side, or cross at a small angle, and would gain from sharing a
 * part of their way: a trunk. */
#ifndef POLISH_TRUNKS_H
#define POLISH_TRUNKS_H

#include "polish/strands.h"

typedef struct {
    uint32_t darts[2]; /* both run from ends[0] to ends[1] */
    Position ends[2];
} Trunk;

typedef ARRAY(Trunk) TrunkArray;

typedef struct {
    uint32_t strands[2];
    Position ends[2];
    double growths[2]; /* of the ways that the two edges served */
    double shared, gain;
    bool opposed; /* the second strand runs against the trunk */
} TrunkPlan;

/* Reusable scratch space; all zeros to start. */
typedef struct {
    Strands strands;
    KeyedArray order;
    ARRAY(TrunkPlan) plans;
} TrunkFinder;

/* Appends trunks for the patch's edges, the best first and no edge in two, and passes their changes
 * on to the patch's springs. */
ss_status find_trunks(TrunkFinder *finder, const Draft *draft, Patch *patch, TrunkArray *trunks);

void trunk_finder_free(TrunkFinder *finder);

#endif
