#include "pairs/cube_map.h"

/* Squares are widened by this, which outweighs the rounding of every test here. */
static const double MARGIN = 1e-12;

/* A square is cut while its angular radius is over this share of that of a cap that meets it: the
 * first if its centre is hidden, so that all of it may be, and otherwise the second. */
static const double HIDDEN_CUT = 0.15, OPEN_CUT = 0.6;

/* And never below this half side, which bounds the recursion. */
static const double LEAST_HALF = 0x1p-10;

enum { FACES = 6 };

static Position centre_of(FaceSquare square) {
    double out = square.face % 2 ? -1 : 1;
    if (square.face < 2) return (Position){out, square.u, square.v};
    return square.face < 4 ? (Position){square.v, out, square.u}
                           : (Position){square.u, square.v, out};
}

static FaceSquare quarter_of(FaceSquare square, size_t index) {
    double half = square.half / 2;
    return (FaceSquare){.u = square.u + (index % 2 ? half : -half),
                        .v = square.v + (index / 2 ? half : -half),
                        .half = half,
                        .face = square.face};
}

bool cube_map_reset(CubeMap *map, bool upper_half_only) {
    map->open.count = 0;
    for (uint32_t i = 0; i < 4 * FACES; i++) {
        FaceSquare square = quarter_of((FaceSquare){.half = 1, .face = i / 4}, i % 4);
        if (upper_half_only && centre_of(square).y < 0) continue;
        if (!ARRAY_PUSH(map->open, square)) return false;
    }
    return true;
}

/* The directions of the ball around a square. */
static DirectionCap cap_around(FaceSquare square) {
    Position centre = centre_of(square);
    double scale = 1 / norm3(centre), sine = (M_SQRT2 * square.half + MARGIN) * scale;
    return (DirectionCap){
        .axis = scaled3(centre, scale), .cosine = sqrt(1 - sine * sine), .sine = sine};
}

/* Appends to map->open what the caps from `first` to `end` leave of a square. */
static bool narrow_square(CubeMap *map, FaceSquare square, size_t first, size_t end) {
    size_t most = end + (end - first), top = end;
    if (!ARRAY_RESERVE(map->caps, most)) return false;
    DirectionCap around = cap_around(square), *caps = map->caps.at;
    double widest = 0;
    bool centre_hidden = false;
    for (size_t i = first; i < end; i++) {
        double cosine = dot3(caps[i].axis, around.axis);
        double even = caps[i].cosine * around.cosine, odd = caps[i].sine * around.sine;
        if (cosine <= even - odd) continue;
        if (cosine >= even + odd + MARGIN && caps[i].sine > around.sine) return true;
        centre_hidden |= cosine >= caps[i].cosine;
        widest = greater(widest, caps[i].sine);
        caps[top++] = caps[i];
    }
    if (top == end || square.half <= LEAST_HALF ||
        around.sine <= (centre_hidden ? HIDDEN_CUT : OPEN_CUT) * widest)
        return ARRAY_PUSH(map->open, square);
    size_t before = map->open.count, whole = 0;
    for (size_t i = 0; i < 4; i++) {
        size_t count = map->open.count;
        if (!narrow_square(map, quarter_of(square, i), end, top)) return false;
        whole += map->open.count > count && map->open.at[count].half == square.half / 2;
    }
    if (whole < 4) return true;
    map->open.count = before;
    return ARRAY_PUSH(map->open, square);
}

bool cube_map_narrow(CubeMap *map, const Horizon *horizon, double radius) {
    if (!ARRAY_RESERVE(map->caps, (size_t)horizon->count)) return false;
    size_t count = 0;
    for (size_t i = 0; i < horizon->count; i++)
        count += horizon_cap(horizon, i, radius, &map->caps.at[count]);
    if (count == 0) return true;
    FaceSquareArray earlier = map->open;
    map->open = map->earlier;
    map->earlier = earlier;
    map->open.count = 0;
    for (size_t i = 0; i < earlier.count; i++)
        if (!narrow_square(map, earlier.at[i], 0, count)) return false;
    return true;
}

/* The box around the (u, v) in which a box is seen on a face's plane. It may be unbounded, or
 * empty. */
static Box shadow_on(Box3 box, uint32_t face) {
    const double low[3] = {box.low.x, box.low.y, box.low.z},
                 high[3] = {box.high.x, box.high.y, box.high.z};
    size_t out = face / 2;
    double nearest = face % 2 ? -high[out] : low[out], farthest = face % 2 ? -low[out] : high[out];
    if (farthest <= 0) return (Box){.low = {INFINITY, INFINITY}, .high = {-INFINITY, -INFINITY}};
    double from[2], to[2];
    for (size_t i = 0; i < 2; i++) {
        double least = low[(out + 1 + i) % 3], most = high[(out + 1 + i) % 3];
        from[i] = least >= 0 ? least / farthest : nearest > 0 ? least / nearest : -INFINITY;
        to[i] = most <= 0 ? most / farthest : nearest > 0 ? most / nearest : INFINITY;
    }
    return (Box){.low = {from[0] - MARGIN, from[1] - MARGIN},
                 .high = {to[0] + MARGIN, to[1] + MARGIN}};
}

bool cube_map_meets(const CubeMap *map, Box3 box) {
    Box shadow = {0};
    uint32_t face = NONE;
    for (const FaceSquare *s = map->open.at, *end = s + map->open.count; s < end; s++) {
        if (s->face != face) shadow = shadow_on(box, face = s->face);
        if ((s->u + s->half >= shadow.low.x) & (s->u - s->half <= shadow.high.x) &
            (s->v + s->half >= shadow.low.y) & (s->v - s->half <= shadow.high.y))
            return true;
    }
    return false;
}

void cube_map_free(CubeMap *map) {
    ARRAY_FREE(map->open);
    ARRAY_FREE(map->earlier);
    ARRAY_FREE(map->caps);
}
