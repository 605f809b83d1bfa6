#include "laying/exploration.h"

#include "base/status.h"
#include "geometry/ellipse.h"

/* The steepest lane, in units of √ε. A path can follow a steeper track for so short a way that its
 * crossings are not worth finding. */
static const double LANE_SLOPE = 4;

/* The shortest lane, as a share of the pair's length. */
static const double LANE_LENGTH = 0.1;

/* The same for a lane with nothing laid. Any use of it costs its length, so fewer are worth a look:
 * the rest would save 1% of the weight, for 5% more edges. */
static const double BARE_LANE_SLOPE = 2, BARE_LANE_LENGTH = 0.3;

/* The penalty for a new junction, as a share of the allowed detour. It makes paths prefer the
 * junctions that exist. */
static const double JUNCTION_PENALTY = 0.02;

/* An edge cost, as a share of the pair's length, adds to that share, up to this much. */
static const double MAX_PRICED_PENALTY = 0.3;

/* A span is no ray if it heads off more steeply than the root of this many times ε. */
static const double RAY_SQUARED_SLOPE = 16;

/* Plans use this share of the allowed detour; the rest is for the rounding of new vertices. */
static const double DETOUR_SHARE = 0.999;

/* Geodesics are not quite straight in a view. That takes this share more, times the square of the
 * angle that the pair spans. */
static const double CURVATURE_LOSS = 0.03;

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
    Position goal;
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

/* The rectangle around a pair's ellipse, and the directions of its lanes. */
static Corridor pair_corridor(Point from, Point to, double epsilon) {
    double length = distance(from, to);
    return (Corridor){.centre = between(from, to, 0.5),
                      .axis = scaled(minus(to, from), 1 / length),
                      .half_length = (1 + epsilon) * length / 2,
                      .half_width = sqrt(epsilon * (2 + epsilon)) * length / 2,
                      .slope = LANE_SLOPE * sqrt(epsilon),
                      .least_length = LANE_LENGTH * length};
}

bool runs_alongside(const Layout *layout, Edge pair, Edge other) {
    const Graph *graph = &layout->graph;
    Position a = graph_position(graph, pair.a), b = graph_position(graph, pair.b);
    Position p = graph_position(graph, other.a), q = graph_position(graph, other.b);
    if (graph->space != SS_PLANE) {
        /* Projects all on the plane through the pair and the middle of the other. */
        p = minus3(p, a), q = minus3(q, a);
        Position along = unit3(minus3(b, a)),
                 across = unit3(cross3(cross3(along, plus3(p, q)), along));
        p = (Position){dot3(along, p), dot3(across, p), 0};
        q = (Position){dot3(along, q), dot3(across, q), 0};
        b = (Position){distance3(a, b), 0, 0};
        a = (Position){0};
    }
    Corridor corridor = pair_corridor(xy_of(a), xy_of(b), layout->epsilon);
    return corridor_meets(&corridor, xy_of(p), xy_of(q));
}

