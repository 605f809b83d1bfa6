#include "measure/lattice.h"
#include "support/testing.h"

enum { SIDE = 15, CELLS = SIDE * SIDE, MAX_STEPS = 8 };

typedef struct {
    Point basis[2];
    int steps[MAX_STEPS][2];
    size_t step_count;
} Pattern;

static const Pattern PATTERNS[] = {
    {{{1, 0}, {0, 1}}, {{1, 0}, {0, 1}}, 2},
    {{{0.6, 0.8}, {-0.8, 0.6}}, {{1, 0}, {1, 1}, {0, 1}, {-1, 1}}, 4},
    {{{1, 0}, {0.5, 0.8660254037844386}}, {{1, 0}, {0, 1}, {-1, 1}}, 3},
    {{{3, 0}, {0, 1}}, {{1, 0}, {2, 1}, {1, 1}, {1, 2}, {0, 1}, {-1, 2}, {-1, 1}, {-2, 1}}, 8}};

typedef enum { WHOLE, SHORT_ROW, HOLE, LOST_EDGE, MOVED_POINT, FLAW_COUNT } Flaw;

static bool has_cell(Flaw flaw, int x, int y) {
    return x >= 0 && x < SIDE && y >= 0 && y < SIDE &&
           !(flaw == SHORT_ROW && y == SIDE - 1 && x > 5) && !(flaw == HOLE && x == 3 && y == 4);
}

/* Fills a graph that has room for all cells and steps. */
static void draw(const Pattern *pattern, Flaw flaw, ss_graph *graph) {
    uint32_t index[SIDE][SIDE];
    for (int cell = 0; cell < CELLS; cell++) {
        int x = cell % SIDE, y = cell / SIDE;
        if (!has_cell(flaw, x, y)) continue;
        index[x][y] = (uint32_t)graph->point_count;
        graph->vertices[graph->point_count++] =
            plus(scaled(pattern->basis[0], x), scaled(pattern->basis[1], y));
    }
    graph->vertex_count = graph->point_count;
    for (int cell = 0; cell < CELLS; cell++)
        for (size_t i = 0; i < pattern->step_count; i++) {
            int x = cell % SIDE, y = cell / SIDE;
            int to_x = x + pattern->steps[i][0], to_y = y + pattern->steps[i][1];
            if (has_cell(flaw, x, y) && has_cell(flaw, to_x, to_y) &&
                !(flaw == LOST_EDGE && x == 11 && y == 2 && i == 1))
                graph->edges[graph->edge_count++] = (ss_edge){index[x][y], index[to_x][to_y]};
        }
    if (flaw == MOVED_POINT) graph->vertices[index[2][2]].x += 1e-8;
}

static bool measure_as_lattice(const ss_graph *drawn, ss_stretch *stretch) {
    Sites sites;
    Network network;
    Graph graph;
    bool found;
    assert_int_equal(sites_make(&sites, drawn->vertices, drawn->point_count, NULL), SS_OK);
    assert_int_equal(network_make(&network, &sites), SS_OK);
    for (const ss_edge *edge = drawn->edges; edge < drawn->edges + drawn->edge_count; edge++)
        assert_true(network_add_edge(&network, sites.site_of[edge->a], sites.site_of[edge->b]));
    assert_int_equal(graph_from_network(&graph, &network), SS_OK);
    assert_int_equal(lattice_stretch(&sites, &graph, stretch, &found), SS_OK);
    graph_free(&graph);
    network_free(&network);
    sites_free(&sites);
    return found;
}

static void a_lattice_gets_its_maximum_and_a_flawed_one_is_declined(void **state) {
    (void)state;
    for (size_t i = 0; i < sizeof PATTERNS / sizeof *PATTERNS; i++)
        for (Flaw flaw = WHOLE; flaw < FLAW_COUNT; flaw++) {
            ss_point points[CELLS];
            ss_edge edges[CELLS * MAX_STEPS];
            ss_graph graph = {.vertices = points, .edges = edges};
            draw(&PATTERNS[i], flaw, &graph);
            ss_stretch stretch = {.max = 1};
            bool found = measure_as_lattice(&graph, &stretch);
            assert_int_equal(found, flaw <= SHORT_ROW);
            if (found) assert_close(stretch.max, brute_stretch(&graph), SS_ROUNDING);
        }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_lattice_gets_its_maximum_and_a_flawed_one_is_declined)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
