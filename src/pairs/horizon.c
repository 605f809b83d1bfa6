#include "pairs/horizon.h"

#include "base/vectorised.h"

typedef double Lanes __attribute__((vector_size(HORIZON_LANES * sizeof(double)),
                                    aligned(sizeof(double)), may_alias));
typedef int64_t Mask __attribute__((vector_size(sizeof(Lanes))));
#define LANES(field) (*(const Lanes *)(field))
#define BEHIND(block, b, length)                                                                   \
    ((Mask)(LANES((block)->x) * (b).x + LANES((block)->y) * (b).y -                                \
                LANES((block)->k) * (length) >=                                                    \
            LANES((block)->offset)))
#define ANY(mask) (((mask)[0] | (mask)[1] | (mask)[2] | (mask)[3]) != 0)

/* Added to k, this outweighs the dozen roundings, each relative to |b|, in a test. */
static const double TEST_MARGIN = 0x1p-49;

/* Added to an arc's cosine, this outweighs the rounding of its ends, 2^-53 / sqrt(2 ARC_MARGIN). */
static const double ARC_MARGIN = 1e-9;

static bool reserve(Horizon *horizon, size_t blocks) {
    if (blocks <= horizon->block_room) return true;
    size_t room = blocks + blocks / 2 + 1;
    Hyperbolas *moved = realloc(horizon->blocks, room * sizeof *moved);
    if (!moved) return false;
    horizon->blocks = moved;
    horizon->block_room = (uint16_t)room;
    return true;
}

bool horizon_add(Horizon *horizon, Point c, double length, double path, double stretch) {
    double k = path / (stretch * length) + TEST_MARGIN;
    if (!(k + TEST_MARGIN < 1)) return true;
    size_t slot = horizon->added % HORIZON_MAX_HYPERBOLAS;
    size_t index = slot / HORIZON_LANES, lane = slot % HORIZON_LANES;
    if (index == horizon->block_count) {
        if (!reserve(horizon, index + 1)) return false;
        horizon->blocks[horizon->block_count++] = (Hyperbolas){.offset = {1, 1, 1, 1}};
    }
    Hyperbolas *block = &horizon->blocks[index];
    block->x[lane] = c.x / length;
    block->y[lane] = c.y / length;
    block->k[lane] = k + TEST_MARGIN;
    block->offset[lane] = length * (1 - k) * (1 + k) / 2;
    horizon->added++;
    return true;
}

void horizon_free(Horizon *horizon) {
    free(horizon->blocks);
    *horizon = (Horizon){0};
}

VECTORISED bool horizon_hides_point(const Horizon *horizon, Point b, double length) {
    Mask hidden = {0};
    for (size_t i = 0; i < horizon->block_count; i++)
        hidden |= BEHIND(&horizon->blocks[i], b, length);
    return ANY(hidden);
}

/* The region behind a hyperbola is convex, so the corners decide. */
VECTORISED bool horizon_hides_rectangle(const Horizon *horizon, Rectangle rectangle) {
    Point front = plus(rectangle.centre, rectangle.along);
    Point back = minus(rectangle.centre, rectangle.along);
    Point p = plus(front, rectangle.across), q = minus(front, rectangle.across);
    Point r = plus(back, rectangle.across), s = minus(back, rectangle.across);
    double to_p = norm(p), to_q = norm(q), to_r = norm(r), to_s = norm(s);
    Mask hidden = {0};
    for (size_t i = 0; i < horizon->block_count; i++) {
        const Hyperbolas *block = &horizon->blocks[i];
        hidden |= BEHIND(block, p, to_p) & BEHIND(block, q, to_q) & BEHIND(block, r, to_r) &
                  BEHIND(block, s, to_s);
    }
    return ANY(hidden);
}

bool horizon_arc(const Horizon *horizon, size_t index, double radius, Point *first, Point *last) {
    const Hyperbolas *block = &horizon->blocks[index / HORIZON_LANES];
    size_t lane = index % HORIZON_LANES;
    double cosine = block->k[lane] + block->offset[lane] / radius + ARC_MARGIN;
    if (!(cosine < 1 - ARC_MARGIN)) return false;
    double sine = sqrt((1 - cosine) * (1 + cosine));
    Point middle = {block->x[lane] * cosine, block->y[lane] * cosine};
    Point turn = {-block->y[lane] * sine, block->x[lane] * sine};
    *first = minus(middle, turn);
    *last = plus(middle, turn);
    return true;
}
