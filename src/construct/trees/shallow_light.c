#include "construct/trees/shallow_light.h"

static uint32_t depth_for(double leaves) {
    return (uint32_t)clamp(ceil(log2(leaves)), 0, MAX_TREE_DEPTH);
}

/* Which of 2^depth equal parts holds a point `share` of the way across. */
static uint32_t part_at(double share, uint32_t depth) {
    double parts = 1U << depth;
    return (uint32_t)clamp(share * parts, 0, parts - 1);
}

BinaryTree binary_tree_make(double slope, double leaves) {
    BinaryTree tree = {.depth = depth_for(leaves)};
    for (int level = (int)tree.depth; level > 0; level--)
        tree.height[level - 1] =
            tree.height[level] + ldexp(1, -level - 1) / (slope * sqrt(ldexp(1, level - 1)));
    return tree;
}

uint32_t tree_leaf(const PlacedTree *tree, double x) {
    return part_at((x - tree->left) / tree->width, tree->shape->depth);
}

void tree_climb(Path *path, const PlacedTree *tree, uint32_t leaf, const double *ground) {
    for (uint32_t level = tree->shape->depth + 1, k = leaf; level-- > 0; k /= 2) {
        Point node = {tree_x(tree, level, k, 0.5),
                      tree->sign * tree->width * tree->shape->height[level]};
        path_add(path, (Point){node.x, node.y + (ground ? ground[level] : 0)});
        if (ground && level > 0 && ground[level - 1] != ground[level])
            path_add(path, (Point){node.x, node.y + ground[level - 1]});
    }
}

Comb comb_make(double slope, double strips) {
    Comb comb = {.depth = depth_for(strips)};
    for (int i = 0, depth = (int)comb.depth; i < depth; i++) {
        comb.slope[i] = slope * sqrt(ldexp(1, depth - i - 1));
        comb.hang[i + 1] = comb.hang[i] + ldexp(1, i - depth) / comb.slope[i];
    }
    return comb;
}

void comb_descend(Path *path, const Comb *comb, const Chain *chain, const Subchain *subchain,
                  ChainPoint start) {
    double left = subchain->from.at.x, width = subchain->to.at.x - left;
    if (width <= 0) {
        chain_walk(path, chain, start, subchain->from);
        return;
    }
    uint32_t strips = 1U << comb->depth, k = part_at((start.at.x - left) / width, comb->depth);
    double step = width / strips;
    /* The division may round across a post, and a wall there may be very high. */
    while (k > 0 && left + k * step > start.at.x) k--;
    while (k + 1 < strips && left + (k + 1) * step <= start.at.x) k++;

    ChainPoint post = chain_seek(chain, subchain, start.edge, left + k * step), lowest = post;
    double least = post.at.y; /* of the roof from the post to the subchain's right end */
    if (!chain->staircase) {
        ChainPoint end = k + 1 < strips
                             ? chain_seek(chain, subchain, start.edge, left + (k + 1) * step)
                             : subchain->to;
        lowest = chain_lowest(chain, post, end);
        least = lesser(lowest.at.y, chain_lowest(chain, end, subchain->to).at.y);
    }
    chain_walk(path, chain, start, lowest);
    path_add(path, (Point){post.at.x, lowest.at.y});
    while (k > 0) {
        int level = __builtin_ctz(k);
        path_add(path, (Point){post.at.x, least - width * comb->hang[level]});
        k &= k - 1;
        ChainPoint next = chain_seek(chain, subchain, post.edge, left + k * step);
        chain_slide(path, chain, post.edge, comb->slope[level], next.at.x);
        least = lesser(least, chain_lowest(chain, next, post).at.y);
        post = next;
    }
    path_add(path, (Point){left, least - width * comb->hang[comb->depth]});
}

void unfold(const Point *roof, uint32_t count, Point *stairs) {
    stairs[0] = (Point){0, roof[0].x};
    for (uint32_t i = 1; i < count; i++)
        stairs[i] = (Point){stairs[i - 1].x + fabs(roof[i].y - roof[i - 1].y), roof[i].x};
}

/* Treads are the even edges. Each leads away from the base or back towards it. */
static bool leads_away(const Point *roof, uint32_t tread) {
    return roof[tread + 1].y > roof[tread].y;
}

void fold(Path *path, const Path *unfolded, const Point *roof, const Chain *stairs, uint32_t near) {
    const Point *corners = stairs->corners, *points = unfolded->points.at;
    uint32_t tread = near & ~1U, last_tread = stairs->edges - 1;
    path->failed |= unfolded->failed;
    for (size_t i = 0; i < unfolded->points.count; i++) {
        Point p = points[i];
        for (;;) {
            bool onwards = tread < last_tread && p.x > corners[tread + 1].x;
            if (!onwards && !(tread > 0 && p.x < corners[tread].x)) break;
            uint32_t crease = onwards ? tread + 1 : tread, next = onwards ? tread + 2 : tread - 2;
            if (i > 0 && leads_away(roof, tread) != leads_away(roof, next)) {
                Point from = points[i - 1];
                double share = (corners[crease].x - from.x) / (p.x - from.x);
                path_add(path, (Point){between(from, p, share).y, roof[crease].y});
            }
            tread = next;
        }
        double along = p.x - corners[tread].x;
        path_add(path, (Point){p.y, roof[tread].y + (leads_away(roof, tread) ? along : -along)});
    }
}
