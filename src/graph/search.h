/* Shortest paths. A Search is reusable scratch space: once warm, it allocates nothing. */
#ifndef GRAPH_SEARCH_H
#define GRAPH_SEARCH_H

#include "base/heap.h"
#include "graph/chains.h"
#include "graph/cone_search.h"

typedef struct {
    double length;
    double lost; /* to rounding, and added to the next arc: a path may have a million edges */
    uint32_t parent;
    uint32_t stamp; /* the search's stamp once reached, and one more once settled */
} Label;

/* The label at the end of an arc from `vertex`, by Kahan's summation. */
static inline Label label_after(Label label, uint32_t vertex, const Arc *arc, uint32_t stamp) {
    double step = arc->length + label.lost, length = label.length + step;
    return (Label){
        .length = length, .lost = (label.length - length) + step, .parent = vertex, .stamp = stamp};
}

/* All zeros to start. */
typedef struct {
    ARRAY(Label) labels;
    uint32_t stamp;
    Heap heap;
    IndexArray settled; /* by the last search_ball, in order */
    size_t work;        /* arcs scanned by the last search */
    bool settled_early; /* it met a shorter path to a settled vertex, as weighted A* may */
} Search;

/* A* from `from` until `to` is settled, within the ellipse of paths no longer than `limit`. */
ss_status search_pair(Search *search, const Graph *graph, uint32_t from, uint32_t to, double limit);

/* A search for a path within `limit` that may also end at a relay: a vertex below `relay_count`
 * from which a path of the given stretch would do. */
typedef struct {
    uint32_t from, to;
    double limit, stretch;
    size_t relay_count;
    double inflation;     /* of the distance left in a key: 1 for A*, more for weighted A* */
    size_t max_work;      /* it gives up after scanning so many arcs */
    const Chains *chains; /* the graph's, or NULL; a path through them cannot be traced */
} PathQuery;

/* Gives `to` or a relay, settled, or else NONE. That proves there is no path within the limit only
 * if the search did not give up, and either the inflation is 1 or it settled nothing early. */
ss_status search_query(Search *search, const Graph *graph, PathQuery query, uint32_t *reached);

/* Dijkstra's algorithm: settles every vertex within `limit` of `from`. */
ss_status search_ball(Search *search, const Graph *graph, uint32_t from, double limit);

/* Settles the vertices below `site_count` that are in the cone, and can be reached from the vertex
 * `from` at its apex. Vertices go by how much longer their path is than its progress along the
 * axis, so a graph that serves the cone well is searched only near it. */
ss_status search_cone(Search *search, const Graph *graph, uint32_t from, size_t site_count,
                      const SearchCone *cone);

/* The length of the last search's path to `vertex`; INFINITY if it did not settle it. */
static inline double search_length(const Search *search, uint32_t vertex) {
    if (vertex >= search->labels.count) return INFINITY;
    Label label = search->labels.at[vertex];
    return label.stamp == search->stamp + 1 ? label.length : INFINITY;
}

/* Appends the path from a settled vertex back to the search's start. */
ss_status search_trace(const Search *search, uint32_t vertex, IndexArray *path);

/* Forgets all labels and makes room for the graph's, for searches written elsewhere. */
ss_status search_reset(Search *search, const Graph *graph);

void search_free(Search *search);

#endif
