#include "polish/deletion.h"

/* A deletion is not undone as a move is, so it meets springs this much stiffer. */
static const double STIFFENING = 2;

/* Once this many witnesses have found a way, the edge will probably go. If as many are left, one
 * search round the edge is then likely to save several of theirs. */
enum { FEW_WITNESSES = 2 };

static ss_status note_user(Deletion *deletion, const DeletionRules *rules, uint32_t edge,
                           uint32_t index) {
    const Witness *witness = &rules->draft->witnesses.at[index];
    if (rules->rerouted[index]) {
        const uint32_t *path = witness_path(rules->draft, witness);
        bool uses = false;
        for (size_t hop = 0; hop < witness->hops; hop++) uses |= path[hop] / 2 == edge;
        if (!uses) return SS_OK;
    }
    /* The low bits tell apart the witnesses of one distance, so that repeats sort together. */
    uint64_t key = key_of_double(witness->distance) >> 32 << 32 | index;
    return allocated(ARRAY_PUSH(deletion->affected, (Keyed){.key = key, .index = index}));
}

static ss_status list_affected(Deletion *deletion, const DeletionRules *rules, uint32_t edge) {
    const Users *users = &rules->users;
    deletion->affected.count = 0;
    for (size_t i = users->first[edge]; i < users->first[edge + 1]; i++)
        TRY(note_user(deletion, rules, edge, users->at[i]));
    for (uint32_t i = users->latest[edge]; i != NONE; i = users->later.at[i].next)
        TRY(note_user(deletion, rules, edge, users->later.at[i].witness));
    return SS_OK;
}

/* What an end of the edge saves by straightening, if it is a Steiner point left with two edges. */
static double straightening(const Draft *draft, uint32_t vertex, uint32_t edge) {
    const Graph *graph = &draft->graph;
    const Arc *left[2];
    size_t count = 0;
    if (vertex < draft->sites->count) return 0;
    for (const Arc *arc = arcs_begin(graph, vertex); arc < arcs_end(graph, vertex); arc++) {
        if (arc->tag == edge || isinf(arc->length)) continue;
        if (count == 2) return 0;
        left[count++] = arc;
    }
    if (count < 2) return 0;
    return draft->edge_cost + left[0]->length + left[1]->length -
           space_distance(graph->space, graph_position(graph, left[0]->to),
                          graph_position(graph, left[1]->to));
}

double deletion_saving(const Draft *draft, uint32_t edge) {
    Edge ends = draft->drawing.edges.at[edge];
    return draft->lengths.at[edge] + draft->edge_cost + straightening(draft, ends.a, edge) +
           straightening(draft, ends.b, edge);
}

/* Gives the witness its shortest path without the edge, and takes the penalty from the budget. That
 * becomes negative if it does not suffice. */
static ss_status search_bypass(Deletion *deletion, const Draft *draft, PathFinder *finder,
                               uint32_t index, double *budget) {
    const Witness *witness = &draft->witnesses.at[index];
    Bypass bypass = {.witness = index, .first = (uint32_t)deletion->darts.count};
    Spring spring = witness_spring(draft, witness);
    spring.stiffness *= STIFFENING;
    spring.pull = witness->multiplier + spring.stiffness * witness->excess;
    double tension = greater(0, spring.pull);
    double most_pull = sqrt(tension * tension + 2 * spring.stiffness * *budget);
    double length = witness_limit(draft, witness) + witness->excess;
    TRY(find_path(finder, draft, witness->pair, deletion->edge,
                  length + (most_pull - spring.pull) / spring.stiffness, &deletion->darts,
                  &bypass.length));
    if (isinf(bypass.length)) {
        *budget = -1;
        return SS_OK;
    }
    *budget = greater(0, *budget - greater(0, spring_growth(spring, bypass.length - length)));
    bypass.hops = (uint32_t)deletion->darts.count - bypass.first;
    return allocated(ARRAY_PUSH(deletion->bypasses, bypass));
}

