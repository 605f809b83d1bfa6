/* A stored result: the lists are streamed, and the small members go through cJSON. */
#include "api/result.h"
#include "io/read/common/reader.h"
#include "io/read/graph/json_lists.h"
#include "io/read/text/number.h"

typedef enum {
    FORMAT,
    METHOD,
    EPSILON,
    INPUT,
    STATS,
    DIRECTION,
    SOURCE,
    MEMBER_COUNT
} ResultMember;
static const char member_names[MEMBER_COUNT][12] = {"format", "method",    "epsilon", "input",
                                                    "stats",  "direction", "source"};

typedef struct {
    Json json;
    cJSON *members[MEMBER_COUNT];
    size_t lines[MEMBER_COUNT];
    PointArray vertices;
    EdgeArray edges;
    bool has_vertices, has_edges;
} StoredResult;

static ss_status check_format(const StoredResult *stored, ss_error *error) {
    const char *format = cJSON_GetStringValue(stored->members[FORMAT]);
    if (format) return check_result_format(slice_of(format), stored->lines[FORMAT], error);
    return FAIL(error, SS_BAD_INPUT,
                "this JSON is no result: it lacks \"format\": \"" SS_RESULT_FORMAT "\"");
}

static void take_member(StoredResult *stored, const char *key) {
    Json *json = &stored->json;
    size_t line = json_line(json);
    ResultMember member = 0;
    while (member < MEMBER_COUNT && strcmp(key, member_names[member])) member++;
    bool vertices = !strcmp(key, "vertices"), edges = !strcmp(key, "edges");
    if ((vertices && stored->has_vertices) || (edges && stored->has_edges) ||
        (member < MEMBER_COUNT && stored->members[member])) {
        JSON_FAIL(json, line, "\"%s\" is given twice", key);
    } else if (vertices) {
        json_vertices(json, &stored->vertices);
    } else if (edges) {
        json_edges(json, &stored->edges);
    } else if (member < MEMBER_COUNT) {
        stored->members[member] = json_tree(json);
        stored->lines[member] = line;
    } else {
        json_skip(json);
    }
    stored->has_vertices |= vertices;
    stored->has_edges |= edges;
    /* At once, since a later version may lay the rest out differently. */
    if (member == FORMAT && json->status == SS_OK)
        json_note(json, check_format(stored, json->error));
}

static ss_status take_members(StoredResult *stored) {
    Json *json = &stored->json;
    if (json_peek(json) != JSON_OBJECT)
        JSON_FAIL(json, json_line(json),
                  "%s; for points and a list of edges, use --edges EDGES POINTS",
                  json_peek(json) == JSON_END ? "the input is empty, where a JSON result should be"
                                              : "this is no JSON result");
    JsonString key;
    for (JsonList list = json_enter(json, JSON_OBJECT); json_next(json, &list, &key);)
        take_member(stored, key.text);
    TRY(json->status);
    TRY(check_format(stored, json->error));
    if (!stored->has_vertices || !stored->has_edges)
        JSON_FAIL(json, 0, "the result has no \"%s\"; a summary holds no graph, so use -f json",
                  stored->has_vertices ? "edges" : "vertices");
    if (json_peek(json) != JSON_END)
        JSON_FAIL(json, json_line(json), "text follows the JSON result; give one result a file");
    return json->status;
}

/* NAN when it is missing or no number. */
static double number_in(const cJSON *object, const char *key) {
    return cJSON_GetNumberValue(cJSON_GetObjectItemCaseSensitive(object, key));
}

static size_t count_in(const cJSON *object, const char *key) {
    double value = number_in(object, key);
    return is_count(value) ? (size_t)value : 0;
}

/* JSON has no infinity, so the stretch of a graph in pieces is stored as null. */
static double stretch_in(const cJSON *stretch, const char *key) {
    const cJSON *item = cJSON_GetObjectItemCaseSensitive(stretch, key);
    return cJSON_IsNull(item) ? INFINITY : cJSON_GetNumberValue(item);
}

