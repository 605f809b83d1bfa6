/* The host's edges are the layout's tracks, none laid at first. A violating pair with an end on a
 * shared route gets a straight gap, as in steiner-greedy. For any other, plan_host_gap
 *
 *   1. finds the pair's shortest path in the host, and makes lanes of its edges;
 *   2. explores what is laid from both ends, and is done if junctions alone connect them;
 *   3. lists where each side can enter each lane (lane_fronts.h);
 *   4. picks the cheapest gap from an entry of the first side to one of the second: along one lane,
 *      along two that cross, or along a part of the host's path, which always has one;
 *   5. plans to lay that gap, and the junctions on the paths to its two ends. */
#include "lighten/trim.h"

#include "lighten/lane_fronts.h"
#include "lighten/steiner_greedy.h"

/* As in cheapest_gap.c. Lanes leave less choice of detour, and a lower price measured lighter. */
static const double TRIM_DETOUR_PRICE = 0.2;

/* The part of a gap that runs along one lane. */
typedef struct {
    uint32_t lane;
    TrackPoint from, to;
} GapLeg;

typedef struct {
    Search search; /* in the host */
    IndexArray host_path;
    ARRAY(GapLeg) host_legs; /* one for each edge of that path */
    LaneFronts fronts;
    char own_cache_line[CACHE_LINE];
} TrimWorker;

typedef struct {
    Graph host;
    bool *on_shared_route; /* for each site: an edge of the host joins it to a Steiner point */
    TrimWorker *workers;
} Trim;

/* Lanes that follow one another. A gap along them starts on the first and ends on the last. */
typedef struct {
    uint32_t first, last;
    LanePosition shift; /* turns a position on the last lane into one on the first lane's scales */
    double penalty;     /* for a new junction between them */
    double latest_start, earliest_end; /* where the first lane is left, and the last joined */
} LaneSequence;

/* The cheapest gap so far. The first leg's `from` and the last one's `to` give way to `arrivals`.
 */
typedef struct {
    const Exploration *exploration;
    const TrimWorker *worker;
    double price; /* of a unit of path */
    double cost;
    uint32_t arrivals[2];
    const GapLeg *legs; /* in own_legs or the worker's host_legs; NULL while there is no gap */
    size_t leg_count;
    GapLeg own_legs[2];
} HostGap;

static LaneSequence whole_lanes(uint32_t first, uint32_t last) {
    return (LaneSequence){
        .first = first, .last = last, .latest_start = INFINITY, .earliest_end = -INFINITY};
}

/* Accounts for a change of lane, at a point that has these two positions. */
static void change_lane(LaneSequence *lanes, LanePosition leave, LanePosition join) {
    lanes->shift.along += leave.along - join.along;
    lanes->shift.unlaid += leave.unlaid - join.unlaid;
}

/* Tries each start with each end. A gap costs what is not laid of it, and a price on the pair's
 * whole path. True if one is the cheapest so far; the caller then sets its legs. */
static bool try_gaps(HostGap *best, LaneSequence lanes) {
    ParetoFront starts = lane_front(&best->worker->fronts, lanes.first, 0);
    ParetoFront ends = lane_front(&best->worker->fronts, lanes.last, 1);
    double before = best->cost;
    for (const LaneEntry *start = starts.begin; start < starts.end; start++) {
        if (start->at.along > lanes.latest_start) continue;
        for (const LaneEntry *end = ends.begin; end < ends.end; end++) {
            double length = end->at.along - start->at.along + lanes.shift.along;
            double to_lay = end->at.unlaid - start->at.unlaid + lanes.shift.unlaid;
            double path = start->path + length + end->path + lanes.penalty;
            double cost = to_lay + best->price * path;
            bool serves = end->at.along >= lanes.earliest_end && length >= 0 &&
                          path <= best->exploration->limit;
            if (!serves || !(cost < best->cost)) continue;
            best->cost = cost;
            best->arrivals[0] = start->arrival;
            best->arrivals[1] = end->arrival;
        }
    }
    return best->cost < before;
}

static void try_one_lane(HostGap *best, uint32_t lane) {
    if (!try_gaps(best, whole_lanes(lane, lane))) return;
    best->own_legs[0].lane = lane;
    best->legs = best->own_legs;
    best->leg_count = 1;
}

