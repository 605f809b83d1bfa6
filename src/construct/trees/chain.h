/* Roofs as chains of corners, and the paths that the routing rules draw along and under them. */
#ifndef CONSTRUCT_TREES_CHAIN_H
#define CONSTRUCT_TREES_CHAIN_H

#include "geometry/point.h"

/* A path of horizontal and vertical edges on which x never falls. Edge i joins corners i, i+1. */
typedef struct {
    const Point *corners;
    uint32_t edges;
    bool staircase; /* y never falls either */
} Chain;

/* The two sides of a hanging wall have the same points, so a point of a chain also names its edge.
 */
typedef struct {
    Point at;
    uint32_t edge;
} ChainPoint;

typedef struct {
    ChainPoint from, to; /* in the chain's order */
} Subchain;

/* A polyline being drawn. Once memory runs out it stays `failed`, so drawing needs no checks. */
typedef struct {
    PointArray points;
    Point last;
    bool failed;
} Path;

static inline void path_add(Path *path, Point p) {
    path->last = p;
    if (!ARRAY_PUSH(path->points, p)) path->failed = true;
}

/* These two change the points from the index `start` on. */
void path_reverse(Path *path, size_t start);
void path_scale(Path *path, size_t start, Point factors);

static inline Subchain chain_whole(const Chain *chain) {
    return (Subchain){.from = {.at = chain->corners[0], .edge = 0},
                      .to = {.at = chain->corners[chain->edges], .edge = chain->edges - 1}};
}

/* The first point of `arc` with that x, or the nearer end. The search starts at the edge `near`. */
ChainPoint chain_seek(const Chain *chain, const Subchain *arc, uint32_t near, double x);

/* The first of the lowest points of an arc. */
ChainPoint chain_lowest(const Chain *chain, ChainPoint from, ChainPoint to);

/* Draws the chain from `from`, where the path already is, to `to`, in either direction. */
void chain_walk(Path *path, const Chain *chain, ChainPoint from, ChainPoint to);

/* Goes down and to the left at `slope` (dx/dy) as far as `x`, under the chain's edges up to `edge`.
 * On meeting a wall it follows the wall to its foot and sets off again from there. It stops even at
 * a foot that it only touches, as a shadow does, so that its diagonals are whole long sides. */
void chain_slide(Path *path, const Chain *chain, uint32_t edge, double slope, double x);

#endif
