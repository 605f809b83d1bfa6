#include "measure/stretch.h"

#include "measure/lattice.h"
#include "measure/sample.h"
#include "pairs/walk.h"

/* The pair test looks for pairs that are worse than the worst so far by more than this share.
 * With none, collinear sites, whose stretch is exactly 1, would hide nothing from each other. */
static const double ALLOWANCE = SS_ROUNDING / 4;

/* The same on the ellipsoid, where it has to outweigh the noise of lengths of some hundred metres.
 */
static const double GEODESIC_ALLOWANCE = 1e-10;

typedef struct {
    const Sites *sites;
    ss_stretch *stretch;
    const Watch *watch; /* NULL once it has seen a violating pair */
    PairTest test;
    double allowance;
    Search *searches;      /* for each worker */
    double found[WALKERS]; /* the stretch of each walker's pair */
} Worst;

/* Shows the watch the worst pair so far. Whether to stop. */
static bool stops(Worst *worst) {
    const Watch *watch = worst->watch;
    ss_stretch *stretch = worst->stretch;
    if (!watch || stretch_within(*stretch, watch->epsilon)) return false;
    worst->watch = NULL;
    uint32_t a = worst->sites->first_copy[stretch->pair[0]],
             b = worst->sites->first_copy[stretch->pair[1]];
    if (!watch->quick && watch->alert)
        watch->alert(watch->context, fewer(a, b), a > b ? a : b, stretch->max);
    return stretch->partial = watch->quick;
}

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
    return stops(worst) ? SS_CANCELLED : SS_OK;
}

static ss_status find_worst(Job *job, const Graph *graph, Worst *worst) {
    worst->allowance = graph->space == SS_WGS84 ? GEODESIC_ALLOWANCE : ALLOWANCE;
    worst->searches = NEW_ZEROED(Search, job->threads);
    ss_status status = pair_test_make(&worst->test, worst->sites, graph,
                                      worst->stretch->max * (1 + worst->allowance), NULL);
    if (!worst->searches || !chains_find(&worst->test.chains, graph)) status = SS_NO_MEMORY;
    if (status == SS_OK)
        status =
            walk_pairs(job, &worst->test, NULL, NULL,
                       (Answer){.plan = measure_pair, .carry_out = record_pair, .context = worst});
    for (size_t i = 0; worst->searches && i < job->threads; i++) search_free(&worst->searches[i]);
    free(worst->searches);
    pair_test_free(&worst->test);
    return worst->stretch->partial ? SS_OK : status;
}

ss_status measure_watched(Job *job, const Sites *sites, const Graph *graph, ss_scope scope,
                          const Watch *watch, ss_stretch *stretch) {
    bool complete;
    TRY(sample_stretch(job, sites, graph, scope, stretch, &complete));
    Worst worst = {.sites = sites, .stretch = stretch, .watch = watch};
    /* Any source finds out whether the sites are connected. */
    if (complete || isinf(stretch->max) || stops(&worst)) return SS_OK;
    if (sites->space == SS_PLANE) TRY(lattice_stretch(sites, graph, stretch, &complete));
    if (complete || stops(&worst)) return SS_OK;
    return find_worst(job, graph, &worst);
}

ss_status measure_stretch(Job *job, const Sites *sites, const Graph *graph, ss_scope scope,
                          ss_stretch *stretch) {
    return measure_watched(job, sites, graph, scope, NULL, stretch);
}
