#include "io/write/shapes/projection.h"

#include "io/write/shapes/geodesic.h"
#include "io/write/vertices.h"

static const double RADIAN = 180 / M_PI;

/* In degrees, as all angles here. At this distance from its centre, the scale of a stereographic
 * map has grown by half. */
static const double WIDEST_CAP = 70;

/* A map of the world is cut at the date line, unless the places leave so wide a gap elsewhere. */
enum { WIDE_GAP = 60 };

/* The view of 3-D. At these angles, no near points of a cubic grid hide each other. */
static const double AZIMUTH = 27, ELEVATION = 21;

static Position unit_towards(Point place) {
    Point angles = scaled(place, 1 / RADIAN);
    return (Position){cos(angles.y) * cos(angles.x), cos(angles.y) * sin(angles.x), sin(angles.y)};
}

static Box3 box3_with(Box3 box, Position p) {
    return box3_around((Position[]){box.low, box.high, p}, 3);
}

/* The middle of the widest range of whole degrees of longitude that holds no vertex, turned to
 * the far side of the globe. */
static double central_meridian(const ss_graph *graph) {
    bool taken[360] = {false};
    for (size_t v = 0; v < graph->vertex_count; v++)
        taken[(int)(remainder(graph->vertices[v].x, 360) + 360) % 360] = true;
    int widest = 0, middle = 0;
    for (int degree = 0, width = 0; degree < 2 * 360; degree++) {
        width = taken[degree % 360] ? 0 : width + 1;
        if (width > widest) widest = width, middle = degree - width / 2;
    }
    return widest >= WIDE_GAP ? remainder(middle + 180, 360) : 0;
}

/* The centre is that of the places' box, which a crowd of them does not pull aside. */
static Projection choose_map(const ss_graph *graph) {
    Box3 box = {unit_towards(graph->vertices[0]), unit_towards(graph->vertices[0])};
    for (size_t v = 1; v < graph->vertex_count; v++)
        box = box3_with(box, unit_towards(graph->vertices[v]));
    Position centre = unit3(plus3(box.low, box.high));
    double least = cos(WIDEST_CAP / RADIAN);
    for (size_t v = 0; v < graph->vertex_count; v++)
        if (dot3(centre, unit_towards(graph->vertices[v])) < least)
            return (Projection){.kind = EQUAL_EARTH, .centre = {central_meridian(graph), 0}};
    Point angles = {atan2(centre.y, centre.x), atan2(centre.z, norm(xy_of(centre)))};
    /* Round a pole, the custom is to centre on it, with Greenwich at the top or the bottom. */
    bool polar = box.low.x < 0 && box.high.x > 0 && box.low.y < 0 && box.high.y > 0;
    return (Projection){.kind = STEREOGRAPHIC,
                        .centre = polar && box.low.z * box.high.z > 0
                                      ? (Point){0, copysign(90, centre.z)}
                                      : scaled(angles, RADIAN)};
}

Projection projection_choose(const ss_result *result) {
    if (result->attributes.space == SS_WGS84) return choose_map(&result->graph);
    Box3 bounds = {vertex_coordinates(result, 0), vertex_coordinates(result, 0)};
    for (size_t v = 1; v < result->graph.vertex_count; v++)
        bounds = box3_with(bounds, vertex_coordinates(result, v));
    return (Projection){.kind = bounds.low.z < bounds.high.z ? ORTHOGRAPHIC : FROM_ABOVE,
                        .bounds = bounds};
}

static Point orthographic(Position p) {
    Point right = {cos(AZIMUTH / RADIAN), sin(AZIMUTH / RADIAN)};
    return (Point){dot(right, xy_of(p)), p.z * cos(ELEVATION / RADIAN) +
                                             cross(right, xy_of(p)) * sin(ELEVATION / RADIAN)};
}

static Point stereographic(Point place, double centre_latitude) {
    Position p = unit_towards(place), centre = unit_towards((Point){0, centre_latitude});
    return scaled((Point){p.y, centre.x * p.z - centre.z * p.x}, 2 / (1 + dot3(centre, p)));
}

/* Šavrič, Patterson and Jenny, "The Equal Earth map projection" (2018). */
static Point equal_earth(Point place) {
    static const double a1 = 1.340264, a2 = -0.081106, a3 = 0.000893, a4 = 0.003796;
    double m = sqrt(3) / 2, theta = asin(m * sin(place.y / RADIAN));
    double second = theta * theta, sixth = second * second * second;
    double slope = a1 + 3 * a2 * second + sixth * (7 * a3 + 9 * a4 * second);
    return (Point){place.x / RADIAN * cos(theta) / (m * slope),
                   theta * (a1 + a2 * second + sixth * (a3 + a4 * second))};
}

Point project(const Projection *projection, Position p) {
    switch (projection->kind) {
    case ORTHOGRAPHIC:
        return orthographic(minus3(p, projection->bounds.low));
    case STEREOGRAPHIC:
        return stereographic(xy_of(p), projection->centre.y);
    case EQUAL_EARTH:
        return equal_earth(xy_of(p));
    default:
        return xy_of(p);
    }
}

Point project_vertex(const Projection *projection, const ss_result *result, size_t vertex) {
    Position p = vertex_coordinates(result, vertex);
    if (is_map(projection)) p = position_of(from_meridian(xy_of(p), projection->centre.x));
    return project(projection, p);
}

Point project_corner(const Projection *projection, unsigned corner) {
    Position low = projection->bounds.low, high = projection->bounds.high;
    return project(projection, (Position){corner & 1 ? high.x : low.x, corner & 2 ? high.y : low.y,
                                          corner & 4 ? high.z : low.z});
}

void project_line(const Projection *projection, const ss_result *result, Edge ends, Curve *curve) {
    if (!is_map(projection)) {
        curve->count = 0;
        curve_add(curve, project_vertex(projection, result, ends.a), true);
        curve_add(curve, project_vertex(projection, result, ends.b), false);
        return;
    }
    const Point *places = result->graph.vertices;
    trace_geodesic(places[ends.a], places[ends.b], projection->centre.x, curve);
    for (size_t i = 0; i < curve->count; i++) {
        curve->at[i] = project(projection, position_of(curve->at[i]));
        if (i > 0 && projection->kind == STEREOGRAPHIC) curve->starts[i] = false; /* no border */
    }
}
