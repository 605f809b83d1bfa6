/* Seeded point sets in three dimensions. Like the planar ones, they have the same bits on every
 * platform. */
#ifndef GENERATE_KINDS_3D_H
#define GENERATE_KINDS_3D_H

#include "geometry/point.h"

typedef enum {
    KIND_CUBE,    /* at random in the unit cube */
    KIND_SPHERE,  /* at random on the surface of the unit ball */
    KIND_LATTICE, /* the least cube of the integer lattice that holds them, layer by layer */
    KIND_PLATES,  /* square grids on two opposite faces of the unit cube */
    KIND_HELIX,   /* evenly along three turns of radius 1, which rise by 1 each */
    KIND_3D_COUNT
} Kind3d;

/* NULL for no kind. */
const char *kind_3d_name(size_t kind);

void generate_points_3d(Kind3d kind, size_t count, uint64_t seed, Point *points, double *z);

#endif
