#include "commands/commands.h"

typedef struct {
    const Batch *batch;
    size_t point_count;
    ss_bound bound;
} BoundReport;

/* Both formats are the same one line. */
static ss_status write_bound(const void *what, ss_format format, FILE *stream, ss_error *error) {
    (void)format;
    const BoundReport *report = what;
    return ss_write_bound(&report->bound, report->batch->options.epsilon, report->point_count,
                          &report->batch->origin, stream, error);
}

static void find_bound(Batch *batch, const ss_instance *instance) {
    const ss_options *options = &batch->options;
    BoundReport report = {.batch = batch, .point_count = instance->count};
    ss_error error;
    ss_status status =
        ss_lower_bound(instance->points, instance->count, options, &report.bound, &error);
    if (status != SS_OK) {
        batch_fail(batch, batch->origin.name, status, &error);
        return;
    }
    batch_write(batch, BOUND.formats, write_bound, &report);
    if (!batch->several)
        recap("%s: no spanner of stretch %.9g weighs less than %.7g (MST %.7g)", batch->origin.name,
              1 + options->epsilon, report.bound.lower_bound, report.bound.mst_weight);
}

const Command BOUND = {
    .name = "bound",
    .purpose = "a weight that no spanner of the points goes below",
    .usage = {"bound -e E [options] [FILE...]"},
    .about = "Finds a weight that no Steiner (1+E)-spanner of the points goes below, and prints it "
             "as lower_bound in a line of JSON.",
    .examples = "  steiner-span bound -e 0.01 points.txt | jq .lower_bound\n",
    .options = RESULT_OPTIONS,
    .formats = BIT(SS_JSON) | BIT(SS_SUMMARY),
    .format = SS_JSON,
    .visit = find_bound,
};
