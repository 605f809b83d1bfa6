#include "lighten/steiner_greedy.h"

#include "lighten/cheapest_gap.h"

ss_status plan_straight_gap(Plan *plan, Exploration *exploration) {
    TRY(explore_side(exploration, 0));
    if (exploration->sides[0].at_goal != NONE)
        return plan_path(plan, exploration, 0, exploration->sides[0].at_goal);
    TRY(explore_side(exploration, 1));
    return plan_cheapest_gap(plan, exploration);
}

static ss_status plan_segment(void *context, size_t worker, Exploration *exploration,
                              size_t attempt, Plan *plan) {
    (void)context, (void)worker;
    return attempt ? SS_OK : plan_straight_gap(plan, exploration);
}

ss_status steiner_greedy(Job *job, const Sites *sites, Objective objective, PairOrder order,
                         Network *network, LayingStats *stats) {
    Layout layout;
    ss_status status = layout_make(&layout, network, true, objective);
    if (status == SS_OK)
        status = lay_until_served(job, sites, &layout, order, plan_segment, NULL, stats);
    if (status == SS_OK) status = layout_to_network(&layout, network);
    layout_free(&layout);
    return status;
}
