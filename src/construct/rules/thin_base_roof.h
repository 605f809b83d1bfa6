/* From the roof of a thin face to its base. This replaces the paper's Case 2, which is too heavy.
 * For each power of two X, a grid of cells X wide cuts the unfolded roof into subchains. The points
 * of one that are X to 2X from the base share its comb, and one diagonal from there to the base. */
#ifndef CONSTRUCT_RULES_THIN_BASE_ROOF_H
#define CONSTRUCT_RULES_THIN_BASE_ROOF_H

#include "construct/rules/canvas.h"

typedef struct {
    double slope;
    double row; /* the height of a cell over its width */
    Comb comb;
} CellRule;

CellRule cell_rule_make(double epsilon, double spread);

void route_thin_base_roof(Canvas *canvas, const CellRule *rule, const Roof *roof,
                          const Chord *chord);

#endif
