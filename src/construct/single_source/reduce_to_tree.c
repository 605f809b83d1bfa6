/* Takes the network's shortest-path tree, then spends the stretch that it leaves unused: round
 * after round, each vertex moves to the nearest parent that keeps all its descendants in time. */
#include "construct/single_source/single_source.h"
#include "graph/search.h"

/* Rounds go on while they save this share of the weight. */
static const double LEAST_GAIN = 0.002;

typedef struct {
    double length;   /* of its path from the source */
    double deadline; /* the most that length may be */
    uint32_t parent, children;
} SourceTreeNode;

typedef struct {
    const Network *network;
    uint32_t source;
    double stretch;
    SourceTreeNode *nodes; /* for each vertex of the network */
    IndexArray order;      /* the vertices in the tree, each after its parent */

    /* For finding parents. */
    KdTree index;
    Point *points;    /* in the index's order */
    uint32_t *labels; /* their positions in `order` */
    double *delay;    /* for each box: the least length over distance of a vertex that has moved */
} SourceTree;

static Point point_of(const SourceTree *tree, uint32_t vertex) {
    return tree->network->vertices.at[vertex];
}

static double parent_distance(const SourceTree *tree, uint32_t vertex) {
    return distance(point_of(tree, vertex), point_of(tree, tree->nodes[vertex].parent));
}

static double deadline_of(const SourceTree *tree, uint32_t vertex) {
    if (vertex >= tree->network->site_count) return INFINITY;
    return tree->stretch * distance(point_of(tree, tree->source), point_of(tree, vertex));
}

static ss_status take_shortest_paths(SourceTree *tree, size_t *direct_edges) {
    Graph graph;
    Search search = {0};
    ss_status status = graph_from_network(&graph, tree->network);
    if (status == SS_OK) status = search_ball(&search, &graph, tree->source, INFINITY);
    if (status == SS_OK) {
        tree->order = search.settled;
        search.settled = (IndexArray){0};
    }
    for (size_t i = 1; i < tree->order.count; i++) {
        uint32_t vertex = tree->order.at[i];
        SourceTreeNode *node = &tree->nodes[vertex];
        node->parent = search.labels.at[vertex].parent;
        node->length = tree->nodes[node->parent].length + parent_distance(tree, vertex);
        if (node->length <= deadline_of(tree, vertex)) continue;
        node->parent = tree->source;
        node->length = parent_distance(tree, vertex);
        ++*direct_edges;
    }
    search_free(&search);
    graph_free(&graph);
    return status;
}

/* Drops the Steiner points with fewer than two children, sets the deadlines and returns the weight.
 */
static double prune(SourceTree *tree) {
    SourceTreeNode *nodes = tree->nodes;
    uint32_t *order = tree->order.at;
    size_t sites = tree->network->site_count, kept = 1;
    for (size_t i = 0; i < tree->order.count; i++) nodes[order[i]].children = 0;
    for (size_t i = tree->order.count; i-- > 1;)
        if (order[i] < sites || nodes[order[i]].children > 0)
            nodes[nodes[order[i]].parent].children++;
    for (size_t i = 1; i < tree->order.count; i++) {
        SourceTreeNode *node = &nodes[order[i]];
        if (node->parent >= sites && nodes[node->parent].children < 2)
            node->parent = nodes[node->parent].parent;
        node->deadline = deadline_of(tree, order[i]);
        if (order[i] < sites || node->children >= 2) order[kept++] = order[i];
    }
    tree->order.count = kept;
    double weight = 0;
    for (size_t i = kept; i-- > 1;) {
        double length = parent_distance(tree, order[i]);
        SourceTreeNode *parent = &nodes[nodes[order[i]].parent];
        parent->deadline = lesser(parent->deadline, nodes[order[i]].deadline - length);
        weight += length;
    }
    return weight;
}

