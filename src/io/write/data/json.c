/* The stored result, and its summary on one line. */
#include "io/write/data/summary.h"
#include "io/write/formats.h"

ss_status write_summary(Writer *writer, const ss_result *result, const ss_origin *origin) {
    JsonTree tree = summary_tree(result, origin);
    return tree_write(&tree, writer);
}

static void put_labels(Writer *writer, const ss_result *result) {
    put_text(writer, ",\n  \"labels\": [");
    for (size_t v = 0; v < result->graph.point_count; v++) {
        put_text(writer, v ? ",\n" : "\n");
        put_json_string(writer, vertex_label(result, v));
    }
    put_text(writer, "\n  ]");
}

ss_status write_json(Writer *writer, const ss_result *result, const ss_origin *origin) {
    return write_json_after(writer, "", result, origin);
}

ss_status write_json_after(Writer *writer, const char *preamble, const ss_result *result,
                           const ss_origin *origin) {
    const ss_graph *graph = &result->graph;
    char *summary = summary_print(result, origin);
    if (!summary) return SS_NO_MEMORY;
    put(writer, "%s{\n  ", preamble);
    put_json_members(writer, summary, INDENTED);
    cJSON_free(summary);
    if (result->attributes.labels) put_labels(writer, result);
    put_text(writer, ",\n  \"vertices\": [");
    for (size_t v = 0; v < graph->vertex_count; v++) {
        put_text(writer, v ? ",\n[" : "\n[");
        put_coordinates(writer, result, v, ',');
        put_char(writer, ']');
    }
    put_text(writer, "\n  ],\n  \"edges\": [");
    for (size_t i = 0; i < graph->edge_count; i++)
        put(writer, "%s\n[%u,%u]", i ? "," : "", graph->edges[i].a, graph->edges[i].b);
    put_text(writer, "\n  ]\n}\n");
    return SS_OK;
}
