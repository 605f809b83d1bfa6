/* RFC 7946: a feature per vertex and per edge, and the summary as a foreign member. `crs` is from
 * the specification of 2008, which GDAL still follows. */
#include "io/write/data/summary.h"
#include "io/write/formats.h"
#include "io/write/shapes/geodesic.h"

static void put_feature_start(Writer *writer, bool first, const char *kind) {
    put(writer, "%s\n{\"type\":\"Feature\",\"properties\":{\"kind\":\"%s\"", first ? "" : ",",
        kind);
}

static void put_label(Writer *writer, const char *key, const char *label) {
    if (!label) return;
    put(writer, ",\"%s\":", key);
    put_json_string(writer, label);
}

static void put_place(Writer *writer, Point place) {
    put(writer, "[%s,%s]", EXACT(place.x), EXACT(place.y));
}

static void put_position(Writer *writer, const ss_result *result, size_t vertex) {
    if (result->attributes.space == SS_WGS84) {
        put_place(writer, from_meridian(result->graph.vertices[vertex], 0));
        return;
    }
    put_char(writer, '[');
    put_coordinates(writer, result, vertex, ',');
    put_char(writer, ']');
}

static void put_vertex(Writer *writer, const ss_result *result, size_t vertex) {
    put_feature_start(writer, vertex == 0, vertex_kind(&result->graph, vertex));
    put(writer, ",\"vertex\":%zu", vertex);
    put_label(writer, "label", vertex_label(result, vertex));
    put_text(writer, "},\"geometry\":{\"type\":\"Point\",\"coordinates\":");
    put_position(writer, result, vertex);
    put_text(writer, "}}");
}

/* A map joins positions by straight lines in degrees, so a geodesic needs many. */
static void put_geodesic(Writer *writer, Point from, Point to) {
    Curve line;
    trace_geodesic(from, to, 0, &line);
    bool cut = false;
    for (size_t i = 1; i < line.count; i++) cut |= line.starts[i];
    put(writer, "{\"type\":\"%sLineString\",\"coordinates\":[%s", cut ? "Multi" : "",
        cut ? "[" : "");
    for (size_t i = 0; i < line.count; i++) {
        if (i > 0) put_text(writer, line.starts[i] ? "],[" : ",");
        put_place(writer, line.at[i]);
    }
    put_text(writer, cut ? "]]}" : "]}");
}

static void put_edge(Writer *writer, const ss_result *result, Edge edge) {
    double weight = edge_weight(result, edge);
    put_feature_start(writer, false, "edge");
    put(writer, ",\"source\":%u,\"target\":%u,\"weight\":%s", edge.a, edge.b, EXACT(weight));
    put_label(writer, "source_label", vertex_label(result, edge.a));
    put_label(writer, "target_label", vertex_label(result, edge.b));
    put_text(writer, "},\"geometry\":");
    if (weight == 0) { /* a line with one place in it is invalid */
        put_text(writer, "null");
    } else if (result->attributes.space == SS_WGS84) {
        put_geodesic(writer, result->graph.vertices[edge.a], result->graph.vertices[edge.b]);
    } else {
        put_text(writer, "{\"type\":\"LineString\",\"coordinates\":[");
        put_position(writer, result, edge.a);
        put_char(writer, ',');
        put_position(writer, result, edge.b);
        put_text(writer, "]}");
    }
    put_char(writer, '}');
}

ss_status write_geojson(Writer *writer, const ss_result *result, const ss_origin *origin) {
    const ss_graph *graph = &result->graph;
    char *summary = summary_print(result, origin);
    if (!summary) return SS_NO_MEMORY;
    put_text(writer, "{\"type\": \"FeatureCollection\",\n");
    if (result_crs(result)) {
        put_text(writer, "\"crs\": {\"type\": \"name\", \"properties\": {\"name\": ");
        put_json_string(writer, result_crs(result));
        put_text(writer, "}},\n");
    }
    put_text(writer, "\"summary\": {");
    put_json_members(writer, summary, ON_ONE_LINE);
    cJSON_free(summary);
    put_text(writer, "},\n\"features\": [");
    for (size_t v = 0; v < graph->vertex_count; v++) put_vertex(writer, result, v);
    for (size_t i = 0; i < graph->edge_count; i++) put_edge(writer, result, graph->edges[i]);
    put_text(writer, "\n]}\n");
    return SS_OK;
}
