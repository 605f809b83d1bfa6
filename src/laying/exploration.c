#include "laying/exploration.h"

#include "base/status.h"
#include "geometry/ellipse.h"

/* The steepest lane, in units of √ε. A path can follow a steeper track for so short a way that its
 * crossings are not worth finding. */
static const double LANE_SLOPE = 4;

/* The shortest lane, as a share of the pair's length. */
static const double LANE_LENGTH = 0.1;

/* The penalty for a new junction, as a share of the allowed detour. It makes paths prefer the
 * junctions that exist. */
static const double JUNCTION_PENALTY = 0.02;

/* A span is no ray if it heads off more steeply than the root of this many times ε. */
static const double RAY_SQUARED_SLOPE = 16;

/* Plans use this share of the allowed detour; the rest is for the rounding of new vertices. */
static const double DETOUR_SHARE = 0.999;

/* About this many lanes at most have a laid span, and as many have none. */
enum { MAX_LANES = 48 };

/* A crowded corridor shrinks by this factor, which halves its lanes, so many times at most. */
static const double NARROWING = 0.7;
enum { MAX_NARROWINGS = 24 };

/* One side's search. */
typedef struct {
    const Exploration *exploration;
    const Graph *graph;
    Side *side;
    bool ahead; /* it runs from the pair's first end */
    Point goal;
} SideSearch;

static ss_status push_lane(Exploration *exploration, uint32_t track, Point axis) {
    const Track *stops = &exploration->layout->tracks.at[track];
    const Graph *graph = &exploration->layout->graph;
    Lane lane = {.origin = graph_point(graph, stops->at[0].vertex),
                 .step = {1, 0},
                 .length = last_stop(stops)->along,
                 .track = track};
    if (lane.length > 0)
        lane.step = scaled(minus(graph_point(graph, last_stop(stops)->vertex), lane.origin),
                           1 / lane.length);
    lane.ahead = dot(lane.step, axis) > 0;
    return allocated(ARRAY_PUSH(exploration->lanes, lane));
}

Corridor pair_corridor(const Layout *layout, uint32_t a, uint32_t b) {
    Point from = graph_point(&layout->graph, a), to = graph_point(&layout->graph, b);
    double length = distance(from, to), epsilon = layout->epsilon;
    return (Corridor){.centre = between(from, to, 0.5),
                      .axis = scaled(minus(to, from), 1 / length),
                      .half_length = (1 + epsilon) * length / 2,
                      .half_width = sqrt(epsilon * (2 + epsilon)) * length / 2,
                      .slope = LANE_SLOPE * sqrt(epsilon),
                      .least_length = LANE_LENGTH * length};
}

/* Across an empty space there can be thousands; those of a narrower corridor do nearly as well. */
static ss_status find_lanes(Exploration *exploration, const SegmentTree *tree, Corridor corridor) {
    for (int tries = 0; tries < MAX_NARROWINGS; tries++) {
        exploration->found.count = 0;
        TRY(allocated(segment_tree_find(tree, &corridor, MAX_LANES, &exploration->found)));
        if (exploration->found.count <= MAX_LANES) break;
        corridor.half_width *= NARROWING;
        corridor.slope *= NARROWING;
    }
    bool bare = tree == &exploration->layout->bare_tree;
    for (const Segment *s = exploration->found.at;
         s && s < exploration->found.at + exploration->found.count; s++)
        if (!bare || !track_is_used(&exploration->layout->tracks.at[s->label]))
            TRY(push_lane(exploration, s->label, corridor.axis));
    return SS_OK;
}

ss_status exploration_begin(Exploration *exploration, const Layout *layout, uint32_t a,
                            uint32_t b) {
    double length = distance(graph_point(&layout->graph, a), graph_point(&layout->graph, b));
    Corridor corridor = pair_corridor(layout, a, b);
    exploration->layout = layout;
    exploration->ends[0] = a;
    exploration->ends[1] = b;
    exploration->limit = (1 + DETOUR_SHARE * layout->epsilon) * length;
    exploration->junction_penalty = JUNCTION_PENALTY * layout->epsilon * length;
    exploration->lanes.count = 0;
    TRY(find_lanes(exploration, &layout->used_tree, corridor));
    return find_lanes(exploration, &layout->bare_tree, corridor);
}

