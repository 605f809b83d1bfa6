#include "construct/tiling/directions.h"

/* The first interval's centre, in intervals from the x axis. No lattice has rows at so irrational
 * an angle; with a row along an axis of the frame, all its sites would have to be moved apart. */
static const double FIRST_CENTRE = 0.2360679774997897; /* √5 − 2 */

size_t direction_count(double spread) {
    /* The margin keeps a chord within the spread after its ends are rounded to the frame. */
    double half_width = atan(spread * (1 - 0x1p-10));
    return 2 * (size_t)ceil(M_PI / 4 / half_width);
}

size_t direction_of(Point step, size_t count) {
    double half_turns = atan2(step.y, step.x) / M_PI + 1;
    return (size_t)(half_turns * (double)count + 0.5 - FIRST_CENTRE) % count;
}

double direction_centre(size_t index, size_t count) {
    return M_PI * ((double)index + FIRST_CENTRE) / (double)count;
}

Frame frame_make(const Sites *sites, double radians) {
    Box box = sites->tree.nodes[0].box;
    Point up = {cos(radians), sin(radians)};
    int exponent;
    (void)frexp(distance(box.low, box.high), &exponent);
    return (Frame){.centre = between(box.low, box.high, 0.5),
                   .axis = {{up.y, -up.x}, up},
                   .scale = ldexp(1, 50 - exponent)};
}
