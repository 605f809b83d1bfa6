/* The rectangles that remain when every segment of the skeleton along one axis is prolonged, both
 * ways, to the next segment across it. They answer the window partition's question: what does a
 * base see? */
#ifndef CONSTRUCT_TILING_RECTANGLES_H
#define CONSTRUCT_TILING_RECTANGLES_H

#include "construct/tiling/rectilinear_mst.h"

/* Described as if the prolonged segments were vertical. All three are ranks of lines. */
typedef struct {
    uint32_t bottom, top, right;
} RankBox;

/* All zeros is ready to build; a second build reuses the memory of the first. */
typedef struct {
    ARRAY(RankBox) list; /* by their left line, then upwards */
    IndexArray first;    /* for each line, the lowest rectangle to its right */
    IndexArray region;   /* a union-find forest: rectangles that no segment parts are together */

    IndexArray open, starting, next_starting;
    RankSet horizontals;
} Rectangles;

ss_status rectangles_build(Rectangles *rectangles, const RectilinearTree *tree, size_t axis);
void rectangles_free(Rectangles *rectangles);

#endif