TrackPoint ray_track_point(const Exploration *exploration, size_t side, const Ray *ray,
                           double run) {
    const Layout *layout = exploration->layout;
    TrackPoint point = exploration->sides[side].arrivals.at[ray->arrival].point;
    bool curved = layout->graph.space == SS_WGS84;
    if (curved) point.at = graph_position(&layout->graph, point.vertex);
    if (run <= 0) return point;
    Position at = plus3(ray->from, scaled3(ray->step, run));
    if (curved) {
        const Track *track = &layout->tracks.at[ray->track];
        Position whole = minus3(flat_position(exploration, last_stop(track)->vertex),
                                flat_position(exploration, track->at->vertex));
        at = layout_position(layout, ray->track,
                             layout_along(layout, ray->track, point.at) +
                                 copysign(run, dot3(whole, ray->step)));
    }
    return (TrackPoint){.at = at, .vertex = NONE, .track = ray->track};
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

static Corridor own_corridor(const Exploration *exploration) {
    const Layout *layout = exploration->layout;
    return pair_corridor(graph_point(&layout->graph, exploration->ends[0]),
                         graph_point(&layout->graph, exploration->ends[1]), layout->epsilon);
}

ss_status exploration_begin(Exploration *exploration, const Layout *layout, uint32_t a,
                            uint32_t b) {
    const Graph *graph = &layout->graph;
    double length = graph_length(graph, a, b), share = DETOUR_SHARE;
    if (graph->space == SS_WGS84) {
        Position middle =
            space_between(SS_WGS84, graph_position(graph, a), graph_position(graph, b), 0.5);
        exploration->view = view_from(SS_WGS84, space_round(SS_WGS84, middle));
        share *= 1 - CURVATURE_LOSS * (length / WGS84_A) * (length / WGS84_A);
    }
    exploration->layout = layout;
    exploration->ends[0] = a;
    exploration->ends[1] = b;
    exploration->limit = (1 + share * layout->epsilon) * length;
    double priced = lesser(layout->edge_cost / length, MAX_PRICED_PENALTY);
    exploration->junction_penalty = (JUNCTION_PENALTY + priced) * layout->epsilon * length;
    exploration->lanes.count = 0;
    if (graph->space != SS_PLANE || edges_are_dear(layout, length)) return SS_OK;
    return find_lanes(exploration, &layout->used_tree, own_corridor(exploration));
}

ss_status exploration_add_bare_lanes(Exploration *exploration) {
    Corridor corridor = own_corridor(exploration);
    corridor.slope *= BARE_LANE_SLOPE / LANE_SLOPE;
    corridor.least_length *= BARE_LANE_LENGTH / LANE_LENGTH;
    return find_lanes(exploration, &exploration->layout->bare_tree, corridor);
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
    Point at = plus(xy_of(ray->from), scaled(xy_of(ray->step), run));
    Arrival arrival = {.point = {.at = position_of(at), .vertex = NONE, .track = ray->track},
                       .path = ray->path + run + exploration->junction_penalty,
                       .parent = ray->arrival,
                       .lane = index,
                       .along = dot(lane->step, minus(at, lane->origin))};
    if (arrival.along < 0 || arrival.along > lane->length || lane->track == ray->track) return true;
    double key = arrival.path + distance(at, xy_of(searcher->goal));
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
        double off = cross(lanes[i].step, minus(xy_of(ray->from), lanes[i].origin));
        double closing = -cross(lanes[i].step, xy_of(ray->step));
        if (off * (off - closing * ray->length) < 0 && !cross_lane(searcher, ray, i, off / closing))
            return false;
    }
    return true;
}

/* Goes on from an arrival to the next stop, `vertex`, of a track. */
static bool follow(const SideSearch *searcher, uint32_t index, uint32_t track, uint32_t vertex,
                   double length) {
    Side *side = searcher->side;
    Position from = side->arrivals.at[index].point.at,
             to = flat_position(searcher->exploration, vertex);
    double start = side->arrivals.at[index].path, path = start + length;
    double key = path + distance3(to, searcher->goal), limit = searcher->exploration->limit;
    Label *label = &side->search.labels.at[vertex];
    if (key <= limit && (label->stamp < side->search.stamp ||
                         (label->stamp == side->search.stamp && path < label->length))) {
        *label = (Label){
            .length = path, .parent = (uint32_t)side->arrivals.count, .stamp = side->search.stamp};
        TrackPoint stop = {.at = to, .vertex = vertex, .track = track};
        if (!push_arrival(side, vertex_arrival(stop, path, index), key)) return false;
    }
    Position onward = minus3(searcher->goal, from), drift = cross3(minus3(to, from), onward);
    double headway = dot3(minus3(to, from), onward),
           epsilon = searcher->exploration->layout->epsilon;
    if (headway <= 0 || dot3(drift, drift) > RAY_SQUARED_SLOPE * epsilon * headway * headway)
        return true;
    Ray ray = {.from = from,
               .step = scaled3(minus3(to, from), 1 / length),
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
                  distance3(arrival->point.at, graph_position(searcher->graph, next)));
}

static bool leave_vertex(const SideSearch *searcher, uint32_t index) {
    Side *side = searcher->side;
    Arrival arrival = side->arrivals.at[index];
    Label *label = &side->search.labels.at[arrival.point.vertex];
    if (label->parent != index) return true;
    label->stamp++;
    Ray itself = {.from = arrival.point.at,
                  .step = {1, 0, 0},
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
                                 .goal = flat_position(exploration, goal)};
    TRY(search_reset(&side->search, graph));
    TRY(allocated(ARRAY_RESERVE(side->on_lane, exploration->lanes.count)));
    for (size_t i = 0; i < exploration->lanes.count; i++)
        side->on_lane.at[i] = (LaneArrivals){.laid = NONE, .unlaid = NONE};
    side->arrivals.count = side->rays.count = 0;
    side->at_goal = NONE;
    side->search.labels.at[start] = (Label){.stamp = side->search.stamp};
    TrackPoint first = {.at = flat_position(exploration, start), .vertex = start, .track = NONE};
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
