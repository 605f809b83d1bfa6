/* What every long computation needs: threads, progress, cancellation and a place for errors. */
#ifndef BASE_JOB_H
#define BASE_JOB_H

#include "base/clock.h"
#include "base/status.h"
#include "base/team.h"

/* The part of a stage that reports of 0 to 1 stand for. */
typedef struct {
    double from, to;
} ProgressRange;

typedef struct {
    size_t threads; /* at least 1 */
    Team *team;     /* NULL with one thread. A copy of the job borrows it. */
    ss_progress progress;
    void *progress_context;
    const char *stage; /* passed to `progress` */
    ProgressRange range;
    const char *reported_stage; /* of the last report, and the share of it that was done */
    double fraction;
    ss_error *error; /* for the calling thread alone */
} Job;

Job job_make(const ss_options *options, ss_error *error);
/* Ends its threads. */
void job_free(Job *job);

/* Names the stage, and starts its progress from 0 over the whole range. */
void job_begin_stage(Job *job, const char *name);

/* Tells the caller that `fraction` of the current range is done; SS_CANCELLED if it says stop.
 * Within a stage, what the caller hears never falls. Not for tasks. */
ss_status job_report(Job *job, double fraction);

/* Gives the part from `from` to `to` of the current range to a step that reports 0 to 1. Returns
 * the current range, for job_widen to restore after the step. */
ProgressRange job_narrow(Job *job, double from, double to);
void job_widen(Job *job, ProgressRange outer);

/* Does one item. `worker` is below job->threads and indexes scratch space. A task starts no loop
 * of the same job. */
typedef ss_status (*Task)(void *context, size_t worker, size_t item);

/* Runs items 0..count-1 in any order, handing out `grain` at a time, and stops at a failure. A loop
 * costs about a microsecond to start, and never waits for a thread that holds no item.
 * job_run reports the share of items done as progress; job_run_step, for one of a stage's many
 * loops, repeats the last report so that the caller can still cancel. */
ss_status job_run(Job *job, size_t count, size_t grain, Task task, void *context);
ss_status job_run_step(Job *job, size_t count, size_t grain, Task task, void *context);

/* Does the serial work between two rounds, on the calling thread, and says how many items the next
 * has; none ends the loop. */
typedef ss_status (*NextRound)(void *context, size_t *count);

/* For many short rounds over the same few items, each of which tends to stay with one thread. It
 * reports nothing. */
ss_status job_run_rounds(Job *job, NextRound next, Task task, void *context);

/* Padding of this size keeps two workers' scratch space apart. */
enum { CACHE_LINE = 64 };

#endif
