#ifndef GEOMETRY_MST_H
#define GEOMETRY_MST_H

#include "geometry/kd_tree.h"
#include "geometry/space.h"

/* Appends the minimum spanning tree of the tree's points to the empty array `edges`. */
ss_status minimum_spanning_tree(ss_space space, const KdTree *tree, const Position *points,
                                EdgeArray *edges);

#endif
