#include "laying/laying.h"

#include "geometry/farthest_first.h"
#include "pairs/walk.h"

/* The first class must hold a site's nearest pairs however large ε is: up to this many radii, and
 * twice that from ε = 1 on. */
static const double LEAST_FIRST_LIMIT = 3;

/* A plan, then a plainer one; after that rounding will spoil any. */
enum { MAX_ATTEMPTS = 2 };

typedef struct {
    Exploration exploration;
    char own_cache_line[CACHE_LINE];
} WorkerExploration;

typedef struct {
    Layout *layout;
    Planner planner;
    void *context;
    LayingStats *stats;
    WorkerExploration *scratch; /* for each worker */
    Workload workload;
    Plan plans[WALKERS];
} Laying;

static ss_status plan_pair(void *context, size_t worker, Violation violation) {
    Laying *laying = context;
    Exploration *exploration = &laying->scratch[worker].exploration;
    /* A copy on the stack shares no cache line with another walker's. */
    Plan plan = laying->plans[violation.walker];
    plan.count = 0;
    ss_status status = SS_OK;
    if (violation.attempt < MAX_ATTEMPTS) {
        status = exploration_begin(exploration, laying->layout, violation.pair.owner,
                                   violation.pair.partner);
        if (status == SS_OK)
            status =
                laying->planner(laying->context, worker, exploration, violation.attempt, &plan);
    }
    laying->plans[violation.walker] = plan;
    return status;
}

static ss_status carry_out(void *context, Violation violation, const Pair *earlier, size_t count,
                           bool *done) {
    Laying *laying = context;
    Layout *layout = laying->layout;
    /* What was just laid for a pair that runs alongside may serve this one too. */
    Edge pair = {violation.pair.owner, violation.pair.partner};
    for (size_t i = 0; i < count && *done; i++)
        *done = !runs_alongside(layout, pair, (Edge){earlier[i].owner, earlier[i].partner});
    if (!*done) return SS_OK;
    laying->stats->short_pairs += violation.attempt == 0;
    if (laying->plans[violation.walker].count)
        return plan_carry_out(&laying->plans[violation.walker], layout);
    laying->stats->direct_edges++;
    return layout_add_track(layout, violation.pair.owner, violation.pair.partner);
}

static Answer answer_of(Laying *laying) {
    return (Answer){.plan = plan_pair, .carry_out = carry_out, .context = laying};
}

/* A pair's ellipse is about √ε times its length wide. Its class is how many times that width
 * doubles the farthest-first radius of its finer site, and the classes go in order. Scattered sites
 * have nearly all their violating pairs in the first, which goes by length. Across an empty space
 * the classes go from coarse sites to fine, so trunks are laid first and fans later. `below` starts
 * as the radii, and holds each site's limit on lengths in the class at hand. */
static ss_status take_classes(Job *job, PairTest *test, double *below, Laying *laying) {
    size_t count = test->sites->count;
    double epsilon = laying->layout->epsilon;
    double factor = greater(LEAST_FIRST_LIMIT * (1 + lesser(epsilon, 1)), 1 / sqrt(epsilon));
    for (;;) {
        /* Skips the classes that are empty. */
        double least = INFINITY;
        for (size_t site = 0; site < count; site++)
            if (isfinite(test->done_below[site]))
                least = lesser(least, test->done_below[site] / below[site]);
        if (isinf(least)) return SS_OK;
        while (factor <= least) factor *= 2;
        for (size_t site = 0; site < count; site++) below[site] *= factor;
        TRY(walk_pairs(job, test, below, &laying->workload, answer_of(laying)));
        factor = 2;
    }
}

static ss_status lay_by_classes(Job *job, const Sites *sites, Laying *laying) {
    uint32_t *rank = NEW(uint32_t, sites->count);
    double *radius = NEW(double, sites->count);
    PairTest test = {0};
    ss_status status = allocated(rank && radius);
    if (status == SS_OK) status = farthest_first(sites, rank, radius);
    if (status == SS_OK)
        status =
            pair_test_make(&test, sites, &laying->layout->graph, 1 + laying->layout->epsilon, rank);
    if (status == SS_OK) status = workload_make(&laying->workload, job, &test);
    if (status == SS_OK) status = take_classes(job, &test, radius, laying);
    workload_free(&laying->workload);
    pair_test_free(&test);
    free(rank);
    free(radius);
    return status;
}

static ss_status lay_site_by_site(Job *job, const Sites *sites, Laying *laying) {
    PairTest test;
    ss_status status =
        pair_test_make(&test, sites, &laying->layout->graph, 1 + laying->layout->epsilon, NULL);
    if (status == SS_OK) status = walk_pairs(job, &test, NULL, NULL, answer_of(laying));
    pair_test_free(&test);
    return status;
}

ss_status lay_until_served(Job *job, const Sites *sites, Layout *layout, PairOrder order,
                           Planner planner, void *context, LayingStats *stats) {
    Laying laying = {.layout = layout,
                     .planner = planner,
                     .context = context,
                     .stats = stats,
                     .scratch = NEW_ZEROED(WorkerExploration, job->threads)};
    if (!laying.scratch) return SS_NO_MEMORY;
    ss_status status =
        (order == BY_CLASSES ? lay_by_classes : lay_site_by_site)(job, sites, &laying);
    for (size_t i = 0; i < WALKERS; i++) free(laying.plans[i].at);
    for (size_t i = 0; i < job->threads; i++) exploration_free(&laying.scratch[i].exploration);
    free(laying.scratch);
    return status;
}
