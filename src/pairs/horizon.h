/* What a site a knows about the pairs that need no search.
 *
 * If a reaches the site c by a path of length D, then every b with D + t|cb| <= t|ab| is served
 * once the nearer pair (c, b) is. Those b lie behind a hyperbola; a's horizon is the set of its
 * hyperbolas. With a at the origin and k = D / t|c|, squaring gives the form kept here:
 *
 *     (c/|c|)·b - k|b| >= |c|(1 - k²)/2
 *
 * All points below are relative to a. */
#ifndef PAIRS_HORIZON_H
#define PAIRS_HORIZON_H

#include "geometry/kd_tree.h"

enum {
    HORIZON_LANES = 4,
    /* Past this many, a new hyperbola replaces an old one, which keeps memory linear. */
    HORIZON_MAX_HYPERBOLAS = 1024
};

/* Lane i of each field belongs to one hyperbola: x·b.x + y·b.y - k|b| >= offset. */
typedef struct {
    double x[HORIZON_LANES], y[HORIZON_LANES], k[HORIZON_LANES], offset[HORIZON_LANES];
} Hyperbolas;

/* All zeros is the empty horizon. */
typedef struct {
    Hyperbolas *blocks;
    uint32_t added;
    uint16_t block_count, block_room;
} Horizon;

/* Records a path of length `path` to c, at distance `length`. False when memory runs out. */
bool horizon_add(Horizon *horizon, Point c, double length, double path, double stretch);
void horizon_free(Horizon *horizon);

static inline void horizon_clear(Horizon *horizon) {
    horizon->added = horizon->block_count = 0;
}

/* These may err only by answering false. */
bool horizon_hides_point(const Horizon *horizon, Point b, double length);
bool horizon_hides_rectangle(const Horizon *horizon, Rectangle rectangle);

static inline size_t horizon_count(const Horizon *horizon) {
    return fewer(horizon->added, HORIZON_MAX_HYPERBOLAS);
}

/* The arc of the circle of `radius` that the index-th hyperbola hides, with all that lies beyond
 * it: from `first` anticlockwise to `last`, less than half a turn. False if there is none. */
bool horizon_arc(const Horizon *horizon, size_t index, double radius, Point *first, Point *last);

#endif
