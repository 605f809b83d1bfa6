#include "geometry/kd_tree.h"

#include "base/random.h"

/* Below this depth a node is cut at the middle of its box, which parts clusters; from it on, at
 * the median, which bounds the depth by KD_MAX_DEPTH. */
enum { MIDDLE_CUT_DEPTH = 32 };

typedef enum { BY_X, BY_Y, BY_Z } CutAxis;

typedef struct {
    Position *points;
    uint32_t *labels;
    ARRAY(KdNode) nodes;
    Random random;
} KdBuilder;

/* The coordinates in the order in which they are compared. */
static Position sort_key(Position p, CutAxis axis) {
    return axis == BY_X ? p : axis == BY_Y ? (Position){p.y, p.x, p.z} : (Position){p.z, p.x, p.y};
}

/* Moves the points that come before `pivot` to the front and returns where the rest begin. */
static uint32_t partition(KdBuilder *builder, uint32_t begin, uint32_t end, CutAxis axis,
                          Position pivot) {
    pivot = sort_key(pivot, axis);
    for (uint32_t i = begin; i < end; i++) {
        Position p = builder->points[i], key = sort_key(p, axis);
        uint32_t label = builder->labels[i];
        bool before =
            (key.x < pivot.x) |
            ((key.x == pivot.x) & ((key.y < pivot.y) | ((key.y == pivot.y) & (key.z < pivot.z))));
        builder->points[i] = builder->points[begin];
        builder->labels[i] = builder->labels[begin];
        builder->points[begin] = p;
        builder->labels[begin] = label;
        begin += before;
    }
    return begin;
}

static uint32_t cut_at_median(KdBuilder *builder, uint32_t begin, uint32_t end, CutAxis axis) {
    uint32_t middle = begin + (end - begin) / 2;
    while (begin < middle) {
        Box3 rest = box3_around(builder->points + begin, end - begin);
        if (same_position(rest.low, rest.high)) break;
        Position pivot = builder->points[begin + random_below(&builder->random, end - begin)];
        uint32_t cut = partition(builder, begin, end, axis, pivot);
        *(cut <= middle ? &begin : &end) = cut;
    }
    return middle;
}

static bool split(KdBuilder *builder, uint32_t index, int depth) {
    KdNode *node = &builder->nodes.at[index];
    uint32_t begin = node->begin, end = node->end;
    Box3 box = box3_around(builder->points + begin, end - begin);
    node->box = (Box){.low = xy_of(box.low), .high = xy_of(box.high)};
    node->low_z = box.low.z;
    node->high_z = box.high.z;
    if (end - begin <= KD_LEAF_SIZE) return true;

    Position size = minus3(box.high, box.low);
    CutAxis axis = size.z > greater(size.x, size.y) ? BY_Z : size.x >= size.y ? BY_X : BY_Y;
    uint32_t cut = begin;
    if (depth < MIDDLE_CUT_DEPTH)
        cut = partition(builder, begin, end, axis, between3(box.low, box.high, 0.5));
    if (cut == begin || cut == end) cut = cut_at_median(builder, begin, end, axis);

    uint32_t left = node->left = (uint32_t)builder->nodes.count;
    return ARRAY_PUSH(builder->nodes, (KdNode){.begin = begin, .end = cut, .parent = index}) &&
           ARRAY_PUSH(builder->nodes, (KdNode){.begin = cut, .end = end, .parent = index}) &&
           split(builder, left, depth + 1) && split(builder, left + 1, depth + 1);
}

/* The smallest cuboid about `centre` along these orthonormal axes, widened by the rounding of its
 * own arithmetic. */
static Cuboid fit(const Position *points, size_t count, Position centre, const Position axes[3]) {
    double halves[3] = {0};
    for (size_t i = 0; i < count; i++)
        for (size_t a = 0; a < 3; a++)
            halves[a] = greater(halves[a], fabs(dot3(axes[a], minus3(points[i], centre))));
    double margin = 0x1p-49 * (halves[0] + halves[1] + halves[2]);
    Cuboid cuboid = {.centre = centre};
    for (size_t a = 0; a < 3; a++) cuboid.halves[a] = scaled3(axes[a], halves[a] + margin);
    return cuboid;
}

/* The farthest point from `origin`, or from the line through it if `axis` is a unit vector. */
static Position farthest(const Position *points, size_t count, Position origin,
                         const Position *axis) {
    Position best = origin;
    double most = 0;
    for (size_t i = 0; i < count; i++) {
        Position away = minus3(points[i], origin);
        if (axis) away = cross3(*axis, away);
        if (dot3(away, away) > most) most = dot3(away, away), best = points[i];
    }
    return best;
}

