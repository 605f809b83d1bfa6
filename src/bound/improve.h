#ifndef BOUND_IMPROVE_H
#define BOUND_IMPROVE_H

#include "bound/packing.h"

/* Moves the weights and apertures towards the greatest total, by the method of multipliers, and
 * settles them. Only the bound's tightness depends on how well it does. */
ss_status packing_improve(Packing *packing, size_t rounds, double *total);

#endif
