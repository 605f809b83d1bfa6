/* Where a violating pair's ends can get to on the layout, turning at crossings too, and still have
 * a chance of meeting within the limit. Crossings are found here, inside the pair's ellipse, and
 * only with the lanes: the tracks that run nearly parallel to the pair. Outside the plane there are
 * no lanes.
 *
 * Positions here are flat: on the ellipsoid, those of a View from the pair's middle. */
#ifndef LAYING_EXPLORATION_H
#define LAYING_EXPLORATION_H

#include "geometry/view.h"
#include "graph/search.h"
#include "laying/layout.h"

/* A track that runs nearly parallel to the pair. */
typedef struct {
    Point origin, step; /* the track's first stop, and its unit direction */
    double length;
    uint32_t track;
    bool ahead; /* `step` points towards the pair's second end */
} Lane;

/* A vertex, or a crossing of point.track with a lane, and one path to it. */
typedef struct {
    TrackPoint point;
    double path;
    uint32_t parent;  /* NONE at the start */
    uint32_t lane;    /* NONE at a vertex */
    uint32_t earlier; /* the arrival before it in its list of LaneArrivals */
    double along;     /* from the lane's origin */
} Arrival;

/* The useful part of a laid span that leads on from an arrival; of length 0, the arrival itself. */
typedef struct {
    Position from, step;
    double length, path;
    uint32_t arrival, track;
    double least_cost; /* of its part of a gap; the planner's to fill */
} Ray;

/* The crossings that were reached on a lane: the heads of two lists, by the state of their span. */
typedef struct {
    uint32_t laid, unlaid;
} LaneArrivals;

/* What one end of the pair can get to. */
typedef struct {
    ARRAY(Arrival) arrivals;
    ARRAY(Ray) rays;
    ARRAY(LaneArrivals) on_lane;
    Search search;    /* a vertex's label has its arrival for a parent */
    uint32_t at_goal; /* the arrival at the other end, or NONE */
} Side;

/* Reusable scratch space; all zeros to start. */
typedef struct {
    const Layout *layout;
    uint32_t ends[2];
    View view;               /* on the ellipsoid */
    double limit;            /* on a path's length */
    double junction_penalty; /* added to a path for each junction that it needs */
    SegmentArray found;
    ARRAY(Lane) lanes;
    Side sides[2];
} Exploration;

static inline Position flat_position(const Exploration *exploration, uint32_t vertex) {
    const Graph *graph = &exploration->layout->graph;
    Position at = graph_position(graph, vertex);
    return graph->space == SS_WGS84 ? view_offset(&exploration->view, at).at : at;
}

/* A junction makes two more edges. Whether they cost more than a pair of this length could save. */
static inline bool edges_are_dear(const Layout *layout, double length) {
    return 2 * layout->edge_cost > length;
}

/* Whether the segment between the other two vertices would be a lane of the pair. */
bool runs_alongside(const Layout *layout, Edge pair, Edge other);

/* The point `run` along one of a side's rays, as a plan needs it: not flat. */
TrackPoint ray_track_point(const Exploration *exploration, size_t side, const Ray *ray, double run);

/* Takes up the pair ab and finds its lanes among the tracks that have a laid span. */
ss_status exploration_begin(Exploration *exploration, const Layout *layout, uint32_t a, uint32_t b);

/* Adds the lanes that have none. In the plane only. */
ss_status exploration_add_bare_lanes(Exploration *exploration);

/* Gives the index of a track among the lanes, adding it if need be. `ahead` is as in Lane. */
ss_status exploration_add_lane(Exploration *exploration, uint32_t track, bool ahead,
                               uint32_t *lane);

/* Fills one side, stopping early if it gets to the other end. */
ss_status explore_side(Exploration *exploration, size_t which);

/* A side's arrival at a vertex, or NONE. */
static inline uint32_t side_arrival(const Side *side, uint32_t vertex) {
    return isinf(search_length(&side->search, vertex)) ? NONE
                                                       : side->search.labels.at[vertex].parent;
}

void exploration_free(Exploration *exploration);

#endif
