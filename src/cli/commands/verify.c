/* Measuring a stored result, or another program's spanner. */
#include "commands/commands.h"
#include "terminal/words.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Another version may sum in another order; anything more is a different graph. */
static const double CLAIM_TOLERANCE = 1e-9;

static bool epsilon_given(const Request *request) {
    return given(request, OPTION_EPSILON) || given(request, OPTION_STRETCH);
}

/* A graph that is being measured. */
typedef struct {
    const char *name;
    const char *const *labels;
    double epsilon;
} Inspection;

static void report_pair(const Inspection *inspection, size_t a, size_t b, double stretch,
                        const char *ending) {
    complain("%s: %s have stretch %.13g, above %.13g%s", inspection->name,
             pair_phrase(inspection->labels, a, b).text, stretch, 1 + inspection->epsilon, ending);
}

static void report_early(void *context, size_t a, size_t b, double stretch) {
    report_pair(context, a, b, stretch, "; looking for the worst pair (--quick stops here)");
}

/* Where a place has two spellings, its copies differ in their coordinates. */
static bool is_repeat(const ss_result *result, size_t a, size_t b) {
    ss_point p = result->graph.vertices[a], q = result->graph.vertices[b];
    if (result->attributes.space == SS_WGS84)
        return p.y == q.y && (fabs(p.y) == 90 || fmod(p.x - q.x, 360) == 0);
    const double *z = result->attributes.z;
    return p.x == q.x && p.y == q.y && (!z || z[a] == z[b]);
}

static void judge(Batch *batch, const Inspection *inspection, const ss_result *result) {
    const ss_stretch *stretch = &result->stats.stretch;
    size_t a = stretch->pair[0], b = stretch->pair[1];
    bool holds = ss_result_holds(result);
    if (isinf(stretch->max))
        (holds ? note : complain)("%s: no path%s joins %s", inspection->name,
                                  is_repeat(result, a, b) ? " of length 0" : "",
                                  pair_phrase(inspection->labels, a, b).text);
    else if (!holds)
        report_pair(inspection, a, b, stretch->max,
                    stretch->partial ? "; others may be worse" : "");
    if (!holds && batch->status == EXIT_DONE) batch->status = EXIT_VIOLATED;
}

/* Measures and judges the graph of the file `name`. `epsilon` is the file's own, or INFINITY. */
static ss_status inspect(Batch *batch, const char *name, const ss_graph *graph,
                         const ss_scope *scope, double epsilon, ss_result **result,
                         ss_error *error) {
    ss_options options = batch->options;
    if (!epsilon_given(batch->request)) options.epsilon = epsilon;
    if (options.quick && isinf(options.epsilon)) {
        *result = NULL;
        *error = (ss_error){.message = "--quick needs a stretch to stop at, and the file has "
                                       "none; give -e or -t"};
        return SS_BAD_OPTION;
    }
    Inspection inspection = {
        .name = name, .labels = options.attributes->labels, .epsilon = options.epsilon};
    options.alert = report_early;
    options.progress_context = &inspection;
    batch_start_work(batch);
    ss_status status = ss_measure(graph, scope, &options, result, error);
    if (status == SS_OK) judge(batch, &inspection, *result);
    /* The command line has been checked, so a bad ε or scope came from the file. */
    return status == SS_BAD_OPTION ? SS_BAD_INPUT : status;
}

static void check_claims(const char *name, const ss_stats *claimed, const ss_stats *measured) {
    const struct {
        const char *name;
        double claimed, measured;
    } figures[] = {{"weight", claimed->weight, measured->weight},
                   {"mst_weight", claimed->mst_weight, measured->mst_weight},
                   {"lightness", claimed->lightness, measured->lightness},
                   {"edges", (double)claimed->edges, (double)measured->edges},
                   {"stretch.max", claimed->stretch.max, measured->stretch.max}};
    for (size_t i = 0; i < sizeof figures / sizeof *figures; i++) {
        double stated = figures[i].claimed; /* 0 when the file has no such figure */
        if (stated > 0 && fabs(stated - figures[i].measured) > CLAIM_TOLERANCE * stated)
            note("%s: warning: stats.%s is %.12g in the file, but measures %.12g", name,
                 figures[i].name, stated, figures[i].measured);
    }
}

/* How the graph was made cannot be measured, so the file is believed if it names a method. */
static void copy_method(ss_result *result, const ss_result *stored) {
    if (!strcmp(stored->method, result->method)) return;
    memcpy(result->method, stored->method, sizeof result->method);
    result->has_effort = stored->has_effort;
    result->effort = stored->effort;
    result->edge_cost = stored->has_effort ? stored->edge_cost : 0;
}

