/* One direction's share of a packing's constraints: a tree of cells, long and thin along that
 * direction, and a gate wherever a pair may levy its toll in a cell. A pair's gates sit at the
 * depth that suits its length, and count in every cell below. */
#ifndef BOUND_LAYER_H
#define BOUND_LAYER_H

#include "bound/aspect.h"

/* The ends of all pairs lie in the unit disc, and their ellipses within ROOT_SIZE of the origin.
 * A cell is widened by CELL_MARGIN, some hundred times the error of a position, and so a pair
 * must be much longer than that. */
#define ROOT_SIZE 4.0
#define CELL_MARGIN 0x1p-42
#define SHORTEST_PAIR 0x1p-24

/* What all the layers of a packing share. */
typedef struct {
    double epsilon;     /* at most 2 */
    double overshoot;   /* the length of the vectors at which tolls are checked, just above 1 */
    double max_deficit; /* no toll is levied beyond it */
} Mesh;

enum { CELL_BITS = 27, BAND_BITS = 5 };

typedef struct {
    unsigned cell : CELL_BITS, band : BAND_BITS;
    float deficit; /* the least in the cell, rounded down */
} Gate;

typedef struct {
    uint32_t parent;  /* comes earlier; the root is cell 0 */
    float multiplier; /* of a leaf's constraint; 0 in other cells */
} LayerCell;

typedef struct {
    uint32_t child[2]; /* 0 for none */
} CellChildren;

/* Start it at zero. */
typedef struct {
    Point axis;
    ARRAY(LayerCell) cells;
    ARRAY(Gate) gates;
    ARRAY(CellChildren) children; /* for each cell; only layer_add needs them */
    IndexArray stakes;            /* see packing.h */
} Layer;

/* Appends the gates of a pair, in cells about as long as its slabs. False when memory runs out. */
bool layer_add(Layer *layer, const Mesh *mesh, const Aspect *pair, size_t slabs);
void layer_free(Layer *layer);

#endif
