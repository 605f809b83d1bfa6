/* A toll from its definition, in doubles and with none of the cells. */
#ifndef TESTS_BOUND_FORMULA_H
#define TESTS_BOUND_FORMULA_H

#include "base/random.h"
#include "bound/toll.h"

static inline double signed_unit(Random *random) {
    return 2 * random_unit(random) - 1;
}

static inline Point unit_from(Point from, Point to) {
    return scaled(minus(to, from), 1 / distance(from, to));
}

static inline bool in_ellipse(const Toll *toll, double epsilon, Point x) {
    return distance(x, toll->a) + distance(x, toll->b) <=
           (1 + epsilon) * distance(toll->a, toll->b);
}

/* What a step v from x pays, if it leads from a towards b and x is in the ellipse. */
static inline double levy_one_way(const Toll *toll, Point x, Point v) {
    double nu = (distance(x, toll->a) - distance(x, toll->b)) / 2;
    double station = 0.5 + nu / distance(toll->a, toll->b);
    size_t slab = 0;
    while (slab + 1 < toll->slabs && toll->station[slab + 1] < station) slab++;
    double from = toll->station[slab], part = (station - from) / (toll->station[slab + 1] - from);
    double aperture = (1 - part) * toll->aperture[slab] + part * toll->aperture[slab + 1];
    double progress = dot(v, plus(unit_from(toll->a, x), unit_from(x, toll->b))) / 2;
    return toll->weight * fmax(0, (1 + aperture) * progress - 1);
}

/* What an edge through x in the direction ±v pays for a unit of length. */
static inline double levy(const Toll *toll, double epsilon, Point x, Point v) {
    if (!in_ellipse(toll, epsilon, x)) return 0;
    return levy_one_way(toll, x, v) + levy_one_way(toll, x, scaled(v, -1));
}

#endif
