#include "polish/rebuild.h"

#include "base/union_find.h"

#include <stdatomic.h>
#include <string.h>

enum { GROUPS_PER_TASK = 4 };

typedef struct {
    Draft *draft;
    Edits edits;
    atomic_bool *used; /* for each edge */
    uint32_t *becomes; /* for each vertex */
    uint32_t *new_vertex;
    uint32_t *new_dart; /* for each edge, of its first dart; NONE if it is gone */
    Drawing next;
    IndexArray *spare_pools; /* for each worker */
} Rebuild;

static bool is_used(const Rebuild *rebuild, size_t edge) {
    return atomic_load_explicit(&rebuild->used[edge], memory_order_relaxed);
}

static void mark(Rebuild *rebuild, size_t edge) {
    /* Reading first leaves the cache line shared. */
    if (!is_used(rebuild, edge))
        atomic_store_explicit(&rebuild->used[edge], true, memory_order_relaxed);
}

static void mark_stems(Rebuild *rebuild, uint32_t from, uint32_t to) {
    Edits edits = rebuild->edits;
    if (from == to) return;
    if (from >= edits.first_fork) mark(rebuild, from - edits.first_fork + edits.first_stem);
    if (to >= edits.first_fork) mark(rebuild, to - edits.first_fork + edits.first_stem);
}

static ss_status mark_used(void *context, size_t worker, size_t group) {
    (void)worker;
    Rebuild *rebuild = context;
    const Draft *draft = rebuild->draft;
    for (size_t i = draft->first_witness[group]; i < draft->first_witness[group + 1]; i++) {
        const Witness *witness = &draft->witnesses.at[i];
        const uint32_t *path = witness_path(draft, witness);
        const Edge *edges = draft->drawing.edges.at;
        uint32_t at = witness->pair.a;
        for (size_t hop = 0; hop < witness->hops; hop++) {
            mark_stems(rebuild, at, dart_tail(edges, path[hop]));
            mark(rebuild, path[hop] / 2);
            at = dart_head(edges, path[hop]);
        }
        if (witness->hops) mark_stems(rebuild, at, witness->pair.b);
    }
    return SS_OK;
}

/* Up to three of a vertex's distinct neighbours. */
typedef struct {
    uint32_t count, first[2];
} Neighbours;

static void meet(Neighbours *known, uint32_t other) {
    if (known->count > 2 || (known->count > 0 && known->first[0] == other) ||
        (known->count > 1 && known->first[1] == other))
        return;
    if (known->count < 2) known->first[known->count] = other;
    known->count++;
}

/* Merges each Steiner point with one or two neighbours into one, which makes no path longer. Sets
 * new_vertex to NONE for the vertices that go. */
static ss_status dissolve(Rebuild *rebuild) {
    const Drawing *drawing = &rebuild->draft->drawing;
    uint32_t *becomes = rebuild->becomes;
    Neighbours *known = NEW_ZEROED(Neighbours, drawing->at.count);
    if (!known) return SS_NO_MEMORY;
    for (size_t e = 0; e < drawing->edges.count; e++) {
        uint32_t a = sets_find(becomes, drawing->edges.at[e].a);
        uint32_t b = sets_find(becomes, drawing->edges.at[e].b);
        if (a == b || !is_used(rebuild, e)) continue;
        meet(&known[a], b);
        meet(&known[b], a);
    }
    for (uint32_t v = 0; v < drawing->at.count; v++) {
        bool steiner = v >= rebuild->draft->sites->count;
        for (uint32_t i = 0; steiner && known[v].count < 3 && i < known[v].count; i++)
            if (becomes[v] == v) becomes[v] = sets_find(becomes, known[v].first[i]);
        rebuild->new_vertex[v] = steiner && (becomes[v] != v || !known[v].count) ? NONE : v;
    }
    free(known);
    return SS_OK;
}

/* Turns counts at [1..count] into the first index of each key at [0..count). */
static void accumulate(uint32_t *first, size_t count) {
    for (size_t i = 0; i < count; i++) first[i + 1] += first[i];
}

