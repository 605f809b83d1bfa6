/* One vertex of a patch with its edges, and what it costs to change their lengths.
 *
 * A star is flat in every space: its centre is the origin, and each spoke ends at its true length
 * in the direction in which it sets out. */
#ifndef POLISH_STAR_H
#define POLISH_STAR_H

#include "polish/patches.h"

typedef struct {
    Position far_end, direction;
    double length;
    double load;   /* 1 and the tensions of its paths: the cost of a unit more of it */
    double change; /* of its length, under the move being tried */
    uint32_t neighbour, dart;
    bool forked;
} Spoke;

/* Reusable scratch space; all zeros to start. */
typedef struct {
    ss_space space;
    Patch *patch;
    uint32_t vertex;
    Position centre;
    ARRAY(Spoke) spokes; /* and after them an idle one, for the paths that end at the centre */
    const Turn *turns, *turns_end;
    char own_cache_line[CACHE_LINE];
} Star;

/* Where the star sees a position. */
static inline Position star_offset(const Star *star, Position p) {
    if (star->space != SS_WGS84) return minus3(p, star->centre);
    return scaled3(space_direction(SS_WGS84, star->centre, p),
                   space_distance(SS_WGS84, star->centre, p));
}

/* The inverse, for an offset that is short beside the Earth. */
static inline Position star_position(const Star *star, Position offset) {
    return space_project(star->space, plus3(star->centre, offset));
}

static inline void spoke_aim(Spoke *spoke, Position far_end) {
    spoke->far_end = far_end;
    spoke->length = norm3(far_end);
    spoke->direction = scaled3(far_end, 1 / spoke->length);
}

/* Takes up a vertex, with every load 1. A patch sees its own Steiner points where the drawing has
 * them, and the others where the graph does. If those may be `moving` too, their spokes end half
 * way, so that the two moves together still gain. False when memory runs out. */
static inline bool star_take(Star *star, const Draft *draft, Patch *patch, uint32_t vertex,
                             bool moving) {
    size_t degree = draft->graph.vertices.at[vertex].degree;
    if (!ARRAY_RESERVE(star->spokes, degree + 1)) return false;
    const Position *moved = draft->drawing.at.at;
    const uint32_t *first_turn = &patch->first_turn.at[patch_index(patch, vertex)];
    const Arc *arcs = arcs_begin(&draft->graph, vertex);
    star->space = draft->graph.space;
    star->patch = patch;
    star->vertex = vertex;
    star->centre = moved[vertex];
    star->spokes.count = degree;
    star->turns = patch->turns.at + first_turn[0];
    star->turns_end = patch->turns.at + first_turn[1];
    for (size_t i = 0; i < degree; i++) {
        uint32_t to = arcs[i].to;
        bool own = to - patch->first[1] < patch->end[1] - patch->first[1];
        Position far_end = star_offset(star, own ? moved[to] : graph_position(&draft->graph, to));
        if (moving && !own && to >= draft->sites->count)
            far_end =
                between3(far_end, star_offset(star, graph_position(&draft->graph, vertex)), 0.5);
        Spoke *spoke = &star->spokes.at[i];
        *spoke = (Spoke){.load = 1, .neighbour = to, .dart = dart_of_arc(vertex, &arcs[i])};
        spoke_aim(spoke, far_end);
    }
    star->spokes.at[degree] = (Spoke){0};
    return true;
}

static inline double turn_change(const Star *star, const Turn *turn) {
    return star->spokes.at[turn->arcs[0]].change + star->spokes.at[turn->arcs[1]].change;
}

/* How much the objective grows if the centre moves by `step`. Sets the spokes' changes. */
static inline double star_try(Star *star, Position step) {
    double growth = 0;
    for (Spoke *spoke = star->spokes.at; spoke < star->spokes.at + star->spokes.count; spoke++)
        growth += spoke->change = distance3(step, spoke->far_end) - spoke->length;
    for (const Turn *turn = star->turns; turn < star->turns_end; turn++)
        growth += turn_growth(star->patch, turn, turn_change(star, turn));
    return growth;
}

/* Passes the changes last tried on to the patch's springs. */
static inline void star_accept(Star *star) {
    for (const Turn *turn = star->turns; turn < star->turns_end; turn++)
        turn_lengthen(star->patch, turn, turn_change(star, turn));
}

#endif