static ss_status claimed_stats(const StoredResult *stored, ss_result *result, ss_error *error) {
    const cJSON *stats = stored->members[STATS];
    const cJSON *stretch = cJSON_GetObjectItemCaseSensitive(stats, "stretch");
    const cJSON *pair = cJSON_GetObjectItemCaseSensitive(stretch, "pair");
    result->stats = (ss_stats){.distinct = count_in(stored->members[INPUT], "distinct"),
                               .edges = count_in(stats, "edges"),
                               .steiner_points = count_in(stats, "steiner_points"),
                               .max_degree = count_in(stats, "max_degree"),
                               .weight = number_in(stats, "weight"),
                               .mst_weight = number_in(stats, "mst_weight"),
                               .lightness = number_in(stats, "lightness"),
                               .sparsity = number_in(stats, "sparsity"),
                               .stretch = {.max = stretch_in(stretch, "max"),
                                           .has_pair = pair && !cJSON_IsNull(pair),
                                           .mean = stretch_in(stretch, "mean"),
                                           .median = stretch_in(stretch, "median"),
                                           .p99 = stretch_in(stretch, "p99"),
                                           .pairs_sampled = count_in(stretch, "pairs_sampled")}};
    for (int i = 0; result->stats.stretch.has_pair && i < 2; i++) {
        double index = cJSON_GetNumberValue(cJSON_GetArrayItem(pair, i));
        if (!is_count(index) || (size_t)index >= result->graph.point_count)
            return FAIL_AT(error, stored->lines[STATS], SS_BAD_INPUT,
                           "stats.stretch.pair must be two indices of input points, or null");
        result->stats.stretch.pair[i] = (size_t)index;
    }
    return SS_OK;
}

static ss_status stored_scope(const StoredResult *stored, ss_result *result, ss_error *error) {
    const cJSON *direction = stored->members[DIRECTION], *source = stored->members[SOURCE];
    ss_scope *scope = &result->scope;
    if (direction && !cJSON_IsNull(direction)) {
        *scope = (ss_scope){.kind = SS_DIRECTION_PAIRS,
                            .degrees = number_in(direction, "degrees"),
                            .half_width_degrees = number_in(direction, "half_width_degrees")};
        if (!isfinite(scope->degrees) || !(scope->half_width_degrees >= 0))
            return FAIL_AT(
                error, stored->lines[DIRECTION], SS_BAD_INPUT,
                "\"direction\" needs the numbers \"degrees\" and \"half_width_degrees\"");
    }
    if (!source || cJSON_IsNull(source)) return SS_OK;
    double index = cJSON_GetNumberValue(source);
    if (scope->kind != SS_ALL_PAIRS)
        return FAIL_AT(error, stored->lines[SOURCE], SS_BAD_INPUT,
                       "a result has a \"direction\" or a \"source\", not both");
    if (!is_count(index) || (size_t)index >= result->graph.point_count)
        return FAIL_AT(error, stored->lines[SOURCE], SS_BAD_INPUT,
                       "\"source\" must be the index of an input point, from 0 to %zu",
                       result->graph.point_count - 1);
    *scope = (ss_scope){.kind = SS_SOURCE_PAIRS, .source = (size_t)index};
    return SS_OK;
}

static ss_status check_graph(const ss_graph *graph, size_t input_line, ss_error *error) {
    if (graph->point_count == 0 || graph->point_count > graph->vertex_count)
        return FAIL_AT(error, input_line, SS_BAD_INPUT,
                       "input.points must be from 1 to the number of vertices, %zu",
                       graph->vertex_count);
    return check_indices(graph->edges, graph->edge_count, graph->vertex_count, error);
}

static ss_status describe(const StoredResult *stored, ss_result *result, ss_error *error) {
    const char *method = cJSON_GetStringValue(stored->members[METHOD]);
    if (!method) method = "external";
    if (strlen(method) >= sizeof result->method)
        return FAIL_AT(error, stored->lines[METHOD], SS_BAD_INPUT,
                       "the name of the method is longer than %zu bytes",
                       sizeof result->method - 1);
    memcpy(result->method, method, strlen(method) + 1);
    result->epsilon = cJSON_GetNumberValue(stored->members[EPSILON]);
    if (!epsilon_in_range(result->epsilon))
        return FAIL_AT(error, stored->lines[EPSILON], SS_BAD_INPUT,
                       "\"epsilon\" must be a number from %g to %g", SS_MIN_EPSILON,
                       SS_MAX_EPSILON);
    result->graph.point_count = count_in(stored->members[INPUT], "points");
    TRY(check_graph(&result->graph, stored->lines[INPUT], error));
    TRY(stored_scope(stored, result, error));
    return claimed_stats(stored, result, error);
}

ss_status ss_read_result(FILE *stream, ss_result **result, ss_error *error) {
    error_clear(error);
    Text text;
    StoredResult stored = {.json = {.text = &text, .error = error}};
    ss_status status = text_open(&text, stream);
    ss_result *read = result_make();
    if (status == SS_OK) status = read ? take_members(&stored) : SS_NO_MEMORY;
    if (read) {
        read->graph = (ss_graph){.vertices = stored.vertices.at,
                                 .vertex_count = stored.vertices.count,
                                 .edges = stored.edges.at,
                                 .edge_count = stored.edges.count};
        if (status == SS_OK) status = describe(&stored, read, error);
    }
    for (size_t i = 0; i < MEMBER_COUNT; i++) cJSON_Delete(stored.members[i]);
    status = text_close(&text, status, error);
    if (status != SS_OK) ss_result_free(read);
    *result = status == SS_OK ? read : NULL;
    return status;
}
