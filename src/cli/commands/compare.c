/* Methods side by side. Summary lines go out as they come; the other formats wait for the end. */
#include "commands/agenda.h"
#include "commands/commands.h"
#include "terminal/cost_note.h"
#include "terminal/progress.h"
#include "terminal/resources.h"

#include <stdlib.h>
#include <string.h>

#define WHOLE_FORMATS (BIT(SS_TABLE) | BIT(SS_CSV) | BIT(SS_SVG))

typedef struct {
    ss_trial *at; /* each owns its title */
    size_t count, capacity;
} TrialArray;

static void keep(TrialArray *trials, ss_trial trial) {
    if (trials->count == trials->capacity) {
        trials->capacity = 2 * trials->capacity + 16;
        ss_trial *more = need_memory(trials->capacity, sizeof trial);
        if (trials->count) memcpy(more, trials->at, trials->count * sizeof trial);
        free(trials->at);
        trials->at = more;
    }
    if (trial.origin.title) {
        size_t size = strlen(trial.origin.title) + 1;
        trial.origin.title = memcpy(need_memory(size, 1), trial.origin.title, size);
    }
    trials->at[trials->count++] = trial;
}

static void fail_step(Batch *batch, const char *step, double epsilon, ss_status status,
                      const ss_error *cause) {
    ss_error error = {0};
    /* The cause is cut to what fits after the longest step and ε. */
    (void)snprintf(error.message, sizeof error.message, "%s at epsilon %.9g: %.440s", step, epsilon,
                   cause->message);
    batch_fail(batch, batch->origin.name, status, &error);
}

static bool wants_bound(const Batch *batch) {
    return !given(batch->request, OPTION_NO_BOUND) && (outputs_formats() & WHOLE_FORMATS) &&
           batch->options.attributes->space == SS_PLANE;
}

/* 0 when it cannot be had. */
static double find_bound(Batch *batch, const ss_instance *instance) {
    ss_bound bound;
    ss_error error;
    ss_status status =
        ss_lower_bound(instance->points, instance->count, &batch->options, &bound, &error);
    if (status != SS_OK)
        fail_step(batch, "the lower bound", batch->options.epsilon, status, &error);
    return status == SS_OK ? bound.lower_bound : 0;
}

/* Outside the plane, another method may have run in place of the one that was asked for. */
static ss_method method_of(const ss_result *result) {
    ss_method method = 0;
    while (strcmp(ss_method_name(method), result->method)) method++;
    return method;
}

/* Whether the input in hand, whose trials start at `first`, has had one like this. */
static bool has_twin(const TrialArray *trials, size_t first, const ss_trial *trial) {
    for (size_t i = first; i < trials->count; i++)
        if (trials->at[i].method == trial->method && trials->at[i].epsilon == trial->epsilon &&
            trials->at[i].edge_cost == trial->edge_cost)
            return true;
    return false;
}

/* Runs the batch's options. A method that has run in another's place is not listed twice. */
static void try_method(Batch *batch, const ss_instance *instance, double lower_bound,
                       size_t first_trial) {
    const ss_options *options = &batch->options;
    ss_trial trial = {.method = options->method,
                      .epsilon = options->epsilon,
                      .edge_cost = options->edge_cost,
                      .point_count = instance->count,
                      .lower_bound = lower_bound};
    if (has_twin(batch->context, first_trial, &trial)) return;
    ss_result *result;
    ss_error error;
    batch->work_start = clock_seconds();
    ss_status status = ss_build(instance->points, instance->count, options, &result, &error);
    batch_end_work(batch);
    trial.origin = batch->origin;
    trial.failed = !result;
    if (result) {
        trial.method = method_of(result);
        trial.stats = result->stats;
    } else {
        fail_step(batch, ss_method_name(trial.method), trial.epsilon, status, &error);
    }
    if (!has_twin(batch->context, first_trial, &trial)) {
        if (result) batch_write_result(batch, BIT(SS_SUMMARY), result);
        keep(batch->context, trial);
    }
    ss_result_free(result);
}

static void note_costliest(const Batch *batch, size_t point_count, const Agenda *agenda) {
    const ss_options *options = &agenda_costliest(agenda)->options;
    char name[MESSAGE_ROOM];
    (void)snprintf(name, sizeof name, "%s: %s", batch->origin.name,
                   ss_method_name(options->method));
    note_cost(name, point_count, options);
}

static void compare(Batch *batch, const ss_instance *instance) {
    Agenda agenda =
        agenda_make(batch->request, batch->options, instance->count, wants_bound(batch));
    note_costliest(batch, instance->count, &agenda);
    size_t first_trial = ((const TrialArray *)batch->context)->count;
    double lower_bound = 0, before = 0;
    for (size_t i = 0; i < agenda.count; i++) {
        const Step *step = &agenda.at[i];
        progress_count(EACH_TRIAL, i, agenda.count);
        progress_weigh(EACH_TRIAL, before, step->seconds, agenda.seconds);
        before += step->seconds;
        batch->options = step->options;
        if (step->finds_bound)
            lower_bound = find_bound(batch, instance);
        else
            try_method(batch, instance, lower_bound, first_trial);
    }
    free(agenda.at);
}

static ss_status write_trials(const void *what, ss_format format, FILE *stream, ss_error *error) {
    const TrialArray *trials = what;
    return ss_write_comparison(trials->at, trials->count, format, stream, error);
}

static ExitStatus run(const Request *request) {
    TrialArray trials = {0};
    Batch batch = {.request = request, .context = &trials, .several = true};
    ExitStatus status = batch_each_instance(&batch, compare);
    bool any = false;
    for (size_t i = 0; i < trials.count; i++) any |= !trials.at[i].failed;
    if (any) outputs_write(WHOLE_FORMATS, write_trials, &trials);
    for (size_t i = 0; i < trials.count; i++) free((char *)trials.at[i].origin.title);
    free(trials.at);
    return status;
}

const Command COMPARE = {
    .name = "compare",
    .purpose = "methods side by side, as a table or a plot",
    .usage = {"compare -e E[,E...] [-m M[,M...]] [options] [FILE...]",
              "compare -e E --edge-cost C[,C...] [options] [FILE...]"},
    .about = "Runs each method at each E on each file and instance, and finds the lower bound. The "
             "SVG plots lightness against 1/E on logarithmic axes, with fitted slopes. With sparse "
             "or edge costs it plots weight against edges, and marks greedy. With edge costs the "
             "default methods are bhore-toth, greedy and sparse.",
    .examples = "  steiner-span compare -e 0.1 points.txt\n"
                "  steiner-span compare -e 0.1,0.03,0.01 -m bhore-toth,greedy points.txt \\\n"
                "      -o plot.svg -o table.csv\n"
                "  steiner-span compare --edge-cost 0,0.01,0.1 points.txt -o trade-off.svg\n",
    .options = RESULT_OPTIONS | SPACE_OPTIONS | METHOD_OPTIONS | BIT(OPTION_NO_BOUND),
    .formats = WHOLE_FORMATS | BIT(SS_SUMMARY),
    .format = SS_TABLE,
    .takes_lists = true,
    .check = agenda_check,
    .run = run,
};
