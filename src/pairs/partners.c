/* A best-first traversal of the k-d tree that starts at the owner's leaf and climbs only when it
 * must.
 */
#include "pairs/partners.h"

#include "base/status.h"

/* The top two bits of a heap entry's index say what it stands for. */
enum { SITE, NODE, OUTSIDE_NODE, KIND_SHIFT = 30, INDEX_MASK = (1 << KIND_SHIFT) - 1 };

/* The openings are narrowed whenever the traversal has got this much farther. */
static const double NARROWING_RATIO = 1.4;

ss_status ownership_make(Ownership *ownership, const Sites *sites, const uint32_t *rank) {
    *ownership =
        (Ownership){.sites = sites,
                    .rank = rank,
                    .node_least_rank = rank ? NEW(uint32_t, sites->tree.node_count) : NULL};
    if (!rank) return SS_OK;
    if (!ownership->node_least_rank) return SS_NO_MEMORY;
    for (size_t i = sites->tree.node_count; i-- > 0;) {
        KdNode node = sites->tree.nodes[i];
        const uint32_t *ranks =
            node.left ? ownership->node_least_rank + node.left : rank + node.begin;
        uint32_t least = NONE;
        for (size_t j = 0; j < (node.left ? 2 : node.end - node.begin); j++)
            if (ranks[j] < least) least = ranks[j];
        ownership->node_least_rank[i] = least;
    }
    return SS_OK;
}

void ownership_free(Ownership *ownership) {
    free(ownership->node_least_rank);
    *ownership = (Ownership){0};
}

static Point owner_point(const Partners *partners) {
    return partners->ownership->sites->at[partners->owner];
}

static bool push(Partners *partners, uint32_t kind, uint32_t index, double key) {
    if (key < partners->limit) return heap_push(&partners->heap, key, kind << KIND_SHIFT | index);
    partners->beyond = lesser(partners->beyond, key);
    return true;
}

static Rectangle rectangle_of(const Partners *partners, uint32_t index) {
    Rectangle around = partners->ownership->sites->tree.rectangles[index];
    around.centre = minus(around.centre, owner_point(partners));
    return around;
}

static bool open_leaf(Partners *partners, const KdNode *leaf) {
    const Point *at = partners->ownership->sites->at, a = owner_point(partners);
    const uint32_t *rank = partners->ownership->rank;
    uint32_t open[KD_LEAF_SIZE], count = 0;
    double lengths[KD_LEAF_SIZE], beyond = partners->beyond;
    for (uint32_t b = leaf->begin; b < leaf->end; b++) {
        Point step = minus(at[b], a);
        double length = lengths[count] = norm(step);
        bool owned =
            rank ? rank[b] < rank[partners->owner] : (step.y > 0) | ((step.y == 0) & (step.x > 0));
        open[count] = b;
        count += owned & (length >= partners->least) & (length < partners->limit);
        beyond = lesser(beyond, length >= partners->limit ? length : INFINITY);
    }
    partners->beyond = beyond;
    for (uint32_t i = 0; i < count; i++)
        /* NOLINTNEXTLINE(*ArraySubscript): each entry is written before `count` passes it. */
        if (!horizon_hides_point(partners->horizon, minus(at[open[i]], a), lengths[i]) &&
            !push(partners, SITE, open[i], lengths[i]))
            return false;
    return true;
}

static bool meet_node(Partners *partners, uint32_t index, double radius);

static bool open_node(Partners *partners, uint32_t index, double radius) {
    const KdNode *node = &partners->ownership->sites->tree.nodes[index];
    if (!node->left) return open_leaf(partners, node);
    return meet_node(partners, node->left, radius) && meet_node(partners, node->left + 1, radius);
}

