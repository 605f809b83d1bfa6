#include "laying/plan.h"

#include "base/status.h"

ss_status plan_path(Plan *plan, const Exploration *exploration, size_t side, uint32_t arrival) {
    for (const Arrival *at; arrival != NONE; arrival = at->parent) {
        at = &exploration->sides[side].arrivals.at[arrival];
        if (at->lane == NONE) continue;
        PlanStep join = {
            .kind = STEP_JOIN, .track = exploration->lanes.at[at->lane].track, .from = at->point};
        TRY(allocated(ARRAY_PUSH(*plan, join)));
    }
    return SS_OK;
}

static ss_status take_step(Layout *layout, PlanStep step) {
    if (step.kind == STEP_JOIN) return layout_join(layout, &step.from, step.track);
    if (step.kind == STEP_LAY) {
        TRY(layout_join(layout, &step.from, step.track));
        TRY(layout_join(layout, &step.to, step.track));
        return layout_lay(layout, step.track, step.from.vertex, step.to.vertex);
    }
    TRY(layout_fix(layout, &step.from));
    TRY(layout_fix(layout, &step.to));
    TRY(layout_add_track(layout, step.from.vertex, step.to.vertex));
    if (step.kind != STEP_HUB || step.from.vertex == step.to.vertex) return SS_OK;
    TrackPoint hub = {.vertex = NONE, .track = (uint32_t)layout->tracks.count - 1};
    hub.at =
        layout_position(layout, hub.track, last_stop(&layout->tracks.at[hub.track])->along / 2);
    return layout_fix(layout, &hub);
}

ss_status plan_carry_out(const Plan *plan, Layout *layout) {
    for (size_t i = 0; i < plan->count; i++) TRY(take_step(layout, plan->at[i]));
    return SS_OK;
}
