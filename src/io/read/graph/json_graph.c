/* A graph in JSON: a stored result, node-link data or GeoJSON. The lists are streamed, and the
 * small members of a result go through cJSON. */
#include "io/read/formats.h"
#include "io/read/graph/json_edges.h"
#include "io/read/graph/stored_stages.h"
#include "io/read/json/geojson.h"
#include "io/read/json/json.h"
#include "io/read/json/tags.h"
#include "io/read/text/number.h"

typedef enum {
    METHOD,
    EPSILON,
    INPUT,
    STATS,
    DIRECTION,
    SOURCE,
    STAGES,
    MEMBER_COUNT
} ResultMember;
static const char member_names[MEMBER_COUNT][12] = {"method",    "epsilon", "input", "stats",
                                                    "direction", "source",  "stages"};

typedef struct {
    JsonReader in;
    cJSON *members[MEMBER_COUNT];
    size_t lines[MEMBER_COUNT];
    JsonTags labels;
    bool must_be_result, has_format, has_vertices, has_edges, has_features;
} JsonGraph;

/* How many numbers the next value is a list of, if at most three; or 0. */
static size_t take_numbers(Json *json, double numbers[3]) {
    if (json_peek(json) != JSON_ARRAY) return json_skip(json), 0;
    JsonList list = json_enter(json, JSON_ARRAY);
    while (json_next(json, &list, NULL))
        if (list.count > 3 || !json_number(json, &numbers[list.count - 1]) ||
            !isfinite(numbers[list.count - 1]))
            return 0;
    return list.count;
}

/* A Steiner point may lie past the limits of the input, so they do not apply. */
static void take_stored_vertices(Json *json, Reader *reader) {
    for (JsonList list = json_enter(json, JSON_ARRAY); json_next(json, &list, NULL);) {
        size_t line = json_line(json);
        Coordinates vertex = NO_COORDINATES;
        if (take_numbers(json, vertex.at) < 2 || list.count == NONE)
            JSON_FAIL(json, line, "vertex %zu is not two or three finite numbers", list.count - 1);
        else
            json_note(json, allocated(vertices_add(&reader->vertices, vertex, line)));
    }
}

static bool is_index(double value) {
    return is_count(value) && value < NONE;
}

static void take_stored_edges(Json *json, EdgeArray *edges) {
    for (JsonList list = json_enter(json, JSON_ARRAY); json_next(json, &list, NULL);) {
        size_t line = json_line(json);
        double ends[3] = {0};
        if (take_numbers(json, ends) != 2 || !is_index(ends[0]) || !is_index(ends[1]))
            JSON_FAIL(json, line, "edge %zu is not a pair of indices from 0", edges->count);
        else
            json_note(json,
                      allocated(ARRAY_PUSH(*edges, (Edge){(uint32_t)ends[0], (uint32_t)ends[1]})));
    }
}

static void take_named_edges(Json *json, Reader *reader) {
    for (JsonList list = json_enter(json, JSON_ARRAY); json_next(json, &list, NULL);) {
        NamedEdge edge = {.line = json_line(json)};
        if (json_take_edge(json, list.count - 1, &reader->vertices.texts, edge.end))
            json_note(json, allocated(ARRAY_PUSH(reader->graph.by_name, edge)));
    }
}

static void take_fact(JsonReader *in, Slice name) {
    Json *json = &in->json;
    CharArray *texts = &in->reader->vertices.texts;
    size_t line = json_line(json), start = texts->count;
    if (json_text(json, texts))
        json_note(json, reader_take_fact(in->reader, name, slice_of(texts->at + start), line));
    texts->count = start;
}

/* The format is checked at once, since a later version may lay the rest out differently. */
static void take_format(JsonGraph *graph) {
    Json *json = &graph->in.json;
    size_t line = json_line(json);
    JsonString format;
    if (!json_string(json, &format)) return;
    if (!graph->must_be_result && !slice_starts(json_slice(&format), "steiner-span")) return;
    json_note(json, reader_take_result_format(graph->in.reader, json_slice(&format), line));
    graph->has_format = true;
}

static void take_once(Json *json, const JsonString *key, bool *seen) {
    if (*seen) JSON_FAIL(json, json_line(json), "\"%s\" is given twice", SHOWN(json_slice(key)));
    *seen = true;
}

/* Consumes a member that a result has beside its graph, or any that is unknown. */
static void take_summary_member(JsonGraph *graph, const JsonString *key) {
    Json *json = &graph->in.json;
    ResultMember member = 0;
    while (member < MEMBER_COUNT && strcmp(key->text, member_names[member])) member++;
    if (!strcmp(key->text, "format")) {
        take_format(graph);
    } else if (slice_among(json_slice(key), "space effort edge_cost")) {
        take_fact(&graph->in, json_slice(key));
    } else if (!strcmp(key->text, "crs")) {
        geojson_take_crs(&graph->in);
    } else if (member < MEMBER_COUNT) {
        take_once(json, key, &(bool){graph->members[member] != NULL});
        graph->lines[member] = json_line(json);
        if (!graph->members[member]) graph->members[member] = json_tree(json);
    } else {
        json_skip(json);
    }
}