/* Completes axes[0] to an orthonormal frame whose second axis leans towards `lean`, if it can. */
static void complete_axes(Position axes[3], Position lean) {
    axes[1] = cross3(unit3(cross3(axes[0], lean)), axes[0]);
    if (!(norm3(axes[1]) > 0.5))
        axes[1] =
            cross3(fabs(axes[0].z) < 0.5 ? (Position){0, 0, 1} : (Position){1, 0, 0}, axes[0]);
    axes[1] = unit3(axes[1]);
    axes[2] = cross3(axes[0], axes[1]);
}

static double surface(double length, double width, double height) {
    return length * width + height * (length + width);
}

static Cuboid cuboid_around(const Position *points, size_t count, Box3 box, bool planar) {
    Position half = scaled3(minus3(box.high, box.low), 0.5), middle = plus3(box.low, half);
    const Position upright[3] = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
    Position p = farthest(points, count, middle, NULL), q = farthest(points, count, p, NULL);
    if (!(distance3(p, q) > 0)) return fit(points, count, middle, upright);
    Position axes[3] = {unit3(minus3(q, p)), [2] = upright[2]}, centre = between3(p, q, 0.5);
    axes[1] = (Position){-axes[0].y, axes[0].x, 0};
    if (!planar) complete_axes(axes, minus3(farthest(points, count, p, axes), p));
    for (size_t a = 1; a < 3; a++) {
        double low = 0, high = 0;
        for (size_t i = 0; i < count; i++) {
            low = lesser(low, dot3(axes[a], minus3(points[i], p)));
            high = greater(high, dot3(axes[a], minus3(points[i], p)));
        }
        centre = plus3(centre, scaled3(axes[a], (low + high) / 2));
    }
    Cuboid turned = fit(points, count, centre, axes);
    bool smaller = surface(norm3(turned.halves[0]), norm3(turned.halves[1]),
                           planar ? 0 : norm3(turned.halves[2])) < surface(half.x, half.y, half.z);
    return smaller ? turned : fit(points, count, middle, upright);
}

ss_status kd_tree_build3(KdTree *tree, Position *points, uint32_t *labels, size_t count,
                         bool planar) {
    KdBuilder builder = {.points = points};
    builder.labels = labels;
    bool built = ARRAY_PUSH(builder.nodes, (KdNode){.end = (uint32_t)count, .parent = NONE}) &&
                 split(&builder, 0, 0);
    *tree = (KdTree){.nodes = builder.nodes.at,
                     .rectangles = planar ? NEW(Rectangle, builder.nodes.count) : NULL,
                     .cuboids = planar ? NULL : NEW(Cuboid, builder.nodes.count),
                     .leaf_of = NEW(uint32_t, count),
                     .node_count = builder.nodes.count};
    if (!built || (planar ? !tree->rectangles : !tree->cuboids) || !tree->leaf_of)
        return SS_NO_MEMORY;
    for (uint32_t i = 0; i < tree->node_count; i++) {
        const KdNode *node = &tree->nodes[i];
        Cuboid around =
            cuboid_around(points + node->begin, node->end - node->begin, node_box(node), planar);
        if (planar)
            tree->rectangles[i] = (Rectangle){.centre = xy_of(around.centre),
                                              .along = xy_of(around.halves[0]),
                                              .across = xy_of(around.halves[1])};
        else
            tree->cuboids[i] = around;
        for (uint32_t p = node->begin; !node->left && p < node->end; p++) tree->leaf_of[p] = i;
    }
    return SS_OK;
}

ss_status kd_tree_build(KdTree *tree, Point *points, uint32_t *labels, size_t count) {
    *tree = (KdTree){0};
    Position *positions = NEW(Position, count);
    if (!positions) return SS_NO_MEMORY;
    for (size_t i = 0; i < count; i++) positions[i] = position_of(points[i]);
    ss_status status = kd_tree_build3(tree, positions, labels, count, true);
    for (size_t i = 0; i < count; i++) points[i] = xy_of(positions[i]);
    free(positions);
    return status;
}

void kd_tree_free(KdTree *tree) {
    free(tree->nodes);
    free(tree->rectangles);
    free(tree->cuboids);
    free(tree->leaf_of);
    *tree = (KdTree){0};
}
