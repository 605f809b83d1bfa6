/* Direction intervals, and the frame in which one of them is nearly vertical. */
#ifndef CONSTRUCT_TILING_DIRECTIONS_H
#define CONSTRUCT_TILING_DIRECTIONS_H

#include "geometry/sites.h"

/* The intervals split a half turn equally, anticlockwise. Their count is even, so that intervals a
 * right angle apart can share a tree and its windows. Within an interval, |dx| < spread·|dy|. */
size_t direction_count(double spread);
size_t direction_of(Point step, size_t count);
double direction_centre(size_t index, size_t count); /* in radians */

/* A turned and magnified copy of the plane. The sites span at most 2^50 of its units, so doubles
 * hold every sum of integers and halves that the tiling needs, exactly. */
typedef struct {
    Point centre;
    Point axis[2]; /* unit vectors, in the sites' plane */
    double scale;  /* a power of two */
} Frame;

/* Its second axis points `radians` anticlockwise from the x axis. */
Frame frame_make(const Sites *sites, double radians);

/* The mirror image that swaps the two axes. */
static inline Frame frame_transposed(Frame frame) {
    return (Frame){
        .centre = frame.centre, .axis = {frame.axis[1], frame.axis[0]}, .scale = frame.scale};
}

static inline double frame_coordinate(const Frame *frame, size_t axis, Point p) {
    return dot(minus(p, frame->centre), frame->axis[axis]) * frame->scale;
}

static inline Point frame_to_sites(const Frame *frame, Point p) {
    Point turned = plus(scaled(frame->axis[0], p.x), scaled(frame->axis[1], p.y));
    return plus(frame->centre, scaled(turned, 1 / frame->scale));
}

#endif
