#include "base/job.h"

#include "base/numeric.h"

#include <stdatomic.h>

/* Scratch space is per thread, so a mistyped thread count must not exhaust memory. */
enum { MAX_THREADS = 256 };

Job job_make(const ss_options *options, ss_error *error) {
    size_t threads = options->threads > 0 ? (size_t)options->threads : default_thread_count();
    threads = fewer(threads, MAX_THREADS);
    Team *team = threads > 1 ? team_make(threads) : NULL;
    Job job = {.threads = team ? threads : 1,
               .team = team,
               .progress = options->progress,
               .progress_context = options->progress_context,
               .error = error};
    job_begin_stage(&job, "prepare");
    return job;
}

void job_free(Job *job) {
    team_free(job->team);
    job->team = NULL;
}

void job_begin_stage(Job *job, const char *name) {
    job->stage = name;
    job->range = (ProgressRange){.from = 0, .to = 1};
    job->reported_stage = NULL;
}

static double share_of_stage(ProgressRange range, double fraction) {
    return lesser(range.from + clamp(fraction, 0, 1) * (range.to - range.from), range.to);
}

ss_status job_report(Job *job, double fraction) {
    if (!job->progress) return SS_OK;
    double before = job->reported_stage == job->stage ? job->fraction : 0;
    job->fraction = greater(before, share_of_stage(job->range, fraction));
    job->reported_stage = job->stage;
    return job->progress(job->progress_context, job->stage, job->fraction) ? SS_OK : SS_CANCELLED;
}

ProgressRange job_narrow(Job *job, double from, double to) {
    ProgressRange outer = job->range;
    job->range =
        (ProgressRange){.from = share_of_stage(outer, from), .to = share_of_stage(outer, to)};
    return outer;
}

void job_widen(Job *job, ProgressRange outer) {
    job->range = outer;
}

typedef struct {
    Job *job;
    size_t count, grain;
    Task task;
    void *context;
    bool reports_share;
    atomic_size_t claimed;
    atomic_size_t front, back; /* for a round */
    atomic_int status;
} ParallelLoop;

static void work_in_order(void *context, size_t worker) {
    ParallelLoop *loop = context;
    while (atomic_load(&loop->status) == SS_OK) {
        size_t item = atomic_fetch_add(&loop->claimed, loop->grain);
        if (item >= loop->count) return;
        size_t end = item + fewer(loop->grain, loop->count - item);
        double share = loop->reports_share ? (double)item / (double)loop->count : 0;
        ss_status status = worker == 0 ? job_report(loop->job, share) : SS_OK;
        for (; item < end && status == SS_OK; item++)
            status = loop->task(loop->context, worker, item);
        if (status != SS_OK) atomic_store(&loop->status, (int)status);
    }
}

/* So that from round to round an item tends to stay in one core's cache. */
static void work_from_both_ends(void *context, size_t worker) {
    ParallelLoop *loop = context;
    while (atomic_fetch_add(&loop->claimed, 1) < loop->count) {
        size_t item = worker % 2 ? loop->count - 1 - atomic_fetch_add(&loop->back, 1)
                                 : atomic_fetch_add(&loop->front, 1);
        ss_status status = loop->task(loop->context, worker, item);
        if (status != SS_OK) atomic_store(&loop->status, (int)status);
    }
}

static ss_status run_loop(ParallelLoop *loop, TeamBody work) {
    if (loop->job->team && loop->count > loop->grain)
        team_run(loop->job->team, work, loop);
    else
        work(loop, 0);
    return (ss_status)atomic_load(&loop->status);
}

ss_status job_run(Job *job, size_t count, size_t grain, Task task, void *context) {
    ParallelLoop loop = {.job = job,
                         .count = count,
                         .grain = grain,
                         .task = task,
                         .context = context,
                         .reports_share = true};
    return run_loop(&loop, work_in_order);
}

ss_status job_run_step(Job *job, size_t count, size_t grain, Task task, void *context) {
    ParallelLoop loop = {
        .job = job, .count = count, .grain = grain, .task = task, .context = context};
    return run_loop(&loop, work_in_order);
}

ss_status job_run_rounds(Job *job, NextRound next, Task task, void *context) {
    for (;;) {
        ParallelLoop loop = {.job = job, .grain = 1, .task = task, .context = context};
        TRY(next(context, &loop.count));
        if (loop.count == 0) return SS_OK;
        TRY(run_loop(&loop, work_from_both_ends));
    }
}
