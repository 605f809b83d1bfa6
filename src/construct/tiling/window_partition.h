/* The window partition: every region that the skeleton encloses, cut into histograms. */
#ifndef CONSTRUCT_TILING_WINDOW_PARTITION_H
#define CONSTRUCT_TILING_WINDOW_PARTITION_H

#include "construct/tiling/rectangles.h"

/* A column of a histogram, by ranks. It ends where the next begins. A wall that hangs into the
 * histogram is a column of width 0. */
typedef struct {
    uint32_t left, top;
} Bar;

typedef struct {
    uint32_t base;         /* the rank of its base line */
    uint32_t first, count; /* its bars; one more, of height 0, closes them */
    uint8_t axis;          /* the base runs along this axis */
    int8_t sign;           /* +1 if the bars rise towards greater coordinates, else -1 */
} Histogram;

/* All zeros is ready to build; a second build reuses the memory of the first. */
typedef struct {
    ARRAY(Histogram) histograms;
    ARRAY(Bar) bars;
    RankRangeArray with_windows[2]; /* for each line: its segment with its windows */
    size_t windows;
    double weight; /* of the windows, in the frame's units */

    Rectangles rectangles[2];
    ARRAY(Histogram) waiting; /* `first` is the line on which the base starts */
} WindowPartition;

/* Linear in the sites, after one sweep for each axis. */
ss_status window_partition(WindowPartition *partition, const RectilinearTree *tree);
void window_partition_free(WindowPartition *partition);

#endif
