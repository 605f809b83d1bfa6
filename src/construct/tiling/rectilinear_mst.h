/* The rectilinear minimum spanning tree with L-shaped edges, and the bounding box. Together they
 * are the skeleton.
 *
 * Each site is moved to even coordinates of the frame that no other site has. So each has a line of
 * its own on either axis, and that line carries exactly one segment of the skeleton, perhaps a
 * single point. Later stages work on the ranks of these lines and meet no ties. */
#ifndef CONSTRUCT_TILING_RECTILINEAR_MST_H
#define CONSTRUCT_TILING_RECTILINEAR_MST_H

#include "base/sort.h"
#include "construct/tiling/directions.h"
#include "construct/tiling/rank_set.h"

/* A segment on a line, by the ranks of the two lines across its ends. */
typedef struct {
    uint32_t low, high;
} RankRange;

typedef ARRAY(RankRange) RankRangeArray;

/* The lines on which one coordinate is constant. */
typedef struct {
    DoubleArray coordinate; /* by rank, increasing */
    IndexArray rank;        /* of each site's line */
    RankRangeArray segment; /* by rank: the part that the tree or the box covers */
} Lines;

/* All zeros is ready to build; a second build reuses the memory of the first. */
typedef struct {
    uint32_t count; /* of sites, and of lines on each axis */
    Frame frame;
    Lines lines[2];
    PointArray points; /* the sites in the frame */
    EdgeArray edges;   /* between sites, the lower one first */
    double weight;     /* of the skeleton, in the frame's units */

    KeyedArray order, candidates;
    EdgeArray neighbours;
    IndexArray site_of, parent;
    RankSet waiting;
} RectilinearTree;

/* There must be two sites or more. O(n log n). */
ss_status rectilinear_mst(RectilinearTree *tree, const Sites *sites, Frame frame);
void rectilinear_tree_free(RectilinearTree *tree);

static inline double site_coordinate(const RectilinearTree *tree, size_t axis, uint32_t site) {
    return tree->lines[axis].coordinate.at[tree->lines[axis].rank.at[site]];
}

/* The length of a range on a line of `axis`. */
static inline double range_length(const RectilinearTree *tree, size_t axis, RankRange range) {
    const double *across = tree->lines[!axis].coordinate.at;
    return across[range.high] - across[range.low];
}

static inline void range_include(RankRange *range, uint32_t rank) {
    range->low = rank < range->low ? rank : range->low;
    range->high = rank > range->high ? rank : range->high;
}

#endif
