#include "polish/draft.h"

#include <string.h>

enum { VERTICES_PER_TASK = 512, GROUPS_PER_TASK = 4 };

/* In metres. On the ellipsoid, space_distance may be off by more than 1e-7 beyond this. */
static const double LONG_EDGE = 1e6;

static double drawn_length(ss_space space, Position p, Position q) {
    double length = space_distance(space, p, q);
    if (space != SS_WGS84 || length < LONG_EDGE) return length;
    return geodesic_length(geodesic_degrees(p), geodesic_degrees(q), NULL);
}

static ss_status update_vertices(void *context, size_t worker, size_t item) {
    (void)worker;
    Draft *draft = context;
    const Position *at = draft->drawing.at.at;
    ss_space space = draft->sites->space;
    size_t end = fewer((item + 1) * VERTICES_PER_TASK, draft->drawing.at.count);
    for (uint32_t v = (uint32_t)(item * VERTICES_PER_TASK); v < end; v++) {
        draft->graph.vertices.at[v].at = at[v];
        for (Arc *arc = arcs_begin(&draft->graph, v); arc < arcs_end(&draft->graph, v); arc++) {
            arc->length = drawn_length(space, at[v], at[arc->to]);
            if (arc->to < v) draft->lengths.at[arc->tag] = arc->length;
        }
    }
    return SS_OK;
}

static ss_status update_excesses(void *context, size_t worker, size_t group) {
    (void)worker;
    Draft *draft = context;
    for (size_t i = draft->first_witness[group]; i < draft->first_witness[group + 1]; i++) {
        Witness *witness = &draft->witnesses.at[i];
        witness->excess = path_length(draft, witness_path(draft, witness), witness->hops) -
                          witness_limit(draft, witness);
    }
    return SS_OK;
}

ss_status draft_update_lengths(Draft *draft) {
    size_t tasks = draft->drawing.at.count / VERTICES_PER_TASK + 1;
    TRY(job_run_step(draft->job, tasks, 1, update_vertices, draft));
    return job_run_step(draft->job, draft->group_count, GROUPS_PER_TASK, update_excesses, draft);
}

ss_status draft_link(Draft *draft) {
    Graph *graph = &draft->graph;
    size_t count = draft->drawing.at.count, edge_count = draft->drawing.edges.count;
    TRY(allocated(2 * edge_count < NONE && ARRAY_RESERVE(graph->vertices, count) &&
                  ARRAY_RESERVE(graph->arcs, 2 * edge_count + 1) &&
                  ARRAY_RESERVE(draft->lengths, edge_count + 1)));
    Vertex *vertices = graph->vertices.at;
    const Edge *edges = draft->drawing.edges.at;
    graph->vertices.count = count;
    graph->arcs.count = 0;
    graph->edge_count = edge_count;
    for (size_t v = 0; v < count; v++) vertices[v].degree = 0;
    for (size_t e = 0; e < edge_count; e++) {
        vertices[edges[e].a].degree++;
        vertices[edges[e].b].degree++;
    }
    for (size_t v = 0; v < count; v++) {
        vertices[v].first = (uint32_t)graph->arcs.count;
        graph->arcs.count += vertices[v].degree;
        vertices[v].degree = 0;
    }
    for (uint32_t e = 0; e < edge_count; e++) {
        Vertex *a = &vertices[edges[e].a], *b = &vertices[edges[e].b];
        graph->arcs.at[a->first + a->degree++] = (Arc){.to = edges[e].b, .tag = e};
        graph->arcs.at[b->first + b->degree++] = (Arc){.to = edges[e].a, .tag = e};
    }
    return SS_OK;
}

ss_status pool_store(IndexArray *pool, const uint32_t *darts, size_t count) {
    if (count >= NONE) return SS_NO_MEMORY;
    if (count >= pool->capacity || count + count / 4 + 1 < pool->capacity) {
        size_t capacity = count + count / 16 + 1;
        ARRAY_FREE(*pool);
        pool->at = NEW(uint32_t, capacity);
        if (!pool->at) return SS_NO_MEMORY;
        pool->capacity = capacity;
    }
    if (count) memcpy(pool->at, darts, count * sizeof *darts);
    pool->count = count;
    return SS_OK;
}

