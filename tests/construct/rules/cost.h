/* The cost of paths, as docs/proof.md defines it: their weight, less what lies on given edges. */
#ifndef COST_H
#define COST_H

#include "construct/routes/overlay.h"

/* Appends a polyline as one more route. All zeros is no routes. */
void routes_add(Routes *routes, const Point *points, size_t count);

/* What the routes weigh beyond the polyline `edges`. It frees them, and leaves none. */
double routes_take_cost(Routes *routes, const Point *edges, size_t count);

#endif
