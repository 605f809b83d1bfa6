/* Measuring a stored result, or another program's spanner. */
#include "commands/commands.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Another version may sum in another order; anything more is a different graph. */
static const double CLAIM_TOLERANCE = 1e-9;

static bool epsilon_given(const Request *request) {
    return given(request, OPTION_EPSILON) || given(request, OPTION_STRETCH);
}

static void judge(Batch *batch, const char *name, const ss_result *result) {
    if (ss_result_holds(result)) return;
    const ss_stretch *stretch = &result->stats.stretch;
    ss_point p = result->graph.vertices[stretch->pair[0]],
             q = result->graph.vertices[stretch->pair[1]];
    if (isinf(stretch->max))
        complain("%s: no path%s joins points %zu and %zu", name,
                 p.x == q.x && p.y == q.y ? " of length 0" : "", stretch->pair[0],
                 stretch->pair[1]);
    else
        complain("%s: points %zu and %zu have stretch %.13g, above %.13g", name, stretch->pair[0],
                 stretch->pair[1], stretch->max, 1 + result->epsilon);
    if (batch->status == EXIT_DONE) batch->status = EXIT_VIOLATED;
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

static void verify_result(Batch *batch, const char *path) {
    FILE *stream;
    ss_result *stored = NULL, *result = NULL;
    ss_error error;
    ss_status status = batch_open_input(path, &stream, &error);
    if (status == SS_OK) status = ss_read_result(stream, &stored, &error);
    batch_close_input(stream);
    batch_start_work(batch);
    if (status == SS_OK) {
        ss_options options = batch->request->options;
        if (!epsilon_given(batch->request)) options.epsilon = stored->epsilon;
        status = ss_measure(&stored->graph, &stored->scope, &options, &result, &error);
        /* The command line has been checked, so a bad ε or scope came from the file. */
        if (status == SS_BAD_OPTION) status = SS_BAD_INPUT;
    }
    if (status == SS_OK) {
        memcpy(result->method, stored->method, sizeof result->method);
        judge(batch, batch->origin.name, result);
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
    if (status == SS_OK)
        status = ss_read_edges(stream, graph.vertex_count, &graph.edges, &graph.edge_count, &error);
    batch_close_input(stream);
    if (status != SS_OK) {
        batch_fail(batch, input_name(request->edges), status, &error);
        return;
    }
    batch_start_work(batch);
    ss_result *result;
    status = ss_measure(&graph, NULL, &request->options, &result, &error);
    free(graph.edges);
    if (status == SS_OK) judge(batch, input_name(request->edges), result);
    batch_deliver(batch, status, result, &error);
}

static void check(const Request *request) {
    if (request->edges && !epsilon_given(request))
        die(EXIT_USAGE, "verify --edges needs the stretch to check: give -e or -t");
    if (request->edges && request->operand_count > 1)
        die(EXIT_USAGE, "verify --edges takes one file of points, not %zu", request->operand_count);
    const char *for_points = first_given(request, READING_OPTIONS | BIT(OPTION_TERMINALS));
    if (for_points && !request->edges)
        die(EXIT_USAGE, "verify takes --%s only with --edges", for_points);
}

static ExitStatus run(const Request *request) {
    Batch batch = {.request = request};
    return request->edges ? batch_each_instance(&batch, verify_edges)
                          : batch_each_file(&batch, verify_result);
}

const Command VERIFY = {
    .name = "verify",
    .purpose = "measure a stored result, or another program's spanner",
    .usage = {"verify [-e E] [options] RESULT.json...",
              "verify -e E --edges EDGES [options] POINTS"},
    .about = "Measures a graph afresh and prints its summary. If its stretch is above 1+E, names "
             "the worst pair and exits with status 1. Without -e, a stored result is held to its "
             "own E. With -f or -o, it also converts a stored result to another format.",
    .examples = "  steiner-span verify spanner.json\n"
                "  steiner-span verify spanner.json -o spanner.html\n"
                "  steiner-span verify -t 1.1 --edges edges.txt points.txt\n",
    .options = RESULT_OPTIONS | BIT(OPTION_EDGES) | BIT(OPTION_TERMINALS),
    .formats = RESULT_FORMATS,
    .format = SS_SUMMARY,
    .check = check,
    .run = run,
};
