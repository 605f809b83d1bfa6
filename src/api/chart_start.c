#include "api/chart_start.h"

/* Of ε. The rest absorbs the distortion that a pair meets within its own ellipse, which is far less
 * than the chart's; only long pairs can run out of it. */
static const double LEAST_CHART_SHARE = 0.9;

double chart_epsilon(const Chart *chart, double epsilon) {
    return greater((1 + epsilon) / chart->distortion - 1, LEAST_CHART_SHARE * epsilon);
}

/* The flat run's input points are the sites on the Earth. */
static ss_status map_sites(Run *flat, const Chart *chart, const Sites *sites) {
    Point *points = NEW(Point, sites->count);
    if (!points) return SS_NO_MEMORY;
    for (size_t i = 0; i < sites->count; i++) points[i] = chart_map(chart, sites->position[i]);
    ss_status status = sites_make(&flat->sites, points, sites->count, flat->job.error);
    free(points);
    return status == SS_OK ? network_make(&flat->network, &flat->sites) : status;
}

static uint32_t lifted_vertex(const Sites *flat, uint32_t vertex) {
    return vertex < flat->count ? flat->first_copy[vertex]
                                : vertex + (uint32_t)(flat->input_count - flat->count);
}

static ss_status lift(Network *network, const Chart *chart, const Run *flat) {
    for (size_t v = flat->sites.count; v < flat->network.vertices.count; v++) {
        Location place = chart_lift(chart, scaled(flat->network.vertices.at[v], flat->sites.unit));
        uint32_t added;
        TRY(allocated(network_add_location(network, place, &added)));
    }
    for (size_t i = 0; i < flat->network.edges.count; i++) {
        Edge edge = flat->network.edges.at[i];
        TRY(allocated(network_add_edge(network, lifted_vertex(&flat->sites, edge.a),
                                       lifted_vertex(&flat->sites, edge.b))));
    }
    return network_weld(network);
}

ss_status start_in_chart(Run *run, const Chart *chart, PlanarStages stages,
                         const ss_options *options) {
    Run flat = {
        .job = run->job, .epsilon = chart_epsilon(chart, run->epsilon), .result = run->result};
    ss_status status = map_sites(&flat, chart, &run->sites);
    if (status == SS_OK) status = stages(&flat, options);
    if (status == SS_OK) status = lift(&run->network, chart, &flat);
    sites_free(&flat.sites);
    network_free(&flat.network);
    return status;
}
