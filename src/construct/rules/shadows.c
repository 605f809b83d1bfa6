#include "construct/rules/shadows.h"

/* A chord narrower than this many units of the frame is walked: shadows so small would be lost in
 * rounding, and the walk's excess is a few times its width. */
static const double LEAST_WIDTH = 16;

ShadowRule shadow_rule_make(double epsilon, double steep, bool staircase) {
    /* The slopes cost at most 1.335·μ·dx, which is 3/4 of ε·dy, and the walk to a post gets the
     * rest. A comb and its fan descend 1.774 times their width over their slope, so a slope
     * of 1.8·μ keeps them above the bottom of their V. */
    double gentle = 0.56 * epsilon / steep, fan = 1.8 * gentle, walk = staircase ? 1 : 3;
    return (ShadowRule){.steep = steep,
                        .gentle = gentle,
                        .fan = fan,
                        .comb = comb_make(fan, 4 * walk * steep / epsilon)};
}

/* Moves along a chain, one way or the other, from one shadow to the next. */
typedef struct {
    const Chain *chain;
    ChainPoint at, end;
    bool forwards;
    double slope;
} Scan;

/* The far end of the scan's edge. */
static ChainPoint ahead(const Scan *scan, uint32_t edge) {
    if (edge == scan->end.edge) return scan->end;
    return (ChainPoint){.at = scan->chain->corners[edge + scan->forwards], .edge = edge};
}

/* A shadow is a longest arc that stays to the left of the line through the point that casts it. */
static bool next_shadow(Scan *scan, Subchain *shadow) {
    ChainPoint caster = scan->at;
    bool shaded = false;
    for (uint32_t edge = caster.edge;; edge = scan->forwards ? edge + 1 : edge - 1) {
        ChainPoint next = ahead(scan, edge);
        Point step = minus(next.at, caster.at);
        bool lit = step.x >= scan->slope * step.y, last = edge == scan->end.edge;
        if (shaded && lit) {
            Point from = scan->chain->corners[edge], to = scan->chain->corners[edge + 1];
            if (from.x == to.x)
                next.at.y = clamp(caster.at.y + step.x / scan->slope, lesser(from.y, to.y),
                                  greater(from.y, to.y));
            else
                next.at.x = clamp(caster.at.x + step.y * scan->slope, from.x, to.x);
        }
        if (lit ? shaded : last) {
            *shadow = scan->forwards ? (Subchain){caster, next} : (Subchain){next, caster};
            scan->at = next;
            return true;
        }
        if (last) return false;
        if (lit) caster = next;
        shaded = !lit;
    }
}

static bool expand(ShadowArray *shadows, uint32_t index, const ShadowRule *rule,
                   const Chain *chain) {
    size_t first = shadows->count;
    Subchain whole = shadows->at[index].arc, u, v;
    Scan walls = {
        .chain = chain, .at = whole.from, .end = whole.to, .forwards = true, .slope = rule->steep};
    while (next_shadow(&walls, &u)) {
        size_t start = shadows->count;
        Scan ceilings = {
            .chain = chain, .at = u.to, .end = u.from, .forwards = false, .slope = rule->gentle};
        while (next_shadow(&ceilings, &v))
            if (!ARRAY_PUSH(*shadows, (Shadow){.arc = v, .first = NONE})) return false;
        for (size_t i = start, j = shadows->count; i + 1 < j; i++, j--) {
            v = shadows->at[i].arc;
            shadows->at[i].arc = shadows->at[j - 1].arc;
            shadows->at[j - 1].arc = v;
        }
    }
    shadows->at[index].first = (uint32_t)first;
    shadows->at[index].count = (uint32_t)(shadows->count - first);
    return true;
}

/* The region V within `parent` that lies over x, or NONE. */
static uint32_t region_over(const ShadowArray *shadows, const Shadow *parent, double x) {
    if (parent->count == 0) return NONE;
    uint32_t first = parent->first;
    for (uint32_t count = parent->count; count > 1; count -= count / 2)
        first += shadows->at[first + count / 2].arc.from.at.x < x ? count / 2 : 0;
    const Subchain *arc = &shadows->at[first].arc;
    return arc->from.at.x < x && x <= arc->to.at.x ? first : NONE;
}

/* The largest V that holds the upper end and not the lower. Only rounding leaves a chord none. */
static uint32_t parting_region(Path *path, const ShadowRule *rule, const Chain *chain,
                               ShadowArray *shadows, uint32_t index, Point upper, Point lower) {
    for (;;) {
        if (shadows->at[index].first == NONE && !expand(shadows, index, rule, chain)) {
            path->failed = true;
            return NONE;
        }
        index = region_over(shadows, &shadows->at[index], upper.x);
        if (index == NONE) return NONE;
        Point bottom = shadows->at[index].arc.from.at;
        if (bottom.x > lower.x || (bottom.x == lower.x && bottom.y >= lower.y)) return index;
    }
}

/* The combs of a V stand over its right half, the quarter before that, and so on. */
static Subchain comb_subchain(const Chain *chain, const Subchain *region, ChainPoint upper) {
    double left = region->from.at.x, half = (region->to.at.x - left) / 2, width = half;
    while (left + width > upper.at.x) width /= 2;
    return (Subchain){chain_seek(chain, region, upper.edge, left + width),
                      width == half ? region->to
                                    : chain_seek(chain, region, upper.edge, left + 2 * width)};
}

bool shadow_route(Path *path, const ShadowRule *rule, const Chain *chain, ShadowArray *shadows,
                  uint32_t root, ChainPoint upper, ChainPoint lower, Point *tree) {
    path_add(path, upper.at);
    uint32_t index = upper.at.x - lower.at.x < LEAST_WIDTH
                         ? NONE
                         : parting_region(path, rule, chain, shadows, root, upper.at, lower.at);
    if (index == NONE) {
        chain_walk(path, chain, upper, lower);
        return false;
    }
    const Subchain *region = &shadows->at[index].arc;
    Subchain subchain = comb_subchain(chain, region, upper);
    comb_descend(path, &rule->comb, chain, &subchain, upper);
    *tree = path->last;
    chain_slide(path, chain, subchain.from.edge, rule->fan, region->from.at.x);
    if (lower.at.x < region->from.at.x) {
        /* This slide follows the long sides of the regions V on its way. */
        path_add(path, region->from.at);
        chain_slide(path, chain, region->from.edge, rule->gentle, lower.at.x);
    }
    path_add(path, lower.at);
    return true;
}
