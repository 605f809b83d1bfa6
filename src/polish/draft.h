/* The network that polish is working on, and the pairs that hold it in shape.
 *
 * Polish minimises the augmented Lagrangian of "least cost, with every witness's path within its
 * limit": the weight, plus the price of the edges, plus each witness's penalty. */
#ifndef POLISH_DRAFT_H
#define POLISH_DRAFT_H

#include "base/job.h"
#include "graph/graph.h"

/* A pair of sites whose path is a constraint. */
typedef struct {
    Edge pair;
    uint32_t first, hops; /* its path from pair.a: darts in the pool of that site's group */
    double distance;
    double excess;     /* of its path over its limit; negative when there is slack */
    double multiplier; /* the weight that a unit less of path is thought to be worth */
} Witness;

typedef ARRAY(Witness) WitnessArray;

/* The witnesses of this many consecutive sites are a group: one task, and one pool of darts. */
enum { GROUP_SITES = 16 };

/* A network, the sites first, whose Steiner points are not yet rounded to what can be written. */
typedef struct {
    PositionArray at;
    IndexArray home; /* a site near each vertex; Steiner points are sorted by it */
    EdgeArray edges; /* each has a < b */
} Drawing;

typedef struct {
    Job *job;
    const Sites *sites;
    double epsilon, edge_cost;
    double limit_share; /* of its allowed detour that a witness may use */
    double stiffness;   /* an excess of the whole allowed detour gives a tension of this over ε */
    uint64_t seed;      /* for the next moves that gamble */
    Drawing drawing;
    Graph graph;            /* of the drawing; an arc's tag is its edge. It cannot grow. */
    DoubleArray lengths;    /* of the edges */
    WitnessArray witnesses; /* sorted by pair.a */
    size_t group_count;
    size_t *first_witness; /* of each group, and one past the last */
    IndexArray *pools;     /* for each group */
} Draft;

/* A dart is an edge with a direction: 2e goes from a to b, and 2e + 1 back. */
static inline uint32_t dart_tail(const Edge *edges, uint32_t dart) {
    return dart & 1 ? edges[dart / 2].b : edges[dart / 2].a;
}

static inline uint32_t dart_head(const Edge *edges, uint32_t dart) {
    return dart_tail(edges, dart ^ 1);
}

static inline uint32_t dart_of_arc(uint32_t from, const Arc *arc) {
    return 2 * arc->tag + (from > arc->to);
}

/* Extends the path from `start` to `end`, and gives its new end. Going back cancels. */
static inline uint32_t *path_extend(const uint32_t *start, uint32_t *end, uint32_t dart) {
    if (end > start && end[-1] == (dart ^ 1)) return end - 1;
    *end = dart;
    return end + 1;
}

static inline double path_length(const Draft *draft, const uint32_t *darts, size_t hops) {
    double length = 0;
    for (size_t i = 0; i < hops; i++) length += draft->lengths.at[darts[i] / 2];
    return length;
}

static inline const uint32_t *witness_path(const Draft *draft, const Witness *witness) {
    return draft->pools[witness->pair.a / GROUP_SITES].at + witness->first;
}

static inline double witness_limit(const Draft *draft, const Witness *witness) {
    return witness->distance * (1 + draft->limit_share * draft->epsilon);
}

/* A witness's penalty as a function of its path's length. Its derivative is the tension. */
typedef struct {
    double pull;      /* the tension, or negative when there is none */
    double stiffness; /* the pull's derivative */
} Spring;

/* A pair that is only a little past its limit still takes a whole edge to repair. So the cost of an
 * edge stiffens a spring as this many times as much distance would. */
#define EDGE_COST_STIFFENING 40

static inline Spring witness_spring(const Draft *draft, const Witness *witness) {
    double stiffness = draft->stiffness / (draft->epsilon * draft->epsilon * witness->distance);
    if (draft->edge_cost > 0)
        stiffness *= 1 + EDGE_COST_STIFFENING * draft->edge_cost / witness->distance;
    return (Spring){.pull = witness->multiplier + stiffness * witness->excess,
                    .stiffness = stiffness};
}

/* How much the penalty grows if the path gets longer by `change`. */
static inline double spring_growth(Spring spring, double change) {
    double before = greater(0, spring.pull);
    double after = greater(0, spring.pull + spring.stiffness * change);
    return (after - before) * (after + before) / (2 * spring.stiffness);
}

/* Makes the graph and the homes of a network. The witnesses lose their paths and keep their
 * multipliers. Its Steiner points are in no order until draft_rebuild. */
ss_status draft_load(Draft *draft, const Network *network);
/* `network` holds the same sites, and is overwritten. */
ss_status draft_store(const Draft *draft, Network *network);
/* Frees all but the witnesses' pairs and multipliers. */
void draft_unload(Draft *draft);
void draft_free(Draft *draft);

/* Makes the graph's arcs from the drawing's edges, without their lengths. */
ss_status draft_link(Draft *draft);

/* Brings the graph, the lengths and the excesses up to date with the drawing's positions. */
ss_status draft_update_lengths(Draft *draft);

/* Replaces a pool by a copy of the darts, with little room to spare. */
ss_status pool_store(IndexArray *pool, const uint32_t *darts, size_t count);

void drawing_free(Drawing *drawing);

#endif
