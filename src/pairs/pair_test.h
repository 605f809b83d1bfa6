/* The pair test: finds the violating pairs of a growing graph, those pairs of sites with no path
 * within `stretch` of their distance. Greedy, trim, steiner-greedy and the exact stretch are this
 * one test with different answers to a violating pair.
 *
 * A pair that it passes over is served once all nearer pairs are (see horizon.h). So when every
 * site has been visited to the end and every violating pair answered, in any order, all are served.
 * Paths must never get longer. Visits of different owners may run at once. Memory is linear. */
#ifndef PAIRS_PAIR_TEST_H
#define PAIRS_PAIR_TEST_H

#include "graph/search.h"
#include "pairs/partners.h"
#include "pairs/path_cache.h"

typedef struct {
    uint32_t owner, partner;
    double length;
} Pair;

typedef struct {
    const Sites *sites;
    const Graph *graph; /* its first vertices are the sites */
    double stretch;     /* may be raised between visits' steps */
    Chains chains;      /* none, unless its user finds them and keeps them true */
    Ownership ownership;
    PathCache cache;
    Horizon *horizons;
    double *done_below; /* a site owns no nearer pair that is still to be looked at */
    size_t *inherited;  /* how many paths the cache held at each site's last visit */
} PairTest;

/* What a visit searches with. */
typedef struct {
    Search *search;
    CachedPathArray *found; /* collects the paths worth caching, for pair_test_share; may be NULL */
    bool brief; /* a far pair gets only a brief search, and is taken for violating if that fails */
} Prover;

/* `rank` is as in Ownership. Free the test even after a failure. */
ss_status pair_test_make(PairTest *test, const Sites *sites, const Graph *graph, double stretch,
                         const uint32_t *rank);
void pair_test_free(PairTest *test);

/* Starts a visit of the owner's pairs from done_below[owner] up to `limit`. */
ss_status pair_test_visit(PairTest *test, Partners *visit, uint32_t owner, double limit);

/* The visit's next violating pair. At the end its partner is NONE, and done_below has been raised.
 */
ss_status pair_test_next(PairTest *test, Partners *visit, Prover prover, Pair *pair);

/* After a visit's end, raises done_below to the owner's first pair that is not quickly found
 * served. It pays after a visit with no violating pair, since the next visits would be likely to
 * have none. */
ss_status pair_test_look_ahead(PairTest *test, Partners *visit, Prover prover);

/* Looks at one pair again. */
ss_status pair_test_recheck(PairTest *test, Prover prover, Pair pair, bool *served);

/* Lets all sites use the paths found, and empties the list. No visit may be under way in parallel.
 */
ss_status pair_test_share(PairTest *test, CachedPathArray *found);

/* Tells the test that a pair has a path of this length. */
ss_status pair_test_learn(PairTest *test, Pair pair, double path);

#endif
