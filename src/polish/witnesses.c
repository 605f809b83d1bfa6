#include "polish/witnesses.h"

#include "pairs/pair_test.h"
#include "polish/path_finder.h"

#include <string.h>

/* These are shares of a pair's allowed detour. A witness with this much slack keeps its path. */
static const double AMPLE_SLACK = 0.05;
/* Another is replaced only by one that is this much shorter. */
static const double LEAST_SHORTENING = 0.001;
/* A limit keeps a search's open list short, and a new witness nearly always meets this one. */
static const double LIKELY_EXCESS = 0.3;
/* Paths will get longer, so a witness hides only what it would if its own were this much longer. */
static const double PESSIMISM = 0.03;
/* Even a tight pair hides as if it had this much slack, or two rows would make witnesses of all
 * their pairs. A thin renewal can afford to miss more. */
static const double LEAST_SLACK = 0.015, LEAST_THIN_SLACK = 0.04;

typedef struct {
    Partners visit;
    PathFinder finder;
    IndexArray darts;
    WitnessArray found;
    IndexArray old_witness; /* for each partner; stale unless that witness has the pair at hand */
    char own_cache_line[CACHE_LINE];
} RenewalScratch;

typedef struct {
    Draft *draft;
    const double *longest;
    PairTest test;
    WitnessArray *groups;    /* the new witnesses */
    RenewalScratch *scratch; /* for each worker */
} Renewal;

/* Appends the witness's path to the scratch darts: a shortest one, unless the old one will do. */
static ss_status give_path(const Draft *draft, RenewalScratch *scratch, Witness *witness) {
    IndexArray *darts = &scratch->darts;
    double detour = draft->epsilon * witness->distance, limit = witness_limit(draft, witness);
    double length = INFINITY;
    size_t first = darts->count;
    if (!witness->hops) {
        TRY(find_path(&scratch->finder, draft, witness->pair, NONE, limit + LIKELY_EXCESS * detour,
                      darts, &length));
        if (isinf(length))
            TRY(find_path(&scratch->finder, draft, witness->pair, NONE, INFINITY, darts, &length));
    } else if (witness->excess > -AMPLE_SLACK * detour) {
        TRY(find_path(&scratch->finder, draft, witness->pair, NONE,
                      limit + witness->excess - LEAST_SHORTENING * detour, darts, &length));
    }
    if (isfinite(length)) {
        witness->excess = length - limit;
    } else if (witness->hops) {
        TRY(allocated(ARRAY_RESERVE(*darts, first + witness->hops)));
        memcpy(darts->at + first, witness_path(draft, witness), witness->hops * sizeof *darts->at);
        darts->count += witness->hops;
    }
    witness->first = (uint32_t)first;
    witness->hops = (uint32_t)(darts->count - first);
    return SS_OK;
}

static ss_status add_witness(Renewal *renewal, RenewalScratch *scratch, Witness witness) {
    const Draft *draft = renewal->draft;
    TRY(give_path(draft, scratch, &witness));
    TRY(allocated(ARRAY_PUSH(scratch->found, witness)));
    double detour = draft->epsilon * witness.distance;
    double least_slack = renewal->longest ? LEAST_THIN_SLACK : LEAST_SLACK;
    double path = lesser(witness_limit(draft, &witness) + witness.excess + PESSIMISM * detour,
                         witness.distance + (1 - least_slack) * detour);
    return pair_test_learn(&renewal->test,
                           (Pair){.owner = witness.pair.a, .partner = witness.pair.b}, path);
}

/* The site's old witnesses are those from `first` up to `end`. */
static ss_status renew_site(Renewal *renewal, RenewalScratch *scratch, uint32_t site, size_t first,
                            size_t end) {
    const Witness *old = renewal->draft->witnesses.at;
    for (size_t i = first; i < end; i++) {
        scratch->old_witness.at[old[i].pair.b] = (uint32_t)i;
        if (old[i].multiplier > 0) TRY(add_witness(renewal, scratch, old[i]));
    }
    TRY(pair_test_visit(&renewal->test, &scratch->visit, site,
                        renewal->longest ? renewal->longest[site] : INFINITY));
    for (;;) {
        Witness fresh = {.pair.a = site};
        TRY(partners_next(&scratch->visit, &fresh.pair.b, &fresh.distance));
        if (fresh.pair.b == NONE) break;
        size_t same = scratch->old_witness.at[fresh.pair.b];
        if (same < first || same >= end || old[same].pair.b != fresh.pair.b)
            TRY(add_witness(renewal, scratch, fresh));
        else if (!(old[same].multiplier > 0))
            TRY(add_witness(renewal, scratch, old[same]));
    }
    horizon_free(&renewal->test.horizons[site]);
    return SS_OK;
}

