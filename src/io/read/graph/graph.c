/* Reading a graph with its coordinates, from any format that holds one. */
#include "api/result.h"
#include "io/read/common/instance.h"
#include "io/read/formats.h"
#include "io/read/graph/assemble.h"

/* Of a graph that serves only some pairs, ε says nothing unless the file tells which. */
static ss_status check_scope(Reader *reader) {
    ss_result *result = reader->graph.result;
    ss_scope *scope = &result->scope;
    bool is_tree = !strcmp(result->method, "slt");
    bool is_partial = is_tree || !strcmp(result->method, "directional");
    if (!is_partial && !reader->states_space) *scope = (ss_scope){.kind = SS_ALL_PAIRS};
    if (is_partial && scope->kind == SS_ALL_PAIRS && !reader->graph.is_stored) {
        WARN(reader, "the file does not say which pairs its %s graph serves, so all are measured",
             result->method);
        result->epsilon = INFINITY;
    }
    if (scope->source < result->graph.point_count) return SS_OK;
    return REFUSE(reader, 0, "the source must be the index of an input point, from 0 to %zu",
                  result->graph.point_count - 1);
}

static ss_status take_graph(Reader *reader, FILE *stream) {
    ss_result *result = reader->graph.result;
    const InputFormat *format;
    TRY(reader_open(reader, stream, &format));
    if (!format->read_graph)
        return REFUSE(reader, 0,
                      "the %s format holds points and no graph; give the edges in a file of their "
                      "own, with --edges",
                      format->name);
    TRY(format->read_graph(reader));
    if (reader_count(reader) == 0) return REFUSE(reader, 0, "the graph has no vertices");
    ss_space space =
        reader->options.space != SS_PLANE ? reader->options.space : reader->stated_space;
    /* What the file claims was measured in its own space. */
    if (space != reader->stated_space) result->stats = (ss_stats){0};
    TRY(reader_settle(reader, space));
    TRY(assemble_graph(reader, &result->graph.point_count));
    if (result->graph.point_count == 0)
        return REFUSE(reader, 0, "the graph has only Steiner points");
    if (reader->graph.is_directed)
        WARN(reader, "the graph is directed, and was measured as if its edges ran both ways");
    TRY(check_scope(reader));
    result->graph.vertices = reader->vertices.points.at;
    result->graph.vertex_count = reader_count(reader);
    result->graph.edges = reader->graph.by_index.at;
    result->graph.edge_count = reader->graph.by_index.count;
    reader->vertices.points = (PointArray){0};
    reader->graph.by_index = (EdgeArray){0};
    return reader_export(reader, space, result->graph.point_count, &result->attributes);
}

ss_status ss_read_graph(FILE *stream, const ss_read_options *options, ss_result **result,
                        ss_warnings *warnings, ss_error *error) {
    error_clear(error);
    *result = NULL;
    if (warnings) warnings->count = 0;
    ss_result *read = result_make();
    if (!read) return error_close(error, SS_NO_MEMORY);
    (void)strcpy(read->method, "external");
    read->epsilon = INFINITY;
    ss_error failure = {0};
    Reader reader = {.error = &failure, .graph.result = read};
    if (options) reader.options = *options;
    ss_status status = reader_close(&reader, take_graph(&reader, stream), error);
    if (status != SS_OK) return ss_result_free(read), status;
    if (warnings) *warnings = reader.warnings;
    *result = read;
    return SS_OK;
}

ss_status ss_read_result(FILE *stream, ss_result **result, ss_error *error) {
    const ss_read_options options = {.format = "result"};
    ss_status status = ss_read_graph(stream, &options, result, NULL, error);
    if (*result) (*result)->stage_count = 0; /* as released */
    return status;
}
