#include "laying/layout.h"

#include "base/status.h"

#include <string.h>

/* A point this near a stop, relative to its span, is that stop: lattices make many lines meet. */
static const double SAME_STOP = 1e-9;

/* Rounding moves a new stop off its track. It may lengthen the span by this share of ε, which is
 * too little to matter; the final measurement has the last word. */
static const double MAX_BEND = 1e-6;

static Point stop_point(const Layout *layout, const TrackStop *stop) {
    return graph_point(&layout->graph, stop->vertex);
}

static bool push_track(Layout *layout, Edge ends, bool laid, Segment *segment) {
    *segment = (Segment){{graph_point(&layout->graph, ends.a), graph_point(&layout->graph, ends.b)},
                         (uint32_t)layout->tracks.count};
    Track track = {.at = NEW(TrackStop, 2), .count = 2, .capacity = 2};
    if (!track.at || segment->label == NONE || !ARRAY_PUSH(layout->tracks, track)) {
        free(track.at);
        return false;
    }
    track.at[0] = (TrackStop){.vertex = ends.a, .laid = laid};
    track.at[1] =
        (TrackStop){.along = distance(segment->ends[0], segment->ends[1]), .vertex = ends.b};
    return !laid || graph_add_edge(&layout->graph, ends.a, ends.b, segment->label);
}

ss_status layout_make(Layout *layout, const Network *network, bool laid, double epsilon) {
    *layout = (Layout){.epsilon = epsilon};
    TRY(graph_from_network(&layout->graph, &(Network){.vertices = network->vertices}));
    Segment *segments = NEW(Segment, network->edges.count);
    bool made = segments && ARRAY_RESERVE(layout->tracks, network->edges.count);
    for (size_t i = 0; made && i < network->edges.count; i++)
        made = push_track(layout, network->edges.at[i], laid, &segments[i]);
    made = made && segment_tree_build(laid ? &layout->used_tree : &layout->bare_tree, segments,
                                      network->edges.count);
    free(segments);
    return allocated(made);
}

void layout_free(Layout *layout) {
    for (size_t i = 0; i < layout->tracks.count; i++) free(layout->tracks.at[i].at);
    ARRAY_FREE(layout->tracks);
    graph_free(&layout->graph);
    segment_tree_free(&layout->used_tree);
    segment_tree_free(&layout->bare_tree);
}

ss_status layout_to_network(const Layout *layout, Network *network) {
    const Graph *graph = &layout->graph;
    TRY(allocated(ARRAY_RESERVE(network->vertices, graph->vertices.count) &&
                  ARRAY_RESERVE(network->edges, graph->edge_count)));
    network->vertices.count = graph->vertices.count;
    network->edges.count = 0;
    for (uint32_t v = 0; v < graph->vertices.count; v++)
        network->vertices.at[v] = graph_point(graph, v);
    for (size_t i = 0; i < layout->tracks.count; i++) {
        const TrackStop *from = layout->tracks.at[i].at, *last = last_stop(&layout->tracks.at[i]);
        for (const TrackStop *to = from + 1; to <= last; to++) {
            if (from->laid && to->laid && to->vertex >= network->site_count &&
                graph->vertices.at[to->vertex].degree == 2)
                continue;
            if (from->laid)
                network->edges.at[network->edges.count++] = (Edge){from->vertex, to->vertex};
            from = to;
        }
    }
    return network_weld(network);
}

bool track_is_used(const Track *track) {
    const TrackStop *stop = track->at;
    while (stop < last_stop(track) && !stop->laid) stop++;
    return stop->laid;
}

double layout_along(const Layout *layout, uint32_t track, Point p) {
    const TrackStop *first = layout->tracks.at[track].at,
                    *last = last_stop(&layout->tracks.at[track]);
    Point origin = stop_point(layout, first), step = minus(stop_point(layout, last), origin);
    return last->along > 0 ? dot(step, minus(p, origin)) / last->along : 0;
}

size_t track_span(const Track *track, double along) {
    size_t span = 0;
    for (size_t left = track->count - 1; left > 1; left -= left / 2)
        if (track->at[span + left / 2].along <= along) span += left / 2;
    return span;
}

