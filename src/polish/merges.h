/* Finds a vertex into which a Steiner point should be merged. */
#ifndef POLISH_MERGES_H
#define POLISH_MERGES_H

#include "polish/star.h"

/* NONE if there is none. Otherwise the changes are passed on to the patch's springs. */
uint32_t find_merge(const Draft *draft, Star *star);

#endif
