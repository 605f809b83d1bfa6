/* Lengths are taken a band at a time. All threads first screen the band against the graph as it
 * stands, which leaves the suspects: the pairs that may still be violating when their turn comes.
 * Then one thread takes those in order, ties by their input indices. */
#include "classic/greedy.h"

#include "base/sort.h"
#include "pairs/workload.h"

/* A band's longest length over its shortest. Wider ones walk the tree less often, but leave more
 * suspects that their own band serves. */
static const double SCREENING_RATIO = 1.6;

/* For progress: the share of a band's time that its screening takes. */
static const double SCREENING_SHARE = 0.4;

enum {
    /* Sites are screened in runs of neighbours, each with its own list of suspects, so that their
     * order does not depend on the threads. */
    RUN_LENGTH = 32,
    MAX_SUSPECTS = 24, /* of one screening; bounds the memory */
    SUSPECTS_PER_REPORT = 256,
    FETCH_STEP = 2
};

/* One with no partner marks where its owner's screening stopped before the limit. */
typedef ARRAY(Pair) Suspects;

typedef struct {
    Partners visit;
    Search search;
    Horizon promised; /* what the owner would know if its suspects were joined */
    char own_cache_line[CACHE_LINE];
} Screener;

typedef struct {
    Job *job;
    Graph graph;
    PairTest test;
    Workload workload;
    EdgeArray *joined;
    Screener *screeners; /* for each worker */
    Suspects *found;     /* for each run */
    size_t run_count;

    double limit; /* of the band */
    Suspects suspects;
    KeyedArray sorted; /* the suspects that the screening found, by length */
    size_t taken;      /* of those */
    Heap late;         /* the suspects found since */
    KeyedArray ties;
    CachedPathArray found_paths;
} Greedy;

/* Lists the owner's pairs that may be violating, but stops where joining the earlier ones would
 * change the rest. */
static ss_status screen_site(Greedy *greedy, Screener *screener, uint32_t owner, Suspects *found,
                             CachedPathArray *paths) {
    PairTest *test = &greedy->test;
    Prover prover = {.search = &screener->search, .found = paths, .brief = true};
    horizon_clear(&screener->promised);
    TRY(pair_test_visit(test, &screener->visit, owner, greedy->limit));
    for (size_t count = 0;; count++) {
        Pair pair;
        TRY(pair_test_next(test, &screener->visit, prover, &pair));
        if (pair.partner == NONE)
            return count ? SS_OK : pair_test_look_ahead(test, &screener->visit, prover);
        Offset offset = view_offset(&screener->visit.view, test->sites->position[pair.partner]);
        if (count && pair.length > found->at[found->count - 1].length &&
            (count >= MAX_SUSPECTS || horizon_hides_point(&screener->promised, &offset))) {
            test->done_below[owner] = pair.length;
            return allocated(
                ARRAY_PUSH(*found, (Pair){.owner = owner, .partner = NONE, .length = pair.length}));
        }
        TRY(allocated(ARRAY_PUSH(*found, pair) &&
                      horizon_add(&screener->promised, test->sites->space, offset, pair.length,
                                  test->stretch)));
    }
}

static ss_status screen_run(void *context, size_t worker, size_t run) {
    Greedy *greedy = context;
    size_t end = fewer((run + 1) * RUN_LENGTH, greedy->test.sites->count);
    Suspects found = greedy->found[run];
    ss_status status = SS_OK;
    for (uint32_t site = (uint32_t)(run * RUN_LENGTH); site < end && status == SS_OK; site++)
        if (greedy->test.done_below[site] < greedy->limit)
            status = screen_site(greedy, &greedy->screeners[worker], site, &found, NULL);
    greedy->found[run] = found;
    return status;
}

