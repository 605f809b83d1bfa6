#include "support/testing.h"

#include "api/result.h"

#include <string.h>

static const ss_point TRIANGLE[] = {{0, 0}, {1, 0}, {0, 1}};

static void stages_have_no_cap(void **state) {
    (void)state;
    enum { STAGES = 3 * SS_MAX_STAGES };
    ss_result *result = result_make();
    for (int i = 0; i < STAGES; i++)
        assert_int_equal(result_add_stage(result, (ss_stage){.name = "s", .weight = i}), SS_OK);
    assert_int_equal(result->stage_count, STAGES);
    for (int i = 0; i < STAGES; i++) assert_true(result->stages[i].weight == i);
    ss_result_free(result);
}

static void a_result_has_its_own_labels_and_crs(void **state) {
    (void)state;
    char label[] = "Kenton", crs[] = "EPSG:27700";
    ss_options options = options_for(SS_GREEDY, 0.1);
    options.attributes = &(ss_attributes){.labels = (const char *[]){"", label, "c"}, .crs = crs};
    ss_result *built = must_build(TRIANGLE, 3, options), *measured;
    label[0] = crs[0] = 'x';
    options.attributes = &built->attributes;
    assert_int_equal(ss_measure(&built->graph, NULL, &options, &measured, NULL), SS_OK);
    ss_result_free(built);
    assert_string_equal(measured->attributes.labels[0], "");
    assert_string_equal(measured->attributes.labels[1], "Kenton");
    assert_string_equal(measured->attributes.labels[2], "c");
    assert_string_equal(measured->attributes.crs, "EPSG:27700");
    ss_result_free(measured);
}

static void a_missing_label_is_named(void **state) {
    (void)state;
    ss_options options = options_for(SS_GREEDY, 0.1);
    options.attributes = &(ss_attributes){.labels = (const char *[]){"a", NULL, "c"}};
    ss_result *result;
    ss_error error;
    assert_int_equal(ss_build(TRIANGLE, 3, &options, &result, &error), SS_BAD_INPUT);
    assert_non_null(strstr(error.message, "point 1"));
}

static void edge_lengths_are_in_the_results_space(void **state) {
    (void)state;
    ss_options options = options_for(SS_GREEDY, 0.1);
    options.attributes = &(ss_attributes){.space = SS_3D, .z = (double[]){0, 0.75}};
    ss_result *result = must_build(TRIANGLE, 2, options);
    double length = 0;
    ss_edge_lengths(result, &length);
    assert_true(length == 1.25);
    ss_result_free(result);
}

static void an_estimate_grows_with_the_work_and_refuses_bad_options(void **state) {
    (void)state;
    for (ss_method method = 0; method < SS_METHOD_COUNT; method++) {
        ss_options options = options_for(method, 0.1);
        ss_estimate none, few, many, finer;
        assert_int_equal(ss_estimate_build(0, &options, &none, NULL), SS_OK);
        assert_int_equal(ss_estimate_build(1000, &options, &few, NULL), SS_OK);
        assert_int_equal(ss_estimate_build(10000, &options, &many, NULL), SS_OK);
        options.epsilon = SS_MIN_EPSILON;
        assert_int_equal(ss_estimate_build(10000, &options, &finer, NULL), SS_OK);
        assert_true(none.seconds == 0 && few.seconds > 0 && few.bytes > 0);
        assert_true(many.seconds >= 10 * few.seconds && many.bytes >= 10 * few.bytes);
        assert_true(finer.seconds > many.seconds && finer.bytes > many.bytes);
        options.epsilon = 0;
        assert_int_equal(ss_estimate_build(1000, &options, &few, NULL), SS_BAD_OPTION);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(stages_have_no_cap), cmocka_unit_test(a_result_has_its_own_labels_and_crs),
        cmocka_unit_test(a_missing_label_is_named),
        cmocka_unit_test(an_estimate_grows_with_the_work_and_refuses_bad_options),
        cmocka_unit_test(edge_lengths_are_in_the_results_space)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
