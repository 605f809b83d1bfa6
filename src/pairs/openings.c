#include "pairs/openings.h"

#include <string.h>

/* Openings are widened by this pseudo-angle, which outweighs the rounding of every test here. */
static const double MARGIN = 1e-12;

static double pseudo_angle(Point p) {
    double rise = p.y / (fabs(p.x) + fabs(p.y));
    return p.x < 0 ? 2 - rise : rise < 0 ? 4 + rise : rise;
}

static Point direction(double angle) {
    if (angle > 3) angle -= 4;
    double rise = 1 - fabs(1 - angle);
    return (Point){copysign(1 - fabs(rise), 1 - angle), rise};
}

static void aim(Openings *openings) {
    for (Opening *o = openings->at, *end = o + openings->count; o < end; o++) {
        o->first = direction(o->from - MARGIN);
        o->last = direction(o->to + MARGIN);
    }
}

bool openings_reset(Openings *openings, bool upper_half_only) {
    size_t quarters = upper_half_only ? 2 : 4;
    if (!ARRAY_RESERVE(*openings, quarters)) return false;
    for (size_t i = 0; i < quarters; i++)
        openings->at[i] = (Opening){.from = (double)i, .to = (double)i + 1};
    openings->count = quarters;
    aim(openings);
    return true;
}

/* There must be room for one more opening. */
static void close_between(Openings *openings, double from, double to) {
    Opening *at = openings->at;
    size_t first = 0, end = 0, count = openings->count;
    for (size_t i = 0; i < count; i++) first += at[i].to <= from, end += at[i].from < to;
    if (first >= end) return;
    double low = at[first].from, high = at[end - 1].to;
    size_t kept = (size_t)(low < from) + (to < high);
    if (first + kept != end) memmove(at + first + kept, at + end, (count - end) * sizeof *at);
    openings->count = count - (end - first) + kept;
    if (low < from) at[first].from = low, at[first++].to = from;
    if (to < high) at[first].from = to, at[first].to = high;
}

bool openings_narrow(Openings *openings, const Horizon *horizon, double radius) {
    if (!ARRAY_RESERVE(*openings, openings->count + 2 * (size_t)horizon->count)) return false;
    for (size_t i = 0; i < horizon->count && openings->count; i++) {
        DirectionCap cap;
        if (!horizon_cap(horizon, i, radius, &cap)) continue;
        Point middle = scaled(xy_of(cap.axis), cap.cosine),
              aside = {-cap.axis.y * cap.sine, cap.axis.x * cap.sine};
        double from = pseudo_angle(minus(middle, aside)), to = pseudo_angle(plus(middle, aside));
        close_between(openings, from, from < to ? to : 4);
        if (from > to) close_between(openings, 0, to);
    }
    aim(openings);
    return true;
}

/* The largest value of cross(v, p) over the rectangle. */
static double leftmost(const Rectangle *rectangle, Point v) {
    return cross(v, rectangle->centre) + fabs(cross(v, rectangle->along)) +
           fabs(cross(v, rectangle->across));
}

bool openings_meet(const Openings *openings, Rectangle rectangle) {
    for (const Opening *o = openings->at, *end = o + openings->count; o < end; o++) {
        Point middle = plus(o->first, o->last);
        if (leftmost(&rectangle, o->first) >= 0 && leftmost(&rectangle, scaled(o->last, -1)) >= 0 &&
            leftmost(&rectangle, (Point){middle.y, -middle.x}) >= 0)
            return true;
    }
    return false;
}
