/* From the roof of a tame face to its base. Rows of squares cover the face, each square as wide as
 * a fixed share of its height over the base. A square has a tree hanging from the roof within it, a
 * wider tree standing on the base, and a trunk between their roots. */
#ifndef CONSTRUCT_RULES_TAME_BASE_ROOF_H
#define CONSTRUCT_RULES_TAME_BASE_ROOF_H

#include "construct/rules/canvas.h"

typedef struct {
    double side;       /* of a square, over the height of its bottom */
    double row_growth; /* log(1 + side) */
    double base_width; /* of the tree on the base, over the same height */
    BinaryTree roof_tree, base_tree;
} SquareRule;

SquareRule square_rule_make(double epsilon, double spread);

void route_tame_base_roof(Canvas *canvas, const SquareRule *rule, const Roof *roof,
                          const Chord *chord);

/* For pictures: a chord of a tame face that uses the same two trees as `chord`, which touches the
 * base, and that enters them `share` of the way across, as far as the face allows. */
Chord chord_of_same_square(const SquareRule *rule, const Roof *roof, const Chord *chord,
                           double share);

#endif
