#include "polish/trunks.h"

/* An edge under no tension now may come under some, so each load is raised by this over √ε. */
static const double LOAD_IN_RESERVE = 0.3;

/* The shares of a trunk's cost that count when it is planned, and when it is checked against the
 * springs. Relaxing will win the rest back. */
static const double PLANNED_COST = 0.3, CHECKED_COST = 0.4;

/* Of the stretch along which two edges lie side by side, each end gives at least this share to
 * their coming together, and the two ends at most this. */
static const double LEAST_LEAD = 0.1, MOST_LEADS = 0.8;

/* Two edges are tried if their boxes meet when widened by this times √ε of their lengths, and their
 * angle is under this times √ε. Both stop growing where ε is large. */
static const double WIDENING = 0.5, MAX_WIDENING = 0.16;
static const double ANGLE = 5, MAX_ANGLE = 1.3;

static ss_status add_strands(TrunkFinder *finder, const Draft *draft, const Patch *patch,
                             uint32_t v) {
    const Graph *graph = &draft->graph;
    size_t degree = graph->vertices.at[v].degree;
    TRY(allocated(ARRAY_RESERVE(finder->loads, degree + 1) &&
                  ARRAY_RESERVE(finder->strands, finder->strands.count + degree)));
    double *loads = finder->loads.at;
    for (size_t i = 0; i <= degree; i++) loads[i] = 1 + LOAD_IN_RESERVE / sqrt(draft->epsilon);
    const uint32_t *first_turn = &patch->first_turn.at[patch_index(patch, v)];
    for (uint32_t i = first_turn[0]; i < first_turn[1]; i++) {
        const Turn *turn = &patch->turns.at[i];
        double tension = turn_spring(patch, turn).pull;
        loads[turn->arcs[0]] += tension;
        loads[turn->arcs[1]] += tension;
    }
    for (uint32_t i = 0; i < degree; i++) {
        const Arc *arc = arcs_begin(graph, v) + i;
        if ((arc->to < v && patch_holds(patch, arc->to)) || !(arc->length > 0)) continue;
        Position from = graph_position(graph, v), to = graph_position(graph, arc->to);
        finder->strands.at[finder->strands.count++] = (Strand){.ends = {from, to},
                                                               .direction = unit3(minus3(to, from)),
                                                               .length = arc->length,
                                                               .load = loads[i],
                                                               .dart = dart_of_arc(v, arc),
                                                               .vertices = {v, arc->to},
                                                               .arc = i};
    }
    return SS_OK;
}

/* Where a strand passes the point that is `along` the axis from the origin. */
static Position strand_at(const Strand *strand, Position origin, Position axis, double along) {
    double run =
        (along - dot3(minus3(strand->ends[0], origin), axis)) / dot3(strand->direction, axis);
    return plus3(strand->ends[0], scaled3(strand->direction, run));
}

/* Lays the trunk along the two strands' weighted mean, and leaves room at each end for them to come
 * together. False if there is no such room. */
