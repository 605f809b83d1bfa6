/* The libFuzzer target for every reader. scripts/fuzz runs it, and test_corpus.c replays it. */
#include "io/read/reading.h"

/* cmocka's assertions need its test runner, which the fuzzer lacks. */
static void require(bool promise) {
    if (!promise) abort();
}

static void check_failure(ss_status status, const ss_error *error, size_t size) {
    require((status == SS_OK) == (error->message[0] == '\0'));
    require(status == SS_OK || status == SS_BAD_INPUT);
    require(!strpbrk(error->message, "\n\x1B"));
    /* Deflate packs at most 1032 bytes into one. */
    require(error->line <= 1032 * size + 1);
}

static void check_instance(const ss_instance *instance) {
    require(instance->count > 0);
    for (size_t i = 0; i < instance->count; i++)
        require(fabs(instance->points[i].x) <= SS_MAX_COORDINATE &&
                fabs(instance->points[i].y) <= SS_MAX_COORDINATE);
}

static void check_edges(const ss_edge *edges, size_t count, size_t vertex_count) {
    for (size_t i = 0; i < count; i++)
        require(edges[i].a < vertex_count && edges[i].b < vertex_count);
}

static void try_points(FILE *stream, size_t size, ss_read_options options) {
    ss_input *input;
    ss_error error;
    rewind(stream);
    ss_status status = ss_read_points(stream, &options, &input, &error);
    check_failure(status, &error, size);
    require(status == SS_OK ? input && input->format && input->instance_count > 0 : !input);
    for (size_t i = 0; input && i < input->instance_count; i++)
        check_instance(&input->instances[i]);
    ss_input_free(input);
}

static void try_result(FILE *stream, size_t size) {
    ss_result *result;
    ss_error error;
    rewind(stream);
    check_failure(ss_read_result(stream, &result, &error), &error, size);
    if (!result) return;
    const ss_graph *graph = &result->graph;
    require(graph->point_count <= graph->vertex_count && result->scope.source < graph->point_count);
    check_edges(graph->edges, graph->edge_count, graph->vertex_count);
    ss_result_free(result);
}

static void try_edges(FILE *stream, size_t size) {
    enum { VERTEX_COUNT = 9 }; /* one digit can then be in range or out of it */
    ss_edge *edges;
    size_t count;
    ss_error error;
    rewind(stream);
    check_failure(ss_read_edges(stream, VERTEX_COUNT, &edges, &count, &error), &error, size);
    check_edges(edges, count, VERTEX_COUNT);
    free(edges);
}

/* The size picks the options, so that any input file is a fit seed as it is. */
static ss_read_options read_options_for(size_t size) {
    static const char *const columns[] = {NULL, "2,3", "y,1", NULL, "x,y", "1,1", "lon,lat"};
    size_t formats = 0;
    while (ss_input_format_name(formats)) formats++;
    size_t choice = size % (2 * formats + 1);
    return (ss_read_options){.format = ss_input_format_name(choice),
                             .columns = columns[size % COUNT_OF(columns)],
                             .instance = size % 3};
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    FILE *stream = size ? fmemopen((void *)bytes, size, "rb") : fopen("/dev/null", "rb");
    require(stream != NULL);
    try_points(stream, size, (ss_read_options){.all_instances = true});
    try_points(stream, size, read_options_for(size));
    try_result(stream, size);
    try_edges(stream, size);
    fclose(stream);
    return 0;
}
