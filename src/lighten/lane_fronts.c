#include "lighten/lane_fronts.h"

LanePosition lane_position(const Exploration *exploration, uint32_t lane, double along) {
    const Track *track = &exploration->layout->tracks.at[exploration->lanes.at[lane].track];
    double unlaid = 0, sign = exploration->lanes.at[lane].ahead ? 1 : -1;
    for (const TrackStop *stop = track->at; stop < last_stop(track) && stop->along < along; stop++)
        if (!stop->laid) unlaid += lesser(along, stop[1].along) - stop->along;
    return (LanePosition){.along = sign * along, .unlaid = sign * unlaid};
}

/* Adds an entry to the front that was begun last, unless one there dominates it. */
static bool add_entry(LaneFronts *fronts, const Exploration *exploration, size_t side,
                      LanePosition at, uint32_t arrival) {
    double path = exploration->sides[side].arrivals.at[arrival].path, onward = side == 0 ? 1 : -1;
    LaneEntry *entries = fronts->entries.at;
    for (size_t i = fronts->first_entry.at[fronts->first_entry.count - 1];
         i < fronts->entries.count;) {
        double lead = onward * (at.along - entries[i].at.along);
        double extra_detour = path - entries[i].path - lead;
        if (lead <= 0 && extra_detour >= 0) return true;
        if (lead >= 0 && extra_detour <= 0)
            entries[i] = entries[--fronts->entries.count];
        else
            i++;
    }
    return ARRAY_PUSH(fronts->entries, (LaneEntry){.at = at, .path = path, .arrival = arrival});
}

/* A side enters a lane at the stops that it gets to, and where it crosses a span that is not laid.
 */
static bool find_front(LaneFronts *fronts, const Exploration *exploration, uint32_t lane,
                       size_t side) {
    const Side *explored = &exploration->sides[side];
    const Track *track = &exploration->layout->tracks.at[exploration->lanes.at[lane].track];
    for (const TrackStop *stop = track->at; stop <= last_stop(track); stop++) {
        uint32_t arrival = side_arrival(explored, stop->vertex);
        if (arrival != NONE && !add_entry(fronts, exploration, side,
                                          lane_position(exploration, lane, stop->along), arrival))
            return false;
    }
    const Arrival *arrivals = explored->arrivals.at;
    for (uint32_t i = explored->on_lane.at[lane].unlaid; i != NONE; i = arrivals[i].earlier)
        if (!add_entry(fronts, exploration, side,
                       lane_position(exploration, lane, arrivals[i].along), i))
            return false;
    return true;
}

bool lane_fronts_find(LaneFronts *fronts, const Exploration *exploration) {
    fronts->entries.count = fronts->first_entry.count = 0;
    fronts->entered[0].count = fronts->entered[1].count = 0;
    if (!ARRAY_RESERVE(fronts->entries, 1)) return false;
    for (uint32_t lane = 0; lane < exploration->lanes.count; lane++)
        for (size_t side = 0; side < 2; side++) {
            uint32_t first = (uint32_t)fronts->entries.count;
            if (!ARRAY_PUSH(fronts->first_entry, first) ||
                !find_front(fronts, exploration, lane, side) ||
                (fronts->entries.count > first && !ARRAY_PUSH(fronts->entered[side], lane)))
                return false;
        }
    return ARRAY_PUSH(fronts->first_entry, (uint32_t)fronts->entries.count);
}

void lane_fronts_free(LaneFronts *fronts) {
    free(fronts->entries.at);
    free(fronts->first_entry.at);
    free(fronts->entered[0].at);
    free(fronts->entered[1].at);
}