static bool plan_trunk(ss_space space, const Strand *p, const Strand *q, TrunkPlan *plan) {
    plan->opposed = dot3(p->direction, q->direction) < 0;
    Position q_from = q->ends[plan->opposed], q_to = q->ends[!plan->opposed], origin = p->ends[0];
    Position axis = unit3(plus3(scaled3(p->direction, p->load),
                                scaled3(q->direction, plan->opposed ? -q->load : q->load)));
    double from = greater(0, dot3(minus3(q_from, origin), axis));
    double to = lesser(dot3(minus3(p->ends[1], origin), axis), dot3(minus3(q_to, origin), axis));
    if (!(to > from)) return false;
    double share = q->load / (p->load + q->load), leads[2];
    /* Two edges meet at this angle in the best junction, if it is small. */
    double angle = sqrt(2 / (p->load * share));
    Position centres[2];
    for (size_t end = 0; end < 2; end++) {
        Position on_p = space_project(space, strand_at(p, origin, axis, end ? to : from));
        Position on_q = space_project(space, strand_at(q, origin, axis, end ? to : from));
        centres[end] = between3(on_p, on_q, share);
        leads[end] = greater(distance3(on_p, on_q) / angle / (to - from), LEAST_LEAD);
    }
    if (!(leads[0] + leads[1] <= 1)) return false;
    double shrink = lesser(1, MOST_LEADS / (leads[0] + leads[1]));
    Position *ends = plan->ends;
    for (size_t end = 0; end < 2; end++)
        ends[end] =
            space_project(space, between3(centres[end], centres[!end], leads[end] * shrink));
    plan->shared = space_distance(space, ends[0], ends[1]);
    plan->growths[0] = space_distance(space, p->ends[0], ends[0]) + plan->shared +
                       space_distance(space, ends[1], p->ends[1]) - p->length;
    plan->growths[1] = space_distance(space, q_from, ends[0]) + plan->shared +
                       space_distance(space, ends[1], q_to) - q->length;
    plan->gain =
        plan->shared - PLANNED_COST * (p->load * plan->growths[0] + q->load * plan->growths[1]);
    return true;
}

static bool touch(const Strand *p, const Strand *q) {
    return p->vertices[0] == q->vertices[0] || p->vertices[0] == q->vertices[1] ||
           p->vertices[1] == q->vertices[0] || p->vertices[1] == q->vertices[1];
}

/* Turns the axes so that the given one comes first. */
static Position axis_first(Position p, size_t axis) {
    return axis == 0 ? p : axis == 1 ? (Position){p.y, p.z, p.x} : (Position){p.z, p.x, p.y};
}

/* Relative to the first strand, so that floats are exact enough. */
static StrandBox box_of(const TrunkFinder *finder, size_t index, size_t axis, double widening) {
    const Strand *strand = &finder->strands.at[index];
    Position origin = finder->strands.at[0].ends[0], way = axis_first(strand->direction, axis);
    Position ends[2] = {axis_first(minus3(strand->ends[0], origin), axis),
                        axis_first(minus3(strand->ends[1], origin), axis)};
    Box3 box = box3_around(ends, 2);
    double margin = widening * strand->length;
    return (StrandBox){.low = {(float)(box.low.x - margin), (float)(box.low.y - margin),
                               (float)(box.low.z - margin)},
                       .high = {(float)(box.high.x + margin), (float)(box.high.y + margin),
                                (float)(box.high.z + margin)},
                       .direction = {(float)way.x, (float)way.y, (float)way.z}};
}

static size_t widest_axis(const TrunkFinder *finder) {
    Position spread = {0, 0, 0};
    for (size_t i = 0; i < finder->strands.count; i++) {
        Position step = minus3(finder->strands.at[i].ends[0], finder->strands.at[0].ends[0]);
        spread = plus3(spread, (Position){fabs(step.x), fabs(step.y), fabs(step.z)});
    }
    return spread.z > greater(spread.x, spread.y) ? 2 : spread.y > spread.x;
}

/* Leaves the boxes sorted by their low ends, and their strands' indices in `order`. */
static ss_status sort_boxes(TrunkFinder *finder, double widening) {
    size_t count = finder->strands.count, axis = widest_axis(finder);
    TRY(allocated(ARRAY_RESERVE(finder->order, count + 1) &&
                  ARRAY_RESERVE(finder->boxes, count + 1) &&
                  ARRAY_RESERVE(finder->near, count + 1)));
    Keyed *order = finder->order.at;
    for (uint32_t i = 0; i < count; i++)
        order[i] =
            (Keyed){.key = key_of_double(box_of(finder, i, axis, widening).low[0]), .index = i};
    TRY(allocated(sort_keyed(order, count)));
    for (size_t i = 0; i < count; i++)
        finder->boxes.at[i] = box_of(finder, order[i].index, axis, widening);
    return SS_OK;
}

