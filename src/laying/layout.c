#include "laying/layout.h"

#include "base/status.h"

#include <string.h>

/* A point this near a stop, relative to its span, is that stop: lattices make many lines meet. */
static const double SAME_STOP = 1e-9;

/* Rounding moves a new stop off its track. It may lengthen the span by this share of ε, which is
 * too little to matter; the final measurement has the last word. */
static const double MAX_BEND = 1e-6;

static Position stop_position(const Layout *layout, const TrackStop *stop) {
    return graph_position(&layout->graph, stop->vertex);
}

static Segment track_segment(const Layout *layout, uint32_t index) {
    const Track *track = &layout->tracks.at[index];
    return (Segment){.ends = {graph_point(&layout->graph, track->at->vertex),
                              graph_point(&layout->graph, last_stop(track)->vertex)},
                     .label = index};
}

static bool index_used_track(Layout *layout, uint32_t track) {
    return layout->graph.space != SS_PLANE ||
           segment_tree_add(&layout->used_tree, track_segment(layout, track));
}

static bool push_track(Layout *layout, Edge ends, bool laid) {
    Graph *graph = &layout->graph;
    uint32_t index = (uint32_t)layout->tracks.count;
    Track track = {.at = NEW(TrackStop, 2), .count = 2, .capacity = 2};
    if (!track.at || index == NONE || !ARRAY_PUSH(layout->tracks, track)) {
        free(track.at);
        return false;
    }
    track.at[0] = (TrackStop){.vertex = ends.a, .laid = laid};
    track.at[1] = (TrackStop){.along = space_distance(graph->space, graph_position(graph, ends.a),
                                                      graph_position(graph, ends.b)),
                              .vertex = ends.b};
    return !laid || graph_add_edge(graph, ends.a, ends.b, index);
}

ss_status layout_make(Layout *layout, const Network *network, bool laid, Objective objective) {
    *layout = (Layout){.epsilon = objective.epsilon, .edge_cost = objective.edge_cost};
    Network bare = *network;
    bare.edges.count = 0;
    TRY(graph_from_network(&layout->graph, &bare));
    TRY(allocated(ARRAY_RESERVE(layout->tracks, network->edges.count)));
    for (size_t i = 0; i < network->edges.count; i++)
        TRY(allocated(push_track(layout, network->edges.at[i], laid)));
    if (network->space != SS_PLANE) return SS_OK;
    Segment *segments = NEW(Segment, network->edges.count);
    for (uint32_t i = 0; segments && i < network->edges.count; i++)
        segments[i] = track_segment(layout, i);
    bool made = segments && segment_tree_build(laid ? &layout->used_tree : &layout->bare_tree,
                                               segments, network->edges.count);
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
    TRY(allocated(network_resize(network, graph->vertices.count) &&
                  ARRAY_RESERVE(network->edges, graph->edge_count)));
    network->edges.count = 0;
    for (uint32_t v = 0; v < graph->vertices.count; v++)
        network_move(network, v, graph_location(graph, v));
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

double layout_along(const Layout *layout, uint32_t track, Position p) {
    const TrackStop *first = layout->tracks.at[track].at,
                    *last = last_stop(&layout->tracks.at[track]);
    Position origin = stop_position(layout, first),
             step = minus3(stop_position(layout, last), origin);
    if (layout->graph.space == SS_WGS84) return space_distance(SS_WGS84, origin, p);
    return last->along > 0 ? dot3(step, minus3(p, origin)) / last->along : 0;
}

Position layout_position(const Layout *layout, uint32_t track, double along) {
    const TrackStop *first = layout->tracks.at[track].at,
                    *last = last_stop(&layout->tracks.at[track]);
    return space_between(layout->graph.space, stop_position(layout, first),
                         stop_position(layout, last), clamp(along / last->along, 0, 1));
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

static Spot spot_of(const Layout *layout, uint32_t track, Location p) {
    const Graph *graph = &layout->graph;
    Spot spot = {.track = track, .stand_in = NONE, .along = layout_along(layout, track, p.at)};
    spot.span = track_span(&layout->tracks.at[track], spot.along);
    const TrackStop *stops = layout->tracks.at[track].at + spot.span;
    double before = space_length(graph->space, graph_location(graph, stops[0].vertex), p);
    double after = space_length(graph->space, p, graph_location(graph, stops[1].vertex));
    double span = graph_length(graph, stops[0].vertex, stops[1].vertex);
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
    Location location = space_round(layout->graph.space, point->at);
    Spot spot = spot_of(layout, point->track, location);
    point->vertex = spot.stand_in;
    if (point->vertex != NONE) return SS_OK;
    TRY(allocated(graph_add_vertex(&layout->graph, location, &point->vertex)));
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
    Spot spot = spot_of(layout, track, graph_location(&layout->graph, vertex));
    return spot.stand_in == NONE || spot.coincides ? add_stop(layout, spot, vertex) : SS_OK;
}

ss_status layout_join(Layout *layout, TrackPoint *point, uint32_t track) {
    Spot spot = spot_of(layout, track, space_round(layout->graph.space, point->at));
    if (point->vertex == NONE && spot.coincides) {
        point->vertex = spot.stand_in;
        return pass_through(layout, point->track, point->vertex);
    }
    TRY(layout_fix(layout, point));
    return pass_through(layout, track, point->vertex);
}

ss_status layout_add_track(Layout *layout, uint32_t a, uint32_t b) {
    return allocated(a == b || (push_track(layout, (Edge){a, b}, true) &&
                                index_used_track(layout, (uint32_t)layout->tracks.count - 1)));
}

ss_status layout_lay(Layout *layout, uint32_t track, uint32_t a, uint32_t b) {
    const Track *stops = &layout->tracks.at[track];
    size_t from = stop_index(stops, a), to = stop_index(stops, b), last = from > to ? from : to;
    if (from == to || last == stops->count) return SS_OK;
    TRY(allocated(track_is_used(stops) || index_used_track(layout, track)));
    for (size_t i = fewer(from, to); i < last; i++) {
        TrackStop *stop = &stops->at[i];
        if (!stop->laid && !graph_add_edge(&layout->graph, stop[0].vertex, stop[1].vertex, track))
            return SS_NO_MEMORY;
        stop->laid = true;
    }
    return SS_OK;
}
