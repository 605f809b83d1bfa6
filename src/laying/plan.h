/* What to add to a layout for one pair. A plan names tracks and points, not spans, so it stays good
 * while other plans are carried out. */
#ifndef LAYING_PLAN_H
#define LAYING_PLAN_H

#include "laying/exploration.h"

typedef struct {
    enum {
        STEP_JOIN, /* make `from` a junction with the track */
        STEP_LAY,  /* lay the track between the two points */
        STEP_ADD,  /* lay a new track between them */
        STEP_HUB   /* the same, with a stop half way */
    } kind;
    uint32_t track;
    TrackPoint from, to;
} PlanStep;

typedef ARRAY(PlanStep) Plan;

/* Appends the junctions that the path to an arrival needs. */
ss_status plan_path(Plan *plan, const Exploration *exploration, size_t side, uint32_t arrival);

ss_status plan_carry_out(const Plan *plan, Layout *layout);

#endif
