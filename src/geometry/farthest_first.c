#include "geometry/farthest_first.h"

typedef struct {
    const Sites *sites;
    double *squared_radius; /* squared, from each site to the chosen ones */
    uint32_t *farthest;     /* the site of each node with the largest radius */
} Traversal;

static void choose(Traversal *traversal, uint32_t index, Position chosen) {
    const KdNode *node = &traversal->sites->tree.nodes[index];
    double *squared_radius = traversal->squared_radius;
    uint32_t *farthest = traversal->farthest, best = node->begin;
    if (box3_squared_distance(node_box(node), chosen) >= squared_radius[farthest[index]]) return;
    if (node->left) {
        choose(traversal, node->left, chosen);
        choose(traversal, node->left + 1, chosen);
        best = farthest[node->left + (squared_radius[farthest[node->left + 1]] >
                                      squared_radius[farthest[node->left]])];
    }
    for (uint32_t site = node->begin; !node->left && site < node->end; site++) {
        squared_radius[site] = lesser(squared_radius[site],
                                      squared_distance3(traversal->sites->position[site], chosen));
        if (squared_radius[site] > squared_radius[best]) best = site;
    }
    farthest[index] = best;
}

ss_status farthest_first(const Sites *sites, uint32_t *rank, double *radius) {
    Traversal traversal = {.sites = sites,
                           .squared_radius = NEW(double, sites->count),
                           .farthest = NEW(uint32_t, sites->tree.node_count)};
    bool ready = traversal.squared_radius && traversal.farthest;
    for (size_t site = 0; ready && site < sites->count; site++)
        traversal.squared_radius[site] = INFINITY;
    for (size_t i = 0; ready && i < sites->tree.node_count; i++)
        traversal.farthest[i] = sites->tree.nodes[i].begin;
    for (uint32_t place = 0; ready && place < sites->count; place++) {
        uint32_t site = traversal.farthest[0];
        rank[site] = place;
        radius[site] = sqrt(traversal.squared_radius[site]);
        choose(&traversal, 0, sites->position[site]);
    }
    free(traversal.squared_radius);
    free(traversal.farthest);
    return ready ? SS_OK : SS_NO_MEMORY;
}
