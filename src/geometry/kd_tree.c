#include "geometry/kd_tree.h"

#include "base/random.h"

/* Below this depth a node is cut at the middle of its box, which parts clusters; from it on, at
 * the median, which bounds the depth by KD_MAX_DEPTH. */
enum { MIDDLE_CUT_DEPTH = 32 };

typedef struct {
    Point *points;
    uint32_t *labels;
    ARRAY(KdNode) nodes;
    Random random;
} KdBuilder;

/* Moves the points that come before `pivot` to the front and returns where the rest begin. */
static uint32_t partition(KdBuilder *builder, uint32_t begin, uint32_t end, bool by_x,
                          Point pivot) {
    for (uint32_t i = begin; i < end; i++) {
        Point p = builder->points[i];
        uint32_t label = builder->labels[i];
        bool before = by_x ? (p.x < pivot.x) | ((p.x == pivot.x) & (p.y < pivot.y))
                           : (p.y < pivot.y) | ((p.y == pivot.y) & (p.x < pivot.x));
        builder->points[i] = builder->points[begin];
        builder->labels[i] = builder->labels[begin];
        builder->points[begin] = p;
        builder->labels[begin] = label;
        begin += before;
    }
    return begin;
}

static uint32_t cut_at_median(KdBuilder *builder, uint32_t begin, uint32_t end, bool by_x) {
    uint32_t middle = begin + (end - begin) / 2;
    while (begin < middle) {
        Box rest = box_around(builder->points + begin, end - begin);
        if (same_point(rest.low, rest.high)) break;
        Point pivot = builder->points[begin + random_below(&builder->random, end - begin)];
        uint32_t cut = partition(builder, begin, end, by_x, pivot);
        *(cut <= middle ? &begin : &end) = cut;
    }
    return middle;
}

static bool split(KdBuilder *builder, uint32_t index, int depth) {
    uint32_t begin = builder->nodes.at[index].begin, end = builder->nodes.at[index].end;
    Box box = builder->nodes.at[index].box = box_around(builder->points + begin, end - begin);
    if (end - begin <= KD_LEAF_SIZE) return true;

    bool by_x = box.high.x - box.low.x >= box.high.y - box.low.y;
    uint32_t cut = begin;
    if (depth < MIDDLE_CUT_DEPTH)
        cut = partition(builder, begin, end, by_x, between(box.low, box.high, 0.5));
    if (cut == begin || cut == end) cut = cut_at_median(builder, begin, end, by_x);

    uint32_t left = builder->nodes.at[index].left = (uint32_t)builder->nodes.count;
    return ARRAY_PUSH(builder->nodes, (KdNode){.begin = begin, .end = cut, .parent = index}) &&
           ARRAY_PUSH(builder->nodes, (KdNode){.begin = cut, .end = end, .parent = index}) &&
           split(builder, left, depth + 1) && split(builder, left + 1, depth + 1);
}

/* The smallest rectangle about `centre` with a side along the unit vector `axis`, widened by the
 * rounding of its own arithmetic. */
static Rectangle fit(const Point *points, size_t count, Point centre, Point axis) {
    double along = 0, across = 0;
    for (size_t i = 0; i < count; i++) {
        along = greater(along, fabs(dot(axis, minus(points[i], centre))));
        across = greater(across, fabs(cross(axis, minus(points[i], centre))));
    }
    double margin = 0x1p-49 * (along + across);
    return (Rectangle){.centre = centre,
                       .along = scaled(axis, along + margin),
                       .across = scaled((Point){-axis.y, axis.x}, across + margin)};
}

static Rectangle rectangle_around(const Point *points, size_t count, Box box) {
    Point half = scaled(minus(box.high, box.low), 0.5), centre = plus(box.low, half);
    Rectangle upright = fit(points, count, centre, (Point){1, 0});
    Point p = farthest_from(centre, points, count), q = farthest_from(p, points, count);
    if (same_point(p, q)) return upright;
    Point axis = scaled(minus(q, p), 1 / distance(p, q));
    double low = 0, high = 0;
    for (size_t i = 0; i < count; i++) {
        low = lesser(low, cross(axis, minus(points[i], p)));
        high = greater(high, cross(axis, minus(points[i], p)));
    }
    centre = plus(between(p, q, 0.5), scaled((Point){-axis.y, axis.x}, (low + high) / 2));
    Rectangle turned = fit(points, count, centre, axis);
    return cross(turned.along, turned.across) < half.x * half.y ? turned : upright;
}

ss_status kd_tree_build(KdTree *tree, Point *points, uint32_t *labels, size_t count) {
    KdBuilder builder = {.points = points};
    builder.labels = labels;
    bool built = ARRAY_PUSH(builder.nodes, (KdNode){.end = (uint32_t)count, .parent = NONE}) &&
                 split(&builder, 0, 0);
    *tree = (KdTree){.nodes = builder.nodes.at,
                     .rectangles = NEW(Rectangle, builder.nodes.count),
                     .leaf_of = NEW(uint32_t, count),
                     .node_count = builder.nodes.count};
    if (!built || !tree->rectangles || !tree->leaf_of) return SS_NO_MEMORY;
    for (uint32_t i = 0; i < tree->node_count; i++) {
        KdNode node = tree->nodes[i];
        tree->rectangles[i] =
            rectangle_around(points + node.begin, node.end - node.begin, node.box);
        for (uint32_t p = node.begin; !node.left && p < node.end; p++) tree->leaf_of[p] = i;
    }
    return SS_OK;
}

void kd_tree_free(KdTree *tree) {
    free(tree->nodes);
    free(tree->rectangles);
    free(tree->leaf_of);
    *tree = (KdTree){0};
}
