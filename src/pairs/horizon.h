/* What a site a knows about the pairs that need no search.
 *
 * If a reaches the site c by a path of length D, then every b with D + t|cb| <= t|ab| is served
 * once the nearer pair (c, b) is. Those b lie behind a hyperbola; a's horizon is the set of its
 * hyperbolas. With a at the origin and k = D / t|c|, squaring gives the form kept here:
 *
 *     (c/|c|)·b - k|b| >= |c|(1 - k²)/2
 *
 * All points below are in a's View. That shortens no |cb|, so the test is sound in every space. */
#ifndef PAIRS_HORIZON_H
#define PAIRS_HORIZON_H

#include "geometry/view.h"
#include "pairs/vectors.h"

enum {
    /* Past this many, a new hyperbola replaces an old one, which keeps memory linear. */
    HORIZON_MAX_HYPERBOLAS = 1024,
    HORIZON_MAX_HYPERBOLOIDS = 8192
};

/* Entry i of each field belongs to one hyperbola: x·b.x + y·b.y + z·b.z - k|b| >= offset. */
typedef struct {
    double x[VECTOR_WIDTH], y[VECTOR_WIDTH], k[VECTOR_WIDTH], offset[VECTOR_WIDTH];
    double z[]; /* in 3-D alone */
} Hyperbolas;

/* All zeros is the empty horizon. */
typedef struct {
    void *blocks; /* of Hyperbolas */
    uint16_t count, next_slot, block_room;
    bool solid; /* it is in 3-D */
} Horizon;

/* Records a path of length `path` to c. False when memory runs out. */
bool horizon_add(Horizon *horizon, ss_space space, Offset c, double path, double stretch);
void horizon_free(Horizon *horizon);

static inline void horizon_clear(Horizon *horizon) {
    horizon->count = horizon->next_slot = 0;
}

/* These may err only by answering false. Rectangles are for flat horizons, cuboids for solid ones.
 */
bool horizon_hides_point(const Horizon *horizon, const Offset *b);
bool horizon_hides_rectangle(const Horizon *horizon, Rectangle rectangle);
bool horizon_hides_cuboid(const Horizon *horizon, const Cuboid *cuboid);

/* The directions within an angle, less than a right one, of a unit vector. */
typedef struct {
    Position axis;
    double cosine, sine;
} DirectionCap;

/* The directions in which the index-th hyperbola hides all from `radius` on. False if none. */
bool horizon_cap(const Horizon *horizon, size_t index, double radius, DirectionCap *cap);

#endif
