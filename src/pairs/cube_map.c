#include "pairs/cube_map.h"

/* In cells: a box's shadow is widened by this, which outweighs its rounding. */
static const double MARGIN = 1e-9;

/* Of the angle from a face's centre to its corners. */
static const double CORNER_COSINE = 0.577, CORNER_SINE = 0.817;

/* A vector with the face's own coordinate for x, and the next two for y and z. */
static Position facing(Position p, size_t face) {
    Position turned = face < 2   ? p
                      : face < 4 ? (Position){p.y, p.z, p.x}
                                 : (Position){p.z, p.x, p.y};
    if (face % 2) turned.x = -turned.x;
    return turned;
}

/* From a face's coordinate to the number of cells before it. */
static double in_cells(double coordinate) {
    return clamp((coordinate + 1) * (CUBE_SIDE / 2.0), 0, CUBE_SIDE);
}

static uint32_t bits_below(unsigned end) {
    return (uint32_t)(((uint64_t)1 << end) - 1);
}

/* The cells that lie wholly between two coordinates, and those that meet that range. */
static uint32_t cells_within(double from, double to) {
    return bits_below((unsigned)in_cells(to)) &
           ~bits_below(CUBE_SIDE - (unsigned)(CUBE_SIDE - in_cells(from)));
}

static uint32_t cells_meeting(double from, double to) {
    if (from > 1 + MARGIN || to < -1 - MARGIN) return 0;
    return bits_below((unsigned)lesser(in_cells(to + MARGIN) + 1, CUBE_SIDE)) &
           ~bits_below((unsigned)in_cells(from - 2 * MARGIN));
}

void cube_map_reset(CubeMap *map, bool upper_half_only) {
    const uint32_t all = bits_below(CUBE_SIDE),
                   upper = upper_half_only ? all << CUBE_SIDE / 2 : all;
    const uint32_t bits[CUBE_FACES] = {upper, upper, all, all, all, all};
    const uint32_t rows[CUBE_FACES] = {all, all, all, upper_half_only ? 0 : all, upper, upper};
    for (size_t face = 0; face < CUBE_FACES; face++) {
        map->open_rows[face] = rows[face];
        for (size_t row = 0; row < CUBE_SIDE; row++)
            map->open[face][row] = rows[face] >> row & 1 ? bits[face] : 0;
    }
}

/* A border between two rows: the directions (1, y, z) for one z. */
typedef struct {
    double z, length, inverse_length; /* of (1, 0, z) */
} RowBorder;

/* The cells whose side on the border lies in the cap. The border is part of a great circle, which
 * the cap cuts in an arc. */
static uint32_t hidden_sides(const RowBorder *border, Position axis, double cosine) {
    Point middle = {(axis.x + axis.z * border->z) * border->inverse_length, axis.y};
    double squared_sine = dot(middle, middle) - cosine * cosine;
    if (squared_sine <= 0) return 0;
    Point aside = scaled((Point){-middle.y, middle.x}, sqrt(squared_sine));
    Point first = minus(scaled(middle, cosine), aside), last = plus(scaled(middle, cosine), aside);
    if (first.x <= 0 && last.x <= 0) return 0;
    return cells_within(first.x > 0 ? border->length * first.y / first.x : -1,
                        last.x > 0 ? border->length * last.y / last.x : 1);
}

/* The rows that a cap may meet. */
static uint32_t rows_of(Position axis, double sine) {
    double squared_cosine = axis.x * axis.x + axis.z * axis.z - sine * sine;
    if (squared_cosine <= 0) return bits_below(CUBE_SIDE);
    Point middle = scaled((Point){axis.x, axis.z}, sqrt(squared_cosine)),
          aside = {-axis.z * sine, axis.x * sine};
    Point first = minus(middle, aside), last = plus(middle, aside);
    if (first.x <= 0 && last.x <= 0) return 0;
    return cells_within(first.x > 0 ? first.y / first.x : -1, last.x > 0 ? last.y / last.x : 1);
}

/* A cap is convex, so it holds a cell if it holds two opposite sides. */
static void close_cap(CubeMap *map, size_t face, const DirectionCap *cap,
                      const RowBorder *borders) {
    Position axis = facing(cap->axis, face);
    if (!map->open_rows[face] || axis.x < CORNER_COSINE * cap->cosine - CORNER_SINE * cap->sine)
        return;
    uint32_t above = 0;
    for (uint32_t rows = map->open_rows[face] & rows_of(axis, cap->sine), next = NONE; rows;
         rows &= rows - 1) {
        uint32_t row = (uint32_t)__builtin_ctz(rows);
        uint32_t below = row == next ? above : hidden_sides(&borders[row], axis, cap->cosine);
        next = row + 1;
        above = hidden_sides(&borders[next], axis, cap->cosine);
        map->open[face][row] &= ~(below & above);
        /* NOLINTNEXTLINE(*UndefinedBinaryOperatorResult): `row` numbers a bit of `rows`. */
        if (!map->open[face][row]) map->open_rows[face] &= ~(1U << row);
    }
}

void cube_map_narrow(CubeMap *map, const Horizon *horizon, double radius) {
    RowBorder borders[CUBE_SIDE + 1];
    for (int i = 0; i <= CUBE_SIDE; i++) {
        double z = i * (2.0 / CUBE_SIDE) - 1, length = sqrt(1 + z * z);
        borders[i] = (RowBorder){.z = z, .length = length, .inverse_length = 1 / length};
    }
    for (size_t i = 0; i < horizon->count; i++) {
        DirectionCap cap;
        if (!horizon_cap(horizon, i, radius, &cap)) continue;
        for (size_t face = 0; face < CUBE_FACES; face++) close_cap(map, face, &cap, borders);
    }
}

/* The cells in which a box is seen, along one coordinate. It reaches in front of the face. */
static uint32_t shadow(double nearest, double farthest, double least, double most) {
    return cells_meeting(least >= 0    ? least / farthest
                         : nearest > 0 ? least / nearest
                                       : -1,
                         most <= 0     ? most / farthest
                         : nearest > 0 ? most / nearest
                                       : 1);
}

bool cube_map_meets(const CubeMap *map, Box3 box) {
    for (size_t face = 0; face < CUBE_FACES; face++) {
        Position low = facing(box.low, face), high = facing(box.high, face);
        double nearest = lesser(low.x, high.x), farthest = greater(low.x, high.x);
        if (!map->open_rows[face] || farthest <= 0) continue;
        uint32_t rows = map->open_rows[face] & shadow(nearest, farthest, low.z, high.z);
        uint32_t bits = rows ? shadow(nearest, farthest, low.y, high.y) : 0;
        for (; bits && rows; rows &= rows - 1)
            if (map->open[face][__builtin_ctz(rows)] & bits) return true;
    }
    return false;
}
