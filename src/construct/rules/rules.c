#include "construct/rules/rules.h"

Rules rules_make(double epsilon) {
    /* What is held back pays for rounding, and for chords too small for their rule. */
    epsilon = lesser(epsilon, 1) * (1 - 0x1p-8);
    /* An unfolded chord has the slope spread + thinness, and the shadows need that within √ε/2. */
    double spread = sqrt(epsilon) / 4, thinness = spread;
    return (Rules){.epsilon = epsilon,
                   .spread = spread,
                   .thinness = thinness,
                   .tame_base_roof = square_rule_make(epsilon, spread),
                   .tame_roof_roof = shadow_rule_make(epsilon, spread, false),
                   .thin_roof_roof = shadow_rule_make(epsilon, spread + thinness, true),
                   .thin_base_roof = cell_rule_make(epsilon, spread)};
}

ChordKind route_by_rule(Canvas *canvas, const Rules *rules, const Roof *roof, const Chord *chord) {
    bool thin = roof->views[0].staircase, base = touches_base(chord);
    if (thin && base) {
        route_thin_base_roof(canvas, &rules->thin_base_roof, roof, chord);
        return THIN_BASE_ROOF;
    }
    if (thin) {
        route_thin_roof_roof(canvas, &rules->thin_roof_roof, roof, chord);
        return THIN_ROOF_ROOF;
    }
    if (base) {
        route_tame_base_roof(canvas, &rules->tame_base_roof, roof, chord);
        return TAME_BASE_ROOF;
    }
    route_tame_roof_roof(canvas, &rules->tame_roof_roof, roof, chord);
    return TAME_ROOF_ROOF;
}
