/* What the writers promise a caller of the library, beyond what the program reaches. */
#include "support/testing.h"

#include <string.h>

typedef struct {
    FILE *stream;
    char *text;
    size_t size;
} Capture;

static FILE *capture_start(Capture *capture) {
    capture->stream = open_memstream(&capture->text, &capture->size);
    assert_non_null(capture->stream);
    return capture->stream;
}

static void assert_captured(Capture *capture, const char *part) {
    fclose(capture->stream);
    if (!strstr(capture->text, part)) fail_msg("%s is not in %s", part, capture->text);
    free(capture->text);
}

static ss_result *two_points(void) {
    ss_options options = ss_default_options();
    options.method = SS_GREEDY;
    ss_result *result;
    assert_int_equal(ss_build((ss_point[]){{0, 0}, {3, 4}}, 2, &options, &result, NULL), SS_OK);
    return result;
}

static void only_well_formed_utf8_passes(void **state) {
    (void)state;
#define BAD "\xef\xbf\xbd"
    static const char *const cases[][2] = {
        {"\xc2\xa0 \xe0\xa0\x80 \xf4\x8f\xbf\xbf", "\"\xc2\xa0 \xe0\xa0\x80 \xf4\x8f\xbf\xbf\""},
        {"\xc0\xa2", "\"" BAD BAD "\""},                 /* an overlong quote */
        {"\xe0\x9f\xbf", "\"" BAD BAD BAD "\""},         /* overlong */
        {"\xed\xa0\x80", "\"" BAD BAD BAD "\""},         /* a surrogate */
        {"\xf4\x90\x80\x80", "\"" BAD BAD BAD BAD "\""}, /* past U+10FFFF */
        {"\xe2\x82", "\"" BAD BAD "\""},                 /* cut short */
        {"\xe2\"", "\"" BAD "\\\"\""},
        {"\xef\xbf\xbf", "\"" BAD "\""},
        {"a:b,{\\", "\"a:b,{\\\\\"}"}, /* no punctuation inside a string counts */
        {"\xc2\x9b", "\"\\u009b\""}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        Capture capture;
        assert_int_equal(ss_write_failure(cases[i][0], NULL, capture_start(&capture), NULL), SS_OK);
        assert_captured(&capture, cases[i][1]);
    }
}

static void counts_of_a_group_share_an_object(void **state) {
    (void)state;
    ss_result *result = two_points();
    result->stage_count = 1;
    result->stages[0] = (ss_stage){
        .name = "s",
        .count_count = 5,
        .counts = {{"g", "a", 1}, {"g", "b", 2}, {"h", "c", 3}, {NULL, "d", 0.5}, {"i", "e", 5}}};
    Capture capture;
    assert_int_equal(ss_write_result(result, NULL, SS_SUMMARY, capture_start(&capture), NULL),
                     SS_OK);
    assert_captured(&capture, "\"g\": {\"a\": 1, \"b\": 2}, \"h\": {\"c\": 3}, \"d\": 0.5, "
                              "\"i\": {\"e\": 5}}]}\n");
    ss_result_free(result);
}

static void every_format_needs_no_origin_and_reports_a_full_stream(void **state) {
    (void)state;
    ss_result *result = two_points();
    for (ss_format format = 0; format <= SS_FORMAT_COUNT; format++) {
        char room[16];
        FILE *stream = fmemopen(room, sizeof room, "w");
        ss_error error;
        bool for_results = format != SS_TABLE && format != SS_FORMAT_COUNT;
        assert_int_equal(ss_write_result(result, NULL, format, stream, &error),
                         for_results ? SS_IO_FAILED : SS_BAD_OPTION);
        assert_non_null(strstr(error.message, for_results ? "cannot write" : "format"));
        fclose(stream);
    }
    ss_result_free(result);
}

static void a_comparison_fits_a_power_law_and_refuses_nonsense(void **state) {
    (void)state;
    ss_trial trials[3];
    for (int i = 0; i < 3; i++) {
        double epsilon = pow(0.3, i);
        trials[i] = (ss_trial){.method = SS_YAO,
                               .epsilon = epsilon,
                               .stats = {.lightness = 7 * pow(epsilon, -1.5), .mst_weight = 1}};
    }
    Capture capture;
    FILE *stream = capture_start(&capture);
    assert_int_equal(ss_write_comparison(NULL, 0, SS_SVG, stream, NULL), SS_OK);
    assert_int_equal(ss_write_comparison(trials, 3, SS_TABLE, stream, NULL), SS_OK);
    assert_int_equal(ss_write_comparison(trials, 3, SS_DOT, stream, NULL), SS_BAD_OPTION);
    trials[1].epsilon = 0;
    assert_int_equal(ss_write_comparison(trials, 3, SS_SVG, stream, NULL), SS_BAD_INPUT);
    assert_captured(&capture, " 1.500\n");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_well_formed_utf8_passes),
        cmocka_unit_test(counts_of_a_group_share_an_object),
        cmocka_unit_test(every_format_needs_no_origin_and_reports_a_full_stream),
        cmocka_unit_test(a_comparison_fits_a_power_law_and_refuses_nonsense),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
