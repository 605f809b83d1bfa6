/* The edges are taken a district of sites at a time, those that would save most first. In a round
 * each of a fixed number of pruners goes on through its few, in parallel, until it has a plan to
 * delete one; then the plans that still hold are carried out in turn. */
#include "polish/prune.h"

#include "polish/deletion.h"
#include "polish/rebuild.h"

/* A district's part of the draft fits a core's cache. */
enum { PRUNERS = 16, DISTRICT_SITES = 1024 };

/* A pruner is handed at most this many edges at once, and fewer where that would upset their order.
 */
enum { MAX_HANDFUL = 16, LEAST_HANDFULS = 512 };

typedef struct {
    size_t next, end; /* its edges, in the queue */
    Deletion deletion;
    bool planned; /* to delete the next */
    char own_cache_line[CACHE_LINE];
} Pruner;

typedef struct {
    Draft *draft;
    DeletionRules rules; /* `rerouted` holds the round in which a path last changed */
    uint32_t round;
    uint32_t *edge_round; /* when each last gained a user */
    Keyed *queue;         /* all edges */
    size_t *first_queued; /* of each district, and one past the last */
    size_t handed_out;
    PathFinder *finders; /* for each worker */
    Pruner pruners[PRUNERS], *busy[PRUNERS];
} Pruning;

static size_t district_count(const Draft *draft) {
    return draft->sites->count / DISTRICT_SITES + 1;
}

static size_t district_of(const Draft *draft, size_t edge) {
    return draft->drawing.home.at[draft->drawing.edges.at[edge].b] / DISTRICT_SITES;
}

static ss_status sort_district(void *context, size_t worker, size_t district) {
    (void)worker;
    Pruning *pruning = context;
    Keyed *edges = pruning->queue + pruning->first_queued[district];
    size_t count = pruning->first_queued[district + 1] - pruning->first_queued[district];
    for (size_t i = 0; i < count; i++)
        edges[i].key = key_of_double(-deletion_saving(pruning->draft, edges[i].index));
    return allocated(sort_keyed(edges, count));
}

static ss_status queue_edges(Pruning *pruning) {
    const Draft *draft = pruning->draft;
    size_t *first = pruning->first_queued, count = draft->drawing.edges.count;
    for (size_t e = 0; e < count; e++) first[district_of(draft, e) + 2]++;
    for (size_t i = 0; i < district_count(draft); i++) first[i + 2] += first[i + 1];
    for (uint32_t e = 0; e < count; e++)
        pruning->queue[first[district_of(draft, e) + 1]++].index = e;
    return job_run_step(draft->job, district_count(draft), 1, sort_district, pruning);
}

static ss_status advance(void *context, size_t worker, size_t item) {
    Pruning *pruning = context;
    Pruner *pruner = pruning->busy[item];
    for (; pruner->next < pruner->end; pruner->next++) {
        TRY(plan_deletion(&pruner->deletion, &pruning->rules, &pruning->finders[worker],
                          pruning->queue[pruner->next].index));
        pruner->planned = pruner->deletion.edge != NONE;
        if (pruner->planned) break;
    }
    return SS_OK;
}

/* Whether this round's earlier deletions have left the plan as it was made. */
static bool still_holds(const Pruning *pruning, const Deletion *deletion) {
    bool holds = pruning->edge_round[deletion->edge] != pruning->round;
    for (size_t i = 0; i < deletion->bypasses.count; i++)
        holds &= pruning->rules.rerouted[deletion->bypasses.at[i].witness] != pruning->round;
    for (size_t i = 0; holds && i < deletion->darts.count; i++)
        holds = pruning->draft->lengths.at[deletion->darts.at[i] / 2] < INFINITY;
    return holds;
}

