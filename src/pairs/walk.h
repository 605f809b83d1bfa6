/* Runs the pair test site by site, for answers that need no exact order of pairs.
 *
 * A fixed number of walkers each take a run of neighbouring sites. In a round, every walker goes on
 * to its next violating pair and plans an answer, in parallel; then the plans are carried out in
 * turn. Threads only share out the walkers, so the outcome does not depend on them. */
#ifndef PAIRS_WALK_H
#define PAIRS_WALK_H

#include "pairs/workload.h"

/* More would keep more threads busy, but plan more often on a graph that is out of date. */
enum { WALKERS = 24 };

typedef struct {
    Pair pair;
    size_t walker;  /* below WALKERS */
    size_t attempt; /* how many answers to this pair have left it violating */
} Violation;

typedef struct {
    /* May change only what belongs to its walker or its worker. */
    ss_status (*plan)(void *context, size_t worker, Violation violation);
    /* `earlier` holds the pairs answered in this round. It may decline by setting *done to false,
     * unless there are none, and is then asked to plan again. */
    ss_status (*carry_out)(void *context, Violation violation, const Pair *earlier, size_t count,
                           bool *done);
    void *context;
} Answer;

/* Answers the violating pairs that are left, until they are served. With `below`, only those
 * shorter than below[owner], and roughly in order of length; progress then goes by `workload`. Both
 * are NULL, or neither. */
ss_status walk_pairs(Job *job, PairTest *test, const double *below, const Workload *workload,
                     Answer answer);

#endif
