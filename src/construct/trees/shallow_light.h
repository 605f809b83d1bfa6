/* Shallow-light trees over a segment, a staircase and a y-monotone chain. The first is
 * Solomon's ("Euclidean Steiner shallow-light trees"); Bhore and Tóth extend it to the others.
 *
 * A slope is dx/dy. A path's excess is its length less its height; a diagonal of slope m adds at
 * most m/2 of excess for each unit of its width. Every tree halves its width from level to level
 * and widens its slope by √2, so that both its excess and its weight are geometric series. */
#ifndef CONSTRUCT_TREES_SHALLOW_LIGHT_H
#define CONSTRUCT_TREES_SHALLOW_LIGHT_H

#include "construct/trees/chain.h"

enum { MAX_TREE_DEPTH = 24 }; /* about log2(10/√ε) levels are needed, so this allows ε = 1e-12 */

/* Over a segment of width W, with slope m at the root, and leaving out the walk to a leaf, a path
 * has an excess of at most TREE_EXCESS·W·m, and the tree is at most 0.387·W/m high. */
#define TREE_EXCESS 0.427

/* The tree over a segment. Node k of level l stands over the middle of the k-th of 2^l parts. */
typedef struct {
    uint32_t depth;
    double height[MAX_TREE_DEPTH + 1]; /* of each level over a segment of width 1 */
} BinaryTree;

/* The tree with at least `leaves` leaves. */
BinaryTree binary_tree_make(double slope, double leaves);

/* A tree put in its place. */
typedef struct {
    const BinaryTree *shape;
    double left, width;
    double sign; /* +1 if the root is above the leaves, -1 if it hangs below them */
} PlacedTree;

/* The leaf nearest to x. */
uint32_t tree_leaf(const PlacedTree *tree, double x);

/* The x that is `share` of the way across the part under node k of a level. */
static inline double tree_x(const PlacedTree *tree, uint32_t level, uint32_t k, double share) {
    return tree->left + (k + share) * tree->width / (1U << level);
}

/* Draws the path from a leaf to the root. The heights of level l count from the line ground[l], and
 * a vertical drop joins two levels whose grounds differ. NULL puts every ground at 0. */
void tree_climb(Path *path, const PlacedTree *tree, uint32_t leaf, const double *ground);

/* The tree under a staircase or a tame roof: a vertical post under each of 2^depth strips, and a
 * slide from the foot of post k to the post whose number lacks k's lowest bit. Over a subchain of
 * width W, with slope m, its slides have an excess of at most 0.854·W·m, and it ends at most
 * 0.774·W/m below the subchain. The walk to a post adds one strip's width on a staircase and three
 * on a roof. */
typedef struct {
    uint32_t depth;
    double slope[MAX_TREE_DEPTH];    /* of the slides that span 2^i strips */
    double hang[MAX_TREE_DEPTH + 1]; /* how far their posts reach below a subchain of width 1 */
} Comb;

Comb comb_make(double slope, double strips);

/* Draws the path from `start`, where it already is, to the root under the subchain's left end. */
void comb_descend(Path *path, const Comb *comb, const Chain *chain, const Subchain *subchain,
                  ChainPoint start);

/* A y-monotone chain is served by the comb of its unfolding: the staircase whose treads are its
 * horizontal edges, all turned to the right. `roof` has `count` corners in a thin face's own
 * coordinates, where the chain lies on its side; `stairs` gets as many, upright. */
void unfold(const Point *roof, uint32_t count, Point *stairs);

/* Appends the image of a path drawn by the staircase, in the face's own coordinates. It is no
 * longer than the original. `near` is a corner close to the path's start. */
void fold(Path *path, const Path *unfolded, const Point *roof, const Chain *stairs, uint32_t near);

#endif