static void try_crossing_lanes(HostGap *best, uint32_t first, uint32_t second) {
    const Exploration *exploration = best->exploration;
    const Lane *p = &exploration->lanes.at[first], *q = &exploration->lanes.at[second];
    double sine = cross(p->step, q->step);
    if (sine == 0) return;
    double on_p = cross(minus(q->origin, p->origin), q->step) / sine;
    Point at = plus(p->origin, scaled(p->step, on_p));
    TrackPoint crossing = {.at = position_of(at), .vertex = NONE, .track = p->track};
    double on_q = dot(q->step, minus(at, q->origin));
    if (!(on_p >= 0 && on_p <= p->length && on_q >= 0 && on_q <= q->length)) return;
    const Graph *graph = &exploration->layout->graph;
    if (distance(graph_point(graph, exploration->ends[0]), at) +
            distance(at, graph_point(graph, exploration->ends[1])) >
        exploration->limit)
        return;
    LanePosition leave = lane_position(exploration, first, on_p);
    LanePosition join = lane_position(exploration, second, on_q);
    LaneSequence lanes = {.first = first,
                          .last = second,
                          .penalty = exploration->junction_penalty,
                          .latest_start = leave.along,
                          .earliest_end = join.along};
    change_lane(&lanes, leave, join);
    if (!try_gaps(best, lanes)) return;
    best->own_legs[0] = (GapLeg){.lane = first, .to = crossing};
    best->own_legs[1] = (GapLeg){.lane = second, .from = crossing};
    best->legs = best->own_legs;
    best->leg_count = 2;
}

/* The end of a lane that faces the pair's second end, or else its first. */
static LanePosition lane_end(const Exploration *exploration, uint32_t index, bool facing_second) {
    const Lane *lane = &exploration->lanes.at[index];
    return lane_position(exploration, index, lane->ahead == facing_second ? lane->length : 0);
}

/* Every part of the host's path that has two legs or more. */
static void try_host_path(HostGap *best) {
    const GapLeg *legs = best->worker->host_legs.at;
    size_t count = best->worker->host_legs.count;
    for (size_t first = 0; first < count; first++) {
        LaneSequence lanes = whole_lanes(legs[first].lane, legs[first].lane);
        for (size_t last = first + 1; last < count; last++) {
            change_lane(&lanes, lane_end(best->exploration, lanes.last, true),
                        lane_end(best->exploration, legs[last].lane, false));
            lanes.last = legs[last].lane;
            if (!try_gaps(best, lanes)) continue;
            best->legs = legs + first;
            best->leg_count = last - first + 1;
        }
    }
}

static void find_cheapest_gap(HostGap *best) {
    const IndexArray *entered = best->worker->fronts.entered;
    for (size_t i = 0; i < entered[0].count; i++) {
        try_one_lane(best, entered[0].at[i]);
        for (size_t j = 0; j < entered[1].count; j++)
            try_crossing_lanes(best, entered[0].at[i], entered[1].at[j]);
    }
    try_host_path(best);
}

static ss_status find_host_legs(TrimWorker *worker, const Graph *host, Exploration *exploration) {
    uint32_t a = exploration->ends[0], b = exploration->ends[1];
    double limit =
        (1 + exploration->layout->epsilon) * distance(graph_point(host, a), graph_point(host, b));
    worker->host_path.count = worker->host_legs.count = 0;
    TRY(search_pair(&worker->search, host, b, a, limit * (1 + SS_ROUNDING)));
    if (isinf(search_length(&worker->search, a))) return SS_OK;
    TRY(search_trace(&worker->search, a, &worker->host_path));
    for (size_t i = 0; i + 1 < worker->host_path.count; i++) {
        uint32_t u = worker->host_path.at[i], v = worker->host_path.at[i + 1];
        uint32_t track = graph_arc(host, u, v)->tag;
        GapLeg leg = {.from = {.at = graph_position(host, u), .vertex = u, .track = track},
                      .to = {.at = graph_position(host, v), .vertex = v, .track = track}};
        bool ahead = exploration->layout->tracks.at[track].at->vertex == u;
        TRY(exploration_add_lane(exploration, track, ahead, &leg.lane));
        TRY(allocated(ARRAY_PUSH(worker->host_legs, leg)));
    }
    return SS_OK;
}

static ss_status plan_legs(Plan *plan, const Exploration *exploration, const GapLeg *legs,
                           size_t count) {
    for (size_t i = 0; i < count; i++) {
        PlanStep step = {.kind = STEP_LAY,
                         .track = exploration->lanes.at[legs[i].lane].track,
                         .from = legs[i].from,
                         .to = legs[i].to};
        TRY(allocated(ARRAY_PUSH(*plan, step)));
    }
    return SS_OK;
}

