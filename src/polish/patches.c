#include "polish/patches.h"

/* A patch of about this many vertices fits a core's cache. A small draft is still cut in a few, for
 * the threads. */
enum { PATCH_VERTICES = 2048, LEAST_PATCH_VERTICES = 512, FEW_PATCHES = 4 };

/* A turn that has been seen, in the list of those of its first arc. */
typedef struct {
    uint32_t other_arc, next, paths;
} SeenTurn;

typedef struct {
    uint32_t turn, spring;
} Passage;

typedef struct {
    IndexArray latest; /* seen turn of each of the patch's arcs */
    ARRAY(SeenTurn) seen;
    ARRAY(Passage) passages;
    char own_cache_line[CACHE_LINE];
} TurnScratch;

/* Where a dart leaves from. */
typedef struct {
    uint32_t patch, arc; /* the arc is counted within the patch */
} DartPlace;

typedef struct {
    Patches *patches;
    DartPlace *places;    /* for each dart */
    EdgeArray *visits;    /* for each group: a patch, and a witness that passes through it */
    TurnScratch *scratch; /* for each worker */
} Cutting;

static void set_ranges(Patches *patches) {
    const Draft *draft = patches->draft;
    size_t site_count = draft->sites->count;
    uint32_t site = 0, steiner = (uint32_t)site_count;
    for (size_t i = 0; i < patches->count; i++) {
        Patch *patch = &patches->at[i];
        patch->first[0] = site;
        patch->first[1] = steiner;
        site = (uint32_t)((i + 1) * site_count / patches->count);
        while (steiner < draft->drawing.home.count && draft->drawing.home.at[steiner] < site)
            steiner++;
        patch->end[0] = site;
        patch->end[1] = steiner;
    }
}

static ss_status place_darts(void *context, size_t worker, size_t index) {
    (void)worker;
    Cutting *cutting = context;
    const Graph *graph = &cutting->patches->draft->graph;
    const Patch *patch = &cutting->patches->at[index];
    uint32_t next = 0;
    for (size_t kind = 0; kind < 2; kind++)
        for (uint32_t v = patch->first[kind]; v < patch->end[kind]; v++)
            for (const Arc *arc = arcs_begin(graph, v); arc < arcs_end(graph, v); arc++)
                cutting->places[dart_of_arc(v, arc)] =
                    (DartPlace){.patch = (uint32_t)index, .arc = next++};
    return SS_OK;
}

static ss_status list_visits(void *context, size_t worker, size_t group) {
    (void)worker;
    Cutting *cutting = context;
    const Draft *draft = cutting->patches->draft;
    EdgeArray visits = {0};
    bool room = true;
    for (size_t i = draft->first_witness[group]; i < draft->first_witness[group + 1]; i++) {
        const Witness *witness = &draft->witnesses.at[i];
        const uint32_t *path = witness_path(draft, witness);
        size_t first = visits.count;
        uint32_t last = NONE;
        for (size_t hop = 0; room && witness->hops && hop <= witness->hops; hop++) {
            uint32_t patch =
                cutting->places[hop < witness->hops ? path[hop] : path[hop - 1] ^ 1].patch;
            if (patch == last) continue;
            last = patch;
            size_t known = first;
            while (known < visits.count && visits.at[known].a != patch) known++;
            if (known == visits.count) room = ARRAY_PUSH(visits, (Edge){patch, (uint32_t)i});
        }
        cutting->patches->sharers[i] = (uint32_t)(visits.count - first);
    }
    cutting->visits[group] = visits;
    return allocated(room);
}

/* There is room for it. `other` is NONE where the path ends. */
static inline void note_passage(TurnScratch *scratch, uint32_t arc, uint32_t other,
                                uint32_t spring) {
    uint32_t low = arc < other ? arc : other, high = arc < other ? other : arc;
    uint32_t turn = scratch->latest.at[low];
    while (turn != NONE && scratch->seen.at[turn].other_arc != high)
        turn = scratch->seen.at[turn].next;
    if (turn == NONE) {
        turn = (uint32_t)scratch->seen.count++;
        scratch->seen.at[turn] = (SeenTurn){.other_arc = high, .next = scratch->latest.at[low]};
        scratch->latest.at[low] = turn;
    }
    scratch->seen.at[turn].paths++;
    scratch->passages.at[scratch->passages.count++] = (Passage){.turn = turn, .spring = spring};
}

static ss_status follow_paths(const Cutting *cutting, TurnScratch *scratch, size_t index) {
    const Draft *draft = cutting->patches->draft;
    const Patch *patch = &cutting->patches->at[index];
    scratch->seen.count = scratch->passages.count = 0;
    for (uint32_t i = 0; i < patch->witnesses.count; i++) {
        const Witness *witness = &draft->witnesses.at[patch->witnesses.at[i]];
        const uint32_t *path = witness_path(draft, witness);
        size_t most = scratch->passages.count + witness->hops + 1;
        TRY(allocated(most < NONE && ARRAY_RESERVE(scratch->passages, most) &&
                      ARRAY_RESERVE(scratch->seen, scratch->seen.count + witness->hops + 1)));
        DartPlace back = {.arc = NONE};
        for (size_t hop = 0; hop < witness->hops; hop++) {
            DartPlace on = cutting->places[path[hop]];
            if (on.patch == index) note_passage(scratch, on.arc, back.arc, i);
            back = cutting->places[path[hop] ^ 1];
        }
        if (back.patch == index) note_passage(scratch, back.arc, NONE, i);
    }
    return SS_OK;
}

/* Lists the turns vertex by vertex, and leaves in each seen one's `paths` its index in that list.
 */
