/* The libFuzzer target for every reader. scripts/fuzz runs it, and test_corpus.c replays it. */
#include "io/read/reading.h"

#include <float.h>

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

/* Touches every byte, so that the sanitizer sees a list that is too short. */
static void check_names(const char *const *names, size_t count) {
    for (size_t i = 0; names && i < count; i++) require(strlen(names[i]) < SIZE_MAX);
}

static void check_vertices(const ss_point *points, size_t count, const ss_attributes *attributes,
                           double limit) {
    require(count > 0 && (attributes->space == SS_3D) == (attributes->z != NULL));
    for (size_t i = 0; i < count; i++) {
        require(fabs(points[i].x) <= limit && fabs(points[i].y) <= limit);
        require(!attributes->z || fabs(attributes->z[i]) <= limit);
        require(attributes->space != SS_WGS84 || fabs(points[i].y) <= 90);
    }
}

static void check_instance(const ss_instance *instance) {
    check_vertices(instance->points, instance->count, &instance->attributes, SS_MAX_COORDINATE);
    check_names(instance->attributes.labels, instance->count);
    check_names(instance->ids, instance->count);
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

static void try_graph(FILE *stream, size_t size, ss_read_options options) {
    ss_result *result;
    ss_error error;
    rewind(stream);
    check_failure(ss_read_graph(stream, &options, &result, NULL, &error), &error, size);
    if (!result) return;
    const ss_graph *graph = &result->graph;
    require(graph->point_count <= graph->vertex_count && result->scope.source < graph->point_count);
    check_edges(graph->edges, graph->edge_count, graph->vertex_count);
    check_vertices(graph->vertices, graph->vertex_count, &result->attributes, DBL_MAX);
    check_names(result->attributes.labels, graph->point_count);
    ss_result_free(result);
}

static void try_edges(FILE *stream, size_t size, ss_read_options options) {
    enum { VERTEX_COUNT = 9 }; /* one digit can then be in range or out of it */
    static const char *const labels[VERTEX_COUNT] = {"a", "b", "c", "a b", "", "x", "x", "1", "7"};
    static const char *const ids[VERTEX_COUNT] = {"8", "7", "6", "5", "4", "3", "2", "1", "10"};
    ss_instance points = {
        .count = VERTEX_COUNT, .attributes.labels = labels, .ids = size % 2 ? ids : NULL};
    ss_edge *edges;
    size_t count;
    ss_error error;
    rewind(stream);
    check_failure(ss_read_instance_edges(stream, &points, &options, &edges, &count, NULL, &error),
                  &error, size);
    check_edges(edges, count, VERTEX_COUNT);
    free(edges);
}

/* Takes one of `count` choices off `choices`. */
static size_t choose(uint64_t *choices, size_t count) {
    size_t choice = *choices % count;
    *choices /= count;
    return choice;
}

/* The size picks the options, so that any input file is a fit seed as it is. */
static ss_read_options read_options_for(size_t size) {
    static const char *const columns[2][4] = {{"2,3", "y,1", "1,1", "lon,lat"},
                                              {"2,3,4", "y,1,z", "1,1,1", "x,y,z"}};
    static const char *const labels[] = {"name", "1", "id"};
    uint64_t choices = size * UINT64_C(0x9E3779B97F4A7C15) >> 8;
    size_t formats = 1;
    while (ss_input_format_name(formats)) formats++;
    ss_read_options options = {.format = ss_input_format_name(choose(&choices, 3 * formats))};
    options.space = (ss_space)choose(&choices, 3);
    if (!choose(&choices, 3))
        options.columns = columns[options.space == SS_3D][choose(&choices, 4)];
    if (!choose(&choices, 4)) options.label = labels[choose(&choices, COUNT_OF(labels))];
    if (!choose(&choices, 4)) options.edge_columns = columns[0][choose(&choices, 4)];
    options.instance = choose(&choices, 3);
    options.edge_ends = (ss_edge_ends)choose(&choices, 3);
    options.edge_header = !choose(&choices, 4);
    options.skip_incomplete = choose(&choices, 2);
    options.swap_axes = !choose(&choices, 4);
    options.with_steiner_points = choose(&choices, 2);
    return options;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    FILE *stream = size ? fmemopen((void *)bytes, size, "rb") : fopen("/dev/null", "rb");
    require(stream != NULL);
    try_points(stream, size, (ss_read_options){.all_instances = true});
    try_points(stream, size, read_options_for(size));
    try_graph(stream, size, size % 2 ? read_options_for(size) : (ss_read_options){0});
    try_edges(stream, size, read_options_for(size));
    fclose(stream);
    return 0;
}
