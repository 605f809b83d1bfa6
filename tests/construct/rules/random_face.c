#include "random_face.h"

#include "support/outline.h"

static const double WIDTH = 0x1p44; /* in the frame's units, as a large face's would be */

typedef struct {
    Random *random;
    PointArray *corners;
    double tameness, run; /* `run` is a steep chord's x for a unit of y */
    int steps_left;
} Mason;

static double magnitude(Random *random, double low, double high) {
    return low * pow(high / low, random_unit(random));
}

static void add_corner(Mason *mason, double x, double y) {
    assert_true(ARRAY_PUSH(*mason->corners, (Point){x, y}));
}

/* Adds the roof from (left, level), which is there already, to (right, level). Its vertical edges
 * come to at most `climb`, and no bump climbs more than its width allows. */
static void raise_roof(Mason *mason, double left, double right, double level, double climb,
                       bool before_bump) {
    Random *random = mason->random;
    climb = lesser(climb, mason->tameness * 0.4 * (right - left)); /* the insets leave 0.4 */
    double rise = floor(climb / 2 * magnitude(random, 0.003, 0.5));
    if (mason->steps_left-- <= 0 || rise < 1e6) {
        add_corner(mason, right, level);
        return;
    }
    if (random_below(random, 8) == 0) {
        double middle = floor(left + (right - left) * magnitude(random, 0.001, 0.9));
        raise_roof(mason, left, middle, level, climb / 4, random_below(random, 2));
        raise_roof(mason, middle, right, level, climb * 3 / 4, false);
        return;
    }
    double inset[2];
    for (int side = 0; side < 2; side++)
        inset[side] = floor(lesser(rise * mason->run * magnitude(random, 0.05, 6),
                                   (right - left) * magnitude(random, 0.01, 0.3)));
    /* Two bumps with no inset between them leave a hanging wall. */
    if (mason->corners->at[mason->corners->count - 2].y > level) inset[0] = 0;
    if (before_bump) inset[1] = 0;
    add_corner(mason, left + inset[0], level);
    add_corner(mason, left + inset[0], level + rise);
    raise_roof(mason, left + inset[0], right - inset[1], level + rise, climb - 2 * rise, false);
    add_corner(mason, right - inset[1], level);
    if (inset[1] > 0) add_corner(mason, right, level);
}

/* Joins ceilings that continue each other, so that walls and ceilings alternate. */
static uint32_t drop_straight_corners(Point *corners, size_t count) {
    uint32_t kept = 2;
    for (size_t i = 2; i < count; i++) {
        if (kept % 2 && corners[i].y == corners[kept - 1].y) kept--;
        corners[kept++] = corners[i];
    }
    return kept;
}

RandomFace random_face(Random *random, const Rules *rules, Canvas *canvas, bool thin) {
    RandomFace face = {.thin = thin, .rules = rules};
    Mason mason = {random, &face.points, thin ? rules->thinness : 1,
                   thin ? 1 / rules->spread : rules->spread, (int)magnitude(random, 1, 120) - 1};
    double left = floor((random_unit(random) - 0.5) * 8 * WIDTH), climb = mason.tameness * WIDTH;
    double rise = floor(climb / 2 * magnitude(random, 0.01, 1));
    add_corner(&mason, left, 0);
    add_corner(&mason, left, rise);
    raise_roof(&mason, left, left + WIDTH, rise, climb - 2 * rise, false);
    add_corner(&mason, left + WIDTH, 0);
    face.corners = drop_straight_corners(face.points.at, face.points.count);
    assert_at_most(outline_wildness(face.points.at, face.corners, mason.tameness), 0);
    assert_true(ARRAY_RESERVE(face.points, roof_size(face.corners, thin)));
    roof_write_views(face.points.at, face.corners, thin);
    face.roof = roof_at(face.points.at, face.corners, thin);
    assert_true(roof_start_shadows(&face.roof, &canvas->shadows));
    return face;
}

double chord_height(const RandomFace *face, const Chord *chord) {
    return fabs(face->thin ? chord->to.at.x - chord->from.at.x : chord->to.at.y - chord->from.at.y);
}

/* The first edge through which a ray leaves the face, whose outline runs clockwise. */
static ChainPoint shoot(const RandomFace *face, Point start, Point heading) {
    ChainPoint hit = {start, ON_BASE};
    double nearest = INFINITY;
    for (uint32_t i = 0; i < face->corners; i++) {
        Point p = face->points.at[i], q = face->points.at[(i + 1) % face->corners];
        double outwards = cross(minus(q, p), heading);
        double far = cross(minus(q, p), minus(p, start)) / outwards;
        if (!(outwards > 0 && far > 0 && far < nearest)) continue;
        Point met = plus(start, scaled(heading, far));
        met = p.x == q.x ? (Point){p.x, met.y} : (Point){met.x, p.y};
        if (outline_side((Point[]){p, q}, 2, met) != 0) continue;
        nearest = far;
        hit = (ChainPoint){met, i + 1 == face->corners ? ON_BASE : i};
    }
    return hit;
}

Chord random_chord(Random *random, const RandomFace *face) {
    for (;;) {
        uint32_t edge = random_below(random, face->corners), choice = random_below(random, 16);
        Point p = face->points.at[edge], q = face->points.at[(edge + 1) % face->corners];
        double share = pow(random_unit(random), choice & 1 ? 1 : 4);
        ChainPoint start = {between(p, q, choice & 2 ? share : 1 - share),
                            edge + 1 == face->corners ? ON_BASE : edge};
        double slope = face->rules->spread * (choice & 4 ? random_unit(random) : 0.9999);
        if (choice & 8) slope = -slope;
        Point heading = face->thin ? (Point){1, slope} : (Point){slope, 1};
        bool backwards = cross(minus(q, p), heading) > 0;
        ChainPoint end = shoot(face, start.at, backwards ? scaled(heading, -1) : heading);
        Chord chord = {backwards ? end : start, backwards ? start : end, 0};
        /* Shorter ones feel the frame's rounding, for which the router holds a share of ε back. */
        if (chord_height(face, &chord) > 1e7 && !same_point(start.at, p) &&
            !same_point(start.at, q))
            return chord;
    }
}