/* Moves what was found to the band's queue. */
static ss_status enqueue(Greedy *greedy, Suspects *found, bool late) {
    for (size_t i = 0; i < found->count; i++) {
        Pair pair = found->at[i];
        uint32_t index = (uint32_t)greedy->suspects.count;
        if (index == NONE || !ARRAY_PUSH(greedy->suspects, pair) ||
            !(late ? heap_push(&greedy->late, pair.length, index)
                   : ARRAY_PUSH(greedy->sorted, (Keyed){key_of_double(pair.length), index})))
            return SS_NO_MEMORY;
    }
    found->count = 0;
    return SS_OK;
}

/* In order of length the suspects lie all over the plane, so each would wait on memory. Fetches
 * ahead in three steps, each needing the one before. */
static void fetch_ahead(const Greedy *greedy) {
    if (greedy->taken + 3 * FETCH_STEP >= greedy->sorted.count) return;
    const Keyed *next = greedy->sorted.at + greedy->taken;
    const PairTest *test = &greedy->test;
    __builtin_prefetch(&greedy->suspects.at[next[3 * FETCH_STEP].index]);
    uint32_t site = greedy->suspects.at[next[2 * FETCH_STEP].index].owner;
    const void *fields[] = {&greedy->graph.vertices.at[site],
                            &test->horizons[site],
                            &test->done_below[site],
                            &test->sites->position[site],
                            &test->sites->first_copy[site],
                            &test->sites->tree.leaf_of[site],
                            &greedy->screeners->search.labels.at[site]};
    for (size_t i = 0; i < sizeof fields / sizeof *fields; i++) __builtin_prefetch(fields[i]);
    Pair pair = greedy->suspects.at[next[FETCH_STEP].index];
    __builtin_prefetch(arcs_begin(&greedy->graph, pair.owner));
    const Horizon *horizon = &test->horizons[pair.owner];
    for (size_t i = 0; i < fewer(horizon->count, 2 * (size_t)VECTOR_WIDTH); i += 2)
        __builtin_prefetch((const char *)horizon->blocks + i * sizeof(Hyperbolas) / VECTOR_WIDTH);
}

/* Removes the shortest suspect if it is no longer than `most`; NONE otherwise. */
static uint32_t take_suspect(Greedy *greedy, double most) {
    uint32_t first =
        greedy->taken < greedy->sorted.count ? greedy->sorted.at[greedy->taken].index : NONE;
    double length = first == NONE ? INFINITY : greedy->suspects.at[first].length;
    if (greedy->late.count && greedy->late.at[0].key < length)
        return greedy->late.at[0].key <= most ? heap_pop(&greedy->late).index : NONE;
    if (first == NONE || length > most) return NONE;
    fetch_ahead(greedy);
    greedy->taken++;
    return first;
}

/* Collects all the shortest suspects in `ties`, resuming stopped screenings on the way. */
static ss_status take_ties(Greedy *greedy) {
    const uint32_t *input_index = greedy->test.sites->first_copy;
    double length = INFINITY;
    greedy->ties.count = 0;
    for (uint32_t index; (index = take_suspect(greedy, length)) != NONE;) {
        Pair pair = greedy->suspects.at[index];
        if (pair.partner == NONE) {
            TRY(screen_site(greedy, greedy->screeners, pair.owner, greedy->found,
                            &greedy->found_paths));
            TRY(pair_test_share(&greedy->test, &greedy->found_paths));
            TRY(enqueue(greedy, greedy->found, true));
            continue;
        }
        Keyed tie = {key_of_pair(input_index[pair.owner], input_index[pair.partner]), index};
        TRY(allocated(ARRAY_PUSH(greedy->ties, tie)));
        length = pair.length;
    }
    return allocated(sort_keyed(greedy->ties.at, greedy->ties.count));
}

static ss_status settle(Greedy *greedy, Pair pair) {
    bool served;
    Prover prover = {.search = &greedy->screeners->search, .found = &greedy->found_paths};
    TRY(pair_test_recheck(&greedy->test, prover, pair, &served));
    if (served) return pair_test_share(&greedy->test, &greedy->found_paths);
    Chains *chains = &greedy->test.chains;
    TRY(allocated(chains_cut(chains, pair.owner) && chains_cut(chains, pair.partner) &&
                  graph_add_edge(&greedy->graph, pair.owner, pair.partner, NONE) &&
                  ARRAY_PUSH(*greedy->joined, (Edge){pair.owner, pair.partner})));
    return pair_test_learn(&greedy->test, pair, pair.length);
}

