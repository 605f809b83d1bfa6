#include "polish/forks.h"

/* A fork must save this much for a unit of stem. Less would only add edges. */
static const double LEAST_SAVING = 0.2;

/* The stems that are tried, as shares of the shorter spoke: from the first by halves to the last.
 */
static const double LONGEST_STEM = 0.7, SHORTEST_STEM = 0.04;

/* The growth of the objective if the two spokes leave from `at`. */
static double try_fork(Star *star, const uint32_t pair[2], Position at, bool accept) {
    double stem = norm3(at), changes[2];
    for (size_t i = 0; i < 2; i++) {
        const Spoke *spoke = &star->spokes.at[pair[i]];
        changes[i] = distance3(at, spoke->far_end) - spoke->length;
    }
    double growth = stem + changes[0] + changes[1];
    for (const Turn *turn = star->turns; turn < star->turns_end; turn++) {
        bool first = turn_uses(turn, pair[0]), second = turn_uses(turn, pair[1]);
        if (!first && !second) continue;
        double change = first && second ? changes[0] + changes[1] : changes[second] + stem;
        if (accept)
            turn_lengthen(star->patch, turn, change);
        else
            growth += turn_growth(star->patch, turn, change);
    }
    return growth;
}

static ss_status add_fork(Star *star, const uint32_t pair[2], Position at, ForkArray *forks) {
    Spoke *p = &star->spokes.at[pair[0]], *q = &star->spokes.at[pair[1]];
    p->forked = q->forked = true;
    Fork fork = {.at = star_position(star, at), .darts = {p->dart, q->dart}};
    return allocated(ARRAY_PUSH(*forks, fork));
}

static Position pull_of(const Spoke *spoke) {
    return scaled3(spoke->direction, spoke->load);
}

/* The free spoke that saves most with this one, for a unit of stem; NONE if none saves enough.
 * `shared` has room for a number for each spoke. */
static uint32_t best_companion(const Star *star, uint32_t first, const double *tensions,
                               double *shared) {
    const Spoke *spokes = star->spokes.at;
    for (size_t i = 0; i <= star->spokes.count; i++) shared[i] = 0;
    for (const Turn *turn = star->turns; turn < star->turns_end; turn++)
        if (turn_uses(turn, first))
            shared[turn->arcs[turn->arcs[0] == first]] += tensions[turn - star->turns];
    uint32_t best = NONE;
    double most = LEAST_SAVING;
    for (uint32_t i = 0; i < star->spokes.count; i++) {
        /* The paths from one of the two to the other do not use the stem. */
        double stem_load = spokes[first].load + spokes[i].load - 1 - 2 * shared[i];
        double saving = norm3(plus3(pull_of(&spokes[first]), pull_of(&spokes[i]))) - stem_load;
        if (i != first && !spokes[i].forked && saving > most) most = saving, best = i;
    }
    return best;
}

static ss_status fork_pair(const Draft *draft, Star *star, const uint32_t pair[2],
                           ForkArray *forks) {
    const Spoke *p = &star->spokes.at[pair[0]], *q = &star->spokes.at[pair[1]];
    Position whole = scaled3(unit3(plus3(pull_of(p), pull_of(q))), lesser(p->length, q->length));
    double least = -draft->edge_cost, best = 0, share = LONGEST_STEM;
    while (share > SHORTEST_STEM) {
        double growth = try_fork(star, pair, scaled3(whole, share), false);
        if (growth < least)
            least = growth, best = share;
        else if (best > 0)
            break;
        share /= 2;
    }
    if (best == 0) return SS_OK;
    (void)try_fork(star, pair, scaled3(whole, best), true);
    return add_fork(star, pair, scaled3(whole, best), forks);
}

/* Two spokes that share all their paths have no need of the centre. They get a fork whose stem no
 * path uses, and so become one edge. */
static ss_status detach_pairs(Star *star, ForkArray *forks) {
    for (const Turn *turn = star->turns; turn < star->turns_end; turn++) {
        bool alone = turn->arcs[1] < star->spokes.count && turn->arcs[0] != turn->arcs[1];
        for (const Turn *other = star->turns; alone && other < star->turns_end; other++)
            alone = other == turn ||
                    (!turn_uses(other, turn->arcs[0]) && !turn_uses(other, turn->arcs[1]));
        if (alone) TRY(add_fork(star, turn->arcs, (Position){0, 0, 0}, forks));
    }
    return SS_OK;
}

ss_status find_forks(const Draft *draft, Star *star, DoubleArray *scratch, ForkArray *forks) {
    size_t degree = star->spokes.count, turns = (size_t)(star->turns_end - star->turns);
    /* A Steiner point must keep two other spokes, or the fork is only a move. */
    if (degree < (star->vertex < draft->sites->count ? 2 : 4)) return SS_OK;
    TRY(allocated(ARRAY_RESERVE(*scratch, turns + degree + 1)));
    double *tensions = scratch->at;
    for (size_t i = 0; i < turns; i++) {
        tensions[i] = turn_spring(star->patch, &star->turns[i]).pull;
        star->spokes.at[star->turns[i].arcs[0]].load += tensions[i];
        star->spokes.at[star->turns[i].arcs[1]].load += tensions[i];
    }
    TRY(detach_pairs(star, forks));
    for (uint32_t i = 0; i < degree; i++) {
        if (star->spokes.at[i].forked) continue;
        uint32_t pair[2] = {i, best_companion(star, i, tensions, tensions + turns)};
        if (pair[1] != NONE) TRY(fork_pair(draft, star, pair, forks));
    }
    return SS_OK;
}
