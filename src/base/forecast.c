#include "base/forecast.h"

#include "base/numeric.h"

#include <string.h>

/* A monitor may be slow, as one that takes an interpreter's lock is. */
static const double CALL_GAP_SECONDS = 0.02;
/* Until this share of the expected cost is done, its pace says little. */
static const double LEAST_SHARE = 0.01;
/* With this much of a stage done, its own pace counts as much as the whole call's. */
static const double TRUSTED_FRACTION = 0.1;
/* A stage that says it is done may still take a while. */
static const double LAST_FRACTION = 0.99;

void forecast_expect(Forecast *forecast, const char *name, double cost) {
    if (forecast->stage_count < MAX_EXPECTED_STAGES)
        forecast->stages[forecast->stage_count++] = (ExpectedStage){.name = name, .cost = cost};
}

static void follow_stage(Forecast *forecast, const char *stage, double fraction) {
    for (size_t i = forecast->begun ? forecast->begun - 1 : 0; i < forecast->stage_count; i++) {
        if (strcmp(forecast->stages[i].name, stage) != 0) continue;
        if (i >= forecast->begun) {
            forecast->begun = i + 1;
            forecast->stage_start = forecast->report.seconds;
            forecast->stage_fraction = 0;
        }
        forecast->stage_fraction = clamp(fraction, forecast->stage_fraction, LAST_FRACTION);
        return;
    }
}

static double cost_between(const Forecast *forecast, size_t first, size_t end) {
    double cost = 0;
    for (size_t i = first; i < end; i++) cost += forecast->stages[i].cost;
    return cost;
}

/* Negative while there is too little to go by. */
static double seconds_left(const Forecast *forecast, double seconds) {
    if (!forecast->begun) return -1;
    double cost = forecast->stages[forecast->begun - 1].cost, fraction = forecast->stage_fraction;
    double done = cost_between(forecast, 0, forecast->begun - 1) + fraction * cost;
    double later = cost_between(forecast, forecast->begun, forecast->stage_count);
    if (done <= LEAST_SHARE * cost_between(forecast, 0, forecast->stage_count)) return -1;
    double pace = seconds / done;
    double stage_seconds = (seconds - forecast->stage_start + TRUSTED_FRACTION * cost * pace) /
                           (fraction + TRUSTED_FRACTION);
    return (1 - fraction) * stage_seconds + later * pace;
}

/* The whole call's fraction moves at the speed that would reach 1 just as the time left runs out.
 * So it neither falls nor jumps when the estimate changes, and it never stands still. */
void forecast_update(Forecast *forecast, const char *stage, double fraction, double seconds) {
    ss_report *report = &forecast->report;
    follow_stage(forecast, stage, fraction);
    double left = seconds_left(forecast, seconds);
    double step = report->seconds_left < 0 ? seconds : seconds - report->seconds;
    if (left > 0) report->fraction += (1 - report->fraction) * step / (step + left);
    report->stage = stage;
    report->stage_fraction = fraction;
    report->seconds = seconds;
    report->seconds_left = left;
}

static bool relay(void *context, const char *stage, double fraction) {
    Forecast *forecast = context;
    if (forecast->progress && !forecast->progress(forecast->context, stage, fraction)) return false;
    double now = seconds_now();
    if (now < forecast->next_call && stage == forecast->report.stage) return true;
    forecast_update(forecast, stage, fraction, now - forecast->start);
    bool go_on = forecast->monitor(forecast->context, &forecast->report);
    forecast->next_call = seconds_now() + CALL_GAP_SECONDS;
    return go_on;
}

void forecast_attach(Forecast *forecast, Job *job, const ss_options *options) {
    *forecast = (Forecast){.report = {.stage = job->stage, .seconds_left = -1},
                           .start = seconds_now(),
                           .progress = options->progress,
                           .monitor = options->monitor,
                           .context = options->progress_context};
    if (!options->monitor) return;
    job->progress = relay;
    job->progress_context = forecast;
}

ss_status forecast_finish(Forecast *forecast) {
    ss_report last = {.stage = forecast->report.stage,
                      .stage_fraction = 1,
                      .fraction = 1,
                      .seconds = seconds_now() - forecast->start};
    return !forecast->monitor || forecast->monitor(forecast->context, &last) ? SS_OK : SS_CANCELLED;
}
