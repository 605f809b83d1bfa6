/* Borůvka's algorithm: each round, every component takes its shortest edge out, found by k-d tree
 * searches that skip the nodes lying wholly inside it. */
#include "geometry/euclidean_mst.h"

#include "base/union_find.h"

typedef struct {
    double squared;
    Edge edge;
} OutEdge;

typedef struct {
    const KdTree *tree;
    const Point *points;
    uint32_t *component;      /* of each point: a union-find forest, flat during a round */
    uint32_t *node_component; /* NONE where a node's points are in several */
    OutEdge *shortest;        /* of each component */
    OutEdge *nearest; /* of each point: no other component is nearer; edge.b, unless NONE, is that
                         near */
} Forest;

static void search(const Forest *forest, uint32_t index, uint32_t own, OutEdge *best) {
    const KdNode *node = &forest->tree->nodes[index];
    Point p = forest->points[best->edge.a];
    if (forest->node_component[index] == own || box_squared_distance(node->box, p) >= best->squared)
        return;
    if (node->left) {
        const KdNode *children = &forest->tree->nodes[node->left];
        bool right_first =
            box_squared_distance(children[1].box, p) < box_squared_distance(children[0].box, p);
        search(forest, node->left + right_first, own, best);
        search(forest, node->left + !right_first, own, best);
        return;
    }
    for (uint32_t q = node->begin; q < node->end; q++) {
        double squared = squared_distance(p, forest->points[q]);
        if (squared < best->squared && forest->component[q] != own)
            best->squared = squared, best->edge.b = q;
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

ss_status euclidean_mst(const KdTree *tree, const Point *points, EdgeArray *edges) {
    size_t count = tree->nodes[0].end;
    Forest forest = {.tree = tree,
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
