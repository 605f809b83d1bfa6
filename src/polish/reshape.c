/* The patches propose moves in parallel; then those that do not clash are granted in turn. */
#include "polish/reshape.h"

#include "base/union_find.h"
#include "polish/bundles.h"
#include "polish/forks.h"
#include "polish/merges.h"
#include "polish/rebuild.h"
#include "polish/rungs.h"
#include "polish/trunks.h"

/* What one patch wants done. */
typedef struct {
    EdgeArray merges; /* a into b */
    ForkArray forks;
    TrunkArray trunks;
    RungArray rungs;
    BundleLeafArray leaves;
    char own_cache_line[CACHE_LINE];
} Proposals;

typedef struct {
    Star star;
    DoubleArray numbers;
    TrunkFinder finder;
    RungFinder rung_finder;
    BundleFinder bundle_finder;
    char own_cache_line[CACHE_LINE];
} ReshapeScratch;

typedef struct {
    Patches *patches;
    Moves moves;
    uint32_t *fork_of;       /* for each dart: one more than its fork's index in its patch, or 0 */
    bool *taken;             /* for each dart: it has been given a new tail */
    bool *bundled;           /* for each dart: its tail's patch has put it in a bundle */
    bool *pinned;            /* for each vertex: a merge counts on its staying */
    Proposals *proposals;    /* for each patch */
    ReshapeScratch *scratch; /* for each worker */
} Reshaping;

/* A spoke ends where its other end has been forked to; or half way, if another patch decides. */
static void allow_for_forks(const Reshaping *reshaping, Star *star, const ForkArray *forks) {
    for (Spoke *spoke = star->spokes.at; spoke < star->spokes.at + star->spokes.count; spoke++) {
        if (!patch_holds(star->patch, spoke->neighbour)) {
            spoke_aim(spoke, scaled3(spoke->far_end, 0.5));
            continue;
        }
        uint32_t fork = reshaping->fork_of[spoke->dart ^ 1];
        if (fork) spoke_aim(spoke, star_offset(star, forks->at[fork - 1].at));
    }
}

static ss_status propose_at(Reshaping *reshaping, ReshapeScratch *scratch, Proposals *proposals) {
    Draft *draft = reshaping->patches->draft;
    Star *star = &scratch->star;
    uint32_t target = star->vertex < draft->sites->count ? NONE : find_merge(draft, star);
    if (target != NONE) {
        draft->drawing.at.at[star->vertex] = graph_position(&draft->graph, target);
        if (patch_holds(star->patch, target)) reshaping->pinned[target] = true;
        return allocated(ARRAY_PUSH(proposals->merges, (Edge){star->vertex, target}));
    }
    if (draft->edge_cost > 0)
        TRY(find_bundle(&scratch->bundle_finder, draft, star, reshaping->bundled,
                        &proposals->leaves));
    if (reshaping->moves < MOVES_FORKS) return SS_OK;
    allow_for_forks(reshaping, star, &proposals->forks);
    size_t before = proposals->forks.count;
    TRY(find_forks(draft, star, &scratch->numbers, &proposals->forks));
    for (size_t i = before; i < proposals->forks.count; i++)
        for (size_t side = 0; side < 2; side++)
            reshaping->fork_of[proposals->forks.at[i].darts[side]] = (uint32_t)i + 1;
    return SS_OK;
}

static ss_status propose(void *context, size_t worker, size_t index) {
    Reshaping *reshaping = context;
    const Draft *draft = reshaping->patches->draft;
    Patch *patch = &reshaping->patches->at[index];
    ReshapeScratch *scratch = &reshaping->scratch[worker];
    Proposals *proposals = &reshaping->proposals[index];
    patch_load_springs(reshaping->patches, patch);
    if (reshaping->moves == MOVES_RUNGS)
        return find_rungs(&scratch->rung_finder, draft, patch, &proposals->rungs);
    if (reshaping->moves == MOVES_TRUNKS)
        TRY(find_trunks(&scratch->finder, draft, patch, &proposals->trunks));
    for (size_t kind = 0; kind < 2; kind++)
        for (uint32_t v = patch->first[kind]; v < patch->end[kind]; v++) {
            if (reshaping->pinned[v]) continue;
            TRY(allocated(star_take(&scratch->star, draft, patch, v, false)));
            TRY(propose_at(reshaping, scratch, proposals));
        }
    return SS_OK;
}

