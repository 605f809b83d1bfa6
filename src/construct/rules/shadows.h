/* Routing a steep chord under a staircase or a tame roof, by the paper's shadows.
 *
 * Light from below, at the steepest slope T that a chord can have, leaves regions U in the shadow
 * of the walls. Within each U, light from above at a gentler slope μ leaves regions V in the shadow
 * of the ceilings. Each V is split in the same way, without end, so the recursion is expanded only
 * as far as a chord asks. */
#ifndef CONSTRUCT_RULES_SHADOWS_H
#define CONSTRUCT_RULES_SHADOWS_H

#include "construct/trees/shallow_light.h"

typedef struct {
    double steep, gentle; /* T and μ */
    double fan;           /* the slope from a comb's root to the bottom of its V */
    Comb comb;
} ShadowRule;

/* For chords with dx ≤ steep·dy, where `steep` is at most √ε/2. */
ShadowRule shadow_rule_make(double epsilon, double steep, bool staircase);

/* A region V, or a whole roof. */
typedef struct {
    Subchain arc;
    uint32_t first, count; /* the regions V within it, from left to right; NONE until asked for */
} Shadow;

typedef ARRAY(Shadow) ShadowArray;

/* Draws the route from `upper` down to `lower`, which is to its left, with an excess of at most
 * ε·dy. shadows->at[root] is the whole chain. Returns whether a tree was used, and sets its root.
 */
bool shadow_route(Path *path, const ShadowRule *rule, const Chain *chain, ShadowArray *shadows,
                  uint32_t root, ChainPoint upper, ChainPoint lower, Point *tree);

#endif
