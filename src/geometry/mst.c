/* Borůvka's algorithm: each round, every component takes its shortest edge out, found by k-d tree
 * searches that skip the nodes lying wholly inside it. */
#include "geometry/mst.h"

#include "base/union_find.h"

typedef struct {
    double squared;
    Edge edge;
} OutEdge;

typedef struct {
    ss_space space;
    const KdTree *tree;
    const Position *points;
    uint32_t *component;      /* of each point: a union-find forest, flat during a round */
    uint32_t *node_component; /* NONE where a node's points are in several */
    OutEdge *shortest;        /* of each component */
    OutEdge *nearest; /* of each point: no other component is nearer; edge.b, unless NONE, is that
                         near */
} Forest;

static bool too_far(const Forest *forest, double squared_straight, const OutEdge *best) {
    if (squared_straight >= best->squared) return true;
    if (forest->space != SS_WGS84) return false;
    double least = space_at_least(SS_WGS84, sqrt(squared_straight));
    return least * least >= best->squared;
}

static double squared_length(const Forest *forest, Position p, Position q) {
    if (forest->space != SS_WGS84) return squared_distance3(p, q);
    double length = distance3(p, q) <= GEODESIC_SHORT
                        ? space_distance(SS_WGS84, p, q)
                        : geodesic_length(geodesic_degrees(p), geodesic_degrees(q), NULL);
    return length * length;
}

static void search(const Forest *forest, uint32_t index, uint32_t own, OutEdge *best) {
    const KdNode *node = &forest->tree->nodes[index];
    Position p = forest->points[best->edge.a];
    if (forest->node_component[index] == own ||
        too_far(forest, box3_squared_distance(node_box(node), p), best))
        return;
    if (node->left) {
        const KdNode *children = &forest->tree->nodes[node->left];
        bool right_first = box3_squared_distance(node_box(&children[1]), p) <
                           box3_squared_distance(node_box(&children[0]), p);
        search(forest, node->left + right_first, own, best);
        search(forest, node->left + !right_first, own, best);
        return;
    }
    for (uint32_t q = node->begin; q < node->end; q++) {
        if (too_far(forest, squared_distance3(p, forest->points[q]), best) ||
            forest->component[q] == own)
            continue;
        double squared = squared_length(forest, p, forest->points[q]);
        if (squared < best->squared) best->squared = squared, best->edge.b = q;
    }
}

static void label_nodes(Forest *forest) {
    for (size_t i = forest->tree->node_count; i-- > 0;) {
        KdNode node = forest->tree->nodes[i];
        const uint32_t *labels =
            node.left ? forest->node_component + node.left : forest->component + node.begin;
        uint32_t shared = labels[0], count = node.left ? 2 : node.end - node.begin;
        for (uint32_t j = 1; j < count; j++)
            if (labels[j] != shared) shared = NONE;
        forest->node_component[i] = shared;
    }
}

static void find_out_edges(Forest *forest, size_t count) {
    for (uint32_t p = 0; p < count; p++) {
        forest->component[p] = sets_find(forest->component, p);
        forest->shortest[p] = (OutEdge){.squared = INFINITY, .edge = {NONE, NONE}};
    }
    label_nodes(forest);
    for (uint32_t p = 0; p < count; p++) {
        uint32_t own = forest->component[p];
        OutEdge *nearest = &forest->nearest[p], *shortest = &forest->shortest[own];
        if (nearest->squared >= shortest->squared) continue;
        if (nearest->edge.b == NONE || forest->component[nearest->edge.b] == own) {
            *nearest = (OutEdge){.squared = shortest->squared, .edge = {p, NONE}};
            search(forest, 0, own, nearest);
        }
        if (nearest->edge.b != NONE) *shortest = *nearest;
    }
}

ss_status minimum_spanning_tree(ss_space space, const KdTree *tree, const Position *points,
                                EdgeArray *edges) {
    size_t count = tree->nodes[0].end;
    Forest forest = {.space = space,
                     .tree = tree,
                     .points = points,
                     .component = sets_make(count),
                     .node_component = NEW(uint32_t, tree->node_count),
                     .shortest = NEW(OutEdge, count),
                     .nearest = NEW(OutEdge, count)};
    bool ready = forest.component && forest.node_component && forest.shortest && forest.nearest &&
                 ARRAY_RESERVE(*edges, count);
    for (uint32_t p = 0; ready && p < count; p++)
        forest.nearest[p] = (OutEdge){.squared = 0, .edge = {p, NONE}};
    while (ready && edges->count + 1 < count) {
        find_out_edges(&forest, count);
        /* These edges can close a cycle only when all its edges tie, so any one may be left out. */
        for (size_t c = 0; c < count; c++) {
            Edge edge = forest.shortest[c].edge;
            if (edge.a != NONE && sets_join(forest.component, edge.a, edge.b))
                edges->at[edges->count++] = edge;
        }
    }
    free(forest.component);
    free(forest.node_component);
    free(forest.shortest);
    free(forest.nearest);
    return ready ? SS_OK : SS_NO_MEMORY;
}
