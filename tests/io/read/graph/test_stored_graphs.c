/* Stored results. */
#include "io/read/reading.h"

#define HEAD "{\"format\": \"steiner-span/1\", \"method\": \"greedy\", \"epsilon\": 0.25,\n"
#define INPUT "\"input\": {\"name\": \"a\\u0000\\ud83d\\ude00\", \"points\": 2, \"distinct\": 2},\n"
#define GRAPH "\"vertices\": [[0.1, -0.0], [1, 5e-324], [1e100, 2]],\n\"edges\": [[0, 2], [2, 1]]}"

static ss_status read_result(const char *text, ss_result **result, ss_error *error) {
    FILE *stream = stream_of(text, strlen(text));
    ss_status status = ss_read_result(stream, result, error);
    fclose(stream);
    return status;
}

static ss_result *stored(const char *text) {
    ss_result *result;
    ss_error error;
    if (read_result(text, &result, &error) != SS_OK) fail_msg("%s", error.message);
    return result;
}

static void a_result_gives_its_graph_and_its_claims(void **state) {
    (void)state;
    ss_result *result =
        stored(HEAD INPUT
               "\"stats\": {\"weight\": 7.5, \"mst_weight\": 5, \"lightness\": 1.5, \"edges\": 2, "
               "\"steiner_points\": 1, "
               "\"sparsity\": 2, \"max_degree\": 3, \"stretch\": {\"max\": 1.0000000000000002, "
               "\"pair\": [1, 0], "
               "\"mean\": 1.1, \"median\": 1.2, \"p99\": 1.3, \"pairs_sampled\": 4}},"
               "\"stages\": [{\"name\": \"demands\"}], \"added later\": {\"edges\": []}," GRAPH);
    const ss_point vertices[] = {{0.1, -0.0}, {1, 5e-324}, {1e100, 2}};
    const ss_edge edges[] = {{0, 2}, {2, 1}};
    assert_string_equal(result->method, "greedy");
    assert_true(result->epsilon == 0.25 && result->scope.kind == SS_ALL_PAIRS);
    assert_int_equal(result->graph.point_count, 2);
    assert_int_equal(result->graph.vertex_count, 3);
    assert_int_equal(result->graph.edge_count, 2);
    assert_memory_equal(result->graph.vertices, vertices, sizeof vertices);
    assert_memory_equal(result->graph.edges, edges, sizeof edges);
    const ss_stats *stats = &result->stats;
    assert_true(stats->weight == 7.5 && stats->mst_weight == 5 && stats->lightness == 1.5);
    assert_true(stats->distinct == 2 && stats->edges == 2 && stats->steiner_points == 1);
    assert_true(stats->sparsity == 2 && stats->max_degree == 3);
    const ss_stretch *stretch = &stats->stretch;
    assert_true(stretch->max == 1 + 0x1p-52 && stretch->has_pair && stretch->pair[0] == 1);
    assert_true(stretch->mean == 1.1 && stretch->median == 1.2 && stretch->p99 == 1.3);
    assert_int_equal(stretch->pairs_sampled, 4);
    assert_int_equal(result->stage_count, 0);
    ss_result_free(result);
}

static void scopes_and_nulls_are_read(void **state) {
    (void)state;
    ss_result *result =
        stored(HEAD INPUT "\"direction\": {\"degrees\": 73, \"half_width_degrees\": 2.5}," GRAPH);
    assert_int_equal(result->scope.kind, SS_DIRECTION_PAIRS);
    assert_true(result->scope.degrees == 73 && result->scope.half_width_degrees == 2.5);
    ss_result_free(result);
    result = stored(HEAD "\"source\": 1," INPUT
                         "\"stats\": {\"stretch\": {\"max\": null, \"pair\": null}}," GRAPH);
    assert_true(result->scope.kind == SS_SOURCE_PAIRS && result->scope.source == 1);
    assert_true(isinf(result->stats.stretch.max) && !result->stats.stretch.has_pair);
    ss_result_free(result);
    result = stored("{\"edges\": [], \"vertices\": [[1, 2]], \"input\": {\"points\": 1}, "
                    "\"epsilon\": 1, \"format\": \"steiner-span/1\"}");
    assert_true(result->graph.vertex_count == 1 && result->graph.edge_count == 0);
    ss_result_free(result);
}

static void broken_results_are_refused(void **state) {
    (void)state;
    static const Refused faults[] = {
        {"", 1, "empty"},
        {"1 2\n", 1, "--edges"},
        {"{" INPUT GRAPH, 0, "no result"},
        {"{\"format\": \"steiner-span/3\", \"vertices\": 7}", 1, "\"steiner-span/3\""},
        {HEAD INPUT "\"stages\": []}", 0, "summary"},
        {HEAD INPUT "\"vertices\": [[0, 0],\n[1", 4, "cut short"},
        {HEAD "\"input\": {\"points\": 2,", 2, "cut short"},
        {HEAD INPUT GRAPH "\n{}", 5, "text follows"},
        {HEAD INPUT "\"edges\": [],\n" GRAPH, 5, "twice"},
        {HEAD INPUT "\"vertices\": [[0, 0],\n[1e999, 0]]}", 4, "vertex 1"},
        {HEAD INPUT "\"vertices\": [[0, 0, 0, 0]]}", 3, "vertex 0"},
        {HEAD INPUT "\"edges\": [[0, 1],\n[0, -1]]}", 4, "edge 1"},
        {HEAD INPUT "\"edges\": [[0, 4294967296]]}", 3, "edge 0"},
        {HEAD INPUT "\"edges\": [[0, 2]], \"vertices\": [[0, 0], [1, 1]]}", 0, "2 vertices"},
        {HEAD "\"input\": {\"points\": 4}," GRAPH, 2, "input.points"},
        {HEAD INPUT "\"source\": 2," GRAPH, 3, "source"},
        {HEAD INPUT "\"direction\": {\"degrees\": 5}," GRAPH, 3, "half_width_degrees"},
        {HEAD INPUT "\"stats\": {\"stretch\": {\"pair\": [0, 2]}}," GRAPH, 3, "pair"},
        {"{\"format\": \"steiner-span/1\", \"epsilon\": 1e999," INPUT GRAPH, 1, "epsilon"},
    };
    for (size_t i = 0; i < COUNT_OF(faults); i++) {
        ss_result *result;
        ss_error error;
        ss_status status = read_result(faults[i].text, &result, &error);
        assert_error(&error, faults[i].line, faults[i].message);
        assert_int_equal(status, SS_BAD_INPUT);
        assert_null(result);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_result_gives_its_graph_and_its_claims),
        cmocka_unit_test(scopes_and_nulls_are_read),
        cmocka_unit_test(broken_results_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