/* Puts the loop in the edge's place, if that leaves the witness half of its slack. */
static ss_status splice_bypass(Deletion *deletion, const Draft *draft, uint32_t index, bool *done) {
    const Witness *witness = &draft->witnesses.at[index];
    const uint32_t *path = witness_path(draft, witness);
    const IndexArray *loop = &deletion->loop;
    *done = false;
    if (!loop->count || witness->multiplier > 0 || witness->excess > 0) return SS_OK;
    TRY(allocated(
        ARRAY_RESERVE(deletion->darts, deletion->darts.count + witness->hops + loop->count)));
    uint32_t *start = deletion->darts.at + deletion->darts.count, *end = start;
    bool spliced = false;
    for (size_t hop = 0; hop < witness->hops; hop++) {
        if (path[hop] / 2 != deletion->edge) {
            end = path_extend(start, end, path[hop]);
            continue;
        }
        if (spliced) return SS_OK;
        spliced = true;
        for (size_t i = 0; i < loop->count; i++)
            end = path_extend(start, end,
                              path[hop] & 1 ? loop->at[loop->count - 1 - i] ^ 1 : loop->at[i]);
    }
    Bypass bypass = {.witness = index,
                     .first = (uint32_t)deletion->darts.count,
                     .hops = (uint32_t)(end - start)};
    bypass.length = path_length(draft, start, bypass.hops);
    *done = bypass.length < witness_limit(draft, witness) + witness->excess / 2;
    if (*done) deletion->darts.count += bypass.hops;
    return allocated(!*done || ARRAY_PUSH(deletion->bypasses, bypass));
}

static ss_status find_loop(Deletion *deletion, const Draft *draft, PathFinder *finder) {
    double most_slack = 0, length;
    for (size_t i = 0; i < deletion->affected.count; i++)
        most_slack =
            greater(most_slack, -draft->witnesses.at[deletion->affected.at[i].index].excess);
    return find_path(finder, draft, draft->drawing.edges.at[deletion->edge], deletion->edge,
                     draft->lengths.at[deletion->edge] + most_slack, &deletion->loop, &length);
}

ss_status plan_deletion(Deletion *deletion, const DeletionRules *rules, PathFinder *finder,
                        uint32_t edge) {
    const Draft *draft = rules->draft;
    KeyedArray *affected = &deletion->affected;
    double budget = rules->allowance * deletion_saving(draft, edge);
    deletion->edge = edge;
    deletion->bypasses.count = deletion->darts.count = deletion->loop.count = 0;
    TRY(list_affected(deletion, rules, edge));
    if (!affected->count) return SS_OK;
    /* The nearest pair is the likeliest to need the edge, and most edges are needed. */
    Keyed nearest = affected->at[0];
    for (size_t i = 1; i < affected->count; i++)
        if (affected->at[i].key < nearest.key) nearest = affected->at[i];
    TRY(search_bypass(deletion, draft, finder, nearest.index, &budget));
    if (budget >= 0) TRY(allocated(sort_keyed(affected->at, affected->count)));
    for (size_t i = 1; budget >= 0 && i < affected->count; i++) {
        bool done = affected->at[i].index == affected->at[i - 1].index;
        if (i == FEW_WITNESSES && affected->count - i >= FEW_WITNESSES)
            TRY(find_loop(deletion, draft, finder));
        if (!done) TRY(splice_bypass(deletion, draft, affected->at[i].index, &done));
        if (!done) TRY(search_bypass(deletion, draft, finder, affected->at[i].index, &budget));
    }
    if (budget < 0) deletion->edge = NONE;
    return SS_OK;
}

void deletion_free(Deletion *deletion) {
    free(deletion->bypasses.at);
    free(deletion->darts.at);
    free(deletion->affected.at);
    free(deletion->loop.at);
}
