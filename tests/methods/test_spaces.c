/* The public calls in 3-D and on the Earth, against brute force. With two arguments, FIRST and
 * COUNT, it tries those seeds. */
#include "support/spaces.h"

#include <string.h>

/* Over 256 points, the pair test finds the maximum. */
enum { FEW = 50, MANY = 330 };

static uint64_t first_seed = 0, seed_count = SET_COUNT;

static double allowance(const ss_result *result) {
    return result->attributes.space == SS_WGS84 ? 2e-10 : SS_ROUNDING;
}

static void check_figures(const ss_result *result) {
    const ss_graph *graph = &result->graph;
    const ss_attributes *space = &result->attributes;
    assert_close(result->stats.stretch.max, brute_stretch_in(graph, space), allowance(result));
    assert_close(result->stats.weight, brute_weight_in(graph, space), 1e-12);
    assert_close(result->stats.mst_weight,
                 brute_mst_weight_in(graph->vertices, graph->point_count, space), 1e-12);
}

static void check_spanner(const PointSet *set, const ss_result *result) {
    assert_int_equal(result->attributes.space, set->attributes.space);
    assert_memory_equal(result->graph.vertices, set->points, set->count * sizeof(ss_point));
    if (set->attributes.z)
        assert_memory_equal(result->attributes.z, set->attributes.z, set->count * sizeof(double));
    assert_true(ss_result_holds(result));
    check_figures(result);
}

static ss_status measure(const ss_result *built, const ss_scope *scope, ss_result **result,
                         ss_error *error) {
    ss_options options = options_for(SS_GREEDY, built->epsilon);
    options.attributes = &built->attributes;
    return ss_measure(&built->graph, scope, &options, result, error);
}

static void the_default_holds_and_names_its_method(void **state) {
    (void)state;
    const double epsilons[] = {0.3, 0.05, 2, 0.1, 0.01, 0.02, 0.2};
    for (uint64_t seed = first_seed; seed < first_seed + seed_count; seed++) {
        SetKind kind = (SetKind)(seed % SET_COUNT);
        PointSet set = point_set(kind, FEW, seed);
        ss_result *result = must_build_set(&set, options_for(SS_BHORE_TOTH, epsilons[seed % 7]));
        bool charted = kind >= FIRST_EARTH_SET && kind < FIRST_WORLDWIDE_SET;
        assert_string_equal(result->method, charted ? "bhore-toth" : "steiner-greedy");
        assert_int_equal(has_stage(result, "lift"), charted);
        check_spanner(&set, result);
        ss_result_free(result);
        point_set_free(&set);
    }
}

static void the_maximum_is_exact_on_whole_and_damaged_graphs(void **state) {
    (void)state;
    for (uint64_t seed = first_seed; seed < first_seed + seed_count; seed++) {
        PointSet set = point_set((SetKind)(seed % SET_COUNT), MANY, seed);
        ss_options options = options_for(seed % 3 ? SS_GREEDY : SS_STEINER_GREEDY, 0.3);
        options.effort = 0;
        ss_result *built = must_build_set(&set, options);
        check_spanner(&set, built);
        ss_graph *graph = &built->graph;
        size_t lost = (7919 * seed) % (graph->edge_count / 2);
        memmove(graph->edges + lost, graph->edges + lost + 1,
                (--graph->edge_count - lost) * sizeof(ss_edge));
        ss_result *damaged = NULL;
        assert_int_equal(measure(built, NULL, &damaged, NULL), SS_OK);
        if (isinf(damaged->stats.stretch.max))
            assert_true(isinf(brute_stretch_in(graph, &built->attributes)));
        else
            check_figures(damaged);
        ss_result_free(damaged);
        ss_result_free(built);
        point_set_free(&set);
    }
}

static void a_city_needs_nothing_added_to_its_chart(void **state) {
    (void)state;
    PointSet set = point_set(SET_CITY, FEW, 1);
    ss_options options = options_for(SS_BHORE_TOTH, 0.01);
    options.trim = false;
    ss_result *result = must_build_set(&set, options);
    assert_at_most(stage_count(result, "lift", "distortion") *
                       (1 + stage_count(result, "lift", "chart_epsilon")),
                   1.01 + 1e-15);
    assert_true(stage_count(result, "lift", "short_pairs") == 0);
    check_spanner(&set, result);
    ss_result_free(result);
    point_set_free(&set);
}

