/* The stretch of a graph: its exact maximum, and its distribution over a sample of pairs. */
#ifndef MEASURE_STRETCH_H
#define MEASURE_STRETCH_H

#include "base/job.h"
#include "graph/graph.h"

/* Measures the pairs of sites in `scope`, whose source is an input index. The graph's first
 * vertices are the sites. stretch->pair names two sites. */
ss_status measure_stretch(Job *job, const Sites *sites, const Graph *graph, ss_scope scope,
                          ss_stretch *stretch);

/* What to do at the first pair found with no path within 1+ε. */
typedef struct {
    double epsilon;
    bool quick;     /* stop there, with stretch->partial set unless the maximum is known by then */
    ss_alert alert; /* if not NULL, and measuring goes on; it gets input indices */
    void *context;
} Watch;

/* `watch` may be NULL. */
ss_status measure_watched(Job *job, const Sites *sites, const Graph *graph, ss_scope scope,
                          const Watch *watch, ss_stretch *stretch);

static inline ss_status measure_until_violation(Job *job, const Sites *sites, const Graph *graph,
                                                ss_scope scope, double epsilon,
                                                ss_stretch *stretch) {
    return measure_watched(job, sites, graph, scope, &(Watch){.epsilon = epsilon, .quick = true},
                           stretch);
}

static inline bool stretch_within(ss_stretch stretch, double epsilon) {
    return stretch.max <= (1 + epsilon) * (1 + SS_ROUNDING);
}

#endif
