/* RFC 7946: a feature per vertex and per edge, and the summary as a foreign member. */
#include "io/write/data/summary.h"
#include "io/write/formats.h"

static void put_feature_start(Writer *writer, bool first, const char *kind) {
    put(writer, "%s\n{\"type\":\"Feature\",\"properties\":{\"kind\":\"%s\",", first ? "" : ",",
        kind);
}

ss_status write_geojson(Writer *writer, const ss_result *result, const ss_origin *origin) {
    const ss_graph *graph = &result->graph;
    char *summary = summary_print(result, origin);
    if (!summary) return SS_NO_MEMORY;
    put_text(writer, "{\"type\": \"FeatureCollection\", \"features\": [");
    for (size_t v = 0; v < graph->vertex_count; v++) {
        put_feature_start(writer, v == 0, vertex_kind(graph, v));
        put(writer, "\"vertex\":%zu},\"geometry\":{\"type\":\"Point\",\"coordinates\":[%s,%s]}}", v,
            EXACT(graph->vertices[v].x), EXACT(graph->vertices[v].y));
    }
    for (size_t i = 0; i < graph->edge_count; i++) {
        Edge edge = graph->edges[i];
        Point a = graph->vertices[edge.a], b = graph->vertices[edge.b];
        put_feature_start(writer, false, "edge");
        put(writer,
            "\"source\":%u,\"target\":%u,\"weight\":%s},"
            "\"geometry\":{\"type\":\"LineString\",\"coordinates\":[[%s,%s],[%s,%s]]}}",
            edge.a, edge.b, EXACT(edge_weight(graph, edge)), EXACT(a.x), EXACT(a.y), EXACT(b.x),
            EXACT(b.y));
    }
    put_text(writer, "\n],\n\"summary\": {");
    put_json_members(writer, summary, ON_ONE_LINE);
    cJSON_free(summary);
    put_text(writer, "}\n}\n");
    return SS_OK;
}
