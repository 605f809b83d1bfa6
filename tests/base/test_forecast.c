#include "support/testing.h"

#include "base/forecast.h"

#include <string.h>

enum { STAGES = 3, STEPS = 100 };
static const char *const NAMES[STAGES] = {"a", "b", "c"};

/* Plays stages of these true lengths against costs of 1, 8 and 1. Returns the largest gap between
 * the fraction reported and the share of the time gone. */
static double worst_gap(const double seconds[STAGES]) {
    Forecast forecast;
    forecast_attach(&forecast, &(Job){0}, &(ss_options){0});
    for (int i = 0; i < STAGES; i++) forecast_expect(&forecast, NAMES[i], i == 1 ? 8 : 1);
    double total = seconds[0] + seconds[1] + seconds[2], now = 0, worst = 0;
    for (int i = 0; i < STAGES; i++)
        for (int step = 0; step < STEPS && seconds[i] > 0; step++) {
            double before = forecast.report.fraction;
            forecast_update(&forecast, NAMES[i], (double)step / STEPS, now);
            assert_true(forecast.report.fraction >= before && forecast.report.fraction < 1);
            worst = fmax(worst, fabs(forecast.report.fraction - now / total));
            now += seconds[i] / STEPS;
        }
    return worst;
}

static void right_costs_follow_the_clock(void **state) {
    (void)state;
    assert_at_most(worst_gap((double[]){10, 80, 10}), 0.015);
}

static void wrong_costs_are_corrected(void **state) {
    (void)state;
    assert_at_most(worst_gap((double[]){10, 400, 10}), 0.15);
    assert_at_most(worst_gap((double[]){10, 30, 10}), 0.3);
}

static void skipped_and_unexpected_stages_never_turn_it_back(void **state) {
    (void)state;
    assert_at_most(worst_gap((double[]){10, 0, 10}), 0.45);
    Forecast forecast;
    forecast_attach(&forecast, &(Job){0}, &(ss_options){0});
    forecast_expect(&forecast, "a", 1);
    forecast_update(&forecast, "a", 0.5, 1);
    assert_close(forecast.report.seconds_left, 1, 1e-12);
    forecast_update(&forecast, "other", 0, 2);
    assert_true(forecast.report.fraction > 0.5 && forecast.report.fraction < 1);
    assert_string_equal(forecast.report.stage, "other");
}

typedef struct {
    ss_report last;
    size_t reports, stage_reports, stop_at;
    bool had_estimate;
} Watch;

static bool watch_call(void *context, const ss_report *report) {
    Watch *watch = context;
    assert_true(report->fraction >= watch->last.fraction && report->seconds >= watch->last.seconds);
    watch->had_estimate |= report->seconds_left > 0;
    watch->last = *report;
    return ++watch->reports != watch->stop_at;
}

static bool watch_stage(void *context, const char *stage, double fraction) {
    (void)stage, (void)fraction;
    ((Watch *)context)->stage_reports++;
    return true;
}

static void a_build_reports_to_the_end_and_can_be_stopped(void **state) {
    (void)state;
    enum { COUNT = 60 };
    ss_point *points = shape_points(SHAPE_UNIFORM, COUNT, 1);
    Watch watch = {0};
    ss_options options = options_for(SS_BHORE_TOTH, 0.3);
    options.monitor = watch_call;
    options.progress = watch_stage;
    options.progress_context = &watch;
    ss_result *result = must_build(points, COUNT, options);
    ss_result_free(result);
    assert_true(watch.last.fraction == 1 && watch.last.seconds_left == 0 && watch.had_estimate);
    assert_true(watch.stage_reports + 1 >= watch.reports);

    watch = (Watch){.stop_at = 3};
    assert_int_equal(ss_build(points, COUNT, &options, &result, NULL), SS_CANCELLED);
    assert_int_equal(watch.reports, 3);
    free(points);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(right_costs_follow_the_clock), cmocka_unit_test(wrong_costs_are_corrected),
        cmocka_unit_test(skipped_and_unexpected_stages_never_turn_it_back),
        cmocka_unit_test(a_build_reports_to_the_end_and_can_be_stopped)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
