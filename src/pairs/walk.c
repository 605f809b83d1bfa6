#include "pairs/walk.h"

/* With `below`, lengths are taken a band at a time; this is the longest over the shortest. Up to
 * ε = 0.1, bands narrower than 2 are slower and no lighter. At 0.5 they save 5% of the weight. */
static double band_ratio(double epsilon) {
    return 1 + clamp(0.01 / (epsilon * epsilon), 0.08, 1);
}

/* Short runs keep the walkers near each other, and so in the cache. */
enum { MAX_RUN = 64 };

/* Estimating progress takes as long as a short round. */
enum { ROUNDS_PER_ESTIMATE = 8 };

typedef struct {
    size_t next, end; /* its run of the band's owners; it is visiting `next` if `visiting` */
    bool visiting;
    bool violated;       /* by any pair of this visit */
    Violation violation; /* has no partner unless the walker stands at a violating pair */
    Partners visit;
    CachedPathArray found;
    char own_cache_line[CACHE_LINE];
} Walker;

typedef struct {
    Search search;
    char own_cache_line[CACHE_LINE];
} WorkerSearch;

typedef struct {
    Job *job;
    PairTest *test;
    const double *below;
    const Workload *workload;
    Answer answer;
    WorkerSearch *scratch; /* for each worker */
    double limit;          /* of the band */
    IndexArray owners;
    size_t handed_out;
    size_t rounds;
    double progress;
    Walker walkers[WALKERS];
    Walker *busy[WALKERS];
} PairWalk;

static double limit_of(const PairWalk *walk, uint32_t site) {
    return walk->below ? lesser(walk->limit, walk->below[site]) : INFINITY;
}

static ss_status advance(void *context, size_t worker, size_t item) {
    PairWalk *walk = context;
    Walker *walker = walk->busy[item];
    Prover prover = {.search = &walk->scratch[worker].search, .found = &walker->found};
    Violation *violation = &walker->violation;
    bool served = true;
    if (violation->pair.partner != NONE)
        TRY(pair_test_recheck(walk->test, prover, violation->pair, &served));
    if (!served) return walk->answer.plan(walk->answer.context, worker, *violation);
    violation->attempt = 0;
    for (; walker->next < walker->end; walker->next++, walker->visiting = false) {
        uint32_t owner = walk->owners.at[walker->next];
        /* Its next sites will want the slow paths that it has found. */
        if (!walker->visiting && walker->found.count) break;
        if (!walker->visiting) {
            TRY(pair_test_visit(walk->test, &walker->visit, owner, limit_of(walk, owner)));
            walker->violated = false;
        }
        walker->visiting = true;
        TRY(pair_test_next(walk->test, &walker->visit, prover, &violation->pair));
        if (violation->pair.partner != NONE) {
            walker->violated = true;
            return walk->answer.plan(walk->answer.context, worker, *violation);
        }
        if (!walker->violated) TRY(pair_test_look_ahead(walk->test, &walker->visit, prover));
    }
    return SS_OK;
}

static void open_band(PairWalk *walk) {
    const PairTest *test = walk->test;
    double least = INFINITY;
    for (size_t site = 0; walk->below && site < test->sites->count; site++)
        if (test->done_below[site] < walk->below[site])
            least = lesser(least, test->done_below[site]);
    walk->limit = band_ratio(test->stretch - 1) * least;
    walk->owners.count = walk->handed_out = 0;
    for (uint32_t site = 0; site < test->sites->count; site++)
        if (test->done_below[site] < limit_of(walk, site))
            walk->owners.at[walk->owners.count++] = site;
}

static ss_status carry_out_plans(PairWalk *walk) {
    Pair answered[WALKERS];
    size_t count = 0;
    for (size_t i = 0; i < WALKERS; i++) {
        Violation *violation = &walk->walkers[i].violation;
        bool done = true;
        TRY(pair_test_share(walk->test, &walk->walkers[i].found));
        if (violation->pair.partner == NONE) continue;
        TRY(walk->answer.carry_out(walk->answer.context, *violation, answered, count, &done));
        violation->attempt += done;
        if (done) answered[count++] = violation->pair;
    }
    return SS_OK;
}

/* Runs shorten towards the end of a band, so that the walkers finish together. */
static size_t hand_out_runs(PairWalk *walk) {
    size_t busy = 0;
    for (Walker *walker = walk->walkers; walker < walk->walkers + WALKERS; walker++) {
        if (walker->next == walker->end) {
            size_t left = walk->owners.count - walk->handed_out;
            walker->next = walk->handed_out;
            walker->end = walk->handed_out += fewer((left + WALKERS - 1) / WALKERS, MAX_RUN);
        }
        if (walker->next < walker->end) walk->busy[busy++] = walker;
    }
    return busy;
}

static double share_visited(const PairWalk *walk) {
    size_t visited = walk->handed_out;
    for (size_t i = 0; i < WALKERS; i++) visited -= walk->walkers[i].end - walk->walkers[i].next;
    return (double)visited / (double)walk->test->sites->count;
}

static ss_status next_round(void *context, size_t *count) {
    PairWalk *walk = context;
    TRY(carry_out_plans(walk));
    *count = hand_out_runs(walk);
    if (*count == 0) {
        open_band(walk);
        *count = hand_out_runs(walk);
    }
    if (!walk->workload)
        walk->progress = share_visited(walk);
    else if (walk->rounds++ % ROUNDS_PER_ESTIMATE == 0)
        walk->progress = workload_share(walk->workload, walk->test->done_below, 0);
    return job_report(walk->job, walk->progress);
}

ss_status walk_pairs(Job *job, PairTest *test, const double *below, const Workload *workload,
                     Answer answer) {
    PairWalk walk = {.job = job,
                     .test = test,
                     .below = below,
                     .workload = workload,
                     .answer = answer,
                     .scratch = NEW_ZEROED(WorkerSearch, job->threads)};
    for (size_t i = 0; i < WALKERS; i++)
        walk.walkers[i].violation = (Violation){.pair.partner = NONE, .walker = i};
    ss_status status = allocated(walk.scratch && ARRAY_RESERVE(walk.owners, test->sites->count));
    if (status == SS_OK) status = job_run_rounds(job, next_round, advance, &walk);
    for (size_t i = 0; i < WALKERS; i++) {
        partners_free(&walk.walkers[i].visit);
        free(walk.walkers[i].found.at);
    }
    for (size_t i = 0; walk.scratch && i < job->threads; i++) search_free(&walk.scratch[i].search);
    free(walk.scratch);
    free(walk.owners.at);
    return status;
}