/* With the band screened, and settled up to this length. */
static double progress_at(const Greedy *greedy, double length) {
    return SCREENING_SHARE * workload_share(&greedy->workload, NULL, greedy->limit) +
           (1 - SCREENING_SHARE) * workload_share(&greedy->workload, NULL, length);
}

static ss_status screen_band(Greedy *greedy, double least) {
    greedy->suspects.count = greedy->sorted.count = greedy->taken = 0;
    greedy->limit = SCREENING_RATIO * least;
    TRY(allocated(chains_find(&greedy->test.chains, &greedy->graph)));
    ProgressRange whole = job_narrow(greedy->job, workload_share(&greedy->workload, NULL, least),
                                     progress_at(greedy, least));
    ss_status status = job_run(greedy->job, greedy->run_count, 1, screen_run, greedy);
    job_widen(greedy->job, whole);
    TRY(status);
    for (size_t run = 0; run < greedy->run_count; run++)
        TRY(enqueue(greedy, &greedy->found[run], false));
    return allocated(sort_keyed(greedy->sorted.at, greedy->sorted.count));
}

static ss_status settle_band(Greedy *greedy) {
    for (size_t settled = 0;;) {
        TRY(take_ties(greedy));
        if (!greedy->ties.count) return SS_OK;
        for (size_t i = 0; i < greedy->ties.count; i++) {
            Pair pair = greedy->suspects.at[greedy->ties.at[i].index];
            TRY(settle(greedy, pair));
            if (++settled % SUSPECTS_PER_REPORT == 0)
                TRY(job_report(greedy->job, progress_at(greedy, pair.length)));
        }
    }
}

static ss_status take_bands(Greedy *greedy) {
    const PairTest *test = &greedy->test;
    for (;;) {
        double least = INFINITY;
        for (size_t site = 0; site < test->sites->count; site++)
            least = lesser(least, test->done_below[site]);
        if (isinf(least)) return SS_OK;
        TRY(screen_band(greedy, least));
        TRY(settle_band(greedy));
    }
}

static void greedy_free(Greedy *greedy) {
    for (size_t i = 0; greedy->screeners && i < greedy->job->threads; i++) {
        partners_free(&greedy->screeners[i].visit);
        search_free(&greedy->screeners[i].search);
        horizon_free(&greedy->screeners[i].promised);
    }
    for (size_t run = 0; greedy->found && run < greedy->run_count; run++)
        free(greedy->found[run].at);
    free(greedy->screeners);
    free(greedy->found);
    free(greedy->suspects.at);
    free(greedy->sorted.at);
    free(greedy->late.at);
    free(greedy->ties.at);
    free(greedy->found_paths.at);
    workload_free(&greedy->workload);
    pair_test_free(&greedy->test);
    graph_free(&greedy->graph);
}

ss_status greedy_spanner(Job *job, const Sites *sites, double stretch, const Network *network,
                         EdgeArray *joined) {
    size_t runs = (sites->count + RUN_LENGTH - 1) / RUN_LENGTH;
    Greedy greedy = {.job = job,
                     .joined = joined,
                     .screeners = NEW_ZEROED(Screener, job->threads),
                     .found = NEW_ZEROED(Suspects, runs),
                     .run_count = runs};
    ss_status status = allocated(greedy.screeners && greedy.found);
    if (status == SS_OK) status = graph_from_network(&greedy.graph, network);
    if (status == SS_OK) status = pair_test_make(&greedy.test, sites, &greedy.graph, stretch, NULL);
    if (status == SS_OK) status = search_reset(&greedy.screeners->search, &greedy.graph);
    if (status == SS_OK) status = workload_make(&greedy.workload, job, &greedy.test);
    if (status == SS_OK) status = take_bands(&greedy);
    greedy_free(&greedy);
    return status;
}
