/* Positions in three Cartesian coordinates, which double as vectors, and boxes around them. */
#ifndef GEOMETRY_POSITION_H
#define GEOMETRY_POSITION_H

#include "geometry/point.h"

typedef struct {
    double x, y, z;
} Position;

typedef ARRAY(Position) PositionArray;

static inline Position position_of(Point p) {
    return (Position){p.x, p.y, 0};
}

static inline Point xy_of(Position p) {
    return (Point){p.x, p.y};
}

static inline Position plus3(Position p, Position q) {
    return (Position){p.x + q.x, p.y + q.y, p.z + q.z};
}

static inline Position minus3(Position p, Position q) {
    return (Position){p.x - q.x, p.y - q.y, p.z - q.z};
}

static inline Position scaled3(Position p, double factor) {
    return (Position){p.x * factor, p.y * factor, p.z * factor};
}

static inline double dot3(Position p, Position q) {
    return p.x * q.x + p.y * q.y + p.z * q.z;
}

static inline Position cross3(Position p, Position q) {
    return (Position){p.y * q.z - p.z * q.y, p.z * q.x - p.x * q.z, p.x * q.y - p.y * q.x};
}

static inline double norm3(Position p) {
    return sqrt(dot3(p, p));
}

/* Of length 1, or 0 if p is. */
static inline Position unit3(Position p) {
    double length = norm3(p);
    return length > 0 ? scaled3(p, 1 / length) : p;
}

static inline double squared_distance3(Position p, Position q) {
    return dot3(minus3(p, q), minus3(p, q));
}

/* In a straight line, which on the Earth runs underground. */
static inline double distance3(Position p, Position q) {
    return sqrt(squared_distance3(p, q));
}

static inline bool same_position(Position p, Position q) {
    return p.x == q.x && p.y == q.y && p.z == q.z;
}

static inline Position between3(Position p, Position q, double share) {
    return plus3(p, scaled3(minus3(q, p), share));
}

typedef struct {
    Position low, high;
} Box3;

/* `count` must be at least 1. */
static inline Box3 box3_around(const Position *at, size_t count) {
    Position low = at[0], high = at[0];
    for (const Position *p = at + 1; p < at + count; p++) {
        low = (Position){lesser(low.x, p->x), lesser(low.y, p->y), lesser(low.z, p->z)};
        high = (Position){greater(high.x, p->x), greater(high.y, p->y), greater(high.z, p->z)};
    }
    return (Box3){.low = low, .high = high};
}

static inline double box3_squared_distance(Box3 box, Position p) {
    Position nearest = {clamp(p.x, box.low.x, box.high.x), clamp(p.y, box.low.y, box.high.y),
                        clamp(p.z, box.low.z, box.high.z)};
    return squared_distance3(p, nearest);
}

/* The distance to the box's farthest corner. */
static inline double box3_farthest(Box3 box, Position p) {
    return norm3((Position){greater(p.x - box.low.x, box.high.x - p.x),
                            greater(p.y - box.low.y, box.high.y - p.y),
                            greater(p.z - box.low.z, box.high.z - p.z)});
}

#endif
