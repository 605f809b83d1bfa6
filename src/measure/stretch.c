#include "measure/stretch.h"

#include "measure/sample.h"
#include "pairs/walk.h"

/* The pair test looks for pairs that are worse than the worst so far by more than this share.
 * With none, collinear sites, whose stretch is exactly 1, would hide nothing from each other. */
static const double ALLOWANCE = SS_ROUNDING / 4;

/* The same on the ellipsoid, where it has to outweigh the noise of lengths of some hundred metres.
 */
static const double GEODESIC_ALLOWANCE = 1e-10;

typedef struct {
    PairTest test;
    ss_stretch *stretch;
    double allowance, epsilon;
    bool stopped;          /* at a pair past 1+ε */
    Search *searches;      /* for each worker */
    double found[WALKERS]; /* the stretch of each walker's pair */
} Worst;

static ss_status measure_pair(void *context, size_t worker, Violation violation) {
    Worst *worst = context;
    Search *search = &worst->searches[worker];
    TRY(search_pair(search, worst->test.graph, violation.pair.owner, violation.pair.partner,
                    INFINITY));
    worst->found[violation.walker] =
        search_length(search, violation.pair.partner) / violation.pair.length;
    return SS_OK;
}

static ss_status record_pair(void *context, Violation violation, const Pair *earlier, size_t count,
                             bool *done) {
    (void)earlier, (void)count;
    Worst *worst = context;
    if (worst->found[violation.walker] > worst->stretch->max) {
        worst->stretch->max = worst->found[violation.walker];
        worst->stretch->pair[0] = violation.pair.owner;
        worst->stretch->pair[1] = violation.pair.partner;
    }
    /* A second attempt means that a path's rounding outgrew the allowance. */
    worst->test.stretch =
        greater(worst->test.stretch,
                worst->stretch->max * (1 + ldexp(worst->allowance, (int)violation.attempt)));
    *done = true;
    worst->stopped = !stretch_within(*worst->stretch, worst->epsilon);
    return worst->stopped ? SS_CANCELLED : SS_OK;
}

ss_status measure_until_violation(Job *job, const Sites *sites, const Graph *graph, ss_scope scope,
                                  double epsilon, ss_stretch *stretch) {
    bool complete;
    TRY(sample_stretch(job, sites, graph, scope, stretch, &complete));
    /* Any source finds out whether the sites are connected. */
    if (complete || isinf(stretch->max) || !stretch_within(*stretch, epsilon)) return SS_OK;
    Worst worst = {.stretch = stretch,
                   .allowance = sites->space == SS_WGS84 ? GEODESIC_ALLOWANCE : ALLOWANCE,
                   .epsilon = epsilon,
                   .searches = NEW_ZEROED(Search, job->threads)};
    ss_status status =
        pair_test_make(&worst.test, sites, graph, stretch->max * (1 + worst.allowance), NULL);
    if (!worst.searches) status = SS_NO_MEMORY;
    if (status == SS_OK)
        status =
            walk_pairs(job, &worst.test, NULL,
                       (Answer){.plan = measure_pair, .carry_out = record_pair, .context = &worst});
    for (size_t i = 0; worst.searches && i < job->threads; i++) search_free(&worst.searches[i]);
    free(worst.searches);
    pair_test_free(&worst.test);
    return worst.stopped ? SS_OK : status;
}

ss_status measure_stretch(Job *job, const Sites *sites, const Graph *graph, ss_scope scope,
                          ss_stretch *stretch) {
    return measure_until_violation(job, sites, graph, scope, INFINITY, stretch);
}
