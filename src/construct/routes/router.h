/* The directional spanner of one tiling, drawn only where demands pass: a polyline for each. */
#ifndef CONSTRUCT_ROUTES_ROUTER_H
#define CONSTRUCT_ROUTES_ROUTER_H

#include "construct/rules/rules.h"

typedef struct {
    Edge sites;          /* the lower one first */
    uint32_t first, end; /* its points */
} Route;

/* Polylines in the frame. */
typedef struct {
    ARRAY(Route) list;
    PointArray points;
} Routes;

/* One chord's part of a route. */
typedef struct {
    ChordKind kind;
    const Face *face; /* in a stack, the piece or block of pieces */
    const Roof *roof;
    const Chord *chord;
    const Path *path; /* in the face's own coordinates */
} ChordRoute;

typedef ss_status (*ChordObserver)(void *context, const ChordRoute *routed);

/* Where a face's chains are kept once a chord has asked for them. */
typedef struct {
    uint32_t corners, shadows;
} KeptRoof;

/* All zeros is ready for router_start, which reuses the memory of an earlier tiling. */
typedef struct {
    const Tiling *tiling;
    const Rules *rules;
    Routes routes;
    size_t chord_counts[CHORD_KINDS];
    ChordObserver observer; /* or NULL */
    void *observer_context;

    Canvas canvas;
    ChordArray chords;
    ARRAY(KeptRoof) kept;
    PointArray corners;
    double length, allowed; /* of the route so far, and for as much of its demand */
} Router;

ss_status router_start(Router *router, const Tiling *tiling, const Rules *rules);

/* Appends the route between two sites whose direction is in the tiling's interval, if it comes to
 * at most `limit` units of the frame. It does unless the sites are too close for the frame. */
ss_status router_add(Router *router, Edge demand, double limit, bool *held);

/* How many different shallow-light trees the routes use. */
ss_status router_count_trees(Router *router, size_t *count);

void router_free(Router *router);

#endif
