#include "support/testing.h"

#include <string.h>

enum { COUNT = 1500, MAX_REPORTS = 1 << 16 };

typedef struct {
    const char *stage;
    double fractions[MAX_REPORTS];
    size_t count;
} Heard;

static bool hear(void *context, const char *stage, double fraction) {
    Heard *heard = context;
    if (strcmp(stage, heard->stage) == 0 && heard->count < MAX_REPORTS)
        heard->fractions[heard->count++] = fraction;
    return true;
}

static void progress_rises_in_small_steps_and_changes_no_result(void **state) {
    (void)state;
    const ss_method methods[] = {SS_GREEDY, SS_STEINER_GREEDY, SS_BHORE_TOTH};
    const char *stages[] = {"greedy", "steiner-greedy", "trim"};
    ss_point *points = shape_points(SHAPE_UNIFORM, COUNT, 1);
    static Heard heard;
    for (size_t i = 0; i < 3; i++) {
        ss_options options = options_for(methods[i], 0.1);
        options.effort = 0;
        ss_result *silent = must_build(points, COUNT, options);
        heard.stage = stages[i];
        heard.count = 0;
        options.progress = hear;
        options.progress_context = &heard;
        ss_result *result = must_build(points, COUNT, options);
        assert_true(result->stats.weight == silent->stats.weight);
        assert_in_range(heard.count, 100, MAX_REPORTS - 1);
        for (size_t j = 1; j < heard.count; j++) {
            double step = heard.fractions[j] - heard.fractions[j - 1];
            assert_true(step >= 0);
            assert_at_most(step, 0.15);
        }
        assert_at_most(0.9, heard.fractions[heard.count - 1]);
        ss_result_free(result);
        ss_result_free(silent);
    }
    free(points);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(progress_rises_in_small_steps_and_changes_no_result)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
