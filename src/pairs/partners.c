/* A best-first traversal of the k-d tree that starts at the owner's leaf and climbs only when it
 * must.
 */
#include "pairs/partners.h"

#include "base/status.h"

/* The top two bits of a heap entry's index say what it stands for. A blurred site's key is only a
 * lower bound on its distance. */
enum {
    SITE,
    BLURRED_SITE,
    NODE,
    OUTSIDE_NODE,
    KIND_SHIFT = 30,
    INDEX_MASK = (1 << KIND_SHIFT) - 1
};

/* The openings are narrowed whenever the traversal has got this much farther. */
static const double NARROWING_RATIO = 1.4;

/* In 3-D that costs as much as dozens of leaves, so it also waits until this many more have been
 * opened. A visit counts each hyperboloid that it starts with as one. */
enum { NARROWING_LEAVES = 48 };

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

static bool push(Partners *partners, uint32_t kind, uint32_t index, double key) {
    if (key < partners->limit) return heap_push(&partners->heap, key, kind << KIND_SHIFT | index);
    partners->beyond = lesser(partners->beyond, key);
    return true;
}

static bool any_opening(const Partners *partners) {
    return partners->view.space == SS_3D ? cube_map_is_open(&partners->cube_map)
                                         : partners->openings.ranges.count;
}

/* Whether a node, no nearer than `nearest`, may hold a partner, as far as the openings tell. If
 * `thorough`, each hyperbola is asked too. */
static inline bool in_sight(const Partners *partners, uint32_t index, double nearest,
                            bool thorough) {
    const KdTree *tree = &partners->ownership->sites->tree;
    Position a = partners->view.origin.at;
    if (partners->view.space == SS_3D) {
        Box3 box = node_box(&tree->nodes[index]);
        if (!cube_map_meets(&partners->cube_map,
                            (Box3){.low = minus3(box.low, a), .high = minus3(box.high, a)}))
            return false;
        Cuboid around = tree->cuboids[index];
        around.centre = minus3(around.centre, a);
        return !thorough || !horizon_hides_cuboid(partners->horizon, &around);
    }
    Rectangle around;
    if (partners->view.space == SS_PLANE) {
        around = tree->rectangles[index];
        around.centre = minus(around.centre, xy_of(a));
    } else if (!view_rectangle(&partners->view, &tree->cuboids[index], nearest, &around)) {
        return true;
    }
    return openings_meet(&partners->openings, &around) &&
           !(thorough && horizon_hides_rectangle(partners->horizon, around));
}

/* A geodesic sets out to the east exactly if it ends less than half a turn to the east. */
static bool lies_east(Point a, Point b) {
    double ahead = b.x - a.x;
    if (ahead == 0) return b.y > a.y;
    return ahead > 0 ? ahead <= 180 : ahead < -180;
}

static inline bool owns(const Partners *partners, ss_space space, uint32_t b, Position step) {
    const Ownership *ownership = partners->ownership;
    if (ownership->rank) return ownership->rank[b] < ownership->rank[partners->owner];
    if (space == SS_WGS84) return lies_east(partners->view.origin.written, ownership->sites->at[b]);
    return (step.y > 0) | ((step.y == 0) & ((step.x > 0) | ((step.x == 0) & (step.z > 0))));
}

static bool is_hidden(const Partners *partners, uint32_t site, double length) {
    Position at = partners->ownership->sites->position[site];
    Offset offset = partners->view.space == SS_WGS84
                        ? view_offset(&partners->view, at)
                        : (Offset){.at = minus3(at, partners->view.origin.at), .length = length};
    return horizon_hides_point(partners->horizon, &offset);
}

/* Inlined, so that the plane gets a loop of its own. */
__attribute__((always_inline)) static inline bool open_leaf(Partners *partners, const KdNode *leaf,
                                                            ss_space space) {
    const Position *at = partners->ownership->sites->position, a = partners->view.origin.at;
    uint32_t open[KD_LEAF_SIZE], count = 0;
    double lengths[KD_LEAF_SIZE], beyond = partners->beyond;
    for (uint32_t b = leaf->begin; b < leaf->end; b++) {
        Position step = minus3(at[b], a);
        if (space == SS_PLANE) step.z = 0;
        double straight = space == SS_PLANE ? norm(xy_of(step)) : norm3(step);
        double length = lengths[count] = space_at_least(space, straight);
        open[count] = b;
        bool owned = owns(partners, space, b, step);
        bool far_enough = space_at_most(space, straight) >= partners->least;
        count += owned & far_enough & (length < partners->limit);
        beyond = lesser(beyond, length >= partners->limit ? length : INFINITY);
    }
    partners->beyond = beyond;
    for (uint32_t i = 0; i < count; i++)
        /* NOLINTNEXTLINE(clang-analyzer-core.*): an entry is written before `count` passes it. */
        if (!is_hidden(partners, open[i], lengths[i]) &&
            !push(partners, space == SS_WGS84 ? BLURRED_SITE : SITE, open[i], lengths[i]))
            return false;
    return true;
}

/* Queues a blurred site again at its exact distance. */
static bool sharpen(Partners *partners, uint32_t site) {
    Offset offset = view_exact_offset(&partners->view, partners->ownership->sites->at[site]);
    return offset.length < partners->least || horizon_hides_point(partners->horizon, &offset) ||
           push(partners, SITE, site, offset.length);
}

