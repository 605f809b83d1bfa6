#include "construct/routes/straighten.h"

#include "base/status.h"

/* A junction must save this share of its edges' weight. Less than that comes only from the frame,
 * which parts sites on one line by a few of its units. */
static const double LEAST_SAVING = 1e-9;

/* The share of their weight that the routes may gain by that. Lemma 14 of docs/proof.md needs a
 * limit. */
static const double MAX_GAIN = 1e-6;

typedef struct {
    const Sites *sites;
    const Frame *frame;
    Numbering numbering;
    IndexArray vertex_of; /* for each number; the sites come first */
    size_t site_numbers;
    IndexArray bends; /* the numbers along each route, with NONE after its last */
    KeyedArray edges; /* each with the index in `bends` of its second end */
    double weight;    /* of the edges added, in the frame's units */
} Straightener;

static ss_status add_bend(Straightener *straightener, Point p) {
    uint32_t number;
    TRY(number_point(&straightener->numbering, p, &number));
    return allocated(ARRAY_PUSH(straightener->bends, number));
}

/* A route can have a junction only where the set of routes that run with it changes. */
static ss_status list_bends(Straightener *straightener, const Routes *routes,
                            const Overlay *overlay, size_t index) {
    Route route = routes->list.at[index];
    uint64_t marks_behind = 0, alone = route_mark(index);
    for (uint32_t i = route.first; i + 1 < route.end; i++) {
        BreakpointRange range = overlay->ranges.at[i];
        if (range.from == NONE) {
            if (marks_behind != alone) TRY(add_bend(straightener, routes->points.at[i]));
            marks_behind = alone;
        }
        for (uint32_t breakpoint = range.from; breakpoint != range.to;) {
            uint32_t next = breakpoint < range.to ? breakpoint + 1 : breakpoint - 1;
            uint64_t marks = overlay->breakpoints.at[breakpoint < next ? breakpoint : next].marks;
            if (marks_behind != marks)
                TRY(add_bend(straightener, overlay->breakpoints.at[breakpoint].at));
            marks_behind = marks;
            breakpoint = next;
        }
    }
    TRY(add_bend(straightener, routes->points.at[route.end - 1]));
    return allocated(straightener->bends.count < NONE && ARRAY_PUSH(straightener->bends, NONE));
}

/* How routes pass through a point. */
typedef struct {
    uint32_t neighbours[3];
    uint8_t degree; /* 4 stands for any more */
    uint8_t passes; /* bit i: some route goes between the two neighbours other than the i-th */
    bool goes;
} Junction;

static unsigned neighbour_index(Junction *junction, uint32_t neighbour) {
    unsigned i = 0;
    while (i < 3 && i < junction->degree && junction->neighbours[i] != neighbour) i++;
    if (i == junction->degree) junction->degree++;
    if (i < 3) junction->neighbours[i] = neighbour;
    return i;
}

/* Whether a point of degree 3 saves no weight, as where two routes share only a step sideways. */
static bool is_idle(const Junction *junctions, const Point *points, size_t index) {
    const Junction *junction = &junctions[index];
    double with = 0, without = 0;
    for (unsigned i = 0; i < 3; i++) {
        const uint32_t *around = junction->neighbours;
        if (junctions[around[i]].goes) return false; /* its edges are about to change */
        with += distance(points[index], points[around[i]]);
        if (junction->passes >> i & 1)
            without += distance(points[around[(i + 1) % 3]], points[around[(i + 2) % 3]]);
    }
    return without <= with * (1 + LEAST_SAVING);
}

/* Lets routes skip the points that serve no purpose, and returns whether there were any. That can
 * make more: routes that part and meet again straighten into the same edge. */
static bool drop_bends(Straightener *straightener, Junction *junctions) {
    uint32_t *bends = straightener->bends.at;
    size_t count = straightener->bends.count, kept = 0;
    const PointArray *points = &straightener->numbering.points;
    memset(junctions, 0, points->count * sizeof *junctions);
    for (size_t i = 1; i + 1 < count; i++) {
        if (bends[i - 1] == NONE || bends[i] == NONE || bends[i + 1] == NONE) continue;
        Junction *junction = &junctions[bends[i]];
        unsigned in = neighbour_index(junction, bends[i - 1]);
        unsigned out = neighbour_index(junction, bends[i + 1]);
        if (junction->degree <= 3 && in != out) junction->passes |= (uint8_t)(1U << (3 - in - out));
    }
    for (size_t i = straightener->site_numbers; i < points->count; i++)
        junctions[i].goes = junctions[i].degree <= 2;
    for (size_t i = straightener->site_numbers; i < points->count; i++)
        if (junctions[i].degree == 3) junctions[i].goes = is_idle(junctions, points->at, i);
    for (size_t i = 0; i < count; i++)
        if (bends[i] == NONE ||
            (!junctions[bends[i]].goes && (kept == 0 || bends[kept - 1] != bends[i])))
            bends[kept++] = bends[i];
    straightener->bends.count = kept;
    return kept < count;
}

