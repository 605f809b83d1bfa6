#include "construct/rules/roof_roof.h"

/* Draws from `upper` down to `lower` by the shadows of one view. Both of them, and the points
 * drawn, are in the coordinates of views[0]. */
static void route_in_view(Canvas *canvas, const ShadowRule *rule, Path *path, const Roof *roof,
                          size_t view, ChainPoint upper, ChainPoint lower) {
    size_t start = path->points.count;
    Point root;
    if (shadow_route(path, rule, &roof->views[view], &canvas->shadows,
                     roof->shadows + (uint32_t)view, point_in_view(roof, view, upper),
                     point_in_view(roof, view, lower), &root))
        canvas_note_tree(canvas, roof, root);
    if (view) path_scale(path, start, roof_flip(roof));
}

void route_tame_roof_roof(Canvas *canvas, const ShadowRule *rule, const Roof *roof,
                          const Chord *chord) {
    bool rising = chord->to.at.y > chord->from.at.y;
    ChainPoint upper = rising ? chord->to : chord->from, lower = rising ? chord->from : chord->to;
    route_in_view(canvas, rule, &canvas->path, roof, upper.at.x < lower.at.x, upper, lower);
    if (rising) path_reverse(&canvas->path, 0);
}

/* Where the segment from a to b crosses an edge of the staircase. */
static ChainPoint crossing(const Chain *stairs, uint32_t edge, Point a, Point b) {
    Point from = stairs->corners[edge], to = stairs->corners[edge + 1];
    double share = from.x == to.x ? (from.x - a.x) / (b.x - a.x) : (from.y - a.y) / (b.y - a.y);
    Point p = between(a, b, share);
    return (ChainPoint){.at = {clamp(p.x, from.x, to.x), clamp(p.y, from.y, to.y)}, .edge = edge};
}

static void route_part(Canvas *canvas, const ShadowRule *rule, const Roof *roof, ChainPoint lower,
                       ChainPoint upper, bool under) {
    Path *path = &canvas->unfolded;
    size_t start = path->points.count;
    /* Turned half round, a part over the staircase is under it, and its ends change places. */
    route_in_view(canvas, rule, path, roof, !under, under ? upper : lower, under ? lower : upper);
    if (under) path_reverse(path, start);
}

void route_thin_roof_roof(Canvas *canvas, const ShadowRule *rule, const Roof *roof,
                          const Chord *chord) {
    const Chain *stairs = &roof->views[0];
    ChainPoint a = point_unfolded(roof, chord->from), b = point_unfolded(roof, chord->to),
               lower = a;
    canvas->unfolded.points.count = 0;
    double side = 0; /* positive while the segment is under the staircase */
    for (uint32_t i = a.edge + 1; i <= b.edge; i++) {
        double turn = cross(minus(b.at, a.at), minus(stairs->corners[i], a.at));
        if (turn * side < 0) {
            ChainPoint upper = crossing(stairs, i - 1, a.at, b.at);
            route_part(canvas, rule, roof, lower, upper, side > 0);
            lower = upper;
        }
        if (turn != 0) side = turn;
    }
    route_part(canvas, rule, roof, lower, b, side > 0);
    fold(&canvas->path, &canvas->unfolded, roof->own.corners, stairs, a.edge);
}
