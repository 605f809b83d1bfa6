/* The toll that a pair (a, b) levies on a graph; docs/lower-bound.md has the argument.
 *
 * Let ν(x) = (|xa| - |xb|) / 2, and cut its range, of length |ab|, into equal slabs. An edge that
 * passes a point of the pair's ellipse in the direction v pays, for each unit of its length,
 *
 *     weight · max(0, toll_rate(aperture of the slab, deficit)),  where deficit = 1 - ∇ν·v.
 *
 * Every path from a to b within 1+ε then pays weight · toll_yield or more. */
#ifndef BOUND_TOLL_H
#define BOUND_TOLL_H

#include "geometry/point.h"

/* Band 2i is slab i; band 2i + 1 is slabs i and i + 1 together, and has the greater aperture. */
enum { MAX_SLABS = 16, MAX_BANDS = 2 * MAX_SLABS - 1 };

typedef struct {
    Point a, b;
    size_t slabs;
    double weight, aperture[MAX_BANDS];
} Toll;

static inline double toll_rate(double aperture, double deficit) {
    return aperture - (1 + aperture) * deficit;
}

static inline double mean_aperture(const Toll *toll) {
    double sum = 0;
    for (size_t slab = 0; slab < toll->slabs; slab++) sum += toll->aperture[2 * slab];
    return sum / (double)toll->slabs;
}

static inline double toll_yield(const Toll *toll, double epsilon) {
    return distance(toll->a, toll->b) * greater(0, mean_aperture(toll) - epsilon);
}

#endif
