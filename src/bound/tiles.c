#include "bound/tiles.h"

#include "geometry/ellipse.h"

static bool cut_node(const Sites *sites, const KdNode *node, Box region, size_t most,
                     TileArray *tiles) {
    size_t count = node->end - node->begin;
    if (count <= most)
        return ARRAY_PUSH(*tiles,
                          (Tile){.at = sites->at + node->begin, .count = count, .region = region});
    const KdNode *first = &sites->tree.nodes[node->left], *second = first + 1;
    Point cut = between(first->box.high, second->box.low, 0.5);
    Box below = region, above = region;
    if (first->box.high.x <= second->box.low.x)
        below.high.x = above.low.x = cut.x;
    else
        below.high.y = above.low.y = cut.y;
    return cut_node(sites, first, below, most, tiles) &&
           cut_node(sites, second, above, most, tiles);
}

bool cut_into_tiles(const Sites *sites, size_t most, TileArray *tiles) {
    return cut_node(sites, sites->tree.nodes, WHOLE_PLANE, most, tiles);
}

bool tile_holds(const Tile *tile, Edge pair, double epsilon) {
    const Point margin = {0x1p-50, 0x1p-50}; /* for the rounding of a site's coordinate */
    Point a = tile->at[pair.a], b = tile->at[pair.b];
    Box box = ellipse_box(a, b, (1 + epsilon) * (1 + SS_ROUNDING) * distance(a, b));
    return box_holds(tile->region, (Box){minus(box.low, margin), plus(box.high, margin)});
}
