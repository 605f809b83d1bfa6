/* Bounds on one pair's deficit and station over a cell, for one direction. Each step, and each
 * allowance for rounding, is derived under "A survey" and "Rounding" in docs/lower-bound.md. */
#ifndef BOUND_SURVEY_H
#define BOUND_SURVEY_H

#include "bound/aspect.h"
#include "bound/corners.h"
#include "bound/toll.h"

/* The ends of all pairs lie in the unit disc. POSITION_ERROR is some ten times what moving, scaling
 * and turning can do to one, and so a pair must be much longer than that. */
#define POSITION_ERROR 0x1p-45
#define SHORTEST_PAIR 0x1p-24

/* What all the cells of a packing share. */
typedef struct {
    double epsilon;   /* at most 1, or a rounding more */
    double overshoot; /* the length of the vectors at which tolls are checked: 1 to 1 + ε/3 */
} Mesh;

/* One toll in one direction. */
typedef struct {
    const Mesh *mesh;
    const Toll *toll;
    Aspect pair;
} Surveyor;

/* Lengths are in units of the pair's. */
typedef struct {
    Corners deficit; /* the true one is nowhere in the cell below their interpolation, cut at 32ε */
    Corners station; /* the true one is within `station_error` of their interpolation... */
    float station_error;
    size_t first_knot, last_knot; /* ...and between these */
    /* No validity rests on the rest. */
    float excess;   /* about how far a gate would be above the toll, for a unit of weight */
    float nearness; /* from 0 at an end to 1 in the middle */
    bool inside;    /* of the ellipse, all of it */
} Survey;

/* False if the toll is 0 throughout the cell, even at its widest. The cell meets the ellipse, its
 * width is from 2^-9 to 0.3 of the pair's length, and its height from 2^-10 to 2 times that. */
bool survey_cell(const Surveyor *surveyor, const Box *cell, Survey *survey);

#endif
