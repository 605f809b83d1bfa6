/* A graph's long paths through vertices of degree 2, which a search can cross in one step. Points
 * that are dense on a curve make them, and would make every long search visit them all. */
#ifndef GRAPH_CHAINS_H
#define GRAPH_CHAINS_H

#include "graph/graph.h"

typedef struct {
    Sum along; /* the length of the chain up to here */
    uint32_t vertex;
    uint32_t chain; /* of an inner vertex */
} ChainLink;

/* All zeros to start; reusable. */
typedef struct {
    ARRAY(ChainLink) links; /* each chain in order, with both its ends */
    EdgeArray ends;         /* of each chain, as links; empty if the graph has none */
    IndexArray link_of;     /* each inner vertex; NONE for the others */
} Chains;

/* Finds the chains of the graph as it stands. They stay true while it gains only edges, and each
 * end of a new edge is passed to chains_cut. These return false when memory runs out. */
bool chains_find(Chains *chains, const Graph *graph);
bool chains_cut(Chains *chains, uint32_t vertex);
void chains_free(Chains *chains);

/* If an arc from `from` enters a chain, extends it to the chain's end, or to `goal` on the way. */
static inline Arc chains_extend(const Chains *chains, uint32_t from, Arc arc, uint32_t goal) {
    uint32_t entry = chains->link_of.at[arc.to], stop = chains->link_of.at[goal];
    if (entry == NONE) return arc;
    const ChainLink *links = chains->links.at;
    Edge ends = chains->ends.at[links[entry].chain];
    if (links[entry - 1].vertex == from) {
        if (stop < entry || stop > ends.b) stop = ends.b;
    } else if (stop > entry || stop < ends.a) {
        stop = ends.a;
    }
    Sum first = links[entry].along, last = links[stop].along;
    return (Arc){.length =
                     arc.length + fabs((last.rounded - first.rounded) + (last.lost - first.lost)),
                 .to = links[stop].vertex,
                 .tag = arc.tag};
}

#endif