static void order_turns(const Graph *graph, TurnScratch *scratch, Patch *patch) {
    uint32_t first_arc = 0, passed = 0;
    for (size_t kind = 0; kind < 2; kind++)
        for (uint32_t v = patch->first[kind]; v < patch->end[kind]; v++) {
            uint32_t degree = graph->vertices.at[v].degree;
            patch->first_turn.at[patch->first_turn.count++] = (uint32_t)patch->turns.count;
            for (uint32_t arc = 0; arc < degree; arc++)
                for (uint32_t i = scratch->latest.at[first_arc + arc]; i != NONE;) {
                    SeenTurn *seen = &scratch->seen.at[i];
                    uint32_t other = seen->other_arc == NONE ? degree : seen->other_arc - first_arc;
                    patch->turns.at[patch->turns.count] =
                        (Turn){.arcs = {arc, other}, .first = passed, .end = passed};
                    passed += seen->paths;
                    seen->paths = (uint32_t)patch->turns.count++;
                    i = seen->next;
                }
            first_arc += degree;
        }
    patch->first_turn.at[patch->first_turn.count++] = (uint32_t)patch->turns.count;
}

static ss_status find_turns(void *context, size_t worker, size_t index) {
    Cutting *cutting = context;
    const Graph *graph = &cutting->patches->draft->graph;
    Patch *patch = &cutting->patches->at[index];
    TurnScratch *scratch = &cutting->scratch[worker];
    size_t arcs = 0, vertices = 0;
    for (size_t kind = 0; kind < 2; kind++)
        for (uint32_t v = patch->first[kind]; v < patch->end[kind]; v++, vertices++)
            arcs += graph->vertices.at[v].degree;
    TRY(allocated(ARRAY_RESERVE(scratch->latest, arcs + 1)));
    for (size_t i = 0; i < arcs; i++) scratch->latest.at[i] = NONE;
    TRY(follow_paths(cutting, scratch, index));
    TRY(allocated(ARRAY_RESERVE(patch->first_turn, vertices + 1) &&
                  ARRAY_RESERVE(patch->turns, scratch->seen.count + 1) &&
                  ARRAY_RESERVE(patch->passing, scratch->passages.count + 1) &&
                  ARRAY_RESERVE(patch->springs, patch->witnesses.count + 1)));
    order_turns(graph, scratch, patch);
    for (size_t i = 0; i < scratch->passages.count; i++) {
        Passage passage = scratch->passages.at[i];
        Turn *turn = &patch->turns.at[scratch->seen.at[passage.turn].paths];
        patch->passing.at[turn->end++] = passage.spring;
    }
    return SS_OK;
}

static ss_status cut(Cutting *cutting) {
    Patches *patches = cutting->patches;
    const Draft *draft = patches->draft;
    set_ranges(patches);
    TRY(job_run_step(draft->job, patches->count, 1, place_darts, cutting));
    TRY(job_run_step(draft->job, draft->group_count, 4, list_visits, cutting));
    for (const EdgeArray *visits = cutting->visits; visits < cutting->visits + draft->group_count;
         visits++)
        for (size_t i = 0; i < visits->count; i++)
            TRY(allocated(ARRAY_PUSH(patches->at[visits->at[i].a].witnesses, visits->at[i].b)));
    return job_run_step(draft->job, patches->count, 1, find_turns, cutting);
}

ss_status patches_make(Patches *patches, Draft *draft) {
    size_t count = 1, vertices = draft->drawing.at.count, threads = draft->job->threads;
    /* Halving the sites follows their k-d tree. */
    while (vertices / count > (count < FEW_PATCHES ? 2 * LEAST_PATCH_VERTICES : 2 * PATCH_VERTICES))
        count *= 2;
    *patches = (Patches){.draft = draft,
                         .at = NEW_ZEROED(Patch, count),
                         .count = count,
                         .sharers = NEW(uint32_t, draft->witnesses.count)};
    Cutting cutting = {.patches = patches,
                       .places = NEW(DartPlace, 2 * draft->drawing.edges.count),
                       .visits = NEW_ZEROED(EdgeArray, draft->group_count),
                       .scratch = NEW_ZEROED(TurnScratch, threads)};
    bool ready =
        patches->at && patches->sharers && cutting.places && cutting.visits && cutting.scratch;
    ss_status status = ready ? cut(&cutting) : SS_NO_MEMORY;
    for (size_t i = 0; cutting.visits && i < draft->group_count; i++) free(cutting.visits[i].at);
    for (size_t i = 0; cutting.scratch && i < threads; i++) {
        free(cutting.scratch[i].latest.at);
        free(cutting.scratch[i].seen.at);
        free(cutting.scratch[i].passages.at);
    }
    free(cutting.places);
    free(cutting.visits);
    free(cutting.scratch);
    return status;
}

void patch_load_springs(const Patches *patches, Patch *patch) {
    for (size_t i = 0; i < patch->witnesses.count; i++) {
        uint32_t index = patch->witnesses.at[i];
        Spring spring = witness_spring(patches->draft, &patches->draft->witnesses.at[index]);
        spring.stiffness *= patches->sharers[index];
        patch->springs.at[i] = spring;
    }
}

void patches_free(Patches *patches) {
    for (size_t i = 0; patches->at && i < patches->count; i++) {
        Patch *patch = &patches->at[i];
        free(patch->witnesses.at);
        free(patch->springs.at);
        free(patch->first_turn.at);
        free(patch->turns.at);
        free(patch->passing.at);
    }
    free(patches->at);
    free(patches->sharers);
}
