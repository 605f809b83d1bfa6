#ifndef POLISH_RELAX_H
#define POLISH_RELAX_H

#include "polish/patches.h"

/* Moves the Steiner points downhill, with the paths fixed, and then updates the multipliers; all
 * that `updates` times. */
ss_status relax(Patches *patches, size_t updates);

#endif