static void threads_change_nothing(void **state) {
    (void)state;
    const SetKind kinds[] = {SET_CUBE, SET_CONTINENT, SET_GLOBE};
    for (size_t i = 0; i < 3; i++) {
        PointSet set = point_set(kinds[i], 2 * (size_t)FEW, i);
        ss_options options = options_for(SS_BHORE_TOTH, 0.3);
        ss_result *one = must_build_set(&set, options);
        options.threads = 3;
        ss_result *three = must_build_set(&set, options);
        assert_int_equal(one->graph.vertex_count, three->graph.vertex_count);
        assert_memory_equal(one->graph.vertices, three->graph.vertices,
                            one->graph.vertex_count * sizeof(ss_point));
        assert_true(one->stats.weight == three->stats.weight);
        ss_result_free(one);
        ss_result_free(three);
        point_set_free(&set);
    }
}

static void one_place_may_have_several_spellings(void **state) {
    (void)state;
    ss_point points[] = {{180, 10}, {-180, 10}, {-9.9, 5}, {350.1, 5}, {0, 90}, {77, 90}};
    PointSet set = {.points = points, .count = 6, .attributes.space = SS_WGS84};
    ss_result *built = must_build_set(&set, options_for(SS_GREEDY, 0.1)), *measured = NULL;
    assert_int_equal(built->stats.distinct, 3);
    assert_int_equal(measure(built, NULL, &measured, NULL), SS_OK);
    assert_true(ss_result_holds(measured));
    ss_result_free(measured);
    ss_result_free(built);
}

static void check_refusal(ss_status status, ss_status expected, const ss_error *error,
                          const char *words) {
    assert_int_equal(status, expected);
    if (!strstr(error->message, words)) fail_msg("\"%s\" lacks \"%s\"", error->message, words);
}

static void what_is_planar_is_refused_with_the_reason(void **state) {
    (void)state;
    for (int solid = 0; solid < 2; solid++) {
        PointSet set = point_set(solid ? SET_CUBE : SET_GLOBE, 20, 1);
        const ss_point *points = set.points;
        const char *words = solid ? "not in 3-D: " : "not on the Earth: ";
        ss_options options = ss_default_options();
        options.attributes = &set.attributes;
        ss_options planar[] = {options, options, options, options, options};
        planar[0].method = SS_THETA, planar[1].method = SS_YAO, planar[2].method = SS_WSPD;
        planar[3].plane = true, planar[4].trim = false;
        ss_result *result, *built = must_build_set(&set, options);
        ss_stages *stages;
        ss_bound bound;
        ss_error error;
        for (size_t i = 0; i < 5; i++)
            check_refusal(ss_build(points, 20, &planar[i], &result, &error), SS_BAD_OPTION, &error,
                          words);
        check_refusal(ss_directional(points, 20, 0, &options, &result, &error), SS_BAD_OPTION,
                      &error, words);
        check_refusal(ss_stages_build(points, 20, 0, &options, &stages, &error), SS_BAD_OPTION,
                      &error, words);
        check_refusal(ss_shallow_light_tree(points, 20, 0, &options, &result, &error),
                      SS_BAD_OPTION, &error, words);
        check_refusal(ss_lower_bound(points, 20, &options, &bound, &error), SS_BAD_OPTION, &error,
                      words);
        check_refusal(measure(built, &(ss_scope){.kind = SS_DIRECTION_PAIRS}, &result, &error),
                      SS_BAD_OPTION, &error, words);
        ss_result_free(built);
        point_set_free(&set);
    }
}

static void points_outside_their_space_are_refused(void **state) {
    (void)state;
    ss_attributes attributes = {.space = SS_WGS84};
    ss_options options = ss_default_options();
    options.attributes = &attributes;
    ss_point points[] = {{0, 0}, {37.8, -122.4}, {530000, 180000}};
    ss_result *result;
    ss_error error;
    check_refusal(ss_build(points, 2, &options, &result, &error), SS_BAD_INPUT, &error, "swapped");
    check_refusal(ss_build(points + 2, 1, &options, &result, &error), SS_BAD_INPUT, &error,
                  "projected");
    ss_graph graph = {.vertices = points, .point_count = 1, .vertex_count = 2};
    check_refusal(ss_measure(&graph, NULL, &options, &result, &error), SS_BAD_INPUT, &error,
                  "point 1 ");
    attributes.space = SS_3D;
    check_refusal(ss_build(points, 2, &options, &result, &error), SS_BAD_INPUT, &error, "their z");
}

int main(int argc, char **argv) {
    if (argc == 3)
        first_seed = strtoull(argv[1], NULL, 10), seed_count = strtoull(argv[2], NULL, 10);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_default_holds_and_names_its_method),
        cmocka_unit_test(the_maximum_is_exact_on_whole_and_damaged_graphs),
        cmocka_unit_test(a_city_needs_nothing_added_to_its_chart),
        cmocka_unit_test(threads_change_nothing),
        cmocka_unit_test(one_place_may_have_several_spellings),
        cmocka_unit_test(what_is_planar_is_refused_with_the_reason),
        cmocka_unit_test(points_outside_their_space_are_refused)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
