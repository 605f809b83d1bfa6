/* The last stage of the tiling: from histograms to tame and thin faces. */
#ifndef CONSTRUCT_TILING_TAME_THIN_SWEEP_H
#define CONSTRUCT_TILING_TAME_THIN_SWEEP_H

#include "construct/tiling/tiling.h"

/* Cuts the histograms whose base is horizontal into tame ones, and the others into thin ones: above
 * any chord parallel to the base, the roof is at most 1+1, or 1+`thinness`, times as long as the
 * chord. Cuts lie on odd coordinates, so they miss every site. The tiling borrows both inputs. */
ss_status tame_thin_sweep(Tiling *tiling, const RectilinearTree *tree,
                          const WindowPartition *partition, size_t up, double thinness);

#endif
