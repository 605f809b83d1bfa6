#ifndef BOUND_CANDIDATES_H
#define BOUND_CANDIDATES_H

#include "base/job.h"
#include "bound/tiles.h"

/* The tile's pairs that are worth a toll, into the empty array `pairs`. They are the edges of a
 * greedy spanner that the tile holds, less those that nearly repeat another, and of those the
 * `most` longest. If more than `ample` are left, they are kept farther apart.
 * Any choice gives a valid bound. Near pairs come close together. */
ss_status choose_candidates(Job *job, const Tile *tile, double epsilon, size_t ample, size_t most,
                            EdgeArray *pairs);

#endif
