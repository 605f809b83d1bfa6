/* An estimate of how the pair test's work is spread over sites and lengths, for progress.
 *
 * A sample of sites lists its partners with no graph, as if each had a path with some slack. The
 * real test will search for about as many, at about the same lengths. */
#ifndef PAIRS_WORKLOAD_H
#define PAIRS_WORKLOAD_H

#include "base/job.h"
#include "pairs/pair_test.h"

typedef struct {
    uint32_t site;
    size_t first, end; /* its partners' distances, in order */
} SampledSite;

typedef struct {
    ARRAY(SampledSite) sample;
    DoubleArray distances;
} Workload;

/* Stays empty if nobody hears the job's reports. Free it even after a failure. */
ss_status workload_make(Workload *workload, Job *job, const PairTest *test);
void workload_free(Workload *workload);

/* The share of the work that is for pairs shorter than `length`, or than done_below[owner] unless
 * that is NULL. */
double workload_share(const Workload *workload, const double *done_below, double length);

#endif
