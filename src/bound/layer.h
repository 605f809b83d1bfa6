/* One direction's share of a packing's constraints: a binary tree of cells, long and thin along
 * that direction, and gates that cover every place where a pair may levy its toll. A gate counts in
 * every cell below its own, and the load is checked at the corners of the leaves. */
#ifndef BOUND_LAYER_H
#define BOUND_LAYER_H

#include "bound/gate.h"

/* Cut i makes the cells 2i + 1 and 2i + 2 out of an earlier one; the root is cell 0. */
typedef struct {
    unsigned cell : CELL_BITS, by_y : 1;
} CellCut;

/* Start it at zero, but for the axis. */
typedef struct {
    Point axis;
    ARRAY(CellCut) cuts;
    IndexArray first_child;     /* for each cell; 0 in a leaf */
    ARRAY(Corners) multipliers; /* for each cell: of a leaf's constraints, and 0 in the others */
    ARRAY(Gate) gates;
    IndexArray stakes; /* see packing.h */
} Layer;

/* Those that return a bool return false when memory runs out. Free the layer even then. */
bool layer_make(Layer *layer, Point axis);

/* No more gates may be added after this. */
void layer_close(Layer *layer);

/* Appends the gates of one toll. A cell is cut while the excess of its gate, times the
 * length of edges that a light spanner is likely to have there, is above `tolerance`. */
bool layer_add(Layer *layer, const Surveyor *surveyor, double tolerance);

/* How many gates layer_add would append. */
size_t layer_count_gates(Layer *layer, const Surveyor *surveyor, double tolerance);

/* Adds each cell's function to those of all the cells below it. */
void layer_spread(const Layer *layer, Corners *loads);

/* Adds to each cell's prices those of all the cells below it. */
void layer_gather(const Layer *layer, Corners *prices);

void layer_free(Layer *layer);

#endif
