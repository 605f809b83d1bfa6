#include "polish/path_finder.h"

#include <string.h>

/* A search takes two stamps: for the vertices that it has seen, and those that it has settled. */
static bool reset(PathFinder *finder, size_t count) {
    if (finder->stamp >= UINT32_MAX - 4) finder->stamp = 0, finder->labels.count = 0;
    if (finder->labels.count < count) {
        if (!ARRAY_RESERVE(finder->labels, count)) return false;
        memset(finder->labels.at + finder->labels.count, 0,
               (count - finder->labels.count) * sizeof(PathLabel));
        finder->labels.count = count;
    }
    finder->stamp += 2;
    finder->open.count = 0;
    return true;
}

static ss_status trace(const PathFinder *finder, const Draft *draft, Edge ends, IndexArray *darts) {
    for (uint32_t v = ends.a; v != ends.b;) {
        uint32_t dart = finder->labels.at[v].dart ^ 1;
        TRY(allocated(ARRAY_PUSH(*darts, dart)));
        v = dart_head(draft->drawing.edges.at, dart);
    }
    return SS_OK;
}

/* Searches from b, so that the labels lead from a. Inlined, to give each space a loop of its own.
 */
__attribute__((always_inline)) static inline ss_status search_in(ss_space space, PathFinder *finder,
                                                                 const Graph *graph, Edge ends,
                                                                 uint32_t avoided, double limit,
                                                                 double *length) {
    const Vertex *vertices = graph->vertices.at;
    const uint32_t seen = finder->stamp, settled = seen + 1;
    const Position goal = vertices[ends.a].at;
    PathLabel *labels = finder->labels.at;
    size_t waiting = 0;
    labels[ends.b] = (PathLabel){.length = 0, .dart = NONE, .stamp = seen};
    for (uint32_t u = ends.b; u != ends.a;) {
        labels[u].stamp = settled;
        double here = labels[u].length;
        size_t degree = vertices[u].degree;
        TRY(allocated(ARRAY_RESERVE(finder->open, waiting + degree)));
        HeapEntry *open = finder->open.at;
        for (const Arc *arc = arcs_begin(graph, u), *end = arc + degree; arc < end; arc++) {
            Position left = minus3(vertices[arc->to].at, goal);
            double there = here + arc->length;
            double key =
                there + space_at_least(space, space == SS_PLANE ? norm(xy_of(left)) : norm3(left));
            PathLabel *label = &labels[arc->to];
            bool no_better = (label->length <= there) | (label->stamp == settled);
            if (!(key < limit) | (arc->tag == avoided) | ((label->stamp >= seen) & no_better))
                continue;
            *label = (PathLabel){.length = there, .dart = dart_of_arc(u, arc), .stamp = seen};
            size_t hole = waiting++;
            for (; hole > 0 && open[hole - 1].key < key; hole--) open[hole] = open[hole - 1];
            open[hole] = (HeapEntry){.key = key, .index = arc->to};
        }
        do {
            if (!waiting) return SS_OK;
            u = open[--waiting].index;
        } while (labels[u].stamp == settled);
    }
    *length = labels[ends.a].length;
    return SS_OK;
}

ss_status find_path(PathFinder *finder, const Draft *draft, Edge ends, uint32_t avoided,
                    double limit, IndexArray *darts, double *length) {
    const Graph *graph = &draft->graph;
    TRY(allocated(reset(finder, graph->vertices.count)));
    *length = INFINITY;
    TRY(graph->space == SS_PLANE ? search_in(SS_PLANE, finder, graph, ends, avoided, limit, length)
        : graph->space == SS_3D  ? search_in(SS_3D, finder, graph, ends, avoided, limit, length)
                                : search_in(SS_WGS84, finder, graph, ends, avoided, limit, length));
    return isinf(*length) ? SS_OK : trace(finder, draft, ends, darts);
}

void path_finder_free(PathFinder *finder) {
    free(finder->labels.at);
    free(finder->open.at);
}