/* Looks in one box for a parent nearer than *gap, among those before `position` in the order. */
static void find_parent(SourceTree *tree, uint32_t box, uint32_t position, double *gap) {
    const KdNode *node = &tree->index.nodes[box];
    uint32_t vertex = tree->order.at[position];
    Point p = point_of(tree, vertex), source = point_of(tree, tree->source);
    double near = sqrt(box_squared_distance(node->box, p));
    double shortest =
        greater(distance(source, p), near + sqrt(box_squared_distance(node->box, source)));
    if (near >= *gap || shortest + tree->delay[box] > tree->nodes[vertex].deadline) return;
    if (node->left) {
        const KdNode *children = &tree->index.nodes[node->left];
        bool right_first =
            box_squared_distance(children[1].box, p) < box_squared_distance(children[0].box, p);
        find_parent(tree, node->left + right_first, position, gap);
        find_parent(tree, node->left + !right_first, position, gap);
        return;
    }
    for (uint32_t i = node->begin; i < node->end; i++) {
        double length = distance(p, tree->points[i]);
        if (tree->labels[i] >= position || length >= *gap) continue;
        uint32_t other = tree->order.at[tree->labels[i]];
        if (tree->nodes[other].length + length > tree->nodes[vertex].deadline) continue;
        *gap = length;
        tree->nodes[vertex].parent = other;
    }
}

static void move_vertices(SourceTree *tree, const uint32_t *slot_of) {
    for (size_t box = 0; box < tree->index.node_count; box++) tree->delay[box] = INFINITY;
    for (uint32_t position = 0; position < tree->order.count; position++) {
        uint32_t vertex = tree->order.at[position];
        SourceTreeNode *node = &tree->nodes[vertex];
        if (position > 0) {
            double gap = parent_distance(tree, vertex);
            find_parent(tree, 0, position, &gap);
            node->length = tree->nodes[node->parent].length + gap;
        }
        double delay =
            node->length - distance(point_of(tree, tree->source), point_of(tree, vertex));
        for (uint32_t box = tree->index.leaf_of[slot_of[position]];
             box != NONE && delay < tree->delay[box]; box = tree->index.nodes[box].parent)
            tree->delay[box] = delay;
    }
}

static ss_status run_round(SourceTree *tree) {
    size_t count = tree->order.count;
    for (uint32_t position = 0; position < count; position++) {
        tree->points[position] = point_of(tree, tree->order.at[position]);
        tree->labels[position] = position;
    }
    ss_status status = kd_tree_build(&tree->index, tree->points, tree->labels, count);
    uint32_t *slot_of = NEW(uint32_t, count);
    tree->delay = NEW(double, tree->index.node_count);
    if (status == SS_OK) status = allocated(slot_of && tree->delay);
    if (status == SS_OK) {
        for (uint32_t slot = 0; slot < count; slot++) slot_of[tree->labels[slot]] = slot;
        move_vertices(tree, slot_of);
    }
    free(slot_of);
    free(tree->delay);
    kd_tree_free(&tree->index);
    return status;
}

static ss_status reduce(Job *job, SourceTree *tree, Network *network, size_t *direct_edges) {
    TRY(take_shortest_paths(tree, direct_edges));
    double before = INFINITY, weight = prune(tree);
    while (weight < before * (1 - LEAST_GAIN)) {
        TRY(job_report(job, weight / before));
        TRY(run_round(tree));
        before = weight;
        weight = prune(tree);
    }
    network->edges.count = 0;
    for (size_t i = 1; i < tree->order.count; i++)
        if (!network_add_edge(network, tree->order.at[i], tree->nodes[tree->order.at[i]].parent))
            return SS_NO_MEMORY;
    return network_tidy(network);
}

ss_status reduce_to_tree(Job *job, Network *network, uint32_t source, double stretch,
                         size_t *direct_edges) {
    size_t count = network->vertices.count;
    SourceTree tree = {.network = network,
                       .source = source,
                       .stretch = stretch,
                       .nodes = NEW_ZEROED(SourceTreeNode, count),
                       .points = NEW(Point, count),
                       .labels = NEW(uint32_t, count)};
    *direct_edges = 0;
    ss_status status = tree.nodes && tree.points && tree.labels
                           ? reduce(job, &tree, network, direct_edges)
                           : SS_NO_MEMORY;
    free(tree.nodes);
    free(tree.points);
    free(tree.labels);
    free(tree.order.at);
    return status;
}