/* A vertex that takes in another stays where it is, and one that has gone takes in none. */
static void grant_merges(Reshaping *reshaping, uint32_t *becomes) {
    Draft *draft = reshaping->patches->draft;
    memset(reshaping->pinned, 0, draft->drawing.at.count * sizeof *reshaping->pinned);
    for (size_t i = 0; i < reshaping->patches->count; i++) {
        const EdgeArray *merges = &reshaping->proposals[i].merges;
        for (size_t j = 0; j < merges->count; j++) {
            Edge merge = merges->at[j];
            draft->drawing.at.at[merge.a] = graph_position(&draft->graph, merge.a);
            if (reshaping->pinned[merge.a] || becomes[merge.b] != merge.b) continue;
            becomes[merge.a] = merge.b;
            reshaping->pinned[merge.b] = true;
        }
    }
}

static uint32_t *tail_of(Drawing *drawing, uint32_t dart) {
    return dart & 1 ? &drawing->edges.at[dart / 2].b : &drawing->edges.at[dart / 2].a;
}

/* Adds a Steiner point on a stem from the dart's tail, and lets the dart leave from there. There is
 * room for it. */
static uint32_t branch(Reshaping *reshaping, uint32_t dart, Position at) {
    Drawing *drawing = &reshaping->patches->draft->drawing;
    uint32_t vertex = *tail_of(drawing, dart), fork = (uint32_t)drawing->at.count;
    drawing->at.at[drawing->at.count++] = at;
    drawing->home.at[drawing->home.count++] = drawing->home.at[vertex];
    drawing->edges.at[drawing->edges.count++] = (Edge){vertex, fork};
    *tail_of(drawing, dart) = fork;
    reshaping->taken[dart] = true;
    return fork;
}

/* Each end of each edge is forked, and the two forks at an end of the trunk are merged. */
static void grant_trunks(Reshaping *reshaping, const TrunkArray *trunks, uint32_t *becomes) {
    for (size_t i = 0; i < trunks->count; i++) {
        const Trunk *trunk = &trunks->at[i];
        if (reshaping->taken[trunk->darts[0]] || reshaping->taken[trunk->darts[1]]) continue;
        for (uint32_t end = 0; end < 2; end++) {
            uint32_t kept = branch(reshaping, trunk->darts[0] ^ end, trunk->ends[end]);
            becomes[branch(reshaping, trunk->darts[1] ^ end, trunk->ends[end])] = kept;
        }
    }
}

/* Each of the two vertices gets a fork for all its edges of the bundle, and the forks are merged.
 */
static void grant_bundles(Reshaping *reshaping, const BundleLeafArray *leaves, uint32_t *becomes) {
    Drawing *drawing = &reshaping->patches->draft->drawing;
    uint32_t forks[2] = {NONE, NONE};
    for (const BundleLeaf *leaf = leaves->at; leaf && leaf < leaves->at + leaves->count; leaf++) {
        if (leaf->first) forks[0] = forks[1] = NONE;
        if (reshaping->taken[leaf->darts[0]] || reshaping->taken[leaf->darts[1]]) continue;
        for (size_t side = 0; side < 2; side++) {
            if (forks[side] == NONE) forks[side] = branch(reshaping, leaf->darts[side], leaf->hub);
            *tail_of(drawing, leaf->darts[side]) = forks[side];
            reshaping->taken[leaf->darts[side]] = true;
        }
        becomes[forks[1]] = forks[0];
    }
}

/* Each of the two edges gets a fork; two in a row are the ends of a rung. */
static void grant_rungs(Reshaping *reshaping, const RungArray *rungs) {
    for (size_t i = 0; i < rungs->count; i++) {
        const Rung *rung = &rungs->at[i];
        if (reshaping->taken[rung->darts[0]] || reshaping->taken[rung->darts[1]]) continue;
        for (size_t end = 0; end < 2; end++)
            (void)branch(reshaping, rung->darts[end], rung->ends[end]);
    }
}

