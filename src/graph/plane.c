/* A crossing is rounded, which moves its edges a little and can make new crossings. So the cutting
 * is repeated until the exact predicate finds none. */
#include "graph/plane.h"

#include "base/sort.h"
#include "base/union_find.h"
#include "geometry/predicates.h"
#include "geometry/segment_tree.h"

/* Points this near, relative to the shorter of two edges or to their own coordinates, are one: the
 * crossings of many lines through a point differ by no more. */
static const double EDGE_BLUR = 1e-11, COORDINATE_BLUR = 0x1p-51;

/* Ordinary networks take two or three. */
enum { MAX_ROUNDS = 24, EDGES_PER_REPORT = 1024 };

typedef struct {
    uint32_t edge, vertex;
} Cut;

typedef struct {
    Job *job;
    Network *network;
    double bend, least_length;
    SegmentTree tree;
    SegmentArray near;
    bool cutting; /* or only counting */
    size_t crossings, refused;
    size_t old_vertices;
    DoubleArray blurs; /* of the vertices that this round added */
    ARRAY(Cut) cuts;
} Planer;

static double blur_at(Point p, double shorter) {
    return EDGE_BLUR * shorter + COORDINATE_BLUR * greater(fabs(p.x), fabs(p.y));
}

static bool may_pass(const Planer *planer, Edge edge, Point p) {
    Point a = planer->network->vertices.at[edge.a], b = planer->network->vertices.at[edge.b];
    double length = distance(a, b);
    return distance(a, p) + distance(p, b) - length <=
           planer->bend * greater(length, planer->least_length);
}

/* Both pieces must be shorter than the edge, so cutting cannot go on for ever. */
static bool lies_on(const Planer *planer, Edge edge, uint32_t vertex, double shorter) {
    const Point *at = planer->network->vertices.at;
    Point p = at[vertex], step = minus(at[edge.b], at[edge.a]);
    Point from_a = minus(p, at[edge.a]), from_b = minus(p, at[edge.b]);
    if (!(dot(from_a, from_b) < 0)) return false;
    double off = cross(step, dot(from_a, from_a) < dot(from_b, from_b) ? from_a : from_b);
    return (fabs(off) <= blur_at(p, shorter) * norm(step) && may_pass(planer, edge, p)) ||
           orientation(at[edge.a], at[edge.b], p) == 0;
}

static bool straddles(const Point *at, Edge edge, Edge line) {
    return orientation(at[line.a], at[line.b], at[edge.a]) *
               orientation(at[line.a], at[line.b], at[edge.b]) <
           0;
}

static ss_status cut_at_crossing(Planer *planer, const uint32_t indices[2], double shorter) {
    Network *network = planer->network;
    const Point *at = network->vertices.at;
    Edge line = network->edges.at[indices[0]], edge = network->edges.at[indices[1]];
    Point step = minus(at[line.b], at[line.a]);
    Point origin =
        at[squared_distance(at[line.a], at[edge.a]) < squared_distance(at[line.b], at[edge.a])
               ? line.a
               : line.b];
    double before = fabs(cross(step, minus(at[edge.a], origin)));
    double after = fabs(cross(step, minus(at[edge.b], origin)));
    Point p = between(at[edge.a], at[edge.b], before > 0 ? before / (before + after) : 0);
    bool fits = may_pass(planer, line, p) && may_pass(planer, edge, p);
    planer->crossings += fits;
    planer->refused += !fits;
    uint32_t vertex;
    return allocated(!fits || !planer->cutting ||
                     (network_add_vertex(network, p, &vertex) &&
                      ARRAY_PUSH(planer->blurs, blur_at(p, shorter)) &&
                      ARRAY_PUSH(planer->cuts, (Cut){.edge = indices[0], .vertex = vertex}) &&
                      ARRAY_PUSH(planer->cuts, (Cut){.edge = indices[1], .vertex = vertex})));
}

/* The second edge is the shorter. */
static ss_status meet(Planer *planer, const uint32_t indices[2], double shorter) {
    const Edge edges[2] = {planer->network->edges.at[indices[0]],
                           planer->network->edges.at[indices[1]]};
    bool touching = false;
    for (size_t i = 0; i < 4; i++) {
        uint32_t end = i % 2 ? edges[1 - i / 2].a : edges[1 - i / 2].b;
        if (!lies_on(planer, edges[i / 2], end, shorter)) continue;
        touching = true;
        if (planer->cutting)
            TRY(allocated(ARRAY_PUSH(planer->cuts, (Cut){.edge = indices[i / 2], .vertex = end})));
    }
    const Point *at = planer->network->vertices.at;
    if (touching || !straddles(at, edges[0], edges[1]) || !straddles(at, edges[1], edges[0]))
        return SS_OK;
    return cut_at_crossing(planer, indices, shorter);
}

/* The longer edge of two finds the other, so that the rounding of the query is relative to it. */
static ss_status meet_shorter_edges(Planer *planer, uint32_t index) {
    Edge edge = planer->network->edges.at[index];
    Point a = planer->network->vertices.at[edge.a], b = planer->network->vertices.at[edge.b];
    double length = distance(a, b), margin = 4 * blur_at(a, length);
    if (length == 0) return SS_OK;
    Corridor corridor = {.centre = between(a, b, 0.5),
                         .axis = scaled(minus(b, a), 1 / length),
                         .half_length = length / 2 + margin,
                         .half_width = margin,
                         .slope = INFINITY};
    planer->near.count = 0;
    TRY(allocated(segment_tree_find(&planer->tree, &corridor, SIZE_MAX, &planer->near)));
    for (const Segment *s = planer->near.at; s && s < planer->near.at + planer->near.count; s++) {
        double other = distance(s->ends[0], s->ends[1]);
        if (other < length || (other == length && s->label < index))
            TRY(meet(planer, (uint32_t[]){index, s->label}, other));
    }
    return SS_OK;
}

