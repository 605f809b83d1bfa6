#include "graph/search.h"

#include "base/status.h"

#include <assert.h>
#include <string.h>

/* A relay must leave this share of its own allowed detour unused, or it would hide little else. The
 * margin outweighs the rounding of that test. */
static const double RELAY_SLACK = 0.1, RELAY_MARGIN = 0x1p-49;

/* Above the degrees of a spanner, unless ε is tiny. */
enum { HUB_DEGREE = 512 };

ss_status search_reset(Search *search, const Graph *graph) {
    size_t count = graph->vertices.count;
    if (search->stamp >= UINT32_MAX - 4) search->stamp = 0, search->labels.count = 0;
    if (search->labels.count < count) {
        if (!ARRAY_RESERVE(search->labels, count)) return SS_NO_MEMORY;
        memset(search->labels.at + search->labels.count, 0,
               (count - search->labels.count) * sizeof(Label));
        search->labels.count = count;
    }
    search->stamp += 2;
    search->heap.count = search->work = 0;
    search->settled_early = false;
    return SS_OK;
}

/* The order in which a search settles vertices, and when it has enough. */
typedef struct {
    enum { BY_PATH, TOWARDS_TARGET, ALONG_CONE } order; /* Dijkstra's, A*, and see search_cone */
    ss_space space;
    bool chained;
    PathQuery query;
    const SearchCone *cone;
    size_t site_count, sites_in_cone;
} Strategy;

static inline double straight_distance(ss_space space, Position p, Position q) {
    return space == SS_PLANE ? distance(xy_of(p), xy_of(q)) : distance3(p, q);
}

/* Whether the search ends at the vertex just settled, whose path has this length. */
static inline bool ends_at(Strategy *strategy, const Graph *graph, uint32_t vertex, double path) {
    const PathQuery *query = &strategy->query;
    if (strategy->order == ALONG_CONE)
        return vertex < strategy->site_count &&
               search_cone_holds(strategy->cone, graph_point(graph, vertex)) &&
               --strategy->sites_in_cone == 0;
    if (vertex == query->to) return true;
    if (vertex >= query->relay_count) return false;
    double straight = straight_distance(strategy->space, graph_position(graph, vertex),
                                        graph_position(graph, query->to));
    return (1 + RELAY_SLACK * (query->stretch - 1)) * path +
               query->stretch * space_at_most(strategy->space, straight) <
           query->limit * (1 - RELAY_MARGIN);
}

/* Settles the target if it has an arc to the hub just settled, and any path within the limit will
 * do. Otherwise every search of a star would scan all its edges. */
static bool ends_from_hub(Search *search, const Graph *graph, const PathQuery *query,
                          uint32_t hub) {
    if (!query->relay_count || graph->vertices.at[query->to].degree >= HUB_DEGREE) return false;
    const Arc *back = graph_arc(graph, query->to, hub);
    if (!back) return false;
    Label label = label_after(search->labels.at[hub], hub, back, search->stamp + 1);
    if (label.length > query->limit) return false;
    search->labels.at[query->to] = label;
    return true;
}

