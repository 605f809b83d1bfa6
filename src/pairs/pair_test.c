#include "pairs/pair_test.h"

#include "base/status.h"

/* In arcs scanned: the most for a brief search, and the least for one whose path is cached. */
enum { BRIEF_WORK = 250, SLOW_WORK = 100 };

/* A pair is far when it is this many times as long as its owner's leaf is wide. */
static const double FAR_LEAVES = 12;

/* Weighted A* inflates the distance left by this many times the allowed detour. */
static const double INFLATION = 1;

/* A hyperbola is made from the exact offset if the blur would cost it this share of its slack. */
static const double MAX_BLUR = 0.1;

ss_status pair_test_make(PairTest *test, const Sites *sites, const Graph *graph, double stretch,
                         const uint32_t *rank) {
    *test = (PairTest){.sites = sites,
                       .graph = graph,
                       .stretch = stretch,
                       .horizons = NEW_ZEROED(Horizon, sites->count),
                       .done_below = NEW(double, sites->count),
                       .inherited = NEW_ZEROED(size_t, sites->count)};
    if (!test->horizons || !test->done_below || !test->inherited) return SS_NO_MEMORY;
    /* A site's nearest neighbour is one of its neighbours in the spanning tree. */
    for (size_t site = 0; site < sites->count; site++) test->done_below[site] = INFINITY;
    for (size_t i = 0; i < sites->mst.count; i++) {
        Edge edge = sites->mst.at[i];
        double length = space_at_least(sites->space, distance3(sites->position[edge.a],
                                                               sites->position[edge.b])) *
                        (1 - SS_ROUNDING);
        test->done_below[edge.a] = lesser(test->done_below[edge.a], length);
        test->done_below[edge.b] = lesser(test->done_below[edge.b], length);
    }
    TRY(path_cache_make(&test->cache, sites));
    return ownership_make(&test->ownership, sites, rank);
}

void pair_test_free(PairTest *test) {
    for (size_t site = 0; test->horizons && site < test->sites->count; site++)
        horizon_free(&test->horizons[site]);
    free(test->horizons);
    free(test->done_below);
    free(test->inherited);
    chains_free(&test->chains);
    path_cache_free(&test->cache);
    ownership_free(&test->ownership);
    *test = (PairTest){0};
}

ss_status pair_test_learn(PairTest *test, Pair pair, double path) {
    if (isinf(test->done_below[pair.owner])) return SS_OK;
    const Sites *sites = test->sites;
    View view = view_from(sites->space, site_location(sites, pair.owner));
    Offset offset = view_offset(&view, sites->position[pair.partner]);
    if (sites->space == SS_WGS84 && offset.blur > MAX_BLUR * (test->stretch * offset.length - path))
        offset = view_exact_offset(&view, sites->at[pair.partner]);
    return allocated(
        horizon_add(&test->horizons[pair.owner], sites->space, offset, path, test->stretch));
}

ss_status pair_test_share(PairTest *test, CachedPathArray *found) {
    for (size_t i = 0; i < found->count; i++)
        TRY(allocated(path_cache_add(&test->cache, found->at[i], test->stretch)));
    found->count = 0;
    return SS_OK;
}

static double leaf_width(const Sites *sites, uint32_t site) {
    return node_width(&sites->tree.nodes[sites->tree.leaf_of[site]]);
}

/* Searches for a path to the partner or to a site whose hyperbola hides it; proof->to is NONE if
 * there is none. Weighted A* follows a line where A* settles an area, so it goes first. A* is
 * needed only if that may have missed a path. */
static ss_status search_proof(const PairTest *test, Prover prover, Pair pair, CachedPath *proof) {
    bool brief = prover.brief && pair.length > FAR_LEAVES * leaf_width(test->sites, pair.owner);
    PathQuery query = {.from = pair.owner,
                       .to = pair.partner,
                       .limit = test->stretch * pair.length,
                       .stretch = test->stretch,
                       .relay_count = test->sites->count,
                       .inflation = 1 + INFLATION * (test->stretch - 1),
                       .max_work = brief ? BRIEF_WORK : SIZE_MAX,
                       .chains = &test->chains};
    Search *search = prover.search;
    TRY(search_query(search, test->graph, query, &proof->to));
    size_t work = search->work;
    if (proof->to == NONE && search->settled_early && work <= query.max_work) {
        query.inflation = 1;
        TRY(search_query(search, test->graph, query, &proof->to));
        work += search->work;
    }
    bool slow = work > SLOW_WORK;
    if (proof->to == NONE) return SS_OK;
    *proof = (CachedPath){
        .from = pair.owner, .to = proof->to, .length = search_length(search, proof->to)};
    bool worth_keeping =
        prover.found && (slow || path_is_roomy(test->sites, *proof, test->stretch));
    return allocated(!worth_keeping || ARRAY_PUSH(*prover.found, *proof));
}

static ss_status prove(PairTest *test, Prover prover, Pair pair, bool *served) {
    CachedPath proof = {.to = NONE};
    if (pair.length > leaf_width(test->sites, pair.owner))
        proof = path_cache_find(&test->cache, pair.owner, pair.partner, pair.length, test->stretch);
    if (proof.to == NONE) TRY(search_proof(test, prover, pair, &proof));
    *served = proof.to != NONE;
    if (!*served) return SS_OK;
    return pair_test_learn(test, (Pair){.owner = pair.owner, .partner = proof.to}, proof.length);
}

ss_status pair_test_recheck(PairTest *test, Prover prover, Pair pair, bool *served) {
    View view = view_from(test->sites->space, site_location(test->sites, pair.owner));
    Offset offset = view_offset(&view, test->sites->position[pair.partner]);
    *served = horizon_hides_point(&test->horizons[pair.owner], &offset);
    return *served ? SS_OK : prove(test, prover, pair, served);
}

static ss_status inherit_path(void *context, CachedPath path) {
    return pair_test_learn(context, (Pair){.owner = path.from, .partner = path.to}, path.length);
}

ss_status pair_test_visit(PairTest *test, Partners *visit, uint32_t owner, double limit) {
    TRY(path_cache_bequeath(&test->cache, owner, test->stretch, &test->inherited[owner],
                            inherit_path, test));
    return partners_start(visit, &test->ownership, owner, &test->horizons[owner],
                          test->done_below[owner], limit);
}

ss_status pair_test_next(PairTest *test, Partners *visit, Prover prover, Pair *pair) {
    pair->owner = visit->owner;
    for (bool served = true; served;) {
        TRY(partners_next(visit, &pair->partner, &pair->length));
        if (pair->partner == NONE) {
            test->done_below[pair->owner] = pair->length;
            if (isinf(pair->length)) horizon_free(&test->horizons[pair->owner]);
            return SS_OK;
        }
        TRY(prove(test, prover, *pair, &served));
    }
    return SS_OK;
}

ss_status pair_test_look_ahead(PairTest *test, Partners *visit, Prover prover) {
    /* A site that has finished has no horizon, and nor has one whose first path is yet to be laid.
     */
    if (!test->horizons[visit->owner].count) return SS_OK;
    Pair pair;
    prover.brief = true;
    TRY(pair_test_visit(test, visit, visit->owner, INFINITY));
    TRY(pair_test_next(test, visit, prover, &pair));
    test->done_below[pair.owner] = pair.length;
    return SS_OK;
}