/* Drops a node, opens it if the traversal has got that far, or queues it. */
static bool meet_node(Partners *partners, uint32_t index, double radius) {
    const Ownership *ownership = partners->ownership;
    Box box = ownership->sites->tree.nodes[index].box;
    Point a = owner_point(partners);
    if (ownership->rank ? ownership->node_least_rank[index] >= ownership->rank[partners->owner]
                        : box.high.y < a.y)
        return true;
    Point farthest = {greater(a.x - box.low.x, box.high.x - a.x),
                      greater(a.y - box.low.y, box.high.y - a.y)};
    if (norm(farthest) < partners->least) return true;
    double nearest = sqrt(box_squared_distance(box, a));
    if (nearest > 0 && !openings_meet(&partners->openings, rectangle_of(partners, index)))
        return true;
    return nearest <= radius ? open_node(partners, index, radius)
                             : push(partners, NODE, index, nearest);
}

/* Climbs from a node that holds the owner. No site of another node lies inside its box. */
static bool meet_outside(Partners *partners, uint32_t index, double radius) {
    const KdNode *nodes = partners->ownership->sites->tree.nodes;
    Point a = owner_point(partners);
    for (; index != 0; index = nodes[index].parent) {
        Box box = nodes[index].box;
        double below = partners->ownership->rank || a.y == box.low.y ? a.y - box.low.y : INFINITY;
        double nearest =
            lesser(lesser(a.x - box.low.x, box.high.x - a.x), lesser(below, box.high.y - a.y));
        if (nearest > radius) return push(partners, OUTSIDE_NODE, index, nearest);
        uint32_t left = nodes[nodes[index].parent].left;
        if (!meet_node(partners, index == left ? left + 1 : left, radius)) return false;
    }
    return true;
}

/* Nothing in the heap is nearer than `radius`. */
static bool narrow(Partners *partners, double radius) {
    if (radius < NARROWING_RATIO * partners->narrowed_at) return true;
    partners->narrowed_at = radius;
    if (!openings_narrow(&partners->openings, partners->horizon, radius)) return false;
    if (partners->openings.count) return true;
    partners->heap.count = 0;
    partners->beyond = INFINITY;
    return true;
}

ss_status partners_start(Partners *partners, const Ownership *ownership, uint32_t owner,
                         const Horizon *horizon, double least, double limit) {
    *partners = (Partners){.ownership = ownership,
                           .horizon = horizon,
                           .owner = owner,
                           .limit = limit,
                           .least = least,
                           .beyond = INFINITY,
                           .openings = partners->openings,
                           .heap = partners->heap};
    partners->heap.count = 0;
    uint32_t leaf = ownership->sites->tree.leaf_of[owner];
    TRY(allocated(openings_reset(&partners->openings, !ownership->rank) &&
                  narrow(partners, least)));
    return allocated(!partners->openings.count ||
                     (meet_node(partners, leaf, least) && meet_outside(partners, leaf, least)));
}

ss_status partners_next(Partners *partners, uint32_t *partner, double *length) {
    const Point *at = partners->ownership->sites->at;
    while (partners->heap.count) {
        HeapEntry next = heap_pop(&partners->heap);
        uint32_t kind = next.index >> KIND_SHIFT, index = next.index & INDEX_MASK;
        if (kind == SITE) {
            if (horizon_hides_point(partners->horizon, minus(at[index], owner_point(partners)),
                                    next.key))
                continue;
            *partner = index;
            *length = next.key;
            return SS_OK;
        }
        TRY(allocated(narrow(partners, next.key)));
        if (!partners->openings.count) break;
        if (kind == OUTSIDE_NODE) {
            TRY(allocated(meet_outside(partners, index, next.key)));
            continue;
        }
        Rectangle around = rectangle_of(partners, index);
        if (openings_meet(&partners->openings, around) &&
            !horizon_hides_rectangle(partners->horizon, around))
            TRY(allocated(open_node(partners, index, next.key)));
    }
    *partner = NONE;
    *length = partners->beyond;
    return SS_OK;
}

void partners_free(Partners *partners) {
    ARRAY_FREE(partners->openings);
    ARRAY_FREE(partners->heap);
}