/* Inlined so that each order gets its own loop, and so does the plane. */
__attribute__((always_inline)) static inline ss_status explore(Search *search, const Graph *graph,
                                                               Strategy strategy, uint32_t *end) {
    TRY(search_reset(search, graph));
    const PathQuery query = strategy.query;
    const Vertex *vertices = graph->vertices.at;
    const uint32_t reached = search->stamp, settled = reached + 1;
    const ss_space space = strategy.space;
    const Position goal = vertices[strategy.order == TOWARDS_TARGET ? query.to : query.from].at;
    double limit = query.limit;
    Label *labels = search->labels.at;
    labels[query.from] = (Label){.parent = NONE, .stamp = reached};
    if (!heap_push(&search->heap, 0, query.from)) return SS_NO_MEMORY;
    for (*end = NONE; search->heap.count && search->work <= query.max_work;) {
        uint32_t u = heap_pop(&search->heap).index;
        if (labels[u].stamp == settled) continue;
        labels[u].stamp = settled;
        if (strategy.order == BY_PATH) search->settled.at[search->settled.count++] = u;
        const Label here = labels[u];
        if (ends_at(&strategy, graph, u, here.length)) {
            *end = u;
            break;
        }
        size_t degree = vertices[u].degree;
        if (strategy.order == TOWARDS_TARGET && degree >= HUB_DEGREE &&
            ends_from_hub(search, graph, &query, u)) {
            *end = query.to;
            break;
        }
        if (!ARRAY_RESERVE(search->heap, search->heap.count + degree)) return SS_NO_MEMORY;
        search->work += degree;
        for (const Arc *own = arcs_begin(graph, u), *last = own + degree; own < last; own++) {
            const Arc step =
                          strategy.chained ? chains_extend(query.chains, u, *own, query.to) : *own,
                      *arc = &step;
            Label next = label_after(here, u, arc, reached);
            double length = next.length;
            double left =
                strategy.order == TOWARDS_TARGET
                    ? space_at_least(space, straight_distance(space, vertices[arc->to].at, goal))
                    : 0;
            if (length + left > limit) continue;
            Label *label = &labels[arc->to];
            if (label->stamp >= reached && label->length <= length) continue;
            if (label->stamp == settled) {
                search->settled_early = true;
                continue;
            }
            *label = next;
            double key = length + query.inflation * left;
            if (strategy.order == ALONG_CONE)
                key -= dot(strategy.cone->axis,
                           minus(graph_point(graph, arc->to), strategy.cone->apex));
            heap_sift_up(search->heap.at, search->heap.count++, (HeapEntry){key, arc->to});
            if (arc->to == query.to) limit = length;
        }
    }
    return SS_OK;
}

static PathQuery plain_query(uint32_t from, uint32_t to, double limit) {
    return (PathQuery){
        .from = from, .to = to, .limit = limit, .inflation = 1, .max_work = SIZE_MAX};
}

ss_status search_pair(Search *search, const Graph *graph, uint32_t from, uint32_t to,
                      double limit) {
    uint32_t end;
    return search_query(search, graph, plain_query(from, to, limit), &end);
}

ss_status search_ball(Search *search, const Graph *graph, uint32_t from, double limit) {
    uint32_t end;
    search->settled.count = 0;
    TRY(allocated(ARRAY_RESERVE(search->settled, graph->vertices.count)));
    Strategy strategy = {.order = BY_PATH, .query = plain_query(from, NONE, limit)};
    return explore(search, graph, strategy, &end);
}

ss_status search_cone(Search *search, const Graph *graph, uint32_t from, size_t site_count,
                      const SearchCone *cone) {
    uint32_t end;
    Strategy strategy = {.order = ALONG_CONE,
                         .query = plain_query(from, NONE, INFINITY),
                         .cone = cone,
                         .site_count = site_count};
    for (uint32_t site = 0; site < site_count; site++)
        strategy.sites_in_cone += search_cone_holds(cone, graph_point(graph, site));
    return strategy.sites_in_cone ? explore(search, graph, strategy, &end)
                                  : search_reset(search, graph);
}

ss_status search_query(Search *search, const Graph *graph, PathQuery query, uint32_t *reached) {
    assert(query.inflation >= 1);
    Strategy strategy = {.order = TOWARDS_TARGET, .space = SS_PLANE, .query = query};
    bool chained = query.chains && query.chains->ends.count;
    if (graph->space == SS_PLANE && !chained) return explore(search, graph, strategy, reached);
    strategy.space = graph->space;
    strategy.chained = chained;
    return explore(search, graph, strategy, reached);
}

ss_status search_trace(const Search *search, uint32_t vertex, IndexArray *path) {
    for (; vertex != NONE; vertex = search->labels.at[vertex].parent)
        if (!ARRAY_PUSH(*path, vertex)) return SS_NO_MEMORY;
    return SS_OK;
}

void search_free(Search *search) {
    free(search->labels.at);
    free(search->heap.at);
    free(search->settled.at);
    *search = (Search){0};
}
