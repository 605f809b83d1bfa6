/* The directions in which a site can still see beyond some radius: the gaps between the arcs that
 * its hyperbolas hide there. Most sites soon have none, and then their pairs are all served. */
#ifndef PAIRS_OPENINGS_H
#define PAIRS_OPENINGS_H

#include "pairs/horizon.h"

/* At most a quarter turn wide. */
typedef struct {
    double from, to; /* anticlockwise, as pseudo-angles: a full turn is 4 */
    Point first, last;
} Opening;

/* In order of direction. All zeros to start; reusable. */
typedef ARRAY(Opening) Openings;

/* These two return false when memory runs out. */
bool openings_reset(Openings *openings, bool upper_half_only);
/* Takes out what the horizon hides from `radius` on. */
bool openings_narrow(Openings *openings, const Horizon *horizon, double radius);

/* May err only by answering true. The rectangle is relative to the site. */
bool openings_meet(const Openings *openings, Rectangle rectangle);

#endif