static ss_status take_bypass(Pruning *pruning, Bypass bypass, const uint32_t *darts) {
    Draft *draft = pruning->draft;
    Witness *witness = &draft->witnesses.at[bypass.witness];
    IndexArray *pool = &draft->pools[witness->pair.a / GROUP_SITES];
    TRY(allocated(pool->count + bypass.hops < NONE &&
                  ARRAY_RESERVE(*pool, pool->count + bypass.hops)));
    /* It is listed already for the darts that the old path begins and ends with too. */
    const uint32_t *old = witness_path(draft, witness);
    size_t shared = fewer(witness->hops, bypass.hops), head = 0, tail = 0;
    while (head < shared && old[head] == darts[head]) head++;
    while (head + tail < shared && old[witness->hops - 1 - tail] == darts[bypass.hops - 1 - tail])
        tail++;
    for (size_t hop = head; hop + tail < bypass.hops; hop++) {
        TRY(allocated(users_add(&pruning->rules.users, darts[hop] / 2, bypass.witness)));
        pruning->edge_round[darts[hop] / 2] = pruning->round;
    }
    if (bypass.hops > witness->hops) {
        witness->first = (uint32_t)pool->count;
        pool->count += bypass.hops;
    }
    memcpy(pool->at + witness->first, darts, bypass.hops * sizeof *darts);
    witness->hops = bypass.hops;
    witness->excess = bypass.length - witness_limit(draft, witness);
    pruning->rules.rerouted[bypass.witness] = pruning->round;
    return SS_OK;
}

static ss_status carry_out(Pruning *pruning, Pruner *pruner) {
    Draft *draft = pruning->draft;
    const Deletion *deletion = &pruner->deletion;
    pruner->planned = false;
    if (!still_holds(pruning, deletion)) return SS_OK;
    pruner->next++;
    Edge ends = draft->drawing.edges.at[deletion->edge];
    draft->lengths.at[deletion->edge] = graph_arc(&draft->graph, ends.a, ends.b)->length =
        graph_arc(&draft->graph, ends.b, ends.a)->length = INFINITY;
    for (size_t i = 0; i < deletion->bypasses.count; i++) {
        Bypass bypass = deletion->bypasses.at[i];
        TRY(take_bypass(pruning, bypass, deletion->darts.at + bypass.first));
    }
    return SS_OK;
}

static ss_status next_round(void *context, size_t *count) {
    Pruning *pruning = context;
    size_t edges = pruning->draft->drawing.edges.count;
    size_t handful = fewer(edges / LEAST_HANDFULS + 1, MAX_HANDFUL);
    pruning->round++;
    for (Pruner *pruner = pruning->pruners; pruner < pruning->pruners + PRUNERS; pruner++) {
        if (pruner->planned) TRY(carry_out(pruning, pruner));
        if (pruner->next == pruner->end) {
            pruner->next = pruning->handed_out;
            pruner->end = pruning->handed_out = fewer(pruning->handed_out + handful, edges);
        }
        if (pruner->next < pruner->end) pruning->busy[(*count)++] = pruner;
    }
    return job_report(pruning->draft->job, (double)pruning->handed_out / (double)edges);
}

ss_status prune(Draft *draft, double allowance) {
    Pruning pruning = {.draft = draft,
                       .rules = {.draft = draft,
                                 .rerouted = NEW_ZEROED(uint32_t, draft->witnesses.count),
                                 .allowance = allowance},
                       .edge_round = NEW_ZEROED(uint32_t, draft->drawing.edges.count),
                       .queue = NEW(Keyed, draft->drawing.edges.count),
                       .first_queued = NEW_ZEROED(size_t, district_count(draft) + 2),
                       .finders = NEW_ZEROED(PathFinder, draft->job->threads)};
    ss_status status = allocated(pruning.rules.rerouted && pruning.edge_round && pruning.queue &&
                                 pruning.first_queued && pruning.finders);
    if (status == SS_OK) status = queue_edges(&pruning);
    if (status == SS_OK) status = users_make(&pruning.rules.users, draft);
    if (status == SS_OK) status = job_run_rounds(draft->job, next_round, advance, &pruning);
    for (size_t i = 0; i < PRUNERS; i++) deletion_free(&pruning.pruners[i].deletion);
    for (size_t i = 0; pruning.finders && i < draft->job->threads; i++)
        path_finder_free(&pruning.finders[i]);
    users_free(&pruning.rules.users);
    free(pruning.rules.rerouted);
    free(pruning.edge_round);
    free(pruning.queue);
    free(pruning.first_queued);
    free(pruning.finders);
    return status == SS_OK ? draft_rebuild(draft, no_edits(draft)) : status;
}
