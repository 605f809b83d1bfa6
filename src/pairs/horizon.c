#include "pairs/horizon.h"

#define FLAT_PART(block, b, length)                                                                \
    (ALL((block)->x) * (b).x + ALL((block)->y) * (b).y - ALL((block)->k) * (length))
#define BEHIND(block, b, length) ((Mask)(FLAT_PART(block, b, length) >= ALL((block)->offset)))
#define BEHIND3(block, b, length)                                                                  \
    ((Mask)(FLAT_PART(block, b, length) + ALL((block)->z) * (b).z >= ALL((block)->offset)))

/* Added to k, this outweighs the dozen roundings, each relative to |b|, in a test. */
static const double TEST_MARGIN = 0x1p-49;

/* Added to a cap's cosine, this outweighs the rounding of its rim, 2^-53 / sqrt(2 CAP_MARGIN). */
static const double CAP_MARGIN = 1e-9;

static size_t block_size(bool solid) {
    return sizeof(Hyperbolas) + (solid ? sizeof(Doubles) : 0);
}

static Hyperbolas *block_of(const Horizon *horizon, size_t slot, bool solid) {
    return (void *)((char *)horizon->blocks + slot / VECTOR_WIDTH * block_size(solid));
}

/* The new block hides nothing. */
static bool add_block(Horizon *horizon) {
    size_t blocks = (size_t)horizon->count / VECTOR_WIDTH + 1;
    if (blocks > horizon->block_room) {
        size_t room = blocks + blocks / 2 + 1;
        void *moved = realloc(horizon->blocks, room * block_size(horizon->solid));
        if (!moved) return false;
        horizon->blocks = moved;
        horizon->block_room = (uint16_t)room;
    }
    Hyperbolas *block = block_of(horizon, horizon->count, horizon->solid);
    *block = (Hyperbolas){.offset = {1, 1, 1, 1}};
    for (size_t i = 0; horizon->solid && i < VECTOR_WIDTH; i++) block->z[i] = 0;
    return true;
}

bool horizon_add(Horizon *horizon, ss_space space, Offset c, double path, double stretch) {
    double k = (path + stretch * c.blur) / (stretch * c.length) + TEST_MARGIN;
    if (!(k + TEST_MARGIN < 1)) return true;
    horizon->solid = space == SS_3D;
    size_t slot = horizon->next_slot, i = slot % VECTOR_WIDTH;
    if (slot == horizon->count) {
        if (i == 0 && !add_block(horizon)) return false;
        horizon->count++;
    }
    horizon->next_slot++;
    if (horizon->next_slot == (horizon->solid ? HORIZON_MAX_HYPERBOLOIDS : HORIZON_MAX_HYPERBOLAS))
        horizon->next_slot = 0;
    Hyperbolas *block = block_of(horizon, slot, horizon->solid);
    block->x[i] = c.at.x / c.length;
    block->y[i] = c.at.y / c.length;
    if (horizon->solid) block->z[i] = c.at.z / c.length;
    block->k[i] = k + TEST_MARGIN;
    block->offset[i] = c.length * (1 - k) * (1 + k) / 2;
    return true;
}

void horizon_free(Horizon *horizon) {
    free(horizon->blocks);
    *horizon = (Horizon){0};
}

VECTORISED bool horizon_hides_point(const Horizon *horizon, const Offset *b) {
    Mask hidden = {0};
    for (size_t i = 0; horizon->solid && i < horizon->count; i += VECTOR_WIDTH)
        hidden |= BEHIND3(block_of(horizon, i, true), b->at, b->length);
    for (size_t i = 0; !horizon->solid && i < horizon->count; i += VECTOR_WIDTH) {
        const Hyperbolas *block = block_of(horizon, i, false);
        hidden |= (Mask)(FLAT_PART(block, b->at, b->length) >= ALL(block->offset) + 2 * b->blur);
    }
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
    for (size_t i = 0; i < horizon->count; i += VECTOR_WIDTH) {
        const Hyperbolas *block = block_of(horizon, i, false);
        hidden |= BEHIND(block, p, to_p) & BEHIND(block, q, to_q) & BEHIND(block, r, to_r) &
                  BEHIND(block, s, to_s);
    }
    return ANY(hidden);
}

VECTORISED bool horizon_hides_cuboid(const Horizon *horizon, const Cuboid *cuboid) {
    enum { CORNERS = 8 };
    Position corners[CORNERS];
    double lengths[CORNERS];
    for (size_t c = 0; c < CORNERS; c++) {
        corners[c] = cuboid->centre;
        for (size_t a = 0; a < 3; a++)
            corners[c] = plus3(corners[c], scaled3(cuboid->halves[a], c >> a & 1 ? 1 : -1));
        lengths[c] = norm3(corners[c]);
    }
    for (size_t i = 0; i < horizon->count; i += VECTOR_WIDTH) {
        const Hyperbolas *block = block_of(horizon, i, true);
        Mask hidden = BEHIND3(block, corners[0], lengths[0]);
        for (size_t c = CORNERS - 1; c > 0 && ANY(hidden); c--)
            hidden &= BEHIND3(block, corners[c], lengths[c]);
        if (ANY(hidden)) return true;
    }
    return false;
}

bool horizon_cap(const Horizon *horizon, size_t index, double radius, DirectionCap *cap) {
    const Hyperbolas *block = block_of(horizon, index, horizon->solid);
    size_t i = index % VECTOR_WIDTH;
    double cosine = block->k[i] + block->offset[i] / radius + CAP_MARGIN;
    if (!(cosine < 1 - CAP_MARGIN)) return false;
    *cap = (DirectionCap){.axis = {block->x[i], block->y[i], horizon->solid ? block->z[i] : 0},
                          .cosine = cosine,
                          .sine = sqrt((1 - cosine) * (1 + cosine))};
    return true;
}
