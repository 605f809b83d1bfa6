#include "io/write/shapes/geodesic.h"

#include "geometry/space.h"

#include <geodesic.h>

/* In degrees. A straight step on the map is then within 400 m of the geodesic. */
static const double LONGEST_STEP = 1;

/* So many halvings take half the globe down to the precision of PROJ's positions. */
enum { HALVINGS = 52 };

typedef struct {
    double metres; /* from the start */
    Point place;
} Waypoint;

typedef struct {
    struct geod_geodesicline line;
    double turn; /* 0, or the 360 degrees either way that bring the second part onto the map */
    Curve *curve;
} Tracing;

static bool is_one_step(Point p, Point q) {
    return fabs(p.x - q.x) <= LONGEST_STEP && fabs(p.y - q.y) <= LONGEST_STEP;
}

/* Its longitude runs on past 180. */
static Waypoint waypoint_at(const Tracing *tracing, double metres) {
    Waypoint at = {.metres = metres};
    geod_genposition(&tracing->line, GEOD_LONG_UNROLL, metres, &at.place.y, &at.place.x, NULL, NULL,
                     NULL, NULL, NULL, NULL);
    return at;
}

/* Adds `to`, and before it whatever must come after `from`. */
static void add_steps(const Tracing *tracing, Waypoint from, Waypoint to, int halvings) {
    if (halvings == 0 || is_one_step(from.place, to.place)) {
        curve_add(tracing->curve, to.place, false);
        return;
    }
    Waypoint middle = waypoint_at(tracing, (from.metres + to.metres) / 2);
    middle.place.x = clamp(middle.place.x + tracing->turn, lesser(from.place.x, to.place.x),
                           greater(from.place.x, to.place.x));
    add_steps(tracing, from, middle, halvings - 1);
    add_steps(tracing, middle, to, halvings - 1);
}

static void add_part(const Tracing *tracing, Waypoint from, Waypoint to) {
    curve_add(tracing->curve, from.place, true);
    add_steps(tracing, from, to, HALVINGS);
}

static void add_meridian(Curve *curve, double longitude, double from, double to) {
    int steps = (int)greater(1, ceil(fabs(to - from) / LONGEST_STEP));
    for (int i = 0; i < steps; i++)
        curve_add(curve, (Point){longitude, from + (to - from) * i / steps}, i == 0);
    curve_add(curve, (Point){longitude, to}, false);
}

/* Longitude changes one way along a geodesic, so bisection finds where it passes `border`. */
static Waypoint find_crossing(const Tracing *tracing, double border) {
    Waypoint middle = {0};
    double before = 0, past = tracing->line.s13;
    for (int i = 0; i < HALVINGS; i++) {
        middle = waypoint_at(tracing, (before + past) / 2);
        *(middle.place.x / border > 1 ? &past : &before) = middle.metres;
    }
    middle.place.x = border;
    return middle;
}

static void add_oblique(Curve *curve, Point from, Point to) {
    struct geod_geodesic earth;
    Tracing tracing = {.curve = curve};
    geod_init(&earth, WGS84_A, WGS84_F);
    geod_inverseline(&tracing.line, &earth, from.y, from.x, to.y, to.x, 0);
    Waypoint start = {.place = from}, end = {.metres = tracing.line.s13, .place = to};
    if (fabs(to.x - from.x) > 180) {
        double border = copysign(180, from.x);
        Waypoint crossing = find_crossing(&tracing, border);
        add_part(&tracing, start, crossing);
        start = (Waypoint){.metres = crossing.metres, .place = {-border, crossing.place.y}};
        tracing.turn = -2 * border;
    }
    add_part(&tracing, start, end);
}

void trace_geodesic(Point from, Point to, double meridian, Curve *curve) {
    from = from_meridian(from, meridian);
    to = from_meridian(to, meridian);
    if (fabs(from.y) == 90) from.x = to.x;
    if (fabs(to.y) == 90) to.x = from.x;
    /* An end on the map's border lies on the other end's side. */
    if (fabs(from.x) == 180) from.x = copysign(180, to.x);
    if (fabs(to.x) == 180) to.x = copysign(180, from.x);
    curve->count = 0;
    if (is_one_step(from, to)) {
        curve_add(curve, from, true);
        curve_add(curve, to, false);
    } else if (from.x == to.x) {
        add_meridian(curve, from.x, from.y, to.y);
    } else if (fabs(to.x - from.x) == 180) {
        double pole = from.y + to.y >= 0 ? 90 : -90;
        add_meridian(curve, from.x, from.y, pole);
        add_meridian(curve, to.x, pole, to.y);
    } else {
        add_oblique(curve, from, to);
    }
}