ss_status exploration_add_lane(Exploration *exploration, uint32_t track, bool ahead,
                               uint32_t *lane) {
    for (*lane = 0;
         *lane < exploration->lanes.count && exploration->lanes.at[*lane].track != track;)
        ++*lane;
    if (*lane == exploration->lanes.count) TRY(push_lane(exploration, track, (Point){0, 0}));
    exploration->lanes.at[*lane].ahead = ahead;
    return SS_OK;
}

static Arrival vertex_arrival(TrackPoint point, double path, uint32_t parent) {
    return (Arrival){.point = point, .path = path, .parent = parent, .lane = NONE, .earlier = NONE};
}

static bool push_arrival(Side *side, Arrival arrival, double key) {
    return heap_push(&side->search.heap, key, (uint32_t)side->arrivals.count) &&
           ARRAY_PUSH(side->arrivals, arrival);
}

/* Whether the lane's arrivals so far already bring a path there that is no longer. */
static bool dominated(const SideSearch *searcher, const Arrival *arrival, size_t span) {
    const Lane *lane = &searcher->exploration->lanes.at[arrival->lane];
    const TrackStop *stops = searcher->exploration->layout->tracks.at[lane->track].at + span;
    const Side *side = searcher->side;
    const TrackStop *behind = &stops[lane->ahead != searcher->ahead];
    if (search_length(&side->search, behind->vertex) + fabs(arrival->along - behind->along) <=
        arrival->path)
        return true;
    for (uint32_t i = side->on_lane.at[arrival->lane].laid; i != NONE;) {
        const Arrival *other = &side->arrivals.at[i];
        if ((other->along - behind->along) * (arrival->along - other->along) >= 0 &&
            other->path + fabs(arrival->along - other->along) <= arrival->path)
            return true;
        i = other->earlier;
    }
    return false;
}

/* Records the crossing `run` along the ray. The search goes on from it only if the lane is laid
 * there. */
static bool cross_lane(const SideSearch *searcher, const Ray *ray, uint32_t index, double run) {
    const Exploration *exploration = searcher->exploration;
    const Lane *lane = &exploration->lanes.at[index];
    Side *side = searcher->side;
    Point at = plus(ray->from, scaled(ray->step, run));
    Arrival arrival = {.point = {.at = at, .vertex = NONE, .track = ray->track},
                       .path = ray->path + run + exploration->junction_penalty,
                       .parent = ray->arrival,
                       .lane = index,
                       .along = dot(lane->step, minus(at, lane->origin))};
    if (arrival.along < 0 || arrival.along > lane->length || lane->track == ray->track) return true;
    double key = arrival.path + distance(at, searcher->goal);
    if (key > exploration->limit) return true;
    const Track *track = &exploration->layout->tracks.at[lane->track];
    size_t span = track_span(track, arrival.along);
    if (track->at[span].laid)
        return dominated(searcher, &arrival, span) || push_arrival(side, arrival, key);
    arrival.earlier = side->on_lane.at[index].unlaid;
    side->on_lane.at[index].unlaid = (uint32_t)side->arrivals.count;
    return ARRAY_PUSH(side->arrivals, arrival);
}

static bool cross_lanes(const SideSearch *searcher, const Ray *ray) {
    const Lane *lanes = searcher->exploration->lanes.at;
    for (uint32_t i = 0; i < searcher->exploration->lanes.count; i++) {
        double off = cross(lanes[i].step, minus(ray->from, lanes[i].origin));
        double closing = -cross(lanes[i].step, ray->step);
        if (off * (off - closing * ray->length) < 0 && !cross_lane(searcher, ray, i, off / closing))
            return false;
    }
    return true;
}

