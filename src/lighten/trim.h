#ifndef LIGHTEN_TRIM_H
#define LIGHTEN_TRIM_H

#include "laying/laying.h"

/* Replaces a (1+ε)-spanner of the sites, the host, by the pieces of its edges that some pair needs.
 * Paths may turn where those cross. Apart from stats->direct_edges, the result is part of the
 * host, so any bound on the host's weight holds for it too. */
ss_status trim(Job *job, const Sites *sites, double epsilon, Network *network, LayingStats *stats);

#endif
