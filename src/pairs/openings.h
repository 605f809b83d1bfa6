/* The directions in which a site can still see beyond some radius: the gaps between the arcs that
 * its hyperbolas hide there. Most sites soon have none, and then their pairs are all served. */
#ifndef PAIRS_OPENINGS_H
#define PAIRS_OPENINGS_H

#include "pairs/horizon.h"

/* At most a quarter turn wide. */
typedef struct {
    double from, to; /* anticlockwise, as pseudo-angles: a full turn is 4 */
} Opening;

/* The first and last directions of as many openings as are tested at once. */
typedef struct {
    double first_x[VECTOR_WIDTH], first_y[VECTOR_WIDTH], last_x[VECTOR_WIDTH], last_y[VECTOR_WIDTH];
} OpeningSides;

/* All zeros to start; reusable. */
typedef struct {
    ARRAY(Opening) ranges; /* in order of direction */
    ARRAY(OpeningSides) sides;
} Openings;

void openings_free(Openings *openings);

/* These two return false when memory runs out. */
bool openings_reset(Openings *openings, bool upper_half_only);
/* Takes out what the horizon hides from `radius` on. */
bool openings_narrow(Openings *openings, const Horizon *horizon, double radius);

/* May err only by answering true. The rectangle is relative to the site. */
bool openings_meet(const Openings *openings, const Rectangle *rectangle);

#endif
