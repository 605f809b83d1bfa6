#ifndef LIGHTEN_CHEAPEST_GAP_H
#define LIGHTEN_CHEAPEST_GAP_H

#include "laying/plan.h"

/* Plans the cheapest segment, from anywhere on one explored side to anywhere on the other, that
 * gives the pair a path within the limit. Its cost is its length and a price on the detour. */
ss_status plan_cheapest_gap(Plan *plan, Exploration *exploration);

#endif
