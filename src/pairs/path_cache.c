#include "pairs/path_cache.h"

#include "base/status.h"

/* A path is kept at a node up to this many times as wide as the detour that it leaves unused. */
static const double NODE_WIDTH = 2;

/* A path is roomy if its slack is this many times the width of its start's leaf. */
static const double ROOMY_LEAVES = 2;

/* A site inherits a roomy path if the way to its start takes at most this share of the slack. */
static const double MAX_LOSS = 0.25;

/* Outweighs the rounding of the test. */
static const double MARGIN = 0x1p-48;

ss_status path_cache_make(PathCache *cache, const Sites *sites) {
    *cache =
        (PathCache){.sites = sites, .at_node = NEW_ZEROED(CachedPathArray, sites->tree.node_count)};
    return cache->at_node ? SS_OK : SS_NO_MEMORY;
}

void path_cache_free(PathCache *cache) {
    for (size_t i = 0; cache->at_node && i < cache->sites->tree.node_count; i++)
        free(cache->at_node[i].at);
    free(cache->at_node);
    *cache = (PathCache){0};
}

static double slack_of(const Sites *sites, CachedPath path, double stretch) {
    return stretch *
               space_distance(sites->space, sites->position[path.from], sites->position[path.to]) -
           path.length;
}

bool path_is_roomy(const Sites *sites, CachedPath path, double stretch) {
    return slack_of(sites, path, stretch) >
           ROOMY_LEAVES * node_width(&sites->tree.nodes[sites->tree.leaf_of[path.from]]);
}

bool path_cache_add(PathCache *cache, CachedPath cached, double stretch) {
    const Sites *sites = cache->sites;
    const KdNode *nodes = sites->tree.nodes;
    double slack = slack_of(sites, cached, stretch);
    uint32_t node = sites->tree.leaf_of[cached.from];
    /* With too little slack, it would serve no neighbour. */
    if (KD_LEAF_SIZE * slack < node_width(&nodes[node])) return true;
    for (uint32_t up; (up = nodes[node].parent) != NONE; node = up)
        if (node_width(&nodes[up]) > NODE_WIDTH * slack) break;
    cached.serial = cache->count++;
    return ARRAY_PUSH(cache->at_node[node], cached);
}

CachedPath path_cache_find(const PathCache *cache, uint32_t a, uint32_t b, double length,
                           double stretch) {
    const KdTree *tree = &cache->sites->tree;
    const Position *at = cache->sites->position;
    ss_space space = cache->sites->space;
    CachedPath best = {.from = a, .to = NONE, .length = INFINITY};
    double least = stretch * length * (1 - MARGIN);
    for (uint32_t node = tree->leaf_of[a]; node != NONE; node = tree->nodes[node].parent)
        for (size_t i = 0; i < cache->at_node[node].count; i++) {
            CachedPath cached = cache->at_node[node].at[i];
            double rest = stretch * space_at_most(space, distance3(at[cached.to], at[b]));
            if (cached.length + rest >= least) continue;
            double path =
                cached.length + stretch * space_at_most(space, distance3(at[a], at[cached.from]));
            if (path + rest < least)
                least = path + rest,
                best = (CachedPath){.from = a, .to = cached.to, .length = path};
        }
    return best;
}

ss_status path_cache_bequeath(const PathCache *cache, uint32_t site, double stretch, size_t *seen,
                              Heir heir, void *context) {
    const Sites *sites = cache->sites;
    const KdNode *nodes = sites->tree.nodes;
    size_t first = *seen;
    *seen = cache->count;
    if (first == cache->count) return SS_OK;
    for (uint32_t node = nodes[sites->tree.leaf_of[site]].parent; node != NONE;
         node = nodes[node].parent)
        for (size_t i = cache->at_node[node].count; i-- > 0;) {
            CachedPath path = cache->at_node[node].at[i];
            if (path.serial < first) break;
            double way =
                stretch * space_at_most(sites->space, distance3(sites->position[site],
                                                                sites->position[path.from]));
            if (path.from != site && way <= MAX_LOSS * slack_of(sites, path, stretch))
                TRY(heir(context,
                         (CachedPath){.from = site, .to = path.to, .length = way + path.length}));
        }
    return SS_OK;
}
