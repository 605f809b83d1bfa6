/* Long paths that were slow to find or have much slack, kept for the sites near their start.
 *
 * A path of length D from s to c serves the pair (a, b) if t|as| + D + t|cb| <= t|ab|, since (a, s)
 * and (c, b) are nearer pairs. So it gives a the hyperbola of a path of t|as| + D to c. Without
 * this, every site of a dense curve would search along the whole curve. */
#ifndef PAIRS_PATH_CACHE_H
#define PAIRS_PATH_CACHE_H

#include "geometry/sites.h"

typedef struct {
    uint32_t from, to;
    double length;
    size_t serial; /* in the cache: how many came before it */
} CachedPath;

typedef ARRAY(CachedPath) CachedPathArray;

typedef struct {
    const Sites *sites;
    CachedPathArray
        *at_node; /* of the sites' tree: the largest whose sites can all make use of it */
    size_t count;
} PathCache;

/* Free it even after a failure. */
ss_status path_cache_make(PathCache *cache, const Sites *sites);
void path_cache_free(PathCache *cache);

/* False when memory runs out. */
bool path_cache_add(PathCache *cache, CachedPath cached, double stretch);

/* The cached path that serves (a, b), `length` apart, with the most slack, extended back to a; its
 * `to` is NONE if none does. */
CachedPath path_cache_find(const PathCache *cache, uint32_t a, uint32_t b, double length,
                           double stretch);

/* Whether the path has so much slack that the sites of several leaves would inherit it. */
bool path_is_roomy(const Sites *sites, CachedPath path, double stretch);

typedef ss_status (*Heir)(void *context, CachedPath path);

/* Gives `heir` each path that keeps most of its slack when it is extended back to the site. Leaves
 * out the first *seen of the cache, and then raises that to all. */
ss_status path_cache_bequeath(const PathCache *cache, uint32_t site, double stretch, size_t *seen,
                              Heir heir, void *context);

#endif