static inline bool may_pair(const StrandBox *p, const StrandBox *q, float least_cosine) {
    const float *u = p->direction, *v = q->direction;
    return (q->low[1] <= p->high[1]) & (q->high[1] >= p->low[1]) & (q->low[2] <= p->high[2]) &
           (q->high[2] >= p->low[2]) &
           (fabsf(u[0] * v[0] + u[1] * v[1] + u[2] * v[2]) >= least_cosine);
}

static ss_status plan_trunks(TrunkFinder *finder, const Draft *draft) {
    double root = sqrt(draft->epsilon), angle = lesser(MAX_ANGLE, ANGLE * root);
    TRY(sort_boxes(finder, lesser(MAX_WIDENING, WIDENING * root)));
    float least_cosine = (float)(1 - angle * angle / 2);
    const StrandBox *boxes = finder->boxes.at;
    const Keyed *order = finder->order.at;
    for (size_t i = 0, count = finder->strands.count; i < count; i++) {
        StrandBox box = boxes[i];
        size_t near = 0;
        for (size_t j = i + 1; j < count && boxes[j].low[0] <= box.high[0]; j++) {
            finder->near.at[near] = order[j].index;
            near += may_pair(&box, &boxes[j], least_cosine);
        }
        for (size_t j = 0; j < near; j++) {
            TrunkPlan plan = {.strands = {order[i].index, finder->near.at[j]}};
            const Strand *p = &finder->strands.at[plan.strands[0]];
            const Strand *q = &finder->strands.at[plan.strands[1]];
            if (!touch(p, q) && plan_trunk(draft->graph.space, p, q, &plan) && plan.gain > 0)
                TRY(allocated(ARRAY_PUSH(finder->plans, plan)));
        }
    }
    return SS_OK;
}

static ss_status choose_trunks(TrunkFinder *finder, Patch *patch, TrunkArray *trunks) {
    size_t count = finder->plans.count;
    TRY(allocated(ARRAY_RESERVE(finder->order, count + 1)));
    for (uint32_t i = 0; i < count; i++)
        finder->order.at[i] = (Keyed){.key = key_of_double(-finder->plans.at[i].gain), .index = i};
    TRY(allocated(sort_keyed(finder->order.at, count)));
    for (size_t i = 0; i < count; i++) {
        const TrunkPlan *plan = &finder->plans.at[finder->order.at[i].index];
        Strand *p = &finder->strands.at[plan->strands[0]],
               *q = &finder->strands.at[plan->strands[1]];
        if (p->paired || q->paired) continue;
        double cost =
            plan->growths[0] + arc_growth(patch, p->vertices[0], p->arc, plan->growths[0]) +
            plan->growths[1] + arc_growth(patch, q->vertices[0], q->arc, plan->growths[1]);
        if (CHECKED_COST * cost > plan->shared) continue;
        arc_lengthen(patch, p->vertices[0], p->arc, plan->growths[0]);
        arc_lengthen(patch, q->vertices[0], q->arc, plan->growths[1]);
        p->paired = q->paired = true;
        Trunk trunk = {.darts = {p->dart, q->dart ^ plan->opposed},
                       .ends = {plan->ends[0], plan->ends[1]}};
        TRY(allocated(ARRAY_PUSH(*trunks, trunk)));
    }
    return SS_OK;
}

ss_status find_trunks(TrunkFinder *finder, const Draft *draft, Patch *patch, TrunkArray *trunks) {
    finder->strands.count = finder->plans.count = 0;
    for (size_t kind = 0; kind < 2; kind++)
        for (uint32_t v = patch->first[kind]; v < patch->end[kind]; v++)
            TRY(add_strands(finder, draft, patch, v));
    TRY(plan_trunks(finder, draft));
    return choose_trunks(finder, patch, trunks);
}

void trunk_finder_free(TrunkFinder *finder) {
    free(finder->strands.at);
    free(finder->boxes.at);
    free(finder->near.at);
    free(finder->loads.at);
    free(finder->order.at);
    free(finder->plans.at);
}
