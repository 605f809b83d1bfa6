/* The loop that trim and steiner-greedy share: take the violating pairs in turn, search from both
 * ends through what is laid, and lay what closes the gap. They differ in what they may lay. */
#ifndef LAYING_LAYING_H
#define LAYING_LAYING_H

#include "base/job.h"
#include "laying/plan.h"

/* Plans a path within exploration->limit for the pair that `exploration` has begun. It may leave
 * the plan empty if it has none. `attempt` counts the plans that rounding has spoilt for this pair;
 * give a plainer one after the first. */
typedef ss_status (*Planner)(void *context, size_t worker, Exploration *exploration, size_t attempt,
                             Plan *plan);

typedef struct {
    size_t short_pairs;
    size_t direct_edges; /* pairs joined straight because doubles could not hold their plans */
} LayingStats;

/* By classes, trunks are laid before fans. Site by site is twice as fast, and as good if few pairs
 * are violating. */
typedef enum { BY_CLASSES, SITE_BY_SITE } PairOrder;

/* Adds to the layout until it serves every pair of sites. */
ss_status lay_until_served(Job *job, const Sites *sites, Layout *layout, PairOrder order,
                           Planner planner, void *context, LayingStats *stats);

#endif
