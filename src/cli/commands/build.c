/* The main job. */
#include "commands/commands.h"
#include "terminal/cost_note.h"

#include <string.h>

static void build(Batch *batch, const ss_instance *instance) {
    note_cost(batch->origin.name, instance->count, &batch->options);
    ss_result *result;
    ss_error error;
    ss_status status =
        ss_build(instance->points, instance->count, &batch->options, &result, &error);
    const char *asked = ss_method_name(batch->options.method);
    if (status == SS_OK && given(batch->request, OPTION_METHOD) && strcmp(result->method, asked))
        note("%s: note: %s needs the plane, or places that fit one chart, so %s ran instead",
             batch->origin.name, asked, result->method);
    batch_deliver(batch, status, result, &error);
}

static void check(const Request *request) {
    const ss_options *options = &request->options;
    if (options->edge_cost == 0) return;
    if (options->method == SS_SPARSE)
        die(EXIT_USAGE, "sparse takes no --edge-cost: it puts edges before weight at any price");
    if (!heeds_edge_cost(options))
        die(EXIT_USAGE, "with %s%s only polish heeds --edge-cost; add --effort 1",
            options->trim ? "-m " : "--no-trim",
            options->trim ? ss_method_name(options->method) : "");
}

const Command BUILD = {
    .usage = {"[options] [FILE...]", "COMMAND [options] ..."},
    .about = "Builds a light network that joins every pair of points within 1+E of their distance, "
             "and measures it exactly. FILE may be a table of coordinates, a benchmark file such "
             "as TSPLIB, JSON or GeoJSON, gzipped or not. No FILE, or \"-\", reads standard input. "
             "Only -f summary takes several.",
    .examples = "  steiner-span -e 0.01 points.txt > spanner.json\n"
                "  steiner-span -t 1.05 points.txt -o spanner.json -o spanner.html\n"
                "  steiner-span --effort 3 -f summary points.txt | jq .stats.lightness\n"
                "  steiner-span -m sparse -e 0.01 points.txt -o few-edges.svg\n"
                "  steiner-span --geo -e 0.05 places.csv -o network.geojson\n"
                "  steiner-span -f summary *.txt > results.jsonl\n",
    .options = RESULT_OPTIONS | SPACE_OPTIONS | METHOD_OPTIONS,
    .formats = RESULT_FORMATS,
    .format = SS_JSON,
    .check = check,
    .visit = build,
};
