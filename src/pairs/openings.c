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

/* The last opening fills the slots that are left over. */
static bool aim(Openings *openings) {
    size_t count = openings->ranges.count, blocks = (count + VECTOR_WIDTH - 1) / VECTOR_WIDTH;
    if (!ARRAY_RESERVE(openings->sides, blocks)) return false;
    openings->sides.count = blocks;
    for (size_t i = 0; i < blocks * VECTOR_WIDTH; i++) {
        Opening opening = openings->ranges.at[fewer(i, count - 1)];
        Point first = direction(opening.from - MARGIN), last = direction(opening.to + MARGIN);
        OpeningSides *sides = &openings->sides.at[i / VECTOR_WIDTH];
        size_t slot = i % VECTOR_WIDTH;
        sides->first_x[slot] = first.x, sides->first_y[slot] = first.y;
        sides->last_x[slot] = last.x, sides->last_y[slot] = last.y;
    }
    return true;
}

void openings_free(Openings *openings) {
    ARRAY_FREE(openings->ranges);
    ARRAY_FREE(openings->sides);
}

bool openings_reset(Openings *openings, bool upper_half_only) {
    size_t quarters = upper_half_only ? 2 : 4;
    if (!ARRAY_RESERVE(openings->ranges, quarters)) return false;
    for (size_t i = 0; i < quarters; i++)
        openings->ranges.at[i] = (Opening){.from = (double)i, .to = (double)i + 1};
    openings->ranges.count = quarters;
    return aim(openings);
}

/* There must be room for one more opening. */
static void close_between(Openings *openings, double from, double to) {
    Opening *at = openings->ranges.at;
    size_t first = 0, end = 0, count = openings->ranges.count;
    for (size_t i = 0; i < count; i++) first += at[i].to <= from, end += at[i].from < to;
    if (first >= end) return;
    double low = at[first].from, high = at[end - 1].to;
    size_t kept = (size_t)(low < from) + (to < high);
    if (first + kept != end) memmove(at + first + kept, at + end, (count - end) * sizeof *at);
    openings->ranges.count = count - (end - first) + kept;
    if (low < from) at[first].from = low, at[first++].to = from;
    if (to < high) at[first].from = to, at[first].to = high;
}

bool openings_narrow(Openings *openings, const Horizon *horizon, double radius) {
    if (!ARRAY_RESERVE(openings->ranges, openings->ranges.count + 2 * (size_t)horizon->count))
        return false;
    for (size_t i = 0; i < horizon->count && openings->ranges.count; i++) {
        DirectionCap cap;
        if (!horizon_cap(horizon, i, radius, &cap)) continue;
        Point middle = scaled(xy_of(cap.axis), cap.cosine),
              aside = {-cap.axis.y * cap.sine, cap.axis.x * cap.sine};
        double from = pseudo_angle(minus(middle, aside)), to = pseudo_angle(plus(middle, aside));
        close_between(openings, from, from < to ? to : 4);
        if (from > to) close_between(openings, 0, to);
    }
    return aim(openings);
}

#define CROSS(vx, vy, p) ((vx) * (p).y - (vy) * (p).x)
/* Whether some of the rectangle lies to the left of the direction v, or on its line. */
#define REACHES_LEFT(vx, vy, r)                                                                    \
    ((Mask)(CROSS(vx, vy, (r).centre) + MAGNITUDE(CROSS(vx, vy, (r).along)) +                      \
                MAGNITUDE(CROSS(vx, vy, (r).across)) >=                                            \
            0))

VECTORISED bool openings_meet(const Openings *openings, const Rectangle *rectangle) {
    Mask met = {0};
    for (size_t i = 0; i < openings->sides.count; i++) {
        const OpeningSides *sides = &openings->sides.at[i];
        Doubles first_x = ALL(sides->first_x), first_y = ALL(sides->first_y);
        Doubles last_x = ALL(sides->last_x), last_y = ALL(sides->last_y);
        met |= REACHES_LEFT(first_x, first_y, *rectangle) &
               REACHES_LEFT(-last_x, -last_y, *rectangle) &
               REACHES_LEFT(first_y + last_y, -(first_x + last_x), *rectangle);
    }
    return ANY(met);
}