/* Where rounding spoils the gap, the plainer plan is the host's whole path. */
static ss_status plan_host_gap(TrimWorker *worker, const Graph *host, Exploration *exploration,
                               size_t attempt, Plan *plan) {
    const Side *sides = exploration->sides;
    TRY(exploration_add_bare_lanes(exploration));
    TRY(find_host_legs(worker, host, exploration));
    if (attempt) return plan_legs(plan, exploration, worker->host_legs.at, worker->host_legs.count);
    TRY(explore_side(exploration, 0));
    if (sides[0].at_goal != NONE) return plan_path(plan, exploration, 0, sides[0].at_goal);
    TRY(explore_side(exploration, 1));
    TRY(allocated(lane_fronts_find(&worker->fronts, exploration)));

    HostGap gap = {.exploration = exploration,
                   .worker = worker,
                   .price = TRIM_DETOUR_PRICE / exploration->layout->epsilon,
                   .cost = INFINITY};
    find_cheapest_gap(&gap);
    if (!gap.legs)
        return plan_legs(plan, exploration, worker->host_legs.at, worker->host_legs.count);
    TRY(plan_legs(plan, exploration, gap.legs, gap.leg_count));
    plan->at[0].from = sides[0].arrivals.at[gap.arrivals[0]].point;
    plan->at[plan->count - 1].to = sides[1].arrivals.at[gap.arrivals[1]].point;
    TRY(plan_path(plan, exploration, 0, gap.arrivals[0]));
    return plan_path(plan, exploration, 1, gap.arrivals[1]);
}

/* Routes that share break into the short edges of their trees, which make poor lanes: on two dense
 * rows, pieces of them alone grow as ε^-1.3. */
static ss_status plan_gap(void *context, size_t worker, Exploration *exploration, size_t attempt,
                          Plan *plan) {
    Trim *trim = context;
    const uint32_t *ends = exploration->ends;
    if (attempt == 0 && (trim->on_shared_route[ends[0]] || trim->on_shared_route[ends[1]]))
        return plan_straight_gap(plan, exploration);
    return plan_host_gap(&trim->workers[worker], &trim->host, exploration, attempt, plan);
}

static void worker_free(TrimWorker *worker) {
    search_free(&worker->search);
    free(worker->host_path.at);
    free(worker->host_legs.at);
    lane_fronts_free(&worker->fronts);
}

static ss_status lay_gaps(Job *job, const Sites *sites, const Network *host, Layout *layout,
                          LayingStats *stats) {
    Trim trim = {.on_shared_route = NEW_ZEROED(bool, sites->count),
                 .workers = NEW_ZEROED(TrimWorker, job->threads)};
    ss_status status = allocated(trim.on_shared_route && trim.workers);
    for (size_t i = 0; status == SS_OK && i < host->edges.count; i++) {
        Edge edge = host->edges.at[i];
        if ((edge.a < sites->count) != (edge.b < sites->count))
            trim.on_shared_route[fewer(edge.a, edge.b)] = true;
    }
    if (status == SS_OK) status = graph_from_network(&trim.host, host);
    if (status == SS_OK)
        status = lay_until_served(job, sites, layout, BY_CLASSES, plan_gap, &trim, stats);
    for (size_t i = 0; trim.workers && i < job->threads; i++) worker_free(&trim.workers[i]);
    free(trim.workers);
    free(trim.on_shared_route);
    graph_free(&trim.host);
    return status;
}

static double laid_weight(const Layout *layout) {
    Sum weight = {0};
    const Track *end = layout->tracks.at + layout->tracks.count;
    for (const Track *track = layout->tracks.at; track < end; track++)
        for (const TrackStop *stop = track->at; stop < last_stop(track); stop++)
            if (stop->laid)
                sum_add(&weight, graph_length(&layout->graph, stop[0].vertex, stop[1].vertex));
    return sum_value(weight);
}

ss_status trim(Job *job, const Sites *sites, double epsilon, Network *network, TrimStats *stats) {
    Layout layout = {0};
    ss_status status = layout_make(&layout, network, false, (Objective){.epsilon = epsilon});
    if (status == SS_OK) status = lay_gaps(job, sites, network, &layout, &stats->laying);
    if (status == SS_OK) {
        size_t added = layout.tracks.count - network->edges.count;
        stats->straight_gaps = added - stats->laying.direct_edges;
        stats->kept_host = stats->straight_gaps && laid_weight(&layout) > network_weight(network);
        if (!stats->kept_host) status = layout_to_network(&layout, network);
    }
    layout_free(&layout);
    return status;
}
