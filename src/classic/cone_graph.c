#include "classic/cone_graph.h"

#include "base/random.h"
#include "classic/cones.h"
#include "classic/edge_limit.h"
#include "geometry/turn.h"

#include <stdatomic.h>
#include <string.h>

typedef struct {
    NeighbourSearch search;
    EdgeArray edges;
    char own_cache_line[CACHE_LINE];
} ConeWorker;

typedef struct {
    const Sites *sites;
    Cones cones;
    ConeWorker *workers;
    atomic_size_t chosen;
} ConeGraphBuilder;

/* The least of first, first + step, ... cones for which sin(share of a cone) is within `sine`. */
static size_t fewest_cones(size_t first, size_t step, double share, double sine) {
    sine *= 1 - 1e-8; /* room for a direction's rounding, even at the least ε */
    /* sin x > 0.95x up to the widest angle in question, so this start is never too high. */
    size_t count =
        first +
        step * (size_t)(greater(0, 0.95 * FULL_TURN * share / sine - (double)first) / (double)step);
    while (unit_at_turn(share / (double)count).y > sine) count += step;
    return count;
}

/* Foresees a refusal from a few sites, so that it comes before the work. Points on a line fill
 * two cones each, so the number of cones alone would refuse too much. */
static ss_status check_sample(ConeGraphBuilder *builder) {
    enum { SAMPLE = 256 };
    size_t count = builder->sites->count, chosen = 0;
    if ((double)count * (double)fewer(builder->cones.count, count) <= MAX_CLASSIC_EDGES)
        return SS_OK;
    NeighbourSearch *search = &builder->workers[0].search;
    Random random = {0};
    for (int i = 0; i < SAMPLE; i++) {
        TRY(cone_neighbours(search, &builder->cones, builder->sites, random_below(&random, count)));
        chosen += search->found.count;
        if ((double)chosen * (double)count / SAMPLE > MAX_CLASSIC_EDGES) return SS_PAST_LIMIT;
    }
    return SS_OK;
}

static ss_status join_neighbours(void *context, size_t worker, size_t site) {
    ConeGraphBuilder *builder = context;
    NeighbourSearch *search = &builder->workers[worker].search;
    EdgeArray *edges = &builder->workers[worker].edges;
    TRY(cone_neighbours(search, &builder->cones, builder->sites, (uint32_t)site));
    size_t found = search->found.count;
    if (atomic_fetch_add(&builder->chosen, found) + found > MAX_CLASSIC_EDGES) return SS_PAST_LIMIT;
    if (!ARRAY_RESERVE(*edges, edges->count + found)) return SS_NO_MEMORY;
    for (size_t i = 0; i < found; i++)
        edges->at[edges->count++] = (Edge){(uint32_t)site, search->found.at[i].site};
    return SS_OK;
}

static ss_status move_edges(EdgeArray *from, EdgeArray *to) {
    if (!from->count) return SS_OK;
    if (!ARRAY_RESERVE(*to, to->count + from->count)) return SS_NO_MEMORY;
    memcpy(to->at + to->count, from->at, from->count * sizeof(Edge));
    to->count += from->count;
    return SS_OK;
}

static ss_status cone_graph(Job *job, const Sites *sites, size_t cones, Nearness nearness,
                            Network *network) {
    ConeGraphBuilder builder = {.sites = sites, .workers = NEW_ZEROED(ConeWorker, job->threads)};
    if (!builder.workers) return SS_NO_MEMORY;
    ss_status status = cones_make(&builder.cones, cones, nearness);
    if (status == SS_OK) status = check_sample(&builder);
    if (status == SS_OK)
        status = job_run(job, sites->count, KD_LEAF_SIZE, join_neighbours, &builder);
    for (ConeWorker *worker = builder.workers; worker < builder.workers + job->threads; worker++) {
        if (status == SS_OK) status = move_edges(&worker->edges, &network->edges);
        free(worker->edges.at);
        neighbour_search_free(&worker->search);
    }
    free(builder.workers);
    cones_free(&builder.cones);
    if (status == SS_PAST_LIMIT)
        return refuse_edges(job->error, nearness == BY_BISECTOR ? "theta" : "yao");
    return status == SS_OK ? network_tidy(network) : status;
}

ss_status theta_graph(Job *job, const Sites *sites, double epsilon, Network *network,
                      size_t *cones) {
    *cones = fewest_cones(6, 4, 1.0 / 2, epsilon / 2);
    return cone_graph(job, sites, *cones, BY_BISECTOR, network);
}

ss_status yao_graph(Job *job, const Sites *sites, double epsilon, Network *network, size_t *cones) {
    *cones = fewest_cones(5, 2, 3.0 / 8, epsilon / (2 + 2 * epsilon));
    return cone_graph(job, sites, *cones, BY_DISTANCE, network);
}
