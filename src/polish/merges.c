#include "polish/merges.h"

/* A Steiner point has collapsed when its shortest spoke is this share of the next. A cycle of them
 * collapses together, and shows only beside the longest spoke. */
static const double COLLAPSED = 0.04, COLLAPSED_CLUSTER = 0.001;

/* A neighbour's neighbour is tried within this share of the spoke to that neighbour. */
static const double TARGET_RADIUS = 0.5;

static uint32_t collapsed_into(const Star *star) {
    const Spoke *spokes = star->spokes.at, *shortest = spokes;
    double next = INFINITY, longest = spokes->length;
    for (const Spoke *spoke = spokes + 1; spoke < spokes + star->spokes.count; spoke++) {
        next = lesser(next, greater(spoke->length, shortest->length));
        longest = greater(longest, spoke->length);
        if (spoke->length < shortest->length) shortest = spoke;
    }
    double least = greater(COLLAPSED * next, COLLAPSED_CLUSTER * longest);
    return shortest->length > least ? NONE : shortest->neighbour;
}

/* The cost of the edges that vanish or double up if the centre becomes `target`. */
static double merge_saving(const Draft *draft, const Star *star, uint32_t target) {
    double saving = 0;
    for (size_t i = 0; i < star->spokes.count; i++) {
        uint32_t neighbour = star->spokes.at[i].neighbour;
        const Arc *doubled = graph_arc(&draft->graph, neighbour, target);
        if (neighbour == target) saving += draft->edge_cost;
        if (doubled) saving += doubled->length + draft->edge_cost;
    }
    return saving;
}

/* Among the neighbours, and those of theirs that are near, the one where a merge gains most. */
static uint32_t best_target(const Draft *draft, Star *star) {
    const Graph *graph = &draft->graph;
    uint32_t best = NONE;
    double most = 0;
    for (size_t s = 0; s < star->spokes.count; s++) {
        const Spoke *spoke = &star->spokes.at[s];
        double radius = TARGET_RADIUS * spoke->length;
        const Arc *arcs = arcs_begin(graph, spoke->neighbour);
        size_t degree = graph->vertices.at[spoke->neighbour].degree;
        for (size_t i = 0; i <= degree; i++) {
            uint32_t target = i < degree ? arcs[i].to : spoke->neighbour;
            Position p = graph_position(graph, target);
            if (target == star->vertex || (i < degree && distance3(p, star->centre) > radius))
                continue;
            double gain = merge_saving(draft, star, target) - star_try(star, star_offset(star, p));
            if (gain > most) most = gain, best = target;
        }
    }
    return best;
}

uint32_t find_merge(const Draft *draft, Star *star) {
    if (!star->spokes.count) return NONE;
    uint32_t target = collapsed_into(star);
    if (target == NONE && draft->edge_cost > 0) target = best_target(draft, star);
    if (target == NONE) return NONE;
    (void)star_try(star, star_offset(star, graph_position(&draft->graph, target)));
    star_accept(star);
    return target;
}
