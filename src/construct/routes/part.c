#include "construct/routes/part.h"

#include "base/status.h"

#include <float.h>

ss_status part_add_direct_edge(Part *part, Edge demand) {
    part->direct_edges++;
    return allocated(ARRAY_PUSH(part->edges, demand));
}

ss_status part_append(const Part *part, Network *network) {
    uint32_t shift = (uint32_t)(network->vertices.count - network->site_count), vertex;
    for (size_t i = 0; i < part->steiner_points.count; i++)
        if (!network_add_vertex(network, part->steiner_points.at[i], &vertex)) return SS_NO_MEMORY;
    for (size_t i = 0; i < part->edges.count; i++) {
        Edge edge = part->edges.at[i];
        if (!network_add_edge(network, edge.a + (edge.a < network->site_count ? 0 : shift),
                              edge.b + (edge.b < network->site_count ? 0 : shift)))
            return SS_NO_MEMORY;
    }
    return SS_OK;
}

void part_free(Part *part) {
    ARRAY_FREE(part->steiner_points);
    ARRAY_FREE(part->edges);
}

ss_status number_route_ends(Numbering *numbering, const Routes *routes, IndexArray *sites) {
    for (size_t i = 0; i < 2 * routes->list.count; i++) {
        Route route = routes->list.at[i / 2];
        uint32_t number;
        TRY(number_point(numbering, routes->points.at[i % 2 ? route.end - 1 : route.first],
                         &number));
        if (number == sites->count && !ARRAY_PUSH(*sites, i % 2 ? route.sites.b : route.sites.a))
            return SS_NO_MEMORY;
    }
    return SS_OK;
}

typedef struct {
    Part *part;
    const Sites *sites;
    const Frame *frame;
    Numbering numbering;
    IndexArray ends; /* the sites that have numbers */
} Drawing;

static ss_status vertex_at(Drawing *drawing, Point p, uint32_t *vertex) {
    uint32_t number;
    TRY(number_point(&drawing->numbering, p, &number));
    if (number < drawing->ends.count) {
        *vertex = drawing->ends.at[number];
        return SS_OK;
    }
    PointArray *steiner_points = &drawing->part->steiner_points;
    number -= (uint32_t)drawing->ends.count;
    *vertex = (uint32_t)drawing->sites->count + number;
    return allocated(number < steiner_points->count ||
                     ARRAY_PUSH(*steiner_points, frame_to_sites(drawing->frame, p)));
}

static ss_status draw_edge(Drawing *drawing, Point p, Point q) {
    Edge edge;
    TRY(vertex_at(drawing, p, &edge.a));
    TRY(vertex_at(drawing, q, &edge.b));
    return allocated(ARRAY_PUSH(drawing->part->edges, edge));
}

/* The furthest that a vertex is from its point in the frame: by rounding, or as a site was moved.
 */
static double greatest_shift(const Drawing *drawing) {
    double shift = 0;
    for (size_t i = 0; i < drawing->ends.count; i++) {
        Point moved = frame_to_sites(drawing->frame, drawing->numbering.points.at[i]);
        shift = greater(shift, distance(moved, drawing->sites->at[drawing->ends.at[i]]));
    }
    return shift + 4 * DBL_EPSILON; /* the sites' coordinates are below 1 */
}

static ss_status draw_routes(Drawing *drawing, double stretch, const Routes *routes,
                             const Overlay *overlay) {
    TRY(number_route_ends(&drawing->numbering, routes, &drawing->ends));
    const Point *points = routes->points.at, *at = drawing->sites->at;
    double shift = greatest_shift(drawing);
    for (size_t r = 0; r < routes->list.count; r++) {
        Route route = routes->list.at[r];
        double length = 0, edges = 0;
        for (uint32_t i = route.first; i + 1 < route.end; i++) {
            BreakpointRange range = overlay->ranges.at[i];
            length += distance(points[i], points[i + 1]);
            edges += range.from == NONE ? 1 : fabs((double)range.to - range.from);
            if (range.from == NONE) TRY(draw_edge(drawing, points[i], points[i + 1]));
        }
        /* A bound, since following every route through every breakpoint would take quadratic time.
         */
        if (length / drawing->frame->scale + 2 * shift * edges >
            stretch * distance(at[route.sites.a], at[route.sites.b]))
            TRY(part_add_direct_edge(drawing->part, route.sites));
    }
    for (size_t i = 0; i < overlay->breakpoints.count; i++) {
        const Breakpoint *breakpoint = &overlay->breakpoints.at[i];
        if (breakpoint->marks) TRY(draw_edge(drawing, breakpoint[0].at, breakpoint[1].at));
    }
    return SS_OK;
}

ss_status part_add_routes(Part *part, const Sites *sites, const Frame *frame, double stretch,
                          const Routes *routes, const Overlay *overlay) {
    Drawing drawing = {.part = part, .sites = sites, .frame = frame};
    ss_status status = draw_routes(&drawing, stretch, routes, overlay);
    numbering_free(&drawing.numbering);
    free(drawing.ends.at);
    return status;
}
