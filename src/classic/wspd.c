#include "classic/wspd.h"

#include "classic/edge_limit.h"

#include <stdatomic.h>

/* A node of the fair-split tree, stored in preorder: its first child comes right after it. */
typedef struct {
    Point centre;    /* where `site` is */
    double radius;   /* 0 in a leaf, which holds one site */
    uint32_t site;   /* the nearest to the middle of the cluster's box */
    uint32_t second; /* child */
} Cluster;

typedef struct {
    Cluster *clusters;
    double separation;
    size_t *first_edge; /* for each cluster, of the pairs across its two children */
    atomic_size_t total;
    Edge *edges;
} Decomposition;

static Cluster cluster_of(const Point *at, const uint32_t *sites, size_t count, Point middle) {
    uint32_t central = sites[0];
    for (size_t i = 1; i < count; i++)
        if (squared_distance(at[sites[i]], middle) < squared_distance(at[central], middle))
            central = sites[i];
    double farthest = 0;
    for (size_t i = 0; i < count; i++)
        farthest = greater(farthest, squared_distance(at[sites[i]], at[central]));
    return (Cluster){.centre = at[central], .radius = sqrt(farthest), .site = central};
}

/* Moves to the front the sites in the lower half of the box's longer side; both halves get some. */
static size_t split(const Point *at, uint32_t *sites, size_t count, Box box) {
    bool by_x = box.high.x - box.low.x >= box.high.y - box.low.y;
    double low = by_x ? box.low.x : box.low.y, high = by_x ? box.high.x : box.high.y;
    size_t lower = 0;
    for (size_t i = 0; i < count; i++) {
        uint32_t site = sites[i];
        double place = by_x ? at[site].x : at[site].y;
        if (place - low > high - place) continue;
        sites[i] = sites[lower];
        sites[lower++] = site;
    }
    return lower;
}

/* Two levels halve the box, so SS_MIN_RELATIVE_GAP keeps the depth under 700. */
static void build_tree(Cluster *clusters, uint32_t root, const Point *at, uint32_t *sites,
                       size_t count) {
    Box box = {at[sites[0]], at[sites[0]]};
    for (size_t i = 1; i < count; i++) box = box_with(box, at[sites[i]]);
    clusters[root] = cluster_of(at, sites, count, between(box.low, box.high, 0.5));
    if (count == 1) return;
    size_t lower = split(at, sites, count, box);
    clusters[root].second = root + 2 * (uint32_t)lower;
    build_tree(clusters, root + 1, at, sites, lower);
    build_tree(clusters, clusters[root].second, at, sites + lower, count - lower);
}

/* Adds the well-separated pairs across a and b to *count, and to `edges` unless that is NULL. */
static void find_pairs(const Decomposition *wspd, uint32_t a, uint32_t b, Edge *edges,
                       size_t *count) {
    const Cluster *p = &wspd->clusters[a], *q = &wspd->clusters[b];
    double needed = wspd->separation * (p->radius + q->radius);
    if (squared_distance(p->centre, q->centre) >= needed * needed) {
        if (edges) edges[*count] = (Edge){p->site, q->site};
        ++*count;
    } else if (*count <= MAX_CLASSIC_EDGES) {
        uint32_t larger = p->radius >= q->radius ? a : b, other = larger == a ? b : a;
        find_pairs(wspd, larger + 1, other, edges, count);
        find_pairs(wspd, wspd->clusters[larger].second, other, edges, count);
    }
}

static size_t pair_children(const Decomposition *wspd, size_t cluster, Edge *edges) {
    size_t count = 0;
    uint32_t second = wspd->clusters[cluster].second;
    if (second) find_pairs(wspd, (uint32_t)cluster + 1, second, edges, &count);
    return count;
}

static ss_status count_pairs(void *context, size_t worker, size_t cluster) {
    (void)worker;
    Decomposition *wspd = context;
    size_t count = pair_children(wspd, cluster, NULL);
    size_t first = wspd->first_edge[cluster] = atomic_fetch_add(&wspd->total, count);
    return first + count > MAX_CLASSIC_EDGES ? SS_PAST_LIMIT : SS_OK;
}

static ss_status write_pairs(void *context, size_t worker, size_t cluster) {
    (void)worker;
    Decomposition *wspd = context;
    (void)pair_children(wspd, cluster, wspd->edges + wspd->first_edge[cluster]);
    return SS_OK;
}

/* Counting first costs little, and lets a refusal come before any memory goes on edges. */
static ss_status decompose(Job *job, Decomposition *wspd, size_t cluster_count, EdgeArray *edges) {
    enum { GRAIN = 64 };
    ss_status status = job_run_step(job, cluster_count, GRAIN, count_pairs, wspd);
    if (status == SS_PAST_LIMIT) return refuse_edges(job->error, "wspd");
    size_t total = atomic_load(&wspd->total);
    if (status != SS_OK || total == 0) return status;
    if (!ARRAY_RESERVE(*edges, total)) return SS_NO_MEMORY;
    wspd->edges = edges->at;
    TRY(job_run(job, cluster_count, GRAIN, write_pairs, wspd));
    edges->count = total;
    return SS_OK;
}

ss_status wspd_spanner(Job *job, const Sites *sites, double epsilon, Network *network,
                       double *separation) {
    *separation = 2 + 2 / epsilon;
    size_t cluster_count = 2 * sites->count - 1;
    uint32_t *order = NEW(uint32_t, sites->count);
    Decomposition wspd = {.clusters = NEW(Cluster, cluster_count),
                          .separation = *separation * (1 + SS_ROUNDING),
                          .first_edge = NEW(size_t, cluster_count)};
    ss_status status = allocated(order && wspd.clusters && wspd.first_edge);
    if (status == SS_OK) {
        for (uint32_t site = 0; site < sites->count; site++) order[site] = site;
        build_tree(wspd.clusters, 0, sites->at, order, sites->count);
        status = decompose(job, &wspd, cluster_count, &network->edges);
    }
    free(order);
    free(wspd.clusters);
    free(wspd.first_edge);
    return status == SS_OK ? network_tidy(network) : status;
}
