/* The two rules for a chord with both ends on the roof. */
#ifndef CONSTRUCT_RULES_ROOF_ROOF_H
#define CONSTRUCT_RULES_ROOF_ROOF_H

#include "construct/rules/canvas.h"

/* By the shadows of the roof, or of its mirror image if the chord leans to the left. */
void route_tame_roof_roof(Canvas *canvas, const ShadowRule *rule, const Roof *roof,
                          const Chord *chord);

/* Thinness keeps the chord steep when the roof is unfolded. There the staircase cuts it into parts,
 * each routed by the shadows on its own side, and the route is folded back. */
void route_thin_roof_roof(Canvas *canvas, const ShadowRule *rule, const Roof *roof,
                          const Chord *chord);

#endif