static void take_member(JsonGraph *graph, const JsonString *key) {
    Json *json = &graph->in.json;
    Reader *reader = graph->in.reader;
    Slice name = json_slice(key);
    JsonKind kind = json_peek(json);
    JsonString inner;
    bool is_result = graph->must_be_result || (graph->has_format && !graph->has_features);
    if (slice_is(name, "vertices") || (!is_result && slice_among(name, "nodes points"))) {
        take_once(json, key, &graph->has_vertices);
        is_result ? take_stored_vertices(json, reader) : json_take_points(&graph->in);
    } else if (slice_is(name, "edges") || (!is_result && slice_is(name, "links"))) {
        take_once(json, key, &graph->has_edges);
        is_result ? take_stored_edges(json, &reader->graph.by_index)
                  : take_named_edges(json, reader);
    } else if (slice_is(name, "labels") && kind == JSON_ARRAY) {
        json_take_tag(&graph->in, key_meaning(graph->in.known, reader, key).tag, &graph->labels);
    } else if (slice_is(name, "features") && !graph->must_be_result) {
        take_once(json, key, &graph->has_features);
        json_take_points(&graph->in);
    } else if (slice_among(name, "summary graph") && kind == JSON_OBJECT && !is_result) {
        /* Our GeoJSON's, and NetworkX's attributes of the graph. */
        for (JsonList list = json_enter(json, kind); json_next(json, &list, &inner);)
            slice_is(name, "graph") ? take_fact(&graph->in, json_slice(&inner))
                                    : take_summary_member(graph, &inner);
    } else if (slice_is(name, "directed") && kind == JSON_WORD) {
        reader->graph.is_directed = lower_case(*json->text->at) == 't';
        json_skip(json);
    } else {
        take_summary_member(graph, key);
    }
}

static ss_status take_members(JsonGraph *graph) {
    Json *json = &graph->in.json;
    if (json_peek(json) != JSON_OBJECT)
        JSON_FAIL(json, json_line(json),
                  "%s; for points and a list of edges, use --edges EDGES POINTS",
                  json_peek(json) == JSON_END ? "the input is empty, where a graph should be"
                                              : "this is no JSON result or graph");
    JsonString key;
    for (JsonList list = json_enter(json, JSON_OBJECT); json_next(json, &list, &key);)
        take_member(graph, &key);
    if (graph->must_be_result && !graph->has_format)
        JSON_FAIL(json, 0, "this JSON is no result: it lacks \"format\": \"" SS_RESULT_FORMAT "\"");
    if (!graph->has_features && (!graph->has_vertices || !graph->has_edges))
        JSON_FAIL(json, 0,
                  graph->has_format
                      ? "the result has no \"%s\"; a summary holds no graph, so use -f json"
                      : "this JSON is no result or node-link graph: it has no \"%s\"",
                  graph->has_vertices ? "edges"
                  : graph->has_format ? "vertices"
                                      : "nodes");
    if (!graph->in.reader->is_embedded && json_peek(json) != JSON_END)
        JSON_FAIL(json, json_line(json), "text follows the JSON graph; give one graph a file");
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

static ss_status claimed_stats(const JsonGraph *stored, ss_result *result, ss_error *error) {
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

static ss_status stored_scope(const JsonGraph *stored, ss_result *result, ss_error *error) {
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

static ss_status take_epsilon(const JsonGraph *graph, ss_result *result, ss_error *error) {
    const cJSON *epsilon = graph->members[EPSILON];
    if (!epsilon || cJSON_IsNull(epsilon)) return SS_OK;
    result->epsilon = cJSON_GetNumberValue(epsilon);
    if (epsilon_in_range(result->epsilon)) return SS_OK;
    return FAIL_AT(error, graph->lines[EPSILON], SS_BAD_INPUT,
                   "\"epsilon\" must be a number from %g to %g, or null", SS_MIN_EPSILON,
                   SS_MAX_EPSILON);
}

static ss_status describe(JsonGraph *graph, Reader *reader) {
    ss_result *result = reader->graph.result;
    TRY(take_epsilon(graph, result, reader->error));
    size_t point_count = count_in(graph->members[INPUT], "points");
    /* A copy of a result that has lost its "format" still has Steiner points. */
    reader->graph.is_stored = !graph->has_features && (graph->has_format || point_count);
    if (!graph->has_format && !reader->graph.is_stored) return SS_OK;
    const char *method = cJSON_GetStringValue(graph->members[METHOD]);
    if (method && strlen(method) >= sizeof result->method)
        return REFUSE(reader, graph->lines[METHOD],
                      "the name of the method is longer than %zu bytes", sizeof result->method - 1);
    if (method) memcpy(result->method, method, strlen(method) + 1);
    if (point_count == 0 || (reader->graph.is_stored && point_count > reader_count(reader)))
        return REFUSE(reader, graph->lines[INPUT],
                      "input.points must be from 1 to the number of vertices, %zu",
                      reader_count(reader));
    result->graph.point_count = point_count;
    TRY(take_stored_stages(graph->members[STAGES], result));
    TRY(stored_scope(graph, result, reader->error));
    return claimed_stats(graph, result, reader->error);
}

/* A result's labels are those of its input points, and other graphs' those of all vertices. */
static ss_status apply_labels(JsonGraph *graph, Reader *reader) {
    const TagList *labels = &graph->labels.labels;
    size_t count =
        reader->graph.is_stored ? reader->graph.result->graph.point_count : reader_count(reader);
    if (labels->count == count) return allocated(tag_list_apply(&reader->vertices, *labels, 0));
    if (!labels->count || !reader->graph.is_stored) return SS_OK;
    return REFUSE(reader, 0, "the result has %zu labels for %zu input points", labels->count,
                  count);
}

ss_status read_json_graph(Reader *reader) {
    JsonGraph graph = {.must_be_result = !strcmp(reader->format, "result")};
    json_reader_begin(&graph.in, reader);
    ss_status status = take_members(&graph);
    if (status == SS_OK) status = describe(&graph, reader);
    if (status == SS_OK) status = apply_labels(&graph, reader);
    /* Our GeoJSON says so only after its features in version 0.1. */
    reader->in_degrees &= !graph.has_format;
    for (size_t i = 0; i < MEMBER_COUNT; i++) cJSON_Delete(graph.members[i]);
    return status;
}
