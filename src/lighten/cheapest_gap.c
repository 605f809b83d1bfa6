/* For two rays the problem is convex. At its optimum one end of the gap is the start of a ray or a
 * vertex, which is a ray of length 0, or else the gap cuts the rays' corner evenly. */
#include "lighten/cheapest_gap.h"

#include "base/status.h"
#include "geometry/ellipse.h"

/* What using all of the allowed detour costs, as a share of the pair's length. A path with no
 * slack serves no longer pair, so the shortest gap is not the best. From 0.3 to 0.45 the price
 * hardly matters. */
static const double DETOUR_PRICE = 0.35;

/* What a new vertex costs, in the same unit, besides the edge that it splits. */
static const double VERTEX_PRICE = 0.01;

/* Where edges are dear no pair will pay for a Steiner point, though many could share it. So a gap
 * of this share of its pair's length gets a hub, if the two sides have this many arrivals: pairs
 * nearby will then want the same way. The idea is Le and Solomon's (Truly Optimal Euclidean
 * Spanners), who space hubs evenly across an empty strip. */
static const double HUB_GAP = 0.4;
enum { HUB_ARRIVALS = 4 };

/* A gap this short, relative to the limit, is rounding: the two sides touch. */
static const double TOUCHING = 1e-12;

/* On the ellipsoid, two points that touch in the view must also be this near, relative to the
 * allowed detour. */
static const double NEAR_TOUCHING = 1e-4;

/* A dense curve gives thousands of rays. Past this many on a side, a sample is tried, and the best
 * gap refined by moving one end at a time. */
enum { MAX_RAYS = 400, REFINEMENTS = 3 };

typedef struct {
    const Ray *rays[2];
    double runs[2]; /* along each ray */
    double length;
    double cost;
} Gap;

typedef struct {
    bool planar;
    double direct, limit; /* the pair's distance, and the longest path that serves it */
    double vertex_price, path_price;
    double turn_cotangent; /* at this angle off a ray, going on along it starts to cost */
    Gap best;
} GapChoice;

static Position ray_point(const Ray *ray, double run) {
    return plus3(ray->from, scaled3(ray->step, run));
}

static void try_gap(GapChoice *choice, const Ray *p, double p_run, const Ray *q, double q_run) {
    double length = distance3(ray_point(p, p_run), ray_point(q, q_run));
    double detour = p->path + p_run + length + q_run + q->path - choice->direct;
    double cost =
        length + choice->vertex_price * ((p_run > 0) + (q_run > 0)) + choice->path_price * detour;
    if (cost < choice->best.cost)
        choice->best =
            (Gap){.rays = {p, q}, .runs = {p_run, q_run}, .length = length, .cost = cost};
}

/* How far to go along a ray before heading for the point at `offset` from its start. */
static double best_run(const GapChoice *choice, const Ray *ray, Position offset, double budget) {
    double foot =
        dot3(ray->step, offset) - choice->turn_cotangent * norm3(cross3(ray->step, offset));
    if (foot <= 0 || ray->length == 0) return 0;
    return lesser(lesser(foot, ray->length), ellipse_exit(ray->step, offset, budget));
}

/* The corner is where the rays cross, or in 3-D where they pass nearest, `miss` apart. */
static void cut_corner(GapChoice *choice, const Ray *p, const Ray *q, double budget) {
    Position offset = minus3(q->from, p->from), normal = cross3(p->step, q->step);
    double p_run, q_run, miss = 0;
    if (choice->planar) {
        p_run = cross3(offset, q->step).z / normal.z;
        q_run = cross3(offset, p->step).z / normal.z;
    } else {
        p_run = dot3(cross3(offset, q->step), normal) / dot3(normal, normal);
        q_run = dot3(cross3(offset, p->step), normal) / dot3(normal, normal);
    }
    if (!(p_run > 0 && q_run > 0)) return;
    if (!choice->planar) miss = fabs(dot3(offset, normal)) / norm3(normal);
    /* Cut at distance c from the corner, the gap is hypot(miss, c * spread) long, and the path
     * 2c less than that longer than the two runs. */
    double spread = distance3(p->step, q->step), excess = p_run + q_run - budget;
    double cut = greater(0, excess / (2 - spread));
    if (miss > 0) {
        double room = 4 - spread * spread, price = choice->path_price;
        double within_budget =
            (2 * excess + sqrt(spread * spread * excess * excess + room * miss * miss)) / room;
        double slope = 2 * price / ((1 + price) * spread);
        if (slope >= 1) return;
        cut = greater(within_budget, slope * miss / (spread * sqrt(1 - slope * slope)));
    }
    if (spread < 2 && p_run > cut && q_run > cut && p_run - cut <= p->length &&
        q_run - cut <= q->length)
        try_gap(choice, p, p_run - cut, q, q_run - cut);
}

