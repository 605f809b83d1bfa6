#ifndef BOUND_COVER_H
#define BOUND_COVER_H

#include "bound/packing.h"

/* Covers the tolls with gates, for apertures up to their widest. There will be about `gates`, or
 * the fewest that the slabs allow, and cells are finest where that adds most to the total. */
ss_status packing_cover(Packing *packing, double gates);

#endif