static ss_status renew_group(void *context, size_t worker, size_t group) {
    Renewal *renewal = context;
    Draft *draft = renewal->draft;
    RenewalScratch *scratch = &renewal->scratch[worker];
    if (!scratch->old_witness.at)
        scratch->old_witness.at = NEW_ZEROED(uint32_t, draft->sites->count);
    if (!scratch->old_witness.at) return SS_NO_MEMORY;
    scratch->darts.count = scratch->found.count = 0;
    size_t next = draft->first_witness[group], last = draft->first_witness[group + 1];
    size_t end = fewer((group + 1) * GROUP_SITES, draft->sites->count);
    for (uint32_t site = (uint32_t)(group * GROUP_SITES); site < end; site++) {
        size_t first = next;
        while (next < last && draft->witnesses.at[next].pair.a == site) next++;
        TRY(renew_site(renewal, scratch, site, first, next));
    }
    WitnessArray *kept = &renewal->groups[group];
    kept->at = NEW(Witness, scratch->found.count);
    if (!kept->at) return SS_NO_MEMORY;
    for (; kept->count < scratch->found.count; kept->count++)
        kept->at[kept->count] = scratch->found.at[kept->count];
    return pool_store(&draft->pools[group], scratch->darts.at, scratch->darts.count);
}

static ss_status gather_group(void *context, size_t worker, size_t group) {
    (void)worker;
    Renewal *renewal = context;
    WitnessArray *found = &renewal->groups[group];
    memcpy(renewal->draft->witnesses.at + renewal->draft->first_witness[group], found->at,
           found->count * sizeof(Witness));
    ARRAY_FREE(*found);
    return SS_OK;
}

static ss_status run_renewal(Renewal *renewal) {
    Draft *draft = renewal->draft;
    TRY(pair_test_make(&renewal->test, draft->sites, &draft->graph, 1 + draft->epsilon, NULL));
    TRY(job_run_step(draft->job, draft->group_count, 1, renew_group, renewal));
    size_t *first = draft->first_witness;
    for (size_t group = 0; group < draft->group_count; group++)
        first[group + 1] = first[group] + renewal->groups[group].count;
    size_t count = first[draft->group_count];
    ARRAY_FREE(draft->witnesses); /* or growing would copy them */
    TRY(allocated(count < NONE && ARRAY_RESERVE(draft->witnesses, count + 1)));
    draft->witnesses.count = count;
    return job_run_step(draft->job, draft->group_count, GROUP_SITES, gather_group, renewal);
}

static void renewal_free(Renewal *renewal) {
    const Draft *draft = renewal->draft;
    for (size_t i = 0; renewal->groups && i < draft->group_count; i++) free(renewal->groups[i].at);
    for (size_t i = 0; renewal->scratch && i < draft->job->threads; i++) {
        partners_free(&renewal->scratch[i].visit);
        path_finder_free(&renewal->scratch[i].finder);
        free(renewal->scratch[i].darts.at);
        free(renewal->scratch[i].found.at);
        free(renewal->scratch[i].old_witness.at);
    }
    free(renewal->groups);
    free(renewal->scratch);
    pair_test_free(&renewal->test);
}

ss_status renew_witnesses(Draft *draft, const double *longest) {
    Renewal renewal = {.draft = draft,
                       .longest = longest,
                       .groups = NEW_ZEROED(WitnessArray, draft->group_count),
                       .scratch = NEW_ZEROED(RenewalScratch, draft->job->threads)};
    ss_status status = renewal.groups && renewal.scratch ? run_renewal(&renewal) : SS_NO_MEMORY;
    renewal_free(&renewal);
    return status;
}