static bool meet_node(Partners *partners, uint32_t index, double radius);

static bool open_node(Partners *partners, uint32_t index, double radius) {
    const KdNode *node = &partners->ownership->sites->tree.nodes[index];
    ss_space space = partners->view.space;
    partners->leaves += !node->left;
    if (!node->left)
        return space == SS_PLANE ? open_leaf(partners, node, SS_PLANE)
                                 : open_leaf(partners, node, space);
    return meet_node(partners, node->left, radius) && meet_node(partners, node->left + 1, radius);
}

/* Drops a node, opens it if the traversal has got that far, or queues it. */
static bool meet_node(Partners *partners, uint32_t index, double radius) {
    const Ownership *ownership = partners->ownership;
    Box3 box = node_box(&ownership->sites->tree.nodes[index]);
    Position a = partners->view.origin.at;
    ss_space space = partners->view.space;
    if (ownership->rank ? ownership->node_least_rank[index] >= ownership->rank[partners->owner]
                        : space != SS_WGS84 && box.high.y < a.y)
        return true;
    if (space_at_most(space, box3_farthest(box, a)) < partners->least) return true;
    double nearest = space_at_least(space, sqrt(box3_squared_distance(box, a)));
    if (nearest > 0 && !in_sight(partners, index, nearest, false)) return true;
    return nearest <= radius ? open_node(partners, index, radius)
                             : push(partners, NODE, index, nearest);
}

/* Climbs from a node that holds the owner. No site of another node lies inside its box. */
static bool meet_outside(Partners *partners, uint32_t index, double radius) {
    const KdNode *nodes = partners->ownership->sites->tree.nodes;
    Position a = partners->view.origin.at;
    ss_space space = partners->view.space;
    bool looks_down = partners->ownership->rank || space == SS_WGS84;
    for (; index != 0; index = nodes[index].parent) {
        Box3 box = node_box(&nodes[index]);
        double below = looks_down || a.y == box.low.y ? a.y - box.low.y : INFINITY;
        double nearest =
            lesser(lesser(a.x - box.low.x, box.high.x - a.x), lesser(below, box.high.y - a.y));
        if (space != SS_PLANE)
            nearest =
                space_at_least(space, lesser(nearest, lesser(a.z - box.low.z, box.high.z - a.z)));
        if (nearest > radius) return push(partners, OUTSIDE_NODE, index, nearest);
        uint32_t left = nodes[nodes[index].parent].left;
        if (!meet_node(partners, index == left ? left + 1 : left, radius)) return false;
    }
    return true;
}

/* Nothing in the heap is nearer than `radius`. */
static bool narrow(Partners *partners, double radius) {
    bool solid = partners->view.space == SS_3D;
    if (radius < NARROWING_RATIO * partners->narrowed_at ||
        (solid && partners->leaves < NARROWING_LEAVES))
        return true;
    partners->narrowed_at = radius;
    partners->leaves = 0;
    if (solid)
        cube_map_narrow(&partners->cube_map, partners->horizon, radius);
    else if (!openings_narrow(&partners->openings, partners->horizon, radius))
        return false;
    if (any_opening(partners)) return true;
    partners->heap.count = 0;
    partners->beyond = INFINITY;
    return true;
}

ss_status partners_start(Partners *partners, const Ownership *ownership, uint32_t owner,
                         const Horizon *horizon, double least, double limit) {
    const Sites *sites = ownership->sites;
    partners->ownership = ownership;
    partners->horizon = horizon;
    partners->owner = owner;
    partners->view = view_from(sites->space, site_location(sites, owner));
    partners->limit = limit;
    partners->least = least;
    partners->beyond = INFINITY;
    partners->narrowed_at = 0;
    partners->leaves = horizon->count;
    partners->heap.count = 0;
    if (sites->space == SS_3D)
        cube_map_reset(&partners->cube_map, !ownership->rank);
    else
        TRY(allocated(openings_reset(&partners->openings, !ownership->rank)));
    TRY(allocated(narrow(partners, least)));
    uint32_t leaf = sites->tree.leaf_of[owner];
    return allocated(!any_opening(partners) ||
                     (meet_node(partners, leaf, least) && meet_outside(partners, leaf, least)));
}

ss_status partners_next(Partners *partners, uint32_t *partner, double *length) {
    while (partners->heap.count) {
        HeapEntry next = heap_pop(&partners->heap);
        uint32_t kind = next.index >> KIND_SHIFT, index = next.index & INDEX_MASK;
        if (kind <= BLURRED_SITE && is_hidden(partners, index, next.key)) continue;
        if (kind == BLURRED_SITE) {
            TRY(allocated(sharpen(partners, index)));
            continue;
        }
        if (kind == SITE) {
            *partner = index;
            *length = next.key;
            return SS_OK;
        }
        TRY(allocated(narrow(partners, next.key)));
        if (!any_opening(partners)) break;
        if (kind == OUTSIDE_NODE) {
            TRY(allocated(meet_outside(partners, index, next.key)));
            continue;
        }
        if (in_sight(partners, index, next.key, true))
            TRY(allocated(open_node(partners, index, next.key)));
    }
    *partner = NONE;
    *length = partners->beyond;
    return SS_OK;
}

void partners_free(Partners *partners) {
    openings_free(&partners->openings);
    ARRAY_FREE(partners->heap);
}
