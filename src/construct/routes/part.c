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
} PartBuilder;

static ss_status vertex_at(PartBuilder *builder, Point p, uint32_t *vertex) {
    uint32_t number;
    TRY(number_point(&builder->numbering, p, &number));
    if (number < builder->ends.count) {
        *vertex = builder->ends.at[number];
        return SS_OK;
    }
    PointArray *steiner_points = &builder->part->steiner_points;
    number -= (uint32_t)builder->ends.count;
    *vertex = (uint32_t)builder->sites->count + number;
    return allocated(number < steiner_points->count ||
                     ARRAY_PUSH(*steiner_points, frame_to_sites(builder->frame, p)));
}

static ss_status draw_edge(PartBuilder *builder, Point p, Point q) {
    Edge edge;
    TRY(vertex_at(builder, p, &edge.a));
    TRY(vertex_at(builder, q, &edge.b));
    return allocated(ARRAY_PUSH(builder->part->edges, edge));
}

/* The furthest that a vertex is from its point in the frame: by rounding, or as a site was moved.
 */
static double greatest_shift(const PartBuilder *builder) {
    double shift = 0;
    for (size_t i = 0; i < builder->ends.count; i++) {
        Point moved = frame_to_sites(builder->frame, builder->numbering.points.at[i]);
        shift = greater(shift, distance(moved, builder->sites->at[builder->ends.at[i]]));
    }
    return shift + 4 * DBL_EPSILON; /* the sites' coordinates are below 1 */
}

static ss_status draw_routes(PartBuilder *builder, double stretch, const Routes *routes,
                             const Overlay *overlay) {
    TRY(number_route_ends(&builder->numbering, routes, &builder->ends));
    const Point *points = routes->points.at, *at = builder->sites->at;
    double shift = greatest_shift(builder);
    for (size_t r = 0; r < routes->list.count; r++) {
        Route route = routes->list.at[r];
        double length = 0, edges = 0;
        for (uint32_t i = route.first; i + 1 < route.end; i++) {
            BreakpointRange range = overlay->ranges.at[i];
            length += distance(points[i], points[i + 1]);
            edges += range.from == NONE ? 1 : fabs((double)range.to - range.from);
            if (range.from == NONE) TRY(draw_edge(builder, points[i], points[i + 1]));
        }
        /* A bound, since following every route through every breakpoint would take quadratic time.
         */
        if (length / builder->frame->scale + 2 * shift * edges >
            stretch * distance(at[route.sites.a], at[route.sites.b]))
            TRY(part_add_direct_edge(builder->part, route.sites));
    }
    for (size_t i = 0; i < overlay->breakpoints.count; i++) {
        const Breakpoint *breakpoint = &overlay->breakpoints.at[i];
        if (breakpoint->marks) TRY(draw_edge(builder, breakpoint[0].at, breakpoint[1].at));
    }
    return SS_OK;
}

ss_status part_add_routes(Part *part, const Sites *sites, const Frame *frame, double stretch,
                          const Routes *routes, const Overlay *overlay) {
    PartBuilder builder = {.part = part, .sites = sites, .frame = frame};
    ss_status status = draw_routes(&builder, stretch, routes, overlay);
    numbering_free(&builder.numbering);
    free(builder.ends.at);
    return status;
}
