/* Methods side by side. Summary lines go out as they come; the other formats wait for the end. */
#include "commands/commands.h"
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

/* 0 when it is not wanted or cannot be had. */
static double find_bound(Batch *batch, const ss_instance *instance, const ss_options *options) {
    if (given(batch->request, OPTION_NO_BOUND) || !(outputs_formats() & WHOLE_FORMATS)) return 0;
    ss_bound bound;
    ss_error error;
    ss_status status = ss_lower_bound(instance->points, instance->count, options, &bound, &error);
    if (status != SS_OK) fail_step(batch, "the lower bound", options->epsilon, status, &error);
    return status == SS_OK ? bound.lower_bound : 0;
}

static void try_method(Batch *batch, const ss_instance *instance, const ss_options *options,
                       double lower_bound) {
    ss_result *result;
    ss_error error;
    batch->work_start = clock_seconds();
    ss_status status = ss_build(instance->points, instance->count, options, &result, &error);
    if (status == SS_OK) {
        batch_write_result(batch, BIT(SS_SUMMARY), result);
    } else {
        batch_end_work(batch);
        fail_step(batch, ss_method_name(options->method), options->epsilon, status, &error);
    }
    keep(batch->context, (ss_trial){.origin = batch->origin,
                                    .method = options->method,
                                    .epsilon = options->epsilon,
                                    .point_count = instance->count,
                                    .failed = status != SS_OK,
                                    .stats = result ? result->stats : (ss_stats){0},
                                    .lower_bound = lower_bound});
    ss_result_free(result);
}

static void compare(Batch *batch, const ss_instance *instance) {
    const Request *request = batch->request;
    ss_options options = request->options;
    size_t methods = request->method_count ? request->method_count : SS_METHOD_COUNT;
    for (size_t e = 0; e == 0 || e < request->epsilon_count; e++) {
        if (request->epsilon_count) options.epsilon = request->epsilons[e];
        double lower_bound = find_bound(batch, instance, &options);
        for (size_t m = 0; m < methods; m++) {
            options.method = request->method_count ? request->methods[m] : (ss_method)m;
            try_method(batch, instance, &options, lower_bound);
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
    .options = RESULT_OPTIONS | METHOD_OPTIONS | BIT(OPTION_NO_BOUND),
    .formats = WHOLE_FORMATS | BIT(SS_SUMMARY),
    .format = SS_TABLE,
    .takes_lists = true,
    .run = run,
};