static Point position(const Straightener *straightener, uint32_t number) {
    return number < straightener->site_numbers
               ? straightener->sites->at[straightener->vertex_of.at[number]]
               : frame_to_sites(straightener->frame, straightener->numbering.points.at[number]);
}

static ss_status add_route(Straightener *straightener, Part *part, const uint32_t *bends) {
    uint32_t *vertex_of = straightener->vertex_of.at;
    for (size_t i = 1; bends[i] != NONE; i++) {
        uint32_t *vertex = &vertex_of[bends[i]];
        if (*vertex == NONE) {
            *vertex = (uint32_t)(straightener->sites->count + part->steiner_points.count);
            if (!ARRAY_PUSH(part->steiner_points, position(straightener, bends[i])))
                return SS_NO_MEMORY;
        }
        Keyed edge = {key_of_pair(vertex_of[bends[i - 1]], *vertex),
                      (uint32_t)(bends + i - straightener->bends.at)};
        if (!ARRAY_PUSH(straightener->edges, edge)) return SS_NO_MEMORY;
    }
    return SS_OK;
}

static ss_status add_routes(Straightener *straightener, Part *part, const Routes *routes,
                            double stretch) {
    while (straightener->vertex_of.count < straightener->numbering.points.count)
        if (!ARRAY_PUSH(straightener->vertex_of, NONE)) return SS_NO_MEMORY;
    const uint32_t *bends = straightener->bends.at;
    const Point *at = straightener->sites->at;
    for (size_t r = 0; r < routes->list.count; r++) {
        Edge demand = routes->list.at[r].sites;
        double length = 0;
        size_t count = 1;
        for (Point p = at[demand.a]; bends[count] != NONE; count++) {
            Point next = position(straightener, bends[count]);
            length += distance(p, next);
            p = next;
        }
        TRY(length <= stretch * distance(at[demand.a], at[demand.b])
                ? add_route(straightener, part, bends)
                : part_add_direct_edge(part, demand));
        bends += count + 1;
    }
    const Keyed *edges = straightener->edges.at;
    if (!sort_keyed(straightener->edges.at, straightener->edges.count)) return SS_NO_MEMORY;
    for (size_t i = 0; i < straightener->edges.count; i++) {
        if (i > 0 && edges[i].key == edges[i - 1].key) continue;
        Edge edge = {(uint32_t)(edges[i].key >> 32), (uint32_t)edges[i].key};
        if (!ARRAY_PUSH(part->edges, edge)) return SS_NO_MEMORY;
        const uint32_t *end = straightener->bends.at + edges[i].index;
        const Point *points = straightener->numbering.points.at;
        straightener->weight += distance(points[end[-1]], points[end[0]]);
    }
    return SS_OK;
}

static ss_status find_junctions(Straightener *straightener, const Routes *routes,
                                const Overlay *overlay) {
    TRY(number_route_ends(&straightener->numbering, routes, &straightener->vertex_of));
    straightener->site_numbers = straightener->vertex_of.count;
    for (size_t r = 0; r < routes->list.count; r++)
        TRY(list_bends(straightener, routes, overlay, r));
    Junction *junctions = NEW(Junction, straightener->numbering.points.count);
    if (!junctions) return SS_NO_MEMORY;
    while (drop_bends(straightener, junctions)) continue;
    free(junctions);
    return SS_OK;
}

ss_status straighten(Part *part, const Sites *sites, const Frame *frame, double stretch,
                     const Routes *routes, const Overlay *overlay) {
    Straightener straightener = {.sites = sites, .frame = frame};
    size_t edges = part->edges.count, direct_edges = part->direct_edges;
    ss_status status = find_junctions(&straightener, routes, overlay);
    if (status == SS_OK) status = add_routes(&straightener, part, routes, stretch);
    numbering_free(&straightener.numbering);
    free(straightener.vertex_of.at);
    free(straightener.bends.at);
    free(straightener.edges.at);
    if (status != SS_OK || straightener.weight <= (1 + MAX_GAIN) * overlay->weight) return status;
    part->steiner_points.count = 0;
    part->edges.count = edges;
    part->direct_edges = direct_edges;
    part->unstraightened = true;
    return part_add_routes(part, sites, frame, stretch, routes, overlay);
}
