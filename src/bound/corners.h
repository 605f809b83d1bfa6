/* A number for each corner of a cell: lower left, lower right, upper left, upper right. They stand
 * for the bilinear function with those values. Each operation rounds as on a single float. */
#ifndef BOUND_CORNERS_H
#define BOUND_CORNERS_H

#include "base/numeric.h"

#include <stdbool.h>
#include <stdint.h>

enum { CORNERS = 4 };

typedef float Corners __attribute__((vector_size(16), aligned(4)));
typedef int32_t CornerBits __attribute__((vector_size(16), aligned(4)));

static inline Corners all_corners(float value) {
    return (Corners){value, value, value, value};
}

/* 0 where the comparison that gave `mask` failed. */
static inline Corners corners_where(CornerBits mask, Corners values) {
    return (Corners)(mask & (CornerBits)values);
}

static inline Corners corners_choose(CornerBits mask, Corners yes, Corners no) {
    return (Corners)((mask & (CornerBits)yes) | (~mask & (CornerBits)no));
}

static inline Corners positive_part(Corners values) {
    return corners_where(values > 0, values);
}

static inline Corners corners_at_least(Corners values, float least) {
    return corners_choose(values > least, values, all_corners(least));
}

static inline Corners corners_at_most(Corners values, float most) {
    return corners_choose(values < most, values, all_corners(most));
}

static inline Corners corners_sqrt(Corners values) {
    return (Corners){sqrtf(values[0]), sqrtf(values[1]), sqrtf(values[2]), sqrtf(values[3])};
}

static inline float corners_sum(Corners values) {
    return (values[0] + values[2]) + (values[1] + values[3]);
}

static inline float corners_max(Corners values) {
    float low = values[0] > values[1] ? values[0] : values[1];
    float high = values[2] > values[3] ? values[2] : values[3];
    return low > high ? low : high;
}

static inline float corners_min(Corners values) {
    return -corners_max(-values);
}

/* For each corner, the value at the other end of the side that a cut halves. */
static inline Corners across_cut(Corners v, bool by_y) {
    return corners_choose((CornerBits){0} - (int32_t)by_y, (Corners){v[2], v[3], v[0], v[1]},
                          (Corners){v[1], v[0], v[3], v[2]});
}

/* The corners that the lower or left half keeps. */
static inline CornerBits first_half(bool by_y) {
    return (CornerBits){-1, 0, -1, 0} ^
           ((CornerBits){0, -1, -1, 0} & ((CornerBits){0} - (int32_t)by_y));
}

/* The same function on the two halves of the cell. */
static inline void interpolate_halves(Corners whole, bool by_y, Corners halves[2]) {
    CornerBits first = first_half(by_y);
    Corners middle = (whole + across_cut(whole, by_y)) * 0.5F;
    halves[0] = corners_choose(first, whole, middle);
    halves[1] = corners_choose(first, middle, whole);
}

/* The transpose of that: prices at the halves' corners, as prices at the cell's. */
static inline Corners gather_halves(const Corners halves[2], bool by_y) {
    CornerBits first = first_half(by_y);
    Corners middle = corners_choose(first, halves[1], halves[0]);
    return corners_choose(first, halves[0], halves[1]) + (middle + across_cut(middle, by_y)) * 0.5F;
}

#endif
