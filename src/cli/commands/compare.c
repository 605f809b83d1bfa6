/* Methods side by side. Summary lines go out as they come; the other formats wait for the end. */
#include "commands/commands.h"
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

static bool is_planar(const Batch *batch) {
    return batch->options.attributes->space == SS_PLANE;
}

static bool wants_bound(const Batch *batch) {
    return !given(batch->request, OPTION_NO_BOUND) && (outputs_formats() & WHOLE_FORMATS) &&
           is_planar(batch);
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

/* Runs the batch's options, unless `ran` has a BIT for the method. Adds the one that ran. */
static void try_method(Batch *batch, const ss_instance *instance, double lower_bound,
                       uint64_t *ran) {
    const ss_options *options = &batch->options;
    if (*ran & BIT(options->method)) return;
    ss_result *result;
    ss_error error;
    batch->work_start = clock_seconds();
    ss_status status = ss_build(instance->points, instance->count, options, &result, &error);
    batch_end_work(batch);
    ss_trial trial = {.origin = batch->origin,
                      .method = result ? method_of(result) : options->method,
                      .epsilon = options->epsilon,
                      .point_count = instance->count,
                      .failed = !result,
                      .stats = result ? result->stats : (ss_stats){0},
                      .lower_bound = lower_bound};
    if (!result) fail_step(batch, ss_method_name(trial.method), trial.epsilon, status, &error);
    if (!(*ran & BIT(trial.method))) {
        if (result) batch_write_result(batch, BIT(SS_SUMMARY), result);
        keep(batch->context, trial);
    }
    *ran |= BIT(trial.method);
    ss_result_free(result);
}

/* Those that were chosen, or else all that work in the instance's space. Returns how many. */
static size_t list_methods(const Batch *batch, ss_method methods[SS_METHOD_COUNT]) {
    const Request *request = batch->request;
    const uint64_t planar = BIT(SS_THETA) | BIT(SS_YAO) | BIT(SS_WSPD);
    memcpy(methods, request->methods, sizeof request->methods);
    size_t count = request->method_count;
    for (ss_method method = 0; !request->method_count && method < SS_METHOD_COUNT; method++)
        if (is_planar(batch) || !(planar & BIT(method))) methods[count++] = method;
    return count;
}

static void compare(Batch *batch, const ss_instance *instance) {
    const Request *request = batch->request;
    ss_method methods[SS_METHOD_COUNT];
    size_t method_count = list_methods(batch, methods), step = 0;
    size_t epsilon_count = request->epsilon_count ? request->epsilon_count : 1;
    size_t steps = epsilon_count * (wants_bound(batch) + method_count);
    for (size_t e = 0; e < epsilon_count; e++) {
        if (request->epsilon_count) batch->options.epsilon = request->epsilons[e];
        double lower_bound = 0;
        if (wants_bound(batch)) {
            progress_count(EACH_TRIAL, step++, steps);
            lower_bound = find_bound(batch, instance);
        }
        uint64_t ran = 0;
        for (size_t m = 0; m < method_count; m++) {
            progress_count(EACH_TRIAL, step++, steps);
            batch->options.method = methods[m];
            try_method(batch, instance, lower_bound, &ran);
        }
    }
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
    .usage = {"compare -e E[,E...] [-m M[,M...]] [options] [FILE...]"},
    .about = "Runs each method at each E on each file and instance, and finds the lower bound. The "
             "SVG plots lightness against 1/E on logarithmic axes, with fitted slopes.",
    .examples = "  steiner-span compare -e 0.1 points.txt\n"
                "  steiner-span compare -e 0.1,0.03,0.01 -m bhore-toth,greedy points.txt \\\n"
                "      -o plot.svg -o table.csv\n",
    .options = RESULT_OPTIONS | SPACE_OPTIONS | METHOD_OPTIONS | BIT(OPTION_NO_BOUND),
    .formats = WHOLE_FORMATS | BIT(SS_SUMMARY),
    .format = SS_TABLE,
    .takes_lists = true,
    .run = run,
};