static ss_status number_vertices(Rebuild *rebuild) {
    const Draft *draft = rebuild->draft;
    size_t site_count = draft->sites->count, count = draft->drawing.at.count;
    uint32_t *first = NEW_ZEROED(uint32_t, site_count + 1), *new_vertex = rebuild->new_vertex;
    bool ready =
        first && ARRAY_RESERVE(rebuild->next.at, count) && ARRAY_RESERVE(rebuild->next.home, count);
    if (ready) {
        first[0] = (uint32_t)site_count;
        for (size_t v = site_count; v < count; v++)
            first[draft->drawing.home.at[v] + 1] += new_vertex[v] != NONE;
        accumulate(first, site_count);
        rebuild->next.at.count = rebuild->next.home.count = first[site_count];
        for (size_t v = 0; v < count; v++) {
            if (new_vertex[v] == NONE) continue;
            if (v >= site_count) new_vertex[v] = first[draft->drawing.home.at[v]]++;
            rebuild->next.at.at[new_vertex[v]] = draft->drawing.at.at[v];
            rebuild->next.home.at[new_vertex[v]] = draft->drawing.home.at[v];
        }
        for (uint32_t v = 0; v < count; v++)
            new_vertex[v] = new_vertex[sets_find(rebuild->becomes, v)];
    }
    free(first);
    return allocated(ready);
}

static Edge new_ends(const Rebuild *rebuild, size_t edge) {
    Edge old = rebuild->draft->drawing.edges.at[edge];
    return (Edge){rebuild->new_vertex[old.a], rebuild->new_vertex[old.b]};
}

/* Sorts the edges by their higher end, and keeps one of each bundle between the same ends. */
static void merge_edges(Rebuild *rebuild, uint32_t *first, uint32_t *order, uint32_t *latest) {
    size_t count = rebuild->draft->drawing.edges.count;
    uint32_t *higher = rebuild->new_dart;
    for (size_t e = 0; e < count; e++) {
        Edge ends = new_ends(rebuild, e);
        bool stays = is_used(rebuild, e) && ends.a != ends.b;
        higher[e] = !stays ? NONE : ends.a > ends.b ? ends.a : ends.b;
        if (stays) first[higher[e] + 1]++;
    }
    accumulate(first, rebuild->next.at.count);
    size_t staying = first[rebuild->next.at.count];
    for (uint32_t e = 0; e < count; e++)
        if (higher[e] != NONE) order[first[higher[e]]++] = e;
    EdgeArray *edges = &rebuild->next.edges;
    for (size_t i = 0; i < staying; i++) {
        Edge ends = new_ends(rebuild, order[i]);
        bool reversed = ends.a > ends.b;
        if (reversed) ends = (Edge){ends.b, ends.a};
        /* One more than the last edge made from this lower end. */
        if (!latest[ends.a] || edges->at[latest[ends.a] - 1].b != ends.b) {
            edges->at[edges->count++] = ends;
            latest[ends.a] = (uint32_t)edges->count;
        }
        rebuild->new_dart[order[i]] = 2 * (latest[ends.a] - 1) + reversed;
    }
}

static ss_status number_edges(Rebuild *rebuild) {
    size_t count = rebuild->draft->drawing.edges.count;
    uint32_t *first = NEW_ZEROED(uint32_t, rebuild->next.at.count + 1);
    uint32_t *latest = NEW_ZEROED(uint32_t, rebuild->next.at.count);
    uint32_t *order = NEW_ZEROED(uint32_t, count);
    bool ready = first && latest && order && ARRAY_RESERVE(rebuild->next.edges, count + 1);
    if (ready) merge_edges(rebuild, first, order, latest);
    free(first);
    free(latest);
    free(order);
    return allocated(ready);
}

/* Appends a dart under its new name to the path that starts at `start`. */
static uint32_t *append_dart(const Rebuild *rebuild, const uint32_t *start, uint32_t *end,
                             uint32_t dart) {
    uint32_t renamed = rebuild->new_dart[dart / 2];
    return renamed == NONE ? end : path_extend(start, end, renamed ^ (dart & 1));
}

