#include "polish/trunks.h"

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

static ss_status plan_trunks(TrunkFinder *finder, const Draft *draft, const Patch *patch) {
    Strands *strands = &finder->strands;
    double root = sqrt(draft->epsilon), angle = lesser(MAX_ANGLE, ANGLE * root);
    TRY(strands_list(strands, draft, patch, lesser(MAX_WIDENING, WIDENING * root)));
    finder->plans.count = 0;
    for (size_t rank = 0; rank < strands->all.count; rank++) {
        uint32_t own = strands_near(strands, rank, (float)(1 - angle * angle / 2));
        for (size_t i = 0; i < strands->near.count; i++) {
            TrunkPlan plan = {.strands = {own, strands->near.at[i]}};
            const Strand *p = &strands->all.at[own], *q = &strands->all.at[plan.strands[1]];
            if (plan_trunk(draft->graph.space, p, q, &plan) && plan.gain > 0)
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
        Strand *p = &finder->strands.all.at[plan->strands[0]],
               *q = &finder->strands.all.at[plan->strands[1]];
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
    TRY(plan_trunks(finder, draft, patch));
    return choose_trunks(finder, patch, trunks);
}

void trunk_finder_free(TrunkFinder *finder) {
    strands_free(&finder->strands);
    free(finder->order.at);
    free(finder->plans.at);
}
