#include "base/random.h"
#include "graph/search.h"
#include "support/testing.h"

enum { RING = 80, CHORDS = 12, SPOKES = 600 };

static Graph circle_of(size_t count) {
    Graph graph = {0};
    for (uint32_t i = 0, added; i < count; i++) {
        double angle = 2 * M_PI * i / (double)count;
        assert_true(graph_add_vertex(
            &graph, space_locate(SS_PLANE, (Point){cos(angle), sin(angle)}, 0), &added));
    }
    return graph;
}

static PathQuery query_between(uint32_t from, uint32_t to, double limit) {
    return (PathQuery){
        .from = from, .to = to, .limit = limit, .stretch = 1, .inflation = 1, .max_work = SIZE_MAX};
}

static void chains_save_work_and_change_no_length(void **state) {
    (void)state;
    Graph graph = circle_of(RING);
    for (uint32_t i = 0; i < RING; i++) assert_true(graph_add_edge(&graph, i, (i + 1) % RING, i));
    Chains chains = {0};
    Search plain = {0}, chained = {0};
    Random random = {1};
    assert_true(chains_find(&chains, &graph));
    for (size_t chords = 0; chords < CHORDS; chords++) {
        for (uint32_t from = 0; from < RING; from++) {
            assert_int_equal(search_ball(&plain, &graph, from, INFINITY), SS_OK);
            for (uint32_t to = 0, reached; to < RING; to++) {
                PathQuery query = query_between(from, to, INFINITY);
                query.chains = &chains;
                assert_int_equal(search_query(&chained, &graph, query, &reached), SS_OK);
                assert_close(search_length(&chained, to), search_length(&plain, to), 1e-15);
                assert_true(chained.work <= 4 + 6 * chords);
            }
        }
        uint32_t a = random_below(&random, RING), b = (a + 2 + random_below(&random, 40)) % RING;
        assert_true(chains_cut(&chains, a) && chains_cut(&chains, b) &&
                    graph_add_edge(&graph, a, b, NONE));
    }
    search_free(&plain);
    search_free(&chained);
    chains_free(&chains);
    graph_free(&graph);
}

static void a_hub_is_crossed_without_a_scan_and_within_the_limit(void **state) {
    (void)state;
    Graph graph = circle_of(SPOKES);
    uint32_t hub, reached;
    assert_true(graph_add_vertex(&graph, (Location){0}, &hub));
    for (uint32_t i = 0; i < SPOKES; i++) assert_true(graph_add_edge(&graph, i, hub, i));
    Search search = {0};
    PathQuery query = query_between(0, 1, 2.001);
    query.relay_count = SPOKES;
    query.stretch = query.limit / graph_length(&graph, 0, 1);
    assert_int_equal(search_query(&search, &graph, query, &reached), SS_OK);
    assert_close(search_length(&search, 1), 2, 1e-15);
    assert_int_equal(search.work, 1);
    query.limit = 1.999;
    assert_int_equal(search_query(&search, &graph, query, &reached), SS_OK);
    assert_int_equal(reached, NONE);
    search_free(&search);
    graph_free(&graph);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(chains_save_work_and_change_no_length),
        cmocka_unit_test(a_hub_is_crossed_without_a_scan_and_within_the_limit)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
