#ifndef LIGHTEN_TRIM_H
#define LIGHTEN_TRIM_H

#include "laying/laying.h"

typedef struct {
    LayingStats laying;
    size_t straight_gaps; /* segments laid that are no part of the host */
    bool kept_host;       /* they made the result the heavier, so it was dropped */
} TrimStats;

/* Replaces a (1+ε)-spanner of the sites, the host, by the pieces of its edges that some pair needs.
 * Paths may turn where those cross. A site next to a Steiner point of the host has its gaps closed
 * by straight segments instead, and the result is then weighed against the host. So, apart from
 * direct edges, any bound on the host's weight holds for the result too. */
ss_status trim(Job *job, const Sites *sites, double epsilon, Network *network, TrimStats *stats);

#endif
