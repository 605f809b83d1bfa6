/* Finds two spokes of a star that would gain from leaving it along one shared stem. */
#ifndef POLISH_FORKS_H
#define POLISH_FORKS_H

#include "polish/star.h"

/* A new Steiner point, from which two darts with one tail are to leave. */
typedef struct {
    Position at;
    uint32_t darts[2];
} Fork;

typedef ARRAY(Fork) ForkArray;

/* Appends forks, no spoke in two, and passes their changes on to the patch's springs. `scratch` is
 * reusable. */
ss_status find_forks(const Draft *draft, Star *star, DoubleArray *scratch, ForkArray *forks);

#endif
