#include "construct/rules/thin_base_roof.h"

CellRule cell_rule_make(double epsilon, double spread) {
    /* The comb and the diagonal cost at most 1.854·slope·dx, under 3/4 of ε·dy, and the walk to a
     * post gets the rest. They descend 2.774·X/slope, and the rows are as high as then still keeps
     * the route from passing the chord's other end. */
    double slope = 0.4 * epsilon / spread;
    return (CellRule){.slope = slope,
                      .row = 1 / spread - 2.78 / slope,
                      .comb = comb_make(slope, 4 * spread / epsilon)};
}

/* The point where the staircase leaves a cell that holds `inside`, forwards or backwards. */
static ChainPoint leave_cell(const Chain *stairs, ChainPoint inside, Box cell, bool forwards) {
    uint32_t edge = inside.edge, last = forwards ? stairs->edges - 1 : 0;
    for (;; edge = forwards ? edge + 1 : edge - 1) {
        Point p = stairs->corners[edge + forwards];
        Point held = {clamp(p.x, cell.low.x, cell.high.x), clamp(p.y, cell.low.y, cell.high.y)};
        if (edge == last || !same_point(p, held)) return (ChainPoint){.at = held, .edge = edge};
    }
}

static Box cell_around(Point p, double width, double height) {
    Point index = {floor(p.x / width), floor(p.y / height)};
    Box cell = {{index.x * width, index.y * height},
                {(index.x + 1) * width, (index.y + 1) * height}};
    return box_with(cell, p); /* in case the products round past it */
}

void route_thin_base_roof(Canvas *canvas, const CellRule *rule, const Roof *roof,
                          const Chord *chord) {
    Path *path = &canvas->path, *unfolded = &canvas->unfolded;
    /* The route runs down the staircase, so a chord that starts on the roof turns it round. */
    size_t view = chord->from.edge != ON_BASE;
    ChainPoint top = view ? chord->from : chord->to;
    Point foot = view ? chord->to.at : chord->from.at;
    const Chain *stairs = &roof->views[view];
    ChainPoint start = point_in_view(roof, view, point_unfolded(roof, top));

    double width = ldexp(1, ilogb(top.at.y));
    Box cell = cell_around(start.at, width, rule->row * width);
    Subchain subchain = {leave_cell(stairs, start, cell, false),
                         leave_cell(stairs, start, cell, true)};
    unfolded->points.count = 0;
    path_add(unfolded, start.at);
    comb_descend(unfolded, &rule->comb, stairs, &subchain, start);
    canvas_note_tree(canvas, roof, (Point){unfolded->last.x + width, unfolded->last.y});
    if (view) path_scale(unfolded, 0, roof_flip(roof));
    fold(path, unfolded, roof->own.corners, &roof->views[0], top.edge);

    double descent = path->last.y / rule->slope;
    path_add(path, (Point){path->last.x + (view ? descent : -descent), 0});
    path_add(path, foot);
    if (!view) path_reverse(path, 0);
}
