#include "files/batch.h"

#include "arguments/options.h"
#include "terminal/progress.h"
#include "terminal/resources.h"
#include "terminal/words.h"

#include <errno.h>
#include <math.h>
#include <string.h>
#include <sys/stat.h>

const char *input_name(const char *path) {
    return strcmp(path, "-") ? path : "stdin";
}

ss_status batch_open_input(const char *path, FILE **stream, ss_error *error) {
    *stream = strcmp(path, "-") ? fopen(path, "rb") : stdin;
    int reason = errno;
    struct stat found;
    if (*stream && (fstat(fileno(*stream), &found) || !S_ISDIR(found.st_mode))) return SS_OK;
    if (*stream) reason = EISDIR;
    batch_close_input(*stream);
    *stream = NULL;
    error->line = 0;
    (void)snprintf(error->message, sizeof error->message, "cannot open: %s", strerror(reason));
    bool wrong_name = reason == ENOENT || reason == EISDIR || reason == ENOTDIR;
    return wrong_name ? SS_BAD_INPUT : SS_IO_FAILED;
}

void batch_close_input(FILE *stream) {
    if (stream && stream != stdin) fclose(stream);
}

static ss_status write_failure(const void *what, ss_format format, FILE *stream, ss_error *error) {
    (void)format;
    const Batch *batch = what;
    return ss_write_failure(batch->failure, &batch->origin, stream, error);
}

void batch_fail(Batch *batch, const char *name, ss_status status, const ss_error *error) {
    char place[48] = "";
    if (error->line)
        (void)snprintf(place, sizeof place, ":%zu", error->line);
    else if (batch->origin.instance)
        (void)snprintf(place, sizeof place, ": instance %zu", batch->origin.instance);
    (void)snprintf(batch->failure, sizeof batch->failure, "%s%s: %s", name, place, error->message);
    complain("%s", batch->failure);
    outputs_write(BIT(SS_SUMMARY), write_failure, batch);
    batch->failures++;
    if (exit_for(status) > batch->status) batch->status = exit_for(status);
}

void batch_start_work(Batch *batch) {
    batch->origin.read_seconds += clock_seconds() - batch->work_start;
    batch->work_start = clock_seconds();
}

void batch_end_work(Batch *batch) {
    batch->origin.seconds = clock_seconds() - batch->work_start;
    if (batch->origin.timed) batch->origin.peak_memory_bytes = peak_memory_bytes();
}

void batch_write(Batch *batch, uint64_t formats, WriteOutput write, const void *what) {
    batch_end_work(batch);
    outputs_write(formats, write, what);
    batch->results++;
}

typedef struct {
    const ss_result *result;
    const ss_origin *origin;
} Delivery;

static ss_status write_result(const void *what, ss_format format, FILE *stream, ss_error *error) {
    const Delivery *delivery = what;
    return ss_write_result(delivery->result, delivery->origin, format, stream, error);
}

void batch_write_result(Batch *batch, uint64_t formats, const ss_result *result) {
    batch_write(batch, formats, write_result,
                &(Delivery){.result = result, .origin = &batch->origin});
}

static void recap_result(const ss_result *result, const ss_origin *origin) {
    const ss_stats *stats = &result->stats;
    ss_space space = result->attributes.space;
    char limit[48] = "", effort[32] = "", cost[48] = "";
    if (isfinite(result->epsilon))
        (void)snprintf(limit, sizeof limit, ", epsilon %.9g", result->epsilon);
    if (result->has_effort) (void)snprintf(effort, sizeof effort, ", effort %d", result->effort);
    if (result->edge_cost > 0)
        (void)snprintf(cost, sizeof cost, ", edge cost %.30s",
                       length_phrase(result->edge_cost, space).text);
    recap("%s: %zu %s, %s%s%s%s, %.2f s", origin->name, result->graph.point_count,
          space == SS_WGS84 ? "places"
          : space == SS_3D  ? "points in 3-D"
                            : "points",
          result->method, limit, effort, cost, origin->read_seconds + origin->seconds);
    recap("  lightness %.5g (weight %s, MST %s)", stats->lightness,
          length_phrase(stats->weight, space).text, length_phrase(stats->mst_weight, space).text);
    recap("  %zu edges, %zu Steiner points", stats->edges, stats->steiner_points);
    const ss_stretch *stretch = &stats->stretch;
    if (stretch->has_pair)
        recap("  stretch at %s %.9g, for %s; mean %.6g", stretch->partial ? "least" : "most",
              stretch->max,
              pair_phrase(result->attributes.labels, stretch->pair[0], stretch->pair[1]).text,
              stretch->mean);
}

void batch_deliver(Batch *batch, ss_status status, ss_result *result, const ss_error *error) {
    if (status != SS_OK) {
        batch_fail(batch, batch->origin.name, status, error);
        return;
    }
    batch_write_result(batch, RESULT_FORMATS, result);
    if (!batch->several) recap_result(result, &batch->origin);
    ss_result_free(result);
}

ExitStatus batch_each_file(Batch *batch, VisitFile visit) {
    const Request *request = batch->request;
    double start = clock_seconds();
    batch->several |= request->operand_count > 1;
    for (size_t i = 0; i < request->operand_count; i++) {
        progress_count(EACH_FILE, i, request->operand_count);
        batch->options = request->options;
        batch->origin = (ss_origin){.name = input_name(request->operands[i]),
                                    .timed = given(request, OPTION_TIMINGS)};
        batch->work_start = clock_seconds();
        visit(batch, request->operands[i]);
    }
    if (batch->several)
        recap("%zu done, %zu failed, %.2f s", batch->results, batch->failures,
              clock_seconds() - start);
    return batch->status;
}

ss_read_options batch_read_options(const Batch *batch, const char *path) {
    ss_read_options reading = batch->request->reading;
    if (strcmp(path, "-")) reading.path = path;
    return reading;
}

void batch_warn(const char *name, const ss_warnings *warnings) {
    for (size_t i = 0; i < warnings->count; i++) note("%s: warning: %s", name, warnings->texts[i]);
}

static ss_status read_points(const Batch *batch, const char *path, ss_input **input,
                             ss_error *error) {
    const Request *request = batch->request;
    ss_read_options reading = batch_read_options(batch, path);
    reading.all_instances =
        !request->edges && (request->command->takes_lists || outputs_formats() == BIT(SS_SUMMARY));
    FILE *stream;
    ss_status status = batch_open_input(path, &stream, error);
    if (status == SS_OK) status = ss_read_points(stream, &reading, input, error);
    batch_close_input(stream);
    return status;
}

static void visit_instances(Batch *batch, const char *path) {
    ss_input *input;
    ss_error error;
    ss_status status = read_points(batch, path, &input, &error);
    if (status != SS_OK) {
        batch_fail(batch, batch->origin.name, status, &error);
        return;
    }
    batch_start_work(batch);
    for (size_t i = 0; i < input->warning_count; i++)
        note("%s: warning: %s", batch->origin.name, input->warnings[i]);
    batch->several |= input->instance_count > 1;
    for (size_t i = 0; i < input->instance_count; i++) {
        progress_count(EACH_INSTANCE, i, input->instance_count);
        batch->options.attributes = &input->instances[i].attributes;
        batch->origin.instance = input->instances[i].number;
        batch->origin.title = input->instances[i].title;
        batch->work_start = clock_seconds();
        batch->visit(batch, &input->instances[i]);
    }
    batch->options.attributes = NULL;
    ss_input_free(input);
}

ExitStatus batch_each_instance(Batch *batch, VisitPoints visit) {
    batch->visit = visit;
    return batch_each_file(batch, visit_instances);
}
