/* A pair and its ellipse as seen along one direction, which is the x axis here. */
#ifndef BOUND_ASPECT_H
#define BOUND_ASPECT_H

#include "geometry/point.h"

typedef struct {
    Point a, b;
    bool backwards; /* the path runs against the x axis */
    double length;
    Point centre, half; /* of the ellipse's box */
    double slope;       /* of the line that halves the ellipse's upright chords */
    double half_chord;  /* of the longest of those */
    double top;         /* x at the ellipse's highest point, from the centre */
} Aspect;

static inline Aspect aspect_of(Point a, Point b, bool backwards, double epsilon) {
    Point ab = minus(b, a);
    double minor = dot(ab, ab) * epsilon * (2 + epsilon); /* the minor axis, squared */
    Point half = {sqrt(minor + ab.x * ab.x) / 2, sqrt(minor + ab.y * ab.y) / 2};
    return (Aspect){.a = a,
                    .b = b,
                    .backwards = backwards,
                    .length = norm(ab),
                    .centre = between(a, b, 0.5),
                    .half = half,
                    .slope = ab.x * ab.y / (4 * half.x * half.x),
                    .half_chord = (1 + epsilon) * norm(ab) * sqrt(minor) / (4 * half.x),
                    .top = ab.x * ab.y / (4 * half.y)};
}

static inline double half_chord_at(const Aspect *pair, double x) {
    double share = x / pair->half.x;
    return pair->half_chord * sqrt(greater(0, 1 - share * share));
}

static inline bool ellipse_meets(const Aspect *pair, Box cell) {
    Point low = minus(cell.low, pair->centre), high = minus(cell.high, pair->centre);
    if (low.x > pair->half.x || high.x < -pair->half.x || low.y > pair->half.y ||
        high.y < -pair->half.y)
        return false;
    double top = clamp(pair->top, low.x, high.x), bottom = clamp(-pair->top, low.x, high.x);
    return pair->slope * top + half_chord_at(pair, top) >= low.y &&
           pair->slope * bottom - half_chord_at(pair, bottom) <= high.y;
}

#endif