/* The span of a track that holds a point, and the stop that must stand in for it, if any. */
typedef struct {
    uint32_t track, stand_in;
    size_t span;
    double along;
    bool coincides; /* with the stand-in; otherwise a stop there would bend the span */
} Spot;

static Spot spot_of(const Layout *layout, uint32_t track, Point p) {
    Spot spot = {.track = track, .stand_in = NONE, .along = layout_along(layout, track, p)};
    spot.span = track_span(&layout->tracks.at[track], spot.along);
    const TrackStop *stops = layout->tracks.at[track].at + spot.span;
    Point first = stop_point(layout, &stops[0]), second = stop_point(layout, &stops[1]);
    double before = distance(first, p), after = distance(p, second), span = distance(first, second);
    spot.along = clamp(spot.along, stops[0].along, stops[1].along);
    spot.coincides = lesser(before, after) <= SAME_STOP * span;
    if (spot.coincides || before + after > span * (1 + MAX_BEND * layout->epsilon))
        spot.stand_in = stops[after < before].vertex;
    return spot;
}

static ss_status add_stop(Layout *layout, Spot spot, uint32_t vertex) {
    Track *track = &layout->tracks.at[spot.track];
    if (!ARRAY_RESERVE(*track, track->count + 1)) return SS_NO_MEMORY;
    TrackStop *stops = track->at + spot.span;
    if (stops[0].vertex == vertex || stops[1].vertex == vertex) return SS_OK;
    memmove(stops + 2, stops + 1, (track->count++ - spot.span - 1) * sizeof *stops);
    stops[1] = (TrackStop){.along = spot.along, .vertex = vertex, .laid = stops[0].laid};
    return allocated(!stops[0].laid || graph_split_edge(&layout->graph, stops[0].vertex,
                                                        stops[2].vertex, spot.track, vertex));
}

ss_status layout_fix(Layout *layout, TrackPoint *point) {
    if (point->vertex != NONE) return SS_OK;
    Spot spot = spot_of(layout, point->track, point->at);
    point->vertex = spot.stand_in;
    if (point->vertex != NONE) return SS_OK;
    TRY(allocated(graph_add_vertex(&layout->graph, point->at, &point->vertex)));
    return add_stop(layout, spot, point->vertex);
}

static size_t stop_index(const Track *track, uint32_t vertex) {
    size_t index = 0;
    while (index < track->count && track->at[index].vertex != vertex) index++;
    return index;
}

static ss_status pass_through(Layout *layout, uint32_t track, uint32_t vertex) {
    if (stop_index(&layout->tracks.at[track], vertex) < layout->tracks.at[track].count)
        return SS_OK;
    Spot spot = spot_of(layout, track, graph_point(&layout->graph, vertex));
    return spot.stand_in == NONE || spot.coincides ? add_stop(layout, spot, vertex) : SS_OK;
}

ss_status layout_join(Layout *layout, TrackPoint *point, uint32_t track) {
    Spot spot = spot_of(layout, track, point->at);
    if (point->vertex == NONE && spot.coincides) {
        point->vertex = spot.stand_in;
        return pass_through(layout, point->track, point->vertex);
    }
    TRY(layout_fix(layout, point));
    return pass_through(layout, track, point->vertex);
}

ss_status layout_add_track(Layout *layout, uint32_t a, uint32_t b) {
    Segment segment;
    return allocated(a == b || (push_track(layout, (Edge){a, b}, true, &segment) &&
                                segment_tree_add(&layout->used_tree, segment)));
}

ss_status layout_lay(Layout *layout, uint32_t track, uint32_t a, uint32_t b) {
    const Track *stops = &layout->tracks.at[track];
    size_t from = stop_index(stops, a), to = stop_index(stops, b), last = from > to ? from : to;
    if (from == to || last == stops->count) return SS_OK;
    Segment whole = {{stop_point(layout, stops->at), stop_point(layout, last_stop(stops))}, track};
    TRY(allocated(track_is_used(stops) || segment_tree_add(&layout->used_tree, whole)));
    for (size_t i = fewer(from, to); i < last; i++) {
        TrackStop *stop = &stops->at[i];
        if (!stop->laid && !graph_add_edge(&layout->graph, stop[0].vertex, stop[1].vertex, track))
            return SS_NO_MEMORY;
        stop->laid = true;
    }
    return SS_OK;
}
