#ifndef BOUND_IMPROVE_H
#define BOUND_IMPROVE_H

#include "bound/packing.h"

enum { MOST_SHARPENINGS = 3 };

/* Moves the weights and apertures towards the greatest total, by the method of multipliers. Over
 * the rounds, prices go from the 8th power of the load to the 8·2^`sharpenings`th, with at most
 * MOST_SHARPENINGS. Only the bound's tightness depends on how well it does. */
ss_status packing_improve(Packing *packing, size_t rounds, int sharpenings);

#endif
