/* From the stages' own progress to that of the whole call, for an ss_monitor. */
#ifndef BASE_FORECAST_H
#define BASE_FORECAST_H

#include "base/job.h"

/* A stage past this many runs as an unexpected one. */
enum { MAX_EXPECTED_STAGES = 16 };

typedef struct {
    const char *name;
    double cost; /* its likely time, in any unit that the call's stages share */
} ExpectedStage;

typedef struct {
    ExpectedStage stages[MAX_EXPECTED_STAGES];
    size_t stage_count, begun;
    double stage_start, stage_fraction; /* of the last stage begun */
    ss_report report;
    double start, next_call; /* on the clock */
    ss_progress progress;
    ss_monitor monitor;
    void *context;
} Forecast;

/* Starts an empty forecast and, if the options have a monitor, passes the job's reports through it.
 * It must not move while the job lives. */
void forecast_attach(Forecast *forecast, Job *job, const ss_options *options);

/* Appends a stage that the call will run; it may yet be skipped. A stage that was not expected
 * counts as more of the one before it. */
void forecast_expect(Forecast *forecast, const char *name, double cost);

/* Renews `report` for a stage's progress at `seconds` into the call. */
void forecast_update(Forecast *forecast, const char *stage, double fraction, double seconds);

/* Tells the monitor that all is done. */
ss_status forecast_finish(Forecast *forecast);

#endif