/* Appends the stems between two vertices that were one. */
static uint32_t *append_stems(const Rebuild *rebuild, const uint32_t *start, uint32_t *end,
                              uint32_t from, uint32_t to) {
    uint32_t first_fork = (uint32_t)rebuild->edits.first_fork;
    uint32_t shift = (uint32_t)rebuild->edits.first_stem - first_fork;
    if (from == to) return end;
    if (from >= first_fork) end = append_dart(rebuild, start, end, 2 * (from + shift) + 1);
    if (to >= first_fork) end = append_dart(rebuild, start, end, 2 * (to + shift));
    return end;
}

static ss_status rewrite_paths(void *context, size_t worker, size_t group) {
    Rebuild *rebuild = context;
    Draft *draft = rebuild->draft;
    const Edge *edges = draft->drawing.edges.at;
    IndexArray *spare = &rebuild->spare_pools[worker], *pool = &draft->pools[group];
    /* Each dart gains at most a stem at either end. */
    TRY(allocated(ARRAY_RESERVE(*spare, 3 * pool->count + 1)));
    uint32_t *end = spare->at;
    for (size_t i = draft->first_witness[group]; i < draft->first_witness[group + 1]; i++) {
        Witness *witness = &draft->witnesses.at[i];
        const uint32_t *path = witness_path(draft, witness), *start = end;
        uint32_t at = witness->pair.a;
        for (size_t hop = 0; hop < witness->hops; hop++) {
            end = append_stems(rebuild, start, end, at, dart_tail(edges, path[hop]));
            end = append_dart(rebuild, start, end, path[hop]);
            at = dart_head(edges, path[hop]);
        }
        if (witness->hops) end = append_stems(rebuild, start, end, at, witness->pair.b);
        witness->first = (uint32_t)(start - spare->at);
        witness->hops = (uint32_t)(end - start);
    }
    return pool_store(pool, spare->at, (size_t)(end - spare->at));
}

static ss_status run_rebuild(Rebuild *rebuild) {
    Draft *draft = rebuild->draft;
    Edits edits = rebuild->edits;
    if (edits.becomes)
        memcpy(rebuild->becomes, edits.becomes, draft->drawing.at.count * sizeof *edits.becomes);
    for (size_t e = 0; edits.keep_unused && e < draft->drawing.edges.count; e++) mark(rebuild, e);
    TRY(job_run_step(draft->job, draft->group_count, GROUPS_PER_TASK, mark_used, rebuild));
    TRY(dissolve(rebuild));
    TRY(number_vertices(rebuild));
    TRY(number_edges(rebuild));
    TRY(job_run_step(draft->job, draft->group_count, GROUPS_PER_TASK, rewrite_paths, rebuild));
    Drawing old = draft->drawing;
    draft->drawing = rebuild->next;
    rebuild->next = old;
    TRY(draft_link(draft));
    return draft_update_lengths(draft);
}

ss_status draft_rebuild(Draft *draft, Edits edits) {
    size_t vertices = draft->drawing.at.count, edges = draft->drawing.edges.count;
    Rebuild rebuild = {.draft = draft,
                       .edits = edits,
                       .used = NEW_ZEROED(atomic_bool, edges),
                       .becomes = sets_make(vertices),
                       .new_vertex = NEW(uint32_t, vertices),
                       .new_dart = NEW(uint32_t, edges),
                       .spare_pools = NEW_ZEROED(IndexArray, draft->job->threads)};
    bool ready = rebuild.used && rebuild.becomes && rebuild.new_vertex && rebuild.new_dart &&
                 rebuild.spare_pools;
    ss_status status = ready ? run_rebuild(&rebuild) : SS_NO_MEMORY;
    for (size_t i = 0; rebuild.spare_pools && i < draft->job->threads; i++)
        free(rebuild.spare_pools[i].at);
    free(rebuild.spare_pools);
    free(rebuild.used);
    free(rebuild.becomes);
    free(rebuild.new_vertex);
    free(rebuild.new_dart);
    drawing_free(&rebuild.next);
    return status;
}
