/* A k-d tree whose nodes are ranges of a reordered point array. */
#ifndef GEOMETRY_KD_TREE_H
#define GEOMETRY_KD_TREE_H

#include "geometry/position.h"

enum { KD_LEAF_SIZE = 16, KD_MAX_DEPTH = 64 };

typedef struct {
    Box box;
    double low_z, high_z;
    uint32_t begin, end; /* its points */
    uint32_t left;       /* its children are `left` and `left + 1`; 0 in a leaf */
    uint32_t parent;     /* NONE at the root */
} KdNode;

/* The rectangle centre ± along ± across. It hugs points on a slanted line or an arc, which an
 * upright box cannot. */
typedef struct {
    Point centre, along, across;
} Rectangle;

/* The same in three coordinates. */
typedef struct {
    Position centre, halves[3];
} Cuboid;

typedef struct {
    KdNode *nodes;         /* the root first, and a parent before its children */
    Rectangle *rectangles; /* around each node's points, if the tree is planar */
    Cuboid *cuboids;       /* and if it is not */
    uint32_t *leaf_of;     /* for each point */
    size_t node_count;
} KdTree;

/* Both reorder the points, and `labels` with them, so that near points get near indices. `count` is
 * at least 1. `planar` promises that every z is 0. Free the tree even after a failure. */
ss_status kd_tree_build(KdTree *tree, Point *points, uint32_t *labels, size_t count);
ss_status kd_tree_build3(KdTree *tree, Position *points, uint32_t *labels, size_t count,
                         bool planar);
void kd_tree_free(KdTree *tree);

static inline Box3 node_box(const KdNode *node) {
    return (Box3){.low = {node->box.low.x, node->box.low.y, node->low_z},
                  .high = {node->box.high.x, node->box.high.y, node->high_z}};
}

/* The length of its box's diagonal. */
static inline double node_width(const KdNode *node) {
    return distance3(node_box(node).low, node_box(node).high);
}

#endif
