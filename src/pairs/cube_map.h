/* The openings of a site in 3-D. Directions are the points of a cube's faces, and what is still
 * open is a list of squares on them, cut finer where the horizon's caps meet. */
#ifndef PAIRS_CUBE_MAP_H
#define PAIRS_CUBE_MAP_H

#include "pairs/horizon.h"

/* On face f, coordinate f / 2 is 1 if f is even and -1 if it is odd; u and v are the next two. */
typedef struct {
    double u, v, half; /* its centre, and half its side */
    uint32_t face;
} FaceSquare;

typedef ARRAY(FaceSquare) FaceSquareArray;

/* All zeros to start; reusable. */
typedef struct {
    FaceSquareArray open; /* by face */
    FaceSquareArray earlier;
    ARRAY(DirectionCap) caps; /* a stack of lists: those that meet each square being cut */
} CubeMap;

/* As for Openings; the upper half is y >= 0. */
bool cube_map_reset(CubeMap *map, bool upper_half_only);
bool cube_map_narrow(CubeMap *map, const Horizon *horizon, double radius);
bool cube_map_meets(const CubeMap *map, Box3 box);
void cube_map_free(CubeMap *map);

#endif
