#ifndef GEOMETRY_FARTHEST_FIRST_H
#define GEOMETRY_FARTHEST_FIRST_H

#include "geometry/sites.h"

/* Gonzalez's traversal: each next site is the farthest from those before it, in a straight line.
 * Gives every site its place in that order and its radius, that distance; the first site's is
 * infinite. */
ss_status farthest_first(const Sites *sites, uint32_t *rank, double *radius);

#endif
