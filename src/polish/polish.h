/* Makes a spanner lighter by moving, forking, merging and deleting. docs/polish.md has the method.
 */
#ifndef POLISH_POLISH_H
#define POLISH_POLISH_H

#include "laying/laying.h"

typedef struct {
    Objective objective;
    double max_weight; /* of a result; INFINITY for no limit */
    int effort;        /* from 1 to SS_MAX_EFFORT */
} PolishGoal;

typedef struct {
    size_t rounds;
    size_t rounds_kept; /* those that led up to the result; 0 if the network is as it was */
    LayingStats repairs;
} PolishStats;

/* Replaces a (1+ε)-spanner of the sites by a cheaper one, or leaves it as it is. A higher effort
 * goes on from where a lower one stops, so it never ends costlier. */
ss_status polish(Job *job, const Sites *sites, PolishGoal goal, Network *network,
                 PolishStats *stats);

#endif
