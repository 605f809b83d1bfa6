/* Kruskal's algorithm over each site's nearest neighbours in four octants, which the sweep of Zhou,
 * Shenoy and Nicholls finds. */
#include "construct/tiling/rectilinear_mst.h"

#include "base/status.h"
#include "base/union_find.h"

/* Added to a coordinate, or to a sum of two, it gives a positive integer that a double holds. */
static const double KEY_OFFSET = 0x1p52;

static uint64_t key_of_integer(double value) {
    return (uint64_t)(int64_t)(value + KEY_OFFSET);
}

static ss_status rank_sites(RectilinearTree *tree, const Sites *sites, size_t axis) {
    Lines *lines = &tree->lines[axis];
    Keyed *order = tree->order.at;
    for (uint32_t site = 0; site < tree->count; site++) {
        double coordinate = frame_coordinate(&tree->frame, axis, sites->at[site]);
        order[site] = (Keyed){key_of_integer(coordinate + 1) & ~(uint64_t)1, site};
    }
    if (!sort_keyed(order, tree->count)) return SS_NO_MEMORY;
    double last = -INFINITY;
    for (uint32_t rank = 0; rank < tree->count; rank++) {
        last = greater((double)(int64_t)order[rank].key - KEY_OFFSET, last + 2);
        lines->coordinate.at[rank] = last;
        lines->rank.at[order[rank].index] = rank;
    }
    return SS_OK;
}

/* Takes the sites in tree->order, by x + y after x is multiplied by `flip`. A site waits until the
 * first one arrives that is beyond it on `axis`, and further beyond it on the other axis. */
static ss_status sweep_octant(RectilinearTree *tree, const Point *at, size_t axis, double flip) {
    if (!rank_set_reset(&tree->waiting, tree->count)) return SS_NO_MEMORY;
    bool reversed = axis == 0 && flip < 0;
    double side = axis == 0 ? -1 : 1;
    for (uint32_t i = 0; i < tree->count; i++) {
        uint32_t site = tree->order.at[i].index, rank = tree->lines[axis].rank.at[site];
        if (reversed) rank = tree->count - 1 - rank;
        for (uint32_t r = rank; (r = rank_set_before(&tree->waiting, r)) != NONE;) {
            uint32_t other = tree->site_of.at[r];
            Point step = minus(at[site], at[other]);
            if (side * (step.y - flip * step.x) > 0) break;
            uint32_t index = (uint32_t)tree->neighbours.count++;
            tree->neighbours.at[index] = (Edge){other, site};
            tree->candidates.at[index] = (Keyed){key_of_integer(step.y + flip * step.x), index};
            rank_set_remove(&tree->waiting, r);
        }
        tree->site_of.at[rank] = site;
        rank_set_add(&tree->waiting, rank);
    }
    return SS_OK;
}

static ss_status find_neighbours(RectilinearTree *tree) {
    Point *at = tree->points.at;
    for (uint32_t site = 0; site < tree->count; site++)
        at[site] = (Point){site_coordinate(tree, 0, site), site_coordinate(tree, 1, site)};
    tree->neighbours.count = 0;
    for (int flip = -1; flip <= 1; flip += 2) {
        for (uint32_t site = 0; site < tree->count; site++)
            tree->order.at[site] = (Keyed){key_of_integer(at[site].y + flip * at[site].x), site};
        if (!sort_keyed(tree->order.at, tree->count)) return SS_NO_MEMORY;
        TRY(sweep_octant(tree, at, 0, flip));
        TRY(sweep_octant(tree, at, 1, flip));
    }
    return allocated(sort_keyed(tree->candidates.at, tree->neighbours.count));
}

static void join_neighbours(RectilinearTree *tree) {
    for (uint32_t site = 0; site < tree->count; site++) tree->parent.at[site] = site;
    tree->edges.count = 0;
    for (size_t i = 0; i < tree->neighbours.count && tree->edges.count + 1 < tree->count; i++) {
        Edge edge = tree->neighbours.at[tree->candidates.at[i].index];
        if (sets_join(tree->parent.at, edge.a, edge.b)) tree->edges.at[tree->edges.count++] = edge;
    }
}

/* Each edge leaves its lower end horizontally. The box lies on the outermost sites' lines. */
static void draw_skeleton(RectilinearTree *tree) {
    const uint32_t *x = tree->lines[0].rank.at, *y = tree->lines[1].rank.at;
    RankRange *vertical = tree->lines[0].segment.at, *horizontal = tree->lines[1].segment.at;
    for (uint32_t site = 0; site < tree->count; site++) {
        vertical[x[site]] = (RankRange){y[site], y[site]};
        horizontal[y[site]] = (RankRange){x[site], x[site]};
    }
    for (size_t i = 0; i < tree->edges.count; i++) {
        uint32_t column = x[tree->edges.at[i].b], row = y[tree->edges.at[i].a];
        range_include(&horizontal[row], column);
        range_include(&vertical[column], row);
    }
    uint32_t last = tree->count - 1;
    vertical[0] = vertical[last] = horizontal[0] = horizontal[last] = (RankRange){0, last};
    tree->weight = 0;
    for (uint32_t rank = 0; rank <= last; rank++)
        tree->weight +=
            range_length(tree, 0, vertical[rank]) + range_length(tree, 1, horizontal[rank]);
}

ss_status rectilinear_mst(RectilinearTree *tree, const Sites *sites, Frame frame) {
    size_t count = sites->count;
    tree->count = (uint32_t)count;
    tree->frame = frame;
    if (!ARRAY_RESERVE(tree->order, count) || !ARRAY_RESERVE(tree->candidates, 4 * count) ||
        !ARRAY_RESERVE(tree->neighbours, 4 * count) || !ARRAY_RESERVE(tree->site_of, count) ||
        !ARRAY_RESERVE(tree->parent, count) || !ARRAY_RESERVE(tree->edges, count) ||
        !ARRAY_RESERVE(tree->points, count))
        return SS_NO_MEMORY;
    for (size_t axis = 0; axis < 2; axis++) {
        Lines *lines = &tree->lines[axis];
        if (!ARRAY_RESERVE(lines->coordinate, count) || !ARRAY_RESERVE(lines->rank, count) ||
            !ARRAY_RESERVE(lines->segment, count))
            return SS_NO_MEMORY;
        TRY(rank_sites(tree, sites, axis));
    }
    TRY(find_neighbours(tree));
    join_neighbours(tree);
    draw_skeleton(tree);
    return SS_OK;
}

void rectilinear_tree_free(RectilinearTree *tree) {
    for (size_t axis = 0; axis < 2; axis++) {
        free(tree->lines[axis].coordinate.at);
        free(tree->lines[axis].rank.at);
        free(tree->lines[axis].segment.at);
    }
    free(tree->points.at);
    free(tree->edges.at);
    free(tree->order.at);
    free(tree->candidates.at);
    free(tree->neighbours.at);
    free(tree->site_of.at);
    free(tree->parent.at);
    free(tree->waiting.words.at);
    *tree = (RectilinearTree){0};
}
