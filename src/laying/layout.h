/* What trim, steiner-greedy and polish have laid so far: straight tracks, and the graph on them.
 *
 * A track has a stop at each end and at each junction, and each span between two stops is laid or
 * not. The graph holds the laid spans. Tracks cross freely; a crossing becomes a junction only when
 * a path turns there. Outside the plane no crossings are looked for, and the trees stay empty. */
#ifndef LAYING_LAYOUT_H
#define LAYING_LAYOUT_H

#include "geometry/segment_tree.h"
#include "graph/graph.h"
#include "graph/objective.h"

typedef struct {
    double along; /* the distance from the track's first stop */
    uint32_t vertex;
    bool laid; /* the span to the next stop */
} TrackStop;

typedef ARRAY(TrackStop) Track;

typedef struct {
    Graph graph; /* an edge's tag is its track */
    ARRAY(Track) tracks;
    SegmentTree used_tree; /* the tracks with a laid span, labelled by index */
    SegmentTree bare_tree; /* the tracks that had none at first */
    double epsilon, edge_cost;
} Layout;

/* A vertex, or else a point on a track. */
typedef struct {
    Position at;
    uint32_t vertex, track;
} TrackPoint;

/* The network's vertices, and a track for each of its edges, all laid or none. Free the layout even
 * after a failure. */
ss_status layout_make(Layout *layout, const Network *network, bool laid, Objective objective);
void layout_free(Layout *layout);

/* Replaces the network by the laid spans, without the stops that lie on one track alone. */
ss_status layout_to_network(const Layout *layout, Network *network);

static inline TrackStop *last_stop(const Track *track) {
    return &track->at[track->count - 1];
}

bool track_is_used(const Track *track);

/* How far along the track the foot of p lies. */
double layout_along(const Layout *layout, uint32_t track, Position p);

/* The converse. */
Position layout_position(const Layout *layout, uint32_t track, double along);

/* The span that holds this distance along the track, or the nearer of the two outer spans. */
size_t track_span(const Track *track, double along);

/* Gives the point a vertex: a new stop, or an old one if rounding could not tell them apart. */
ss_status layout_fix(Layout *layout, TrackPoint *point);

/* Fixes a point and makes its vertex a stop of `track` too, which passes through it. */
ss_status layout_join(Layout *layout, TrackPoint *point, uint32_t track);

/* Lays a new track between two vertices. */
ss_status layout_add_track(Layout *layout, uint32_t a, uint32_t b);

/* Lays what is missing of a track between two of its stops. */
ss_status layout_lay(Layout *layout, uint32_t track, uint32_t a, uint32_t b);

#endif