/* Goes on from an arrival to the next stop, `vertex`, of a track. */
static bool follow(const SideSearch *searcher, uint32_t index, uint32_t track, uint32_t vertex,
                   double length) {
    Side *side = searcher->side;
    Point from = side->arrivals.at[index].point.at, to = graph_point(searcher->graph, vertex);
    double start = side->arrivals.at[index].path, path = start + length;
    double key = path + distance(to, searcher->goal), limit = searcher->exploration->limit;
    Label *label = &side->search.labels.at[vertex];
    if (key <= limit && (label->stamp < side->search.stamp ||
                         (label->stamp == side->search.stamp && path < label->length))) {
        *label = (Label){
            .length = path, .parent = (uint32_t)side->arrivals.count, .stamp = side->search.stamp};
        TrackPoint stop = {.at = to, .vertex = vertex, .track = track};
        if (!push_arrival(side, vertex_arrival(stop, path, index), key)) return false;
    }
    Point onward = minus(searcher->goal, from);
    double headway = dot(minus(to, from), onward);
    double drift = cross(minus(to, from), onward), epsilon = searcher->exploration->layout->epsilon;
    if (headway <= 0 || drift * drift > RAY_SQUARED_SLOPE * epsilon * headway * headway)
        return true;
    Ray ray = {.from = from,
               .step = scaled(minus(to, from), 1 / length),
               .length = length,
               .path = start,
               .arrival = index,
               .track = track};
    if (key > limit) ray.length = ellipse_exit(ray.step, onward, limit - start);
    return ARRAY_PUSH(side->rays, ray) && cross_lanes(searcher, &ray);
}

static bool leave_crossing(const SideSearch *searcher, uint32_t index) {
    Side *side = searcher->side;
    Arrival *arrival = &side->arrivals.at[index];
    const Lane *lane = &searcher->exploration->lanes.at[arrival->lane];
    const Track *track = &searcher->exploration->layout->tracks.at[lane->track];
    size_t span = track_span(track, arrival->along);
    if (dominated(searcher, arrival, span)) return true;
    arrival->earlier = side->on_lane.at[arrival->lane].laid;
    side->on_lane.at[arrival->lane].laid = index;
    uint32_t next = track->at[span + (lane->ahead == searcher->ahead)].vertex;
    return follow(searcher, index, lane->track, next,
                  distance(arrival->point.at, graph_point(searcher->graph, next)));
}

static bool leave_vertex(const SideSearch *searcher, uint32_t index) {
    Side *side = searcher->side;
    Arrival arrival = side->arrivals.at[index];
    Label *label = &side->search.labels.at[arrival.point.vertex];
    if (label->parent != index) return true;
    label->stamp++;
    Ray itself = {.from = arrival.point.at,
                  .step = {1, 0},
                  .path = arrival.path,
                  .arrival = index,
                  .track = NONE};
    if (!ARRAY_PUSH(side->rays, itself)) return false;
    const Arc *end = arcs_end(searcher->graph, arrival.point.vertex);
    for (const Arc *arc = arcs_begin(searcher->graph, arrival.point.vertex); arc < end; arc++)
        if (!follow(searcher, index, arc->tag, arc->to, arc->length)) return false;
    return true;
}

ss_status explore_side(Exploration *exploration, size_t which) {
    const Graph *graph = &exploration->layout->graph;
    uint32_t start = exploration->ends[which], goal = exploration->ends[!which];
    Side *side = &exploration->sides[which];
    const SideSearch searcher = {.exploration = exploration,
                                 .graph = graph,
                                 .side = side,
                                 .ahead = which == 0,
                                 .goal = graph_point(graph, goal)};
    TRY(search_reset(&side->search, graph));
    TRY(allocated(ARRAY_RESERVE(side->on_lane, exploration->lanes.count)));
    for (size_t i = 0; i < exploration->lanes.count; i++)
        side->on_lane.at[i] = (LaneArrivals){.laid = NONE, .unlaid = NONE};
    side->arrivals.count = side->rays.count = 0;
    side->at_goal = NONE;
    side->search.labels.at[start] = (Label){.stamp = side->search.stamp};
    TrackPoint first = {.at = graph_point(graph, start), .vertex = start, .track = NONE};
    TRY(allocated(push_arrival(side, vertex_arrival(first, 0, NONE), 0)));
    while (side->search.heap.count && side->at_goal == NONE) {
        uint32_t index = heap_pop(&side->search.heap).index;
        uint32_t vertex = side->arrivals.at[index].point.vertex;
        if (vertex == goal)
            side->at_goal = index;
        else
            TRY(allocated((vertex == NONE ? leave_crossing : leave_vertex)(&searcher, index)));
    }
    return SS_OK;
}

void exploration_free(Exploration *exploration) {
    for (size_t i = 0; i < 2; i++) {
        free(exploration->sides[i].arrivals.at);
        free(exploration->sides[i].rays.at);
        free(exploration->sides[i].on_lane.at);
        search_free(&exploration->sides[i].search);
    }
    free(exploration->found.at);
    free(exploration->lanes.at);
}
