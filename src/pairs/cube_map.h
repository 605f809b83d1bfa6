/* The openings of a site in 3-D. Directions are the points of a cube's faces, and each face is a
 * grid of cells. A cell closes when one hyperboloid hides all of it. */
#ifndef PAIRS_CUBE_MAP_H
#define PAIRS_CUBE_MAP_H

#include "pairs/horizon.h"

enum { CUBE_FACES = 6, CUBE_SIDE = 32 };

/* On face f, coordinate f / 2 is 1 if f is even and -1 if it is odd. The next coordinate picks a
 * cell's bit, and the one after that its row. */
typedef struct {
    uint32_t open[CUBE_FACES][CUBE_SIDE];
    uint32_t open_rows[CUBE_FACES];
} CubeMap;

/* As for Openings; the upper half is y >= 0. */
void cube_map_reset(CubeMap *map, bool upper_half_only);
void cube_map_narrow(CubeMap *map, const Horizon *horizon, double radius);
bool cube_map_meets(const CubeMap *map, Box3 box);

static inline bool cube_map_is_open(const CubeMap *map) {
    uint32_t rows = 0;
    for (size_t face = 0; face < CUBE_FACES; face++) rows |= map->open_rows[face];
    return rows;
}

#endif
