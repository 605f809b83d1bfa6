#include "construct/trees/chain.h"

void path_reverse(Path *path, size_t start) {
    Point *at = path->points.at;
    for (size_t i = start, j = path->points.count; i + 1 < j; i++, j--) {
        Point first = at[i];
        at[i] = at[j - 1];
        at[j - 1] = first;
    }
}

void path_scale(Path *path, size_t start, Point factors) {
    Point *at = path->points.at;
    for (size_t i = start; i < path->points.count; i++)
        at[i] = (Point){at[i].x * factors.x, at[i].y * factors.y};
}

ChainPoint chain_seek(const Chain *chain, const Subchain *arc, uint32_t near, double x) {
    if (x <= arc->from.at.x) return arc->from;
    if (x > arc->to.at.x) return arc->to;
    while (chain->corners[near].x >= x) near--;
    while (chain->corners[near + 1].x < x) near++;
    return (ChainPoint){.at = {x, chain->corners[near].y}, .edge = near};
}

ChainPoint chain_lowest(const Chain *chain, ChainPoint from, ChainPoint to) {
    ChainPoint lowest = from;
    if (chain->staircase) return lowest;
    for (uint32_t i = from.edge + 1; i <= to.edge; i++)
        if (chain->corners[i].y < lowest.at.y)
            lowest = (ChainPoint){.at = chain->corners[i], .edge = i};
    return to.at.y < lowest.at.y ? to : lowest;
}

void chain_walk(Path *path, const Chain *chain, ChainPoint from, ChainPoint to) {
    for (uint32_t i = from.edge; i < to.edge; i++) path_add(path, chain->corners[i + 1]);
    for (uint32_t i = from.edge; i > to.edge; i--) path_add(path, chain->corners[i]);
    path_add(path, to.at);
}

static Point slid(Point from, double slope, double x) {
    return (Point){x, from.y - (from.x - x) / slope};
}

void chain_slide(Path *path, const Chain *chain, uint32_t edge, double slope, double x) {
    for (uint32_t i = edge + 1; i-- > 0 && chain->corners[i].x > x;) {
        Point foot = chain->corners[i], met = slid(path->last, slope, foot.x);
        if (foot.y > met.y) continue;
        path_add(path, met);
        path_add(path, foot);
    }
    path_add(path, slid(path->last, slope, x));
}
