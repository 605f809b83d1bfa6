#include "bound/candidates.h"

#include "base/random.h"
#include "base/sort.h"
#include "classic/greedy.h"

/* A tighter spanner than ε asks for leaves a choice. Its edges come shortest first. There are about
 * n/√ε, so a tiny ε gets a looser spanner, which still has far more edges than a packing takes. */
static ss_status greedy_edges(Job *job, const Tile *tile, double epsilon, EdgeArray *pairs) {
    const double most_edges = 1e5;
    double root = (double)tile->count / most_edges;
    Sites sites;
    Network network = {0};
    ss_status status = sites_make(&sites, tile->at, tile->count, job->error);
    if (status == SS_OK) status = network_make(&network, &sites);
    if (status == SS_OK)
        status =
            greedy_spanner(job, &sites, 1 + greater(epsilon * 0.3, root * root), &network, pairs);
    for (size_t i = 0; i < pairs->count; i++)
        pairs->at[i] = (Edge){sites.first_copy[pairs->at[i].a], sites.first_copy[pairs->at[i].b]};
    network_free(&network);
    sites_free(&sites);
    return status;
}

/* A pair with b above a. `heading` is ordered as its angle is, and a step of it is one to two
 * times as many radians. */
typedef struct {
    Point a, b;
    double heading;
} HeadedPair;

static HeadedPair headed_pair(const Tile *tile, Edge ends) {
    Point a = tile->at[ends.a], b = tile->at[ends.b];
    bool falls = b.y < a.y || (b.y == a.y && b.x < a.x);
    HeadedPair headed = {.a = falls ? b : a, .b = falls ? a : b};
    Point way = minus(headed.b, headed.a);
    headed.heading = 1 - way.x / (fabs(way.x) + way.y);
    return headed;
}

/* From 1 where two ends coincide to 0 where they are apart; see is_repeated for the units. */
static double crowding(double run, double rise) {
    return greater(0, 1 - 16 * run * run - 12 * rise * rise);
}

/* Whether a kept pair has nearly the same ellipse as `headed`, whose heading is no less. Tolls that
 * share an end peak there together, so such a pair must differ by more. */
static bool is_repeated(const HeadedPair *kept, size_t count, HeadedPair headed, double epsilon,
                        double gap) {
    Point way = minus(headed.b, headed.a);
    double square = dot(way, way), taxicab = fabs(way.x) + way.y;
    /* Ends repeat within 0.3 of the length along it, and gap·√ε across. */
    Point along = scaled(way, 1 / (0.3 * square));
    Point aside = scaled(way, 1 / (gap * sqrt(epsilon) * square));
    double window = 2.5 * sqrt(epsilon) * square / (taxicab * taxicab); /* 2.5√ε radians */
    double nearest = INFINITY, crowd = 0;
    while (count-- > 0 && headed.heading - kept[count].heading < window) {
        Point at_a = minus(kept[count].a, headed.a), at_b = minus(kept[count].b, headed.b);
        Point runs = {dot(along, at_a), dot(along, at_b)};
        Point rises = {cross(aside, at_a), cross(aside, at_b)};
        nearest = lesser(nearest, dot(runs, runs) + dot(rises, rises));
        if (nearest < 1) return true;
        if (dot(runs, runs) > 9) continue; /* a far shorter pair must not crowd this one out */
        double share = 1 - (headed.heading - kept[count].heading) / window;
        crowd += share * (crowding(runs.x, rises.x) + crowding(runs.y, rises.y));
    }
    return nearest < 1 + 5 * crowd;
}

/* Sets is_kept for each pair, and counts those kept. Taking the pairs by heading, as `order` has
 * them, spaces those almost as a lattice would. */
static bool keep_apart(const Tile *tile, double epsilon, double gap, const EdgeArray *pairs,
                       const Keyed *order, bool *is_kept, size_t *count) {
    ARRAY(HeadedPair) kept = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < pairs->count; i++) {
        Edge pair = pairs->at[order[i].index];
        HeadedPair headed = headed_pair(tile, pair);
        bool is_new = tile_holds(tile, pair, epsilon) &&
                      !is_repeated(kept.at, kept.count, headed, epsilon, gap);
        is_kept[order[i].index] = is_new;
        if (is_new) ok = ARRAY_PUSH(kept, headed);
    }
    *count = kept.count;
    free(kept.at);
    return ok;
}

static ss_status thin_out(const Tile *tile, double epsilon, size_t ample, EdgeArray *pairs) {
    Keyed *order = NEW(Keyed, pairs->count);
    bool *is_kept = NEW(bool, pairs->count);
    for (uint32_t i = 0; order && i < pairs->count; i++)
        order[i] = (Keyed){key_of_double(headed_pair(tile, pairs->at[i]).heading), i};
    size_t count = 0;
    bool ok = order && is_kept && sort_keyed(order, pairs->count) &&
              keep_apart(tile, epsilon, 0.21, pairs, order, is_kept, &count);
    if (ok && count > ample) ok = keep_apart(tile, epsilon, 0.3, pairs, order, is_kept, &count);
    count = 0;
    for (size_t i = 0; ok && i < pairs->count; i++)
        if (is_kept[i]) pairs->at[count++] = pairs->at[i];
    pairs->count = count;
    free(order);
    free(is_kept);
    return allocated(ok);
}

/* Sites are numbered along a k-d tree, so in this order pairs find their cells in the cache. */
static int by_ends(const void *left, const void *right) {
    const Edge *p = left, *q = right;
    uint64_t first = key_of_pair(p->a, p->b), second = key_of_pair(q->a, q->b);
    return (first > second) - (first < second);
}

ss_status choose_candidates(Job *job, const Tile *tile, double epsilon, size_t ample, size_t most,
                            EdgeArray *pairs) {
    TRY(greedy_edges(job, tile, epsilon, pairs));
    TRY(thin_out(tile, epsilon, ample, pairs));
    if (pairs->count > most) {
        memmove(pairs->at, pairs->at + pairs->count - most, most * sizeof(Edge));
        pairs->count = most;
    }
    if (pairs->count) qsort(pairs->at, pairs->count, sizeof(Edge), by_ends);
    return SS_OK;
}
