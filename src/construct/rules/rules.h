/* The four rules that route a chord of a face. docs/proof.md derives their constants.
 *
 * Each draws a path whose length exceeds the chord's height in the frame by at most ε times that
 * height. Its Steiner points are computed from the face and from the numbers of a cell, never from
 * the chord, so two routes that use the same edge give it the very same coordinates. */
#ifndef CONSTRUCT_RULES_RULES_H
#define CONSTRUCT_RULES_RULES_H

#include "construct/rules/chord_kind.h"
#include "construct/rules/roof_roof.h"
#include "construct/rules/tame_base_roof.h"
#include "construct/rules/thin_base_roof.h"

typedef struct {
    double epsilon;
    double spread;   /* chords have |dx| ≤ spread·|dy| in the frame */
    double thinness; /* of the thin faces */
    SquareRule tame_base_roof;
    ShadowRule tame_roof_roof, thin_roof_roof;
    CellRule thin_base_roof;
} Rules;

/* For routes within 1+ε; above 1, ε counts as 1. */
Rules rules_make(double epsilon);

/* Draws on the canvas's empty path by whichever rule applies, and says which. */
ChordKind route_by_rule(Canvas *canvas, const Rules *rules, const Roof *roof, const Chord *chord);

#endif
