#include "lighten/polish/witnesses.h"

#include "pairs/pair_test.h"

/* A witness's limit allows this share of the detour, since penalties leave small excesses. */
static const double LIMIT_SHARE = 0.997;

/* Paths count as longer by this share of their allowed detour when they hide other pairs. */
static const double PESSIMISM = 0.03;

/* An excess of the whole allowed detour gives a tension of this over ε. */
static const double STIFFNESS = 1.5;

/* Sites to a task: enough to outweigh handing it out. */
enum { RUN_LENGTH = 16 };

typedef struct {
    Partners visit;
    Search search;
    char own_cache_line[CACHE_LINE];
} RenewalWorker;

typedef struct {
    PairTest test;
    double epsilon;
    const Witnesses *old;
    size_t *first_old;      /* for each site, and one past the last */
    Witnesses *runs;        /* the new ones, for each run of sites */
    RenewalWorker *scratch; /* for each worker */
} Renewal;

ss_status witness_take_path(Witness *witness, const Graph *graph, const Search *search) {
    witness->path.count = 0;
    for (uint32_t v = witness->pair.b, parent; v != witness->pair.a; v = parent) {
        parent = search->labels.at[v].parent;
        TRY(allocated(ARRAY_PUSH(witness->path, graph_arc(graph, v, parent)->tag)));
    }
    return SS_OK;
}

static ss_status add_witness(Renewal *renewal, Search *search, Edge ends, double multiplier,
                             Witnesses *run) {
    PairTest *test = &renewal->test;
    Pair pair = {ends.a, ends.b, distance(test->sites->at[ends.a], test->sites->at[ends.b])};
    double detour = renewal->epsilon * pair.length;
    TRY(search_pair(search, test->graph, ends.a, ends.b, pair.length + 2 * detour));
    if (isinf(search_length(search, ends.b)))
        TRY(search_pair(search, test->graph, ends.a, ends.b, INFINITY));
    double path = search_length(search, ends.b);
    Witness witness = {ends,
                       path - pair.length - LIMIT_SHARE * detour,
                       multiplier,
                       STIFFNESS / (renewal->epsilon * detour),
                       {0}};
    TRY(allocated(ARRAY_PUSH(*run, witness)));
    TRY(witness_take_path(&run->at[run->count - 1], test->graph, search));

    /* Even a tight pair hides a little, or two rows would make witnesses of all their pairs. */
    return pair_test_learn(test, pair,
                           lesser(path + PESSIMISM * detour, pair.length + LIMIT_SHARE * detour));
}

static ss_status renew_site(Renewal *renewal, RenewalWorker *scratch, uint32_t site,
                            Witnesses *run) {
    size_t first = run->count;
    for (size_t i = renewal->first_old[site]; i < renewal->first_old[site + 1]; i++) {
        const Witness *old = &renewal->old->at[i];
        if (old->multiplier > 0)
            TRY(add_witness(renewal, &scratch->search, old->pair, old->multiplier, run));
    }
    size_t kept_end = run->count;
    TRY(pair_test_visit(&renewal->test, &scratch->visit, site, INFINITY));
    for (;;) {
        Edge pair = {site, NONE};
        double length;
        TRY(partners_next(&scratch->visit, &pair.b, &length));
        if (pair.b == NONE) break;
        size_t kept = first;
        while (kept < kept_end && run->at[kept].pair.b != pair.b) kept++;
        if (kept == kept_end) TRY(add_witness(renewal, &scratch->search, pair, 0, run));
    }
    horizon_free(&renewal->test.horizons[site]);
    return SS_OK;
}

static ss_status renew_run(void *context, size_t worker, size_t index) {
    Renewal *renewal = context;
    size_t end = fewer((index + 1) * RUN_LENGTH, renewal->test.sites->count);
    for (uint32_t site = (uint32_t)(index * RUN_LENGTH); site < end; site++)
        TRY(renew_site(renewal, &renewal->scratch[worker], site, &renewal->runs[index]));
    return SS_OK;
}

/* Moves the runs' witnesses, paths and all. */
static ss_status gather(Witnesses *runs, size_t run_count, Witnesses *witnesses) {
    witnesses_free(witnesses);
    for (Witnesses *run = runs; run < runs + run_count; run++) {
        size_t count = witnesses->count + run->count;
        TRY(allocated(count < NONE && ARRAY_RESERVE(*witnesses, count)));
        for (size_t i = 0; i < run->count; i++) witnesses->at[witnesses->count++] = run->at[i];
        ARRAY_FREE(*run);
    }
    return SS_OK;
}

ss_status witnesses_renew(Job *job, const Sites *sites, const Graph *graph, double epsilon,
                          Witnesses *witnesses) {
    size_t run_count = (sites->count + RUN_LENGTH - 1) / RUN_LENGTH;
    Renewal renewal = {.epsilon = epsilon,
                       .old = witnesses,
                       .first_old = NEW_ZEROED(size_t, sites->count + 1),
                       .runs = NEW_ZEROED(Witnesses, run_count),
                       .scratch = NEW_ZEROED(RenewalWorker, job->threads)};
    ss_status status = pair_test_make(&renewal.test, sites, graph, 1 + epsilon, NULL);
    if (!renewal.first_old || !renewal.runs || !renewal.scratch) status = SS_NO_MEMORY;
    for (size_t site = 0, i = 0; status == SS_OK && site < sites->count; site++) {
        while (i < witnesses->count && witnesses->at[i].pair.a == site) i++;
        renewal.first_old[site + 1] = i;
    }
    if (status == SS_OK) status = job_run_step(job, run_count, 1, renew_run, &renewal);
    if (status == SS_OK) status = gather(renewal.runs, run_count, witnesses);
    for (size_t i = 0; renewal.runs && i < run_count; i++) witnesses_free(&renewal.runs[i]);
    for (size_t i = 0; renewal.scratch && i < job->threads; i++) {
        partners_free(&renewal.scratch[i].visit);
        search_free(&renewal.scratch[i].search);
    }
    free(renewal.first_old);
    free(renewal.runs);
    free(renewal.scratch);
    pair_test_free(&renewal.test);
    return status;
}

void witnesses_free(Witnesses *witnesses) {
    for (size_t i = 0; i < witnesses->count; i++) free(witnesses->at[i].path.at);
    ARRAY_FREE(*witnesses);
}