static void try_rays(GapChoice *choice, const Ray *p, const Ray *q) {
    double budget = choice->limit - p->path - q->path;
    Position offset = minus3(q->from, p->from);
    if (budget < 0 || dot3(offset, offset) > budget * budget) return;
    if (p->length == 0 || q->length > 0)
        try_gap(choice, p, 0, q, best_run(choice, q, scaled3(offset, -1), budget));
    if (p->length > 0) try_gap(choice, p, best_run(choice, p, offset, budget), q, 0);
    if (p->length > 0 && q->length > 0) cut_corner(choice, p, q, budget);
}

/* Tries every ray of each side against one of the other, which may change meanwhile. */
static void try_against(GapChoice *choice, const Side *sides, const Ray *const others[2]) {
    for (size_t i = 0; i < sides[0].rays.count; i++)
        try_rays(choice, &sides[0].rays.at[i], others[1]);
    for (size_t i = 0; i < sides[1].rays.count; i++)
        try_rays(choice, others[0], &sides[1].rays.at[i]);
}

/* Projected on the pair's line, a gap's cost splits into a part for each ray. Sets each ray's
 * least_cost to a lower bound on its part, and gives the ray with the lowest. */
static const Ray *set_least_costs(const Side *side, Position from, Position to, double price) {
    double length = distance3(from, to);
    Position axis = scaled3(minus3(to, from), 1 / length);
    const Ray *lowest = side->rays.at;
    for (Ray *ray = side->rays.at; ray < side->rays.at + side->rays.count; ray++) {
        double progress = dot3(axis, minus3(ray->from, from)), cosine = dot3(axis, ray->step);
        ray->least_cost = length / 2 - progress + price * (ray->path - progress) +
                          ray->length * lesser(0, price * (1 - cosine) - cosine);
        if (ray->least_cost < lowest->least_cost) lowest = ray;
    }
    return lowest;
}

ss_status plan_cheapest_gap(Plan *plan, Exploration *exploration) {
    const Side *sides = exploration->sides;
    Position a = sides[0].rays.at[0].from, b = sides[1].rays.at[0].from;
    double length = distance3(a, b), limit = exploration->limit;
    double price = DETOUR_PRICE / exploration->layout->epsilon;
    Gap direct = {.rays = {sides[0].rays.at, sides[1].rays.at}, .length = length, .cost = length};
    GapChoice choice = {.planar = exploration->layout->graph.space == SS_PLANE,
                        .direct = length,
                        .limit = limit,
                        .vertex_price = VERTEX_PRICE * length + exploration->layout->edge_cost,
                        .path_price = price,
                        .turn_cotangent = price / sqrt(1 + 2 * price),
                        .best = direct};
    const Ray *likeliest[2] = {set_least_costs(&sides[0], a, b, price),
                               set_least_costs(&sides[1], b, a, price)};
    try_against(&choice, sides, likeliest);
    size_t strides[2] = {1 + sides[0].rays.count / MAX_RAYS, 1 + sides[1].rays.count / MAX_RAYS};
    for (size_t i = 0; i < sides[0].rays.count; i += strides[0]) {
        const Ray *p = &sides[0].rays.at[i], *q = sides[1].rays.at;
        if (p->least_cost + likeliest[1]->least_cost >= choice.best.cost) continue;
        for (size_t j = 0; j < sides[1].rays.count; j += strides[1])
            if (p->least_cost + q[j].least_cost < choice.best.cost) try_rays(&choice, p, &q[j]);
    }
    for (int i = 0; i < REFINEMENTS && strides[0] + strides[1] > 2; i++)
        try_against(&choice, sides, choice.best.rays);
    const Gap *gap = &choice.best;
    for (size_t side = 0; side < 2; side++)
        TRY(plan_path(plan, exploration, side, gap->rays[side]->arrival));
    bool hub = edges_are_dear(exploration->layout, length) && gap->length > HUB_GAP * length &&
               sides[0].arrivals.count + sides[1].arrivals.count >= HUB_ARRIVALS;
    PlanStep step = {.kind = hub ? STEP_HUB : STEP_ADD,
                     .track = NONE,
                     .from = ray_track_point(exploration, 0, gap->rays[0], gap->runs[0]),
                     .to = ray_track_point(exploration, 1, gap->rays[1], gap->runs[1])};
    bool touching =
        gap->length <= TOUCHING * limit &&
        distance3(step.from.at, step.to.at) <= NEAR_TOUCHING * exploration->layout->epsilon * limit;
    if (touching && step.to.vertex == NONE)
        step = (PlanStep){.kind = STEP_JOIN, .track = step.to.track, .from = step.from};
    else if (touching && step.from.vertex == NONE)
        step = (PlanStep){.kind = STEP_JOIN, .track = step.from.track, .from = step.to};
    return allocated(ARRAY_PUSH(*plan, step));
}