static ss_status meet_all(Planer *planer, bool cutting) {
    size_t count = planer->network->edges.count;
    planer->cutting = cutting;
    planer->crossings = planer->refused = planer->cuts.count = planer->blurs.count = 0;
    planer->old_vertices = planer->network->vertices.count;
    for (uint32_t i = 0; i < count; i++) {
        if (i % EDGES_PER_REPORT == 0) TRY(job_report(planer->job, (double)i / (double)count));
        TRY(meet_shorter_edges(planer, i));
        if (planer->crossings > SS_MAX_CROSSINGS)
            return FAIL(planer->job->error, SS_PAST_LIMIT,
                        "the edges cross more than %d times, the limit for --plane; leave it out, "
                        "or use a larger epsilon or a lighter method",
                        SS_MAX_CROSSINGS);
    }
    return SS_OK;
}

static ss_status index_edges(Planer *planer) {
    const Network *network = planer->network;
    Segment *segments = NEW(Segment, network->edges.count);
    for (uint32_t i = 0; segments && i < network->edges.count; i++) {
        Edge edge = network->edges.at[i];
        segments[i] = (Segment){{network->vertices.at[edge.a], network->vertices.at[edge.b]}, i};
    }
    segment_tree_free(&planer->tree);
    bool built = segments && segment_tree_build(&planer->tree, segments, network->edges.count);
    free(segments);
    return allocated(built);
}

/* By edge, then from its first end on. The coordinate in which an edge is longest orders exactly.
 */
static bool sort_cuts(const Planer *planer, Keyed *order) {
    const Point *at = planer->network->vertices.at;
    for (uint32_t i = 0; i < planer->cuts.count; i++) {
        Edge edge = planer->network->edges.at[planer->cuts.at[i].edge];
        Point step = minus(at[edge.b], at[edge.a]), p = at[planer->cuts.at[i].vertex];
        double along =
            fabs(step.x) > fabs(step.y) ? p.x * copysign(1, step.x) : p.y * copysign(1, step.y);
        order[i] = (Keyed){key_of_double(along), i};
    }
    if (!sort_keyed(order, planer->cuts.count)) return false;
    for (size_t i = 0; i < planer->cuts.count; i++)
        order[i].key = planer->cuts.at[order[i].index].edge;
    return sort_keyed(order, planer->cuts.count);
}

/* A new vertex becomes its neighbour along an edge if that is within its blur. Old ones stay. */
static void weld(const Planer *planer, uint32_t *same, uint32_t u, uint32_t v) {
    u = sets_find(same, u);
    v = sets_find(same, v);
    uint32_t newer = u > v ? u : v;
    const Point *at = planer->network->vertices.at;
    if (newer >= planer->old_vertices &&
        distance(at[u], at[v]) <= planer->blurs.at[newer - planer->old_vertices])
        sets_join(same, u, v);
}

static ss_status apply_cuts(Planer *planer) {
    Network *network = planer->network;
    size_t count = planer->cuts.count;
    Keyed *order = NEW(Keyed, count);
    uint32_t *same = sets_make(network->vertices.count);
    bool ready = order && same && count < NONE && sort_cuts(planer, order) &&
                 ARRAY_RESERVE(network->edges, network->edges.count + count);
    Edge *edges = network->edges.at;
    for (size_t i = 0; ready && i < count; i++) {
        Cut cut = planer->cuts.at[order[i].index];
        weld(planer, same, edges[cut.edge].a, cut.vertex);
        weld(planer, same, cut.vertex, edges[cut.edge].b);
        edges[network->edges.count++] = (Edge){edges[cut.edge].a, cut.vertex};
        edges[cut.edge].a = cut.vertex;
    }
    for (size_t i = 0; ready && i < network->edges.count; i++)
        edges[i] = (Edge){sets_find(same, edges[i].a), sets_find(same, edges[i].b)};
    free(order);
    free(same);
    TRY(allocated(ready));
    return network_weld(network);
}

static ss_status cut_until_plane(Planer *planer) {
    TRY(network_weld(planer->network));
    for (size_t round = 0;; round++) {
        TRY(index_edges(planer));
        if (round == 0) TRY(meet_all(planer, false));
        TRY(meet_all(planer, round < MAX_ROUNDS));
        if (planer->cuts.count == 0) return SS_OK;
        segment_tree_free(&planer->tree);
        TRY(apply_cuts(planer));
    }
}

ss_status make_plane(Job *job, Network *network, double bend, double least_length,
                     PlaneStats *stats) {
    Planer planer = {.job = job, .network = network, .bend = bend, .least_length = least_length};
    size_t before = network->vertices.count;
    ss_status status = cut_until_plane(&planer);
    if (network->vertices.count > before) stats->crossings += network->vertices.count - before;
    stats->crossings_left = planer.crossings + planer.refused;
    segment_tree_free(&planer.tree);
    free(planer.near.at);
    free(planer.blurs.at);
    free(planer.cuts.at);
    return status;
}
