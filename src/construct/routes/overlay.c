#include "construct/routes/overlay.h"

#include "base/status.h"

/* With this many slots a segment, the filter lets one lone segment in 16, or fewer, by. */
enum { FILTER_SLOTS = 16 };

/* A hash of what carries a segment: its line, or for a diagonal its two ends in either order. */
static uint64_t carrier_of(Point p, Point q) {
    if (p.x == q.x) return mix_bits(key_of_double(p.x));
    if (p.y == q.y) return ~mix_bits(key_of_double(p.y));
    return hash_point(0, p) + hash_point(0, q);
}

/* Most segments are alone on their carrier, and two bits for each slot, "seen" and "seen again",
 * set them aside without sorting. Until find_breakpoints, a suspect's range holds its route. */
static ss_status find_suspects(Overlay *overlay, const Routes *routes) {
    const Point *points = routes->points.at;
    size_t words = 1;
    while (32 * words < FILTER_SLOTS * routes->points.count) words *= 2;
    if (!ARRAY_RESERVE(overlay->filter, words)) return SS_NO_MEMORY;
    uint64_t *filter = memset(overlay->filter.at, 0, words * sizeof *filter);
    uint64_t *carriers = overlay->carriers.at;
    for (size_t r = 0; r < routes->list.count; r++)
        for (uint32_t i = routes->list.at[r].first; i + 1 < routes->list.at[r].end; i++) {
            uint64_t carrier = carriers[i] = carrier_of(points[i], points[i + 1]);
            uint64_t *word = &filter[carrier / 32 & (words - 1)];
            uint64_t seen = (uint64_t)1 << carrier % 32;
            *word |= seen | (*word & seen) << 32;
        }
    for (uint32_t r = 0; r < routes->list.count; r++) {
        Route route = routes->list.at[r];
        KeyedArray *suspects = &overlay->suspects;
        if (!ARRAY_RESERVE(*suspects, suspects->count + route.end - route.first))
            return SS_NO_MEMORY;
        for (uint32_t i = route.first; i + 1 < route.end; i++) {
            bool again = filter[carriers[i] / 32 & (words - 1)] >> (32 + carriers[i] % 32) & 1;
            overlay->ranges.at[i] = (BreakpointRange){.from = again ? r : NONE, .to = NONE};
            overlay->weight += again ? 0 : distance(points[i], points[i + 1]);
            suspects->at[suspects->count] = (Keyed){carriers[i], i};
            suspects->count += again;
        }
    }
    return allocated(sort_keyed(overlay->suspects.at, overlay->suspects.count));
}

/* Cuts one carrier at the ends of its segments. */
static ss_status find_breakpoints(Overlay *overlay, const Point *points, const Keyed *segments,
                                  size_t count) {
    if (!ARRAY_RESERVE(overlay->ends, 2 * count) ||
        !ARRAY_RESERVE(overlay->breakpoints, overlay->breakpoints.count + 2 * count))
        return SS_NO_MEMORY;
    Keyed *ends = overlay->ends.at;
    bool level = points[segments->index].y == points[segments->index + 1].y;
    for (uint32_t end = 0; end < 2 * count; end++) {
        Point p = points[segments[end / 2].index + end % 2];
        ends[end] = (Keyed){key_of_double(level ? p.x : p.y), end};
    }
    if (!sort_keyed(ends, 2 * count)) return SS_NO_MEMORY;
    Breakpoint *breakpoints = overlay->breakpoints.at;
    uint32_t first = (uint32_t)overlay->breakpoints.count, last = first - 1;
    /* The key of an end has done its work once it is sorted, and then holds its breakpoint. */
    for (uint64_t i = 0, previous = 0; i < 2 * count; i++) {
        uint32_t segment = segments[ends[i].index / 2].index, end = ends[i].index % 2;
        if (i == 0 || ends[i].key != previous)
            breakpoints[++last] = (Breakpoint){.at = points[segment + end]};
        previous = ends[i].key;
        ends[i].key = last;
        if (end) overlay->ranges.at[segment].to = last;
    }
    for (size_t i = 0; i < 2 * count; i++) {
        if (ends[i].index % 2) continue;
        BreakpointRange *range = &overlay->ranges.at[segments[ends[i].index / 2].index];
        uint64_t mark = route_mark(range->from);
        range->from = (uint32_t)ends[i].key;
        breakpoints[range->from < range->to ? range->from : range->to].marks += mark;
        breakpoints[range->from < range->to ? range->to : range->from].marks -= mark;
    }
    for (uint32_t i = first; i < last; i++) {
        breakpoints[i + 1].marks += breakpoints[i].marks;
        if (breakpoints[i].marks)
            overlay->weight += distance(breakpoints[i].at, breakpoints[i + 1].at);
    }
    overlay->breakpoints.count = (size_t)last + 1;
    return SS_OK;
}

ss_status overlay_routes(Overlay *overlay, const Routes *routes) {
    const Point *points = routes->points.at;
    overlay->breakpoints.count = overlay->suspects.count = 0;
    overlay->weight = 0;
    if (!ARRAY_RESERVE(overlay->ranges, routes->points.count) ||
        !ARRAY_RESERVE(overlay->carriers, routes->points.count))
        return SS_NO_MEMORY;
    TRY(find_suspects(overlay, routes));
    const Keyed *suspects = overlay->suspects.at;
    for (size_t i = 0, end = 0; i < overlay->suspects.count; i = end) {
        while (end < overlay->suspects.count && suspects[end].key == suspects[i].key) end++;
        if (end - i > 1) {
            TRY(find_breakpoints(overlay, points, suspects + i, end - i));
            continue;
        }
        overlay->ranges.at[suspects[i].index].from = NONE;
        overlay->weight += distance(points[suspects[i].index], points[suspects[i].index + 1]);
    }
    return SS_OK;
}

void overlay_free(Overlay *overlay) {
    free(overlay->ranges.at);
    free(overlay->breakpoints.at);
    free(overlay->carriers.at);
    free(overlay->filter.at);
    free(overlay->suspects.at);
    free(overlay->ends.at);
    *overlay = (Overlay){0};
}
