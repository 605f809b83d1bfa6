#include "construct/rules/tame_base_roof.h"

SquareRule square_rule_make(double epsilon, double spread) {
    double side = 0.6 * sqrt(epsilon); /* about the lightest for a flat roof */
    double base_width = side + 2 * spread * (1 + side);
    /* Of ε, the diagonals get 0.75, the walk on the roof, at most 2.5 leaves long, gets 0.17, and
     * the walk on the base, half a leaf, gets 0.08. */
    double slope = 0.75 * epsilon / (TREE_EXCESS * (side + base_width));
    return (SquareRule){.side = side,
                        .row_growth = log1p(side),
                        .base_width = base_width,
                        .roof_tree = binary_tree_make(slope, 2.5 * side / (0.17 * epsilon)),
                        .base_tree = binary_tree_make(slope, 0.5 * base_width / (0.08 * epsilon))};
}

/* The roof over node k of a level. */
static Subchain roof_over(const Chain *roof, const PlacedTree *tree, uint32_t level, uint32_t k,
                          uint32_t near) {
    Subchain whole = chain_whole(roof);
    return (Subchain){chain_seek(roof, &whole, near, tree_x(tree, level, k, 0)),
                      chain_seek(roof, &whole, near, tree_x(tree, level, k, 1))};
}

/* Walks to the lowest point over the leaf, but stops on reaching the bottom of the square. */
static void walk_down(Path *path, const Chain *roof, ChainPoint start, ChainPoint lowest,
                      double bottom) {
    size_t first = path->points.count;
    chain_walk(path, roof, start, lowest);
    for (size_t i = first; i < path->points.count; i++)
        if (path->points.at[i].y < bottom) {
            path->points.at[i].y = bottom;
            path->points.count = i + 1;
        }
}

static void descend_from_roof(Path *path, const Chain *roof, const PlacedTree *tree,
                              ChainPoint start, double bottom) {
    uint32_t depth = tree->shape->depth, leaf = tree_leaf(tree, start.at.x);
    Subchain seen = roof_over(roof, tree, depth, leaf, start.edge);
    /* Rounding may put the start just outside its leaf. */
    if (start.edge < seen.from.edge) seen.from = start;
    if (start.edge > seen.to.edge) seen.to = start;
    ChainPoint lowest = chain_lowest(roof, seen.from, seen.to);
    path_add(path, start.at);
    walk_down(path, roof, start, lowest, bottom);

    double ground[MAX_TREE_DEPTH + 1];
    ground[depth] = greater(bottom, lowest.at.y);
    Subchain square = roof_over(roof, tree, 0, 0, start.edge);
    for (uint32_t level = depth; level-- > 0;) {
        ground[level] = ground[level + 1];
        if (square.from.edge == square.to.edge || ground[level] == bottom) continue;
        seen = roof_over(roof, tree, level, leaf >> (depth - level), start.edge);
        ground[level] = clamp(chain_lowest(roof, seen.from, seen.to).at.y, bottom, ground[level]);
    }
    tree_climb(path, tree, leaf, ground);
}

/* The two trees of the square that holds a point of the roof. */
typedef struct {
    double bottom;
    PlacedTree hanging, standing;
} Square;

static Square square_around(const SquareRule *rule, Point p) {
    double bottom = exp(floor(log(p.y) / rule->row_growth) * rule->row_growth);
    double side = rule->side * bottom, left = floor(p.x / side) * side;
    double width = rule->base_width * bottom;
    return (Square){.bottom = bottom,
                    .hanging = {.shape = &rule->roof_tree, .left = left, .width = side, .sign = -1},
                    .standing = {.shape = &rule->base_tree,
                                 .left = left + (side - width) / 2,
                                 .width = width,
                                 .sign = 1}};
}

void route_tame_base_roof(Canvas *canvas, const SquareRule *rule, const Roof *roof,
                          const Chord *chord) {
    Path *path = &canvas->path;
    bool from_base = chord->from.edge == ON_BASE;
    ChainPoint top = from_base ? chord->to : chord->from;
    Point foot = from_base ? chord->from.at : chord->to.at;
    Square square = square_around(rule, top.at);
    descend_from_roof(path, &roof->own, &square.hanging, top, square.bottom);
    double trunk = path->last.x;

    size_t start = path->points.count;
    path_add(path, foot);
    tree_climb(path, &square.standing, tree_leaf(&square.standing, foot.x), NULL);
    if (!path->failed) path->points.at[path->points.count - 1].x = trunk; /* despite rounding */
    path_reverse(path, start);
    if (from_base) path_reverse(path, 0);
    canvas_note_tree(canvas, roof, (Point){trunk, square.bottom});
    canvas_note_tree(canvas, roof, (Point){trunk, -square.bottom});
}

Chord chord_of_same_square(const SquareRule *rule, const Roof *roof, const Chord *chord,
                           double share) {
    ChainPoint top = chord->from.edge == ON_BASE ? chord->to : chord->from;
    Square square = square_around(rule, top.at);
    Subchain whole = chain_whole(&roof->own);
    ChainPoint other =
        chain_seek(&roof->own, &whole, top.edge, tree_x(&square.hanging, 0, 0, share));
    if (other.at.y > 0 && square_around(rule, other.at).bottom == square.bottom) top = other;
    double foot = clamp(tree_x(&square.standing, 0, 0, share), whole.from.at.x, whole.to.at.x);
    return (Chord){.from = top, .to = {.at = {foot, 0}, .edge = ON_BASE}, .face = chord->face};
}
