#include "graph/chains.h"

/* Of the vertices. If fewer have degree 2, no chains are kept: they would save little, and their
 * sites could no longer end a search as relays. */
static const double LEAST_INNER_SHARE = 0.6;

/* A chain is ended where an edge is under this share of its length so far, since a difference of
 * two sums could lose that edge. */
static const double LEAST_SHARE = 0x1p-30;

/* In link_of, while chains are being found. */
#define UNSEEN (NONE - 1)

static const Arc *arc_onward(const Graph *graph, uint32_t from, uint32_t vertex) {
    const Arc *arcs = arcs_begin(graph, vertex);
    return &arcs[arcs->to == from];
}

/* Follows an arc through unseen vertices. */
static bool follow_chain(Chains *chains, const Graph *graph, uint32_t from, const Arc *arc) {
    uint32_t *link_of = chains->link_of.at, first = (uint32_t)chains->links.count;
    ChainLink link = {.vertex = from, .chain = (uint32_t)chains->ends.count};
    if (!ARRAY_PUSH(chains->links, link)) return false;
    for (bool inner = true; inner;) {
        from = link.vertex;
        link.vertex = arc->to;
        sum_add(&link.along, arc->length);
        if (!ARRAY_PUSH(chains->links, link)) return false;
        if (link_of[link.vertex] != UNSEEN) break;
        link_of[link.vertex] = NONE;
        arc = arc_onward(graph, from, link.vertex);
        inner = arc->length >= LEAST_SHARE * link.along.rounded;
    }
    uint32_t last = (uint32_t)chains->links.count - 1;
    for (uint32_t i = first + 1; i < last; i++) link_of[chains->links.at[i].vertex] = i;
    return ARRAY_PUSH(chains->ends, (Edge){first, last});
}

static bool follow_chains(Chains *chains, const Graph *graph, uint32_t end) {
    for (const Arc *arc = arcs_begin(graph, end); arc < arcs_end(graph, end); arc++)
        if (chains->link_of.at[arc->to] == UNSEEN && !follow_chain(chains, graph, end, arc))
            return false;
    return true;
}

bool chains_find(Chains *chains, const Graph *graph) {
    size_t count = graph->vertices.count, inner = 0;
    chains->links.count = chains->ends.count = 0;
    for (size_t v = 0; v < count; v++) inner += graph->vertices.at[v].degree == 2;
    if ((double)inner < LEAST_INNER_SHARE * (double)count || count >= NONE / 4) return true;
    if (!ARRAY_RESERVE(chains->link_of, count)) return false;
    uint32_t *link_of = chains->link_of.at;
    for (uint32_t v = 0; v < count; v++)
        link_of[v] = graph->vertices.at[v].degree == 2 ? UNSEEN : NONE;
    for (uint32_t v = 0; v < count; v++)
        if (link_of[v] == NONE && !follow_chains(chains, graph, v)) return false;
    /* On a ring, any vertex will do for the ends. */
    for (uint32_t v = 0; v < count; v++) {
        if (link_of[v] != UNSEEN) continue;
        link_of[v] = NONE;
        if (!follow_chains(chains, graph, v)) return false;
    }
    return true;
}

/* The shorter part gets the new number, so that all cuts together take time n log n. */
bool chains_cut(Chains *chains, uint32_t vertex) {
    uint32_t cut = chains->ends.count ? chains->link_of.at[vertex] : NONE;
    if (cut == NONE) return true;
    chains->link_of.at[vertex] = NONE;
    Edge *whole = &chains->ends.at[chains->links.at[cut].chain];
    Edge before = {whole->a, cut}, after = {cut, whole->b};
    bool before_is_shorter = cut - whole->a < whole->b - cut;
    Edge part = before_is_shorter ? before : after;
    *whole = before_is_shorter ? after : before;
    for (uint32_t i = part.a + 1; i < part.b; i++)
        chains->links.at[i].chain = (uint32_t)chains->ends.count;
    return ARRAY_PUSH(chains->ends, part);
}

void chains_free(Chains *chains) {
    ARRAY_FREE(chains->links);
    ARRAY_FREE(chains->ends);
    ARRAY_FREE(chains->link_of);
}