static void grant_forks(Reshaping *reshaping, const ForkArray *forks) {
    for (size_t i = 0; i < forks->count; i++) {
        Fork fork = forks->at[i];
        if (reshaping->taken[fork.darts[0]] || reshaping->taken[fork.darts[1]]) continue;
        uint32_t added = branch(reshaping, fork.darts[0], fork.at);
        *tail_of(&reshaping->patches->draft->drawing, fork.darts[1]) = added;
    }
}

static ss_status grant(Reshaping *reshaping) {
    Draft *draft = reshaping->patches->draft;
    Drawing *drawing = &draft->drawing;
    const Proposals *first = reshaping->proposals, *end = first + reshaping->patches->count;
    Edits edits = no_edits(draft);
    size_t added = 0;
    for (const Proposals *p = first; p < end; p++)
        added += p->forks.count + 4 * p->trunks.count + 2 * p->leaves.count + 3 * p->rungs.count;
    size_t most = drawing->at.count + added;
    TRY(allocated(most < NONE && ARRAY_RESERVE(drawing->at, most) &&
                  ARRAY_RESERVE(drawing->home, most) &&
                  ARRAY_RESERVE(drawing->edges, drawing->edges.count + added)));
    uint32_t *becomes = sets_make(most);
    if (!becomes) return SS_NO_MEMORY;
    grant_merges(reshaping, becomes);
    for (const Proposals *p = first; p < end; p++) grant_trunks(reshaping, &p->trunks, becomes);
    for (const Proposals *p = first; p < end; p++) grant_bundles(reshaping, &p->leaves, becomes);
    for (const Proposals *p = first; p < end; p++) grant_forks(reshaping, &p->forks);
    uint32_t rung_end = (uint32_t)drawing->at.count;
    for (const Proposals *p = first; p < end; p++) grant_rungs(reshaping, &p->rungs);
    for (; rung_end < drawing->at.count; rung_end += 2) /* after all the stems */
        drawing->edges.at[drawing->edges.count++] = (Edge){rung_end, rung_end + 1};
    edits.keep_unused = reshaping->moves == MOVES_RUNGS;
    edits.becomes = becomes;
    ss_status status = draft_rebuild(draft, edits);
    free(becomes);
    return status;
}

ss_status reshape(Patches *patches, Moves moves) {
    Draft *draft = patches->draft;
    size_t darts = 2 * draft->drawing.edges.count, threads = draft->job->threads;
    Reshaping reshaping = {.patches = patches,
                           .moves = moves,
                           .fork_of = NEW_ZEROED(uint32_t, darts),
                           .taken = NEW_ZEROED(bool, darts),
                           .bundled = NEW_ZEROED(bool, darts),
                           .pinned = NEW_ZEROED(bool, draft->drawing.at.count),
                           .proposals = NEW_ZEROED(Proposals, patches->count),
                           .scratch = NEW_ZEROED(ReshapeScratch, threads)};
    ss_status status = allocated(reshaping.fork_of && reshaping.taken && reshaping.bundled &&
                                 reshaping.pinned && reshaping.proposals && reshaping.scratch);
    if (status == SS_OK) status = job_run_step(draft->job, patches->count, 1, propose, &reshaping);
    if (status == SS_OK) status = grant(&reshaping);
    for (size_t i = 0; reshaping.proposals && i < patches->count; i++) {
        free(reshaping.proposals[i].merges.at);
        free(reshaping.proposals[i].forks.at);
        free(reshaping.proposals[i].trunks.at);
        free(reshaping.proposals[i].rungs.at);
        free(reshaping.proposals[i].leaves.at);
    }
    for (size_t i = 0; reshaping.scratch && i < threads; i++) {
        free(reshaping.scratch[i].star.spokes.at);
        free(reshaping.scratch[i].numbers.at);
        trunk_finder_free(&reshaping.scratch[i].finder);
        rung_finder_free(&reshaping.scratch[i].rung_finder);
        bundle_finder_free(&reshaping.scratch[i].bundle_finder);
    }
    free(reshaping.fork_of);
    free(reshaping.taken);
    free(reshaping.bundled);
    free(reshaping.pinned);
    free(reshaping.proposals);
    free(reshaping.scratch);
    return status;
}
