/* The toll that a pair (a, b) levies on a graph; docs/lower-bound.md has the argument.
 *
 * Let ν(x) = (|xa| - |xb|) / 2. A point's station, 1/2 + ν / |ab|, runs from 0 at a to 1 at b.
 * Knots cut that range into slabs, and the aperture h is linear in each. An edge that passes a
 * point of the pair's ellipse in the direction v pays, for each unit of its length,
 *
 *     weight · max(0, h - (1 + h) · deficit),  where deficit = 1 - |∇ν·v|.
 *
 * Every path from a to b within 1+ε then pays weight · toll_yield or more. */
#ifndef BOUND_TOLL_H
#define BOUND_TOLL_H

#include "geometry/point.h"

enum { FEWEST_SLABS = 2, MOST_SLABS = 16, MOST_KNOTS = MOST_SLABS + 1 };

typedef struct {
    Point a, b;
    double weight;
    size_t slabs;
    float station[MOST_KNOTS];   /* of each knot, and 1 past the last */
    double aperture[MOST_KNOTS]; /* positive, and at most... */
    double widest[MOST_KNOTS];   /* ...what the toll's gates were made for, which is under 31ε */
} Toll;

/* Knots crowd towards the ends, where the best apertures change fastest. No slab is more than three
 * times as long as the next. */
static inline void place_knots(Toll *toll, size_t slabs) {
    toll->slabs = slabs;
    for (size_t knot = 0; knot < MOST_KNOTS; knot++) {
        double part = lesser(1, (double)knot / (double)slabs);
        toll->station[knot] =
            (float)(part < 0.5 ? 2 * part * part : 1 - 2 * (1 - part) * (1 - part));
    }
}

static inline float slab_length(const Toll *toll, size_t slab) {
    return toll->station[slab + 1] - toll->station[slab];
}

/* The share of a knot's aperture in the mean. */
static inline double knot_share(const Toll *toll, size_t knot) {
    double after = toll->station[fewer(knot + 1, toll->slabs)];
    return (after - toll->station[knot - (knot > 0)]) / 2;
}

static inline double mean_aperture(const Toll *toll) {
    double sum = 0;
    for (size_t knot = 0; knot <= toll->slabs; knot++)
        sum += toll->aperture[knot] * knot_share(toll, knot);
    return sum;
}

static inline double toll_yield(const Toll *toll, double epsilon) {
    return distance(toll->a, toll->b) * greater(0, mean_aperture(toll) - epsilon);
}

#endif
