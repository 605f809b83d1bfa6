#include "geometry/predicates.h"
#include "graph/plane.h"
#include "support/testing.h"

static bool inside(Point a, Point b, Point p) {
    return orientation(a, b, p) == 0 && dot(minus(p, a), minus(p, b)) < 0;
}

/* Pairs of edges that cross, overlap, or touch anywhere but at a shared vertex. */
static size_t count_meetings(const ss_graph *graph) {
    size_t meetings = 0;
    for (const Edge *e = graph->edges; e < graph->edges + graph->edge_count; e++)
        for (const Edge *f = graph->edges; f < e; f++) {
            Point a = graph->vertices[e->a], b = graph->vertices[e->b];
            Point c = graph->vertices[f->a], d = graph->vertices[f->b];
            meetings += inside(a, b, c) || inside(a, b, d) || inside(c, d, a) || inside(c, d, b) ||
                        (orientation(a, b, c) * orientation(a, b, d) < 0 &&
                         orientation(c, d, a) * orientation(c, d, b) < 0);
        }
    return meetings;
}

static void no_edges_meet_and_no_weight_is_added(void **state) {
    (void)state;
    enum { COUNT = 16 };
    const ss_method methods[] = {SS_BHORE_TOTH, SS_STEINER_GREEDY, SS_WSPD};
    size_t before = 0;
    for (uint64_t seed = 0; seed < 3 * (uint64_t)SHAPE_NEAR_REPEATS; seed++) {
        Point *points = shape_points((Shape)(seed / 3), COUNT, seed);
        ss_options options = options_for(methods[seed % 3], 0.05);
        ss_result *loose = must_build(points, COUNT, options);
        options.plane = true;
        ss_result *plane = must_build(points, COUNT, options);
        before += count_meetings(&loose->graph);
        assert_int_equal(count_meetings(&plane->graph), 0);
        assert_at_most(plane->stats.weight, loose->stats.weight * (1 + 1e-9));
        assert_true(ss_result_holds(plane));
        ss_result_free(loose);
        ss_result_free(plane);
        free(points);
    }
    assert_true(before > 1000);
}

/* Each end of the first row or half circle is joined to `fan` ends of the second. */
static ss_status flatten(Network *network, size_t half, size_t fan, ss_error *error) {
    network->site_count = network->vertices.count;
    for (uint32_t i = 0; i < half * fan; i++)
        assert_true(network_add_edge(network, i / fan, half + (i / fan + i % fan) % half));
    ss_options options = ss_default_options();
    Job job = job_make(&options, error);
    ss_status status = make_plane(&job, network, 1e-9, 1e-3, &(PlaneStats){0});
    job_free(&job);
    return status;
}

static void many_lines_through_a_point_meet_at_one_vertex(void **state) {
    (void)state;
    enum { LINES = 37 };
    Network network = {0};
    for (int i = 0; i < 2 * LINES; i++) {
        Point p = {0.1 + 0.4 * cos(M_PI * i / LINES), 0.3 + 0.4 * sin(M_PI * i / LINES)};
        assert_true(ARRAY_PUSH(network.vertices, p));
    }
    assert_int_equal(flatten(&network, LINES, 1, NULL), SS_OK);
    assert_int_equal(network.vertices.count, 2 * LINES + 1);
    assert_int_equal(network.edges.count, 2 * LINES);
    network_free(&network);
}

static void too_many_crossings_are_refused(void **state) {
    (void)state;
    enum { ROW = 82 }; /* (82 choose 2) squared is just past the limit */
    Network network = {0};
    for (int i = 0; i < 2 * ROW; i++)
        assert_true(ARRAY_PUSH(network.vertices, (Point){i % ROW / 100.0, i < ROW ? 0 : 0.5}));
    assert_int_equal(flatten(&network, ROW, ROW, NULL), SS_PAST_LIMIT);
    assert_int_equal(network.vertices.count, 2 * ROW);
    network_free(&network);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_edges_meet_and_no_weight_is_added),
        cmocka_unit_test(many_lines_through_a_point_meet_at_one_vertex),
        cmocka_unit_test(too_many_crossings_are_refused)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
