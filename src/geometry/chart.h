/* A conformal map of part of the ellipsoid, in metres: the stereographic projection of its
 * conformal sphere. Planar methods can work there. */
#ifndef GEOMETRY_CHART_H
#define GEOMETRY_CHART_H

#include "geometry/space.h"

typedef struct {
    Position centre, east, north; /* unit vectors on the sphere */
    /* The greatest scale between the places over the least scale anywhere. A network's stretch and
     * lightness on the Earth are at most this many times those in the chart. */
    double distortion;
} Chart;

/* Centres a chart on the places, of which there is at least one. False if they do not fit one. */
bool chart_fit(Chart *chart, const Position *places, size_t count);

Point chart_map(const Chart *chart, Position place);
Location chart_lift(const Chart *chart, Point p);

#endif
