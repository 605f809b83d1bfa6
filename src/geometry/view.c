#include "geometry/view.h"

/* Past this squared sine of half the angle from the origin, the bound on directions is of no use.
 */
static const double NEAR_ANTIPODE = 0.97;

void geodesic_view_axes(View *view) {
    Position at = view->origin.at;
    /* A pole has longitude 0. */
    view->east = at.x == 0 && at.y == 0 ? (Position){0, 1, 0} : unit3((Position){-at.y, at.x, 0});
    view->south = cross3(view->east, geodesic_up(at));
}

static Point level_part(const View *view, Position vector) {
    return (Point){dot3(view->south, vector), dot3(view->east, vector)};
}

static double half_angle_sine2(double squared_straight) {
    return squared_straight * (0.25 / (WGS84_LEAST_RADIUS * WGS84_LEAST_RADIUS));
}

/* In radians: how far a geodesic that spans the angle σ may set out from the straight line to its
 * end, seen from above. To first order that is e²σ²/12 at most; e² tan²(σ/2) is three times as
 * much, and grows faster towards the antipode. */
static double heading_error(double sine2) {
    return WGS84_E2 * sine2 / (1 - sine2);
}

Offset view_exact_offset(const View *view, Point written) {
    Point heading;
    double length = geodesic_length(view->origin.written, written, &heading);
    return (Offset){.at = {-heading.y * length, heading.x * length, 0},
                    .length = length,
                    .blur = GEODESIC_NOISE};
}

Offset geodesic_offset(const View *view, Position p) {
    Position step = minus3(p, view->origin.at);
    double sine2 = half_angle_sine2(dot3(step, step));
    if (sine2 > 0.5) return view_exact_offset(view, geodesic_degrees(p));
    Point level = level_part(view, step);
    double length = space_distance(SS_WGS84, view->origin.at, p), level_length = norm(level);
    return (Offset){.at = position_of(scaled(level, level_length > 0 ? length / level_length : 0)),
                    .length = length,
                    .blur = length * heading_error(sine2) + GEODESIC_NOISE};
}

bool view_rectangle(const View *view, const Cuboid *cuboid, double nearest, Rectangle *rectangle) {
    Position step = minus3(cuboid->centre, view->origin.at);
    Point centre = level_part(view, step), halves[3];
    double squared_radius = 0;
    for (size_t i = 0; i < 3; i++) {
        halves[i] = level_part(view, cuboid->halves[i]);
        squared_radius += dot3(cuboid->halves[i], cuboid->halves[i]);
    }
    double radius = sqrt(squared_radius), farthest = norm3(step) + radius;
    double sine2 = half_angle_sine2(farthest * farthest);
    if (sine2 > NEAR_ANTIPODE) return false;

    double first = norm(halves[0]);
    Point axis = first > 0 ? scaled(halves[0], 1 / first) : (Point){1, 0};
    double along = (norm(centre) + radius) * heading_error(sine2) + GEODESIC_NOISE, across = along;
    for (size_t i = 0; i < 3; i++) {
        along += fabs(dot(axis, halves[i]));
        across += fabs(cross(axis, halves[i]));
    }
    /* Seen from above, a length is foreshortened by σ / sin σ at least. */
    double angle = nearest / WGS84_MOST_RADIUS, square = angle * angle;
    double scale = 1 + square * (1.0 / 6 + square * (7.0 / 360 + square * (31.0 / 15120)));
    *rectangle = (Rectangle){.centre = scaled(centre, scale),
                             .along = scaled(axis, scale * along),
                             .across = scaled((Point){-axis.y, axis.x}, scale * across)};
    return true;
}
