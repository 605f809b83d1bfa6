/* A draft cut into patches that can be worked on at once, and how the paths turn at each vertex.
 *
 * A patch is a range of sites and the Steiner points whose home is among them. It has its own copy
 * of the spring of each witness that passes through. A witness that k patches share is k times as
 * stiff in each, so that they cannot overshoot together. */
#ifndef POLISH_PATCHES_H
#define POLISH_PATCHES_H

#include "polish/draft.h"

/* Two of a vertex's arcs, by their order there, and the paths that use both. For the paths that end
 * at the vertex, arcs[1] is its degree. */
typedef struct {
    uint32_t arcs[2];
    uint32_t first, end; /* in the patch's `passing` */
} Turn;

typedef struct {
    uint32_t first[2], end[2]; /* its sites, and its Steiner points */
    IndexArray witnesses;
    ARRAY(Spring) springs; /* one for each of them */
    IndexArray first_turn; /* for each of its vertices, and one past the last */
    ARRAY(Turn) turns;
    IndexArray passing; /* indices of springs */
    char own_cache_line[CACHE_LINE];
} Patch;

typedef struct {
    Draft *draft;
    Patch *at;
    size_t count;
    uint32_t *sharers; /* for each witness, how many patches it passes through */
} Patches;

/* They hold until the draft's shape or paths change. Free them even after a failure. */
ss_status patches_make(Patches *patches, Draft *draft);
void patches_free(Patches *patches);

/* Copies the springs from the witnesses as they are now. */
void patch_load_springs(const Patches *patches, Patch *patch);

static inline bool patch_holds(const Patch *patch, uint32_t vertex) {
    size_t kind = vertex >= patch->end[0];
    return vertex >= patch->first[kind] && vertex < patch->end[kind];
}

/* A vertex's index among those of its patch. */
static inline uint32_t patch_index(const Patch *patch, uint32_t vertex) {
    return vertex < patch->end[0] ? vertex - patch->first[0]
                                  : vertex - patch->first[1] + (patch->end[0] - patch->first[0]);
}

static inline bool turn_uses(const Turn *turn, uint32_t arc) {
    return (turn->arcs[0] == arc) | (turn->arcs[1] == arc);
}

/* The sum of a turn's springs that are under tension. */
static inline Spring turn_spring(const Patch *patch, const Turn *turn) {
    Spring sum = {0};
    for (uint32_t i = turn->first; i < turn->end; i++) {
        Spring spring = patch->springs.at[patch->passing.at[i]];
        sum.pull += greater(spring.pull, 0);
        sum.stiffness += spring.stiffness * (spring.pull > 0);
    }
    return sum;
}

/* How much the penalties of a turn's paths grow if each gets longer by `change`. */
static inline double turn_growth(const Patch *patch, const Turn *turn, double change) {
    double growth = 0;
    for (uint32_t i = turn->first; i < turn->end; i++)
        growth += spring_growth(patch->springs.at[patch->passing.at[i]], change);
    return growth;
}

static inline void turn_lengthen(Patch *patch, const Turn *turn, double change) {
    for (uint32_t i = turn->first; i < turn->end; i++) {
        Spring *spring = &patch->springs.at[patch->passing.at[i]];
        spring->pull += spring->stiffness * change;
    }
}

/* The same for all the paths along one of a vertex's arcs. */
static inline double arc_growth(const Patch *patch, uint32_t vertex, uint32_t arc, double change) {
    const uint32_t *first_turn = &patch->first_turn.at[patch_index(patch, vertex)];
    double growth = 0;
    for (uint32_t i = first_turn[0]; i < first_turn[1]; i++)
        if (turn_uses(&patch->turns.at[i], arc))
            growth += turn_growth(patch, &patch->turns.at[i], change);
    return growth;
}

static inline void arc_lengthen(Patch *patch, uint32_t vertex, uint32_t arc, double change) {
    const uint32_t *first_turn = &patch->first_turn.at[patch_index(patch, vertex)];
    for (uint32_t i = first_turn[0]; i < first_turn[1]; i++)
        if (turn_uses(&patch->turns.at[i], arc)) turn_lengthen(patch, &patch->turns.at[i], change);
}

#endif
