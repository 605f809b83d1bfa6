#ifndef BOUND_REFINE_H
#define BOUND_REFINE_H

#include "base/job.h"
#include "bound/toll.h"

/* Sets the weights and apertures of tolls of which only the ends are set, so that no load is above
 * 1 and the paths of all pairs pay *total. A coarse packing finds what each pair is worth, and a
 * fine one shares about `gates` gates by that. The tolls kept move to the front; *count is theirs.
 */
ss_status pack_tolls(Job *job, Toll *tolls, size_t *count, double epsilon, double gates,
                     double *total);

#endif
