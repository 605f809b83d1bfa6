/* Brute force on the outline of a histogram: its corners in its own coordinates, from one end of
 * the base, which is at y = 0, over the roof to the other. */
#ifndef OUTLINE_H
#define OUTLINE_H

#include "geometry/point.h"
#include "support/testing.h"

typedef struct {
    double along, across; /* the lengths of the edges parallel to the base, and of the others */
} Perimeter;

Perimeter outline_perimeter(const Point *corners, size_t count);

/* The most by which the roof over a chord parallel to the base is longer than 1+tameness times the
 * chord. The paper calls the histogram tame when that is not positive. */
double outline_wildness(const Point *corners, size_t count, double tameness);

/* 1 inside, 0 on the boundary, -1 outside. */
int outline_side(const Point *corners, size_t count, Point p);

double polyline_length(const Point *points, size_t count);

#endif
