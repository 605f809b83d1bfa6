#ifndef LIGHTEN_STEINER_GREEDY_H
#define LIGHTEN_STEINER_GREEDY_H

#include "laying/laying.h"

/* Adds to the network until it is a (1+ε)-spanner of the sites. A violating pair gets one new
 * segment, from anywhere that one end reaches to anywhere that the other does. No bound on the
 * weight is known. */
ss_status steiner_greedy(Job *job, const Sites *sites, Objective objective, PairOrder order,
                         Network *network, LayingStats *stats);

/* Its plan for one pair: junctions if they are enough, else the cheapest gap. */
ss_status plan_straight_gap(Plan *plan, Exploration *exploration);

#endif
