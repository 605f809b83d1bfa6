/* The stretch of a graph: its exact maximum, and its distribution over a sample of pairs. */
#ifndef MEASURE_STRETCH_H
#define MEASURE_STRETCH_H

#include "base/job.h"
#include "graph/graph.h"

/* Measures the pairs of sites in `scope`, whose source is an input index. The graph's first
 * vertices are the sites. stretch->pair names two sites. */
ss_status measure_stretch(Job *job, const Sites *sites, const Graph *graph, ss_scope scope,
                          ss_stretch *stretch);

/* The same, but stops at the first pair found with no path within 1+ε. If there is one,
 * stretch->max is its stretch, and others may be worse. */
ss_status measure_until_violation(Job *job, const Sites *sites, const Graph *graph, ss_scope scope,
                                  double epsilon, ss_stretch *stretch);

static inline bool stretch_within(ss_stretch stretch, double epsilon) {
    return stretch.max <= (1 + epsilon) * (1 + SS_ROUNDING);
}

#endif