static void verify_graph(Batch *batch, const char *path) {
    FILE *stream;
    ss_result *stored = NULL, *result = NULL;
    ss_error error;
    ss_status status = batch_open_input(path, &stream, &error);
    ss_read_options reading = batch_read_options(batch, path);
    ss_warnings warnings;
    if (status == SS_OK) status = ss_read_graph(stream, &reading, &stored, &warnings, &error);
    batch_close_input(stream);
    if (status == SS_OK) {
        batch_warn(batch->origin.name, &warnings);
        batch->options.attributes = &stored->attributes;
        status = inspect(batch, batch->origin.name, &stored->graph, &stored->scope, stored->epsilon,
                         &result, &error);
    }
    if (status == SS_OK) {
        copy_method(result, stored);
        if (ss_result_holds(result))
            check_claims(batch->origin.name, &stored->stats, &result->stats);
    }
    ss_result_free(stored);
    batch_deliver(batch, status, result, &error);
}

static void verify_edges(Batch *batch, const ss_instance *instance) {
    const Request *request = batch->request;
    ss_graph graph = {.vertices = instance->points,
                      .point_count = request->terminals ? request->terminals : instance->count,
                      .vertex_count = instance->count};
    FILE *stream;
    ss_error error;
    ss_status status = batch_open_input(request->edges, &stream, &error);
    ss_warnings warnings;
    if (status == SS_OK)
        status = ss_read_instance_edges(stream, instance, &request->reading, &graph.edges,
                                        &graph.edge_count, &warnings, &error);
    batch_close_input(stream);
    if (status != SS_OK) {
        batch_fail(batch, input_name(request->edges), status, &error);
        return;
    }
    batch_warn(input_name(request->edges), &warnings);
    ss_result *result;
    status = inspect(batch, input_name(request->edges), &graph, NULL, INFINITY, &result, &error);
    free(graph.edges);
    batch_deliver(batch, status, result, &error);
}

#define EDGE_LIST_OPTIONS                                                                          \
    (BIT(OPTION_EDGE_ENDS) | BIT(OPTION_EDGE_COLUMNS) | BIT(OPTION_EDGE_HEADER) |                  \
     BIT(OPTION_TERMINALS))

static void check(const Request *request) {
    if (request->edges && request->options.quick && !epsilon_given(request))
        die(EXIT_USAGE, "verify --quick needs a stretch to stop at: give -e or -t");
    if (request->edges && request->operand_count > 1)
        die(EXIT_USAGE, "verify --edges takes one file of points, not %zu", request->operand_count);
    const char *for_points = first_given(request, EDGE_LIST_OPTIONS | BIT(OPTION_INSTANCE) |
                                                      BIT(OPTION_SKIP_INCOMPLETE));
    if (for_points && !request->edges)
        die(EXIT_USAGE, "verify takes --%s only with --edges", for_points);
    if (request->reading.skip_incomplete && request->reading.edge_ends != SS_ENDS_BY_LABEL)
        die(EXIT_USAGE,
            "--skip-incomplete would renumber the points, so it needs --edge-ends label");
}

static ExitStatus run(const Request *request) {
    Batch batch = {.request = request};
    return request->edges ? batch_each_instance(&batch, verify_edges)
                          : batch_each_file(&batch, verify_graph);
}

const Command VERIFY = {
    .name = "verify",
    .purpose = "measure a stored result, or another program's spanner",
    .usage = {"verify [-e E] [options] GRAPH...", "verify [-e E] --edges EDGES [options] POINTS"},
    .about = "Measures a graph afresh and prints its summary: a stored result, GraphML, node-link "
             "JSON, or our GeoJSON, CSV or DOT. If its stretch is above 1+E, names "
             "the worst pair and exits with status 1. Without -e, a stored result is held to its "
             "own E, and a graph with none is only measured. With -f or -o, it also converts a "
             "stored result to another format.",
    .examples = "  steiner-span verify spanner.json\n"
                "  steiner-span verify spanner.json -o spanner.html\n"
                "  steiner-span verify -t 1.1 --edges edges.txt points.txt\n",
    .options =
        RESULT_OPTIONS | SPACE_OPTIONS | BIT(OPTION_QUICK) | BIT(OPTION_EDGES) | EDGE_LIST_OPTIONS,
    .formats = RESULT_FORMATS,
    .format = SS_SUMMARY,
    .check = check,
    .run = run,
};
