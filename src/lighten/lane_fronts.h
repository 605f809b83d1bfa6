/* Where the two ends of a violating pair can get onto each lane.
 *
 * An entry is better the nearer it lies to the pair's other end, which leaves less to lay, and the
 * less detour its path has made. Only the Pareto front of those two is kept, per lane and side. */
#ifndef LIGHTEN_LANE_FRONTS_H
#define LIGHTEN_LANE_FRONTS_H

#include "laying/exploration.h"

/* A position on a lane, on two scales that both grow towards the pair's second end. Only the
 * difference of two positions means anything. */
typedef struct {
    double along;  /* counts all of the lane */
    double unlaid; /* counts only its spans that are not laid */
} LanePosition;

typedef struct {
    LanePosition at;
    double path; /* from the side's end of the pair */
    uint32_t arrival;
} LaneEntry;

typedef struct {
    const LaneEntry *begin, *end;
} ParetoFront;

/* Reusable; all zeros to start. */
typedef struct {
    ARRAY(LaneEntry) entries;
    IndexArray first_entry; /* of lane i and side s at 2i + s, and one past the last */
    IndexArray entered[2];  /* the lanes on which each side has an entry */
} LaneFronts;

/* The position at this distance from the lane's origin. */
LanePosition lane_position(const Exploration *exploration, uint32_t lane, double along);

/* Needs both sides explored. False when memory runs out. */
bool lane_fronts_find(LaneFronts *fronts, const Exploration *exploration);
void lane_fronts_free(LaneFronts *fronts);

static inline ParetoFront lane_front(const LaneFronts *fronts, size_t lane, size_t side) {
    const uint32_t *first = fronts->first_entry.at + 2 * lane + side;
    return (ParetoFront){.begin = fronts->entries.at + first[0],
                         .end = fronts->entries.at + first[1]};
}

#endif
