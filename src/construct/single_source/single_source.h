/* A Steiner shallow-light tree from one source over any sites. See docs/shallow-light-tree.md. */
#ifndef CONSTRUCT_SINGLE_SOURCE_SINGLE_SOURCE_H
#define CONSTRUCT_SINGLE_SOURCE_SINGLE_SOURCE_H

#include "base/job.h"
#include "graph/network.h"

typedef struct {
    size_t shortcuts, shallow_light_trees;
} ShortcutStats;

/* Fills a network that has only the sites with their minimum spanning tree and with shortcuts
 * through trees over segments, so that the source reaches every site within 1+ε, but for rounding.
 * Its weight is O(ε^-1/2) times the spanning tree's. Above 1, ε counts as 1. */
ss_status add_shortcuts(const Sites *sites, uint32_t source, double epsilon, Network *network,
                        ShortcutStats *stats);

/* Reduces a connected network to a tree, no heavier, that keeps every site within `stretch` of its
 * distance from the source. A site that the network itself serves too badly is joined straight to
 * the source and counted in `direct_edges`. */
ss_status reduce_to_tree(Job *job, Network *network, uint32_t source, double stretch,
                         size_t *direct_edges);

#endif
