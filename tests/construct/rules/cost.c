#include "cost.h"

#include "support/testing.h"

void routes_add(Routes *routes, const Point *points, size_t count) {
    Route route = {.first = (uint32_t)routes->points.count};
    for (size_t i = 0; i < count; i++)
        if (i == 0 || !same_point(points[i], points[i - 1]))
            assert_true(ARRAY_PUSH(routes->points, points[i]));
    route.end = (uint32_t)routes->points.count;
    assert_true(ARRAY_PUSH(routes->list, route));
}

static double take_weight(Routes *routes, const Point *edges, size_t count) {
    Overlay overlay = {0};
    if (count) routes_add(routes, edges, count);
    assert_int_equal(overlay_routes(&overlay, routes), SS_OK);
    double weight = overlay.weight;
    overlay_free(&overlay);
    ARRAY_FREE(routes->list);
    ARRAY_FREE(routes->points);
    return weight;
}

double routes_take_cost(Routes *routes, const Point *edges, size_t count) {
    double with = take_weight(routes, edges, count);
    return count ? with - take_weight(routes, edges, count) : with;
}