/* Spreads homes outward from the sites; a vertex takes a neighbour's when that is nearer. */
static ss_status find_homes(Draft *draft) {
    const Position *at = draft->drawing.at.at;
    size_t count = draft->drawing.at.count, site_count = draft->sites->count;
    uint32_t *queue = ARRAY_RESERVE(draft->drawing.home, count) ? NEW(uint32_t, count) : NULL;
    if (!queue) return SS_NO_MEMORY;
    uint32_t *home = draft->drawing.home.at;
    draft->drawing.home.count = count;
    for (uint32_t v = 0; v < count; v++) home[v] = queue[v] = v < site_count ? v : NONE;
    for (size_t next = 0, end = site_count; next < end; next++) {
        uint32_t v = queue[next];
        for (Arc *arc = arcs_begin(&draft->graph, v); arc < arcs_end(&draft->graph, v); arc++) {
            uint32_t to = arc->to;
            if (home[to] == NONE) home[queue[end++] = to] = home[v];
            if (squared_distance3(at[to], at[home[v]]) < squared_distance3(at[to], at[home[to]]))
                home[to] = home[v];
        }
    }
    for (size_t v = site_count; v < count; v++)
        if (home[v] == NONE) home[v] = 0;
    free(queue);
    return SS_OK;
}

ss_status draft_load(Draft *draft, const Network *network) {
    Drawing *drawing = &draft->drawing;
    if (!draft->pools) {
        draft->group_count = (draft->sites->count + GROUP_SITES - 1) / GROUP_SITES;
        draft->first_witness = NEW_ZEROED(size_t, draft->group_count + 1);
        draft->pools = NEW_ZEROED(IndexArray, draft->group_count);
    }
    TRY(allocated(draft->pools && draft->first_witness &&
                  ARRAY_RESERVE(drawing->at, network->vertices.count) &&
                  ARRAY_RESERVE(drawing->edges, network->edges.count)));
    draft->graph.space = network->space;
    drawing->at.count = network->vertices.count;
    drawing->edges.count = network->edges.count;
    for (uint32_t v = 0; v < drawing->at.count; v++)
        drawing->at.at[v] = network_location(network, v).at;
    for (size_t e = 0; e < drawing->edges.count; e++) drawing->edges.at[e] = network->edges.at[e];
    for (size_t i = 0; i < draft->witnesses.count; i++)
        draft->witnesses.at[i].first = draft->witnesses.at[i].hops = 0;
    TRY(draft_link(draft));
    return find_homes(draft);
}

ss_status draft_store(const Draft *draft, Network *network) {
    const Drawing *drawing = &draft->drawing;
    TRY(allocated(network_resize(network, drawing->at.count) &&
                  ARRAY_RESERVE(network->edges, drawing->edges.count)));
    for (uint32_t v = (uint32_t)network->site_count; v < drawing->at.count; v++)
        network_move(network, v, space_round(network->space, drawing->at.at[v]));
    network->edges.count = drawing->edges.count;
    for (size_t e = 0; e < drawing->edges.count; e++) network->edges.at[e] = drawing->edges.at[e];
    return network_weld(network);
}

void drawing_free(Drawing *drawing) {
    ARRAY_FREE(drawing->at);
    ARRAY_FREE(drawing->home);
    ARRAY_FREE(drawing->edges);
}

void draft_unload(Draft *draft) {
    drawing_free(&draft->drawing);
    graph_free(&draft->graph);
    ARRAY_FREE(draft->lengths);
    for (size_t i = 0; draft->pools && i < draft->group_count; i++) ARRAY_FREE(draft->pools[i]);
}

void draft_free(Draft *draft) {
    draft_unload(draft);
    ARRAY_FREE(draft->witnesses);
    free(draft->pools);
    free(draft->first_witness);
}
