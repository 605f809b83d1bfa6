#include "io/write/formats.h"

static void put_keys(Writer *writer, const ss_result *result) {
    ss_scope_kind scope = result->scope.kind;
    const struct {
        const char *owner, *name, *type;
        bool used;
    } keys[] = {{"graph", "name", "string", true},
                {"graph", "instance", "int", true},
                {"graph", "space", "string", space_name(result) != NULL},
                {"graph", "crs", "string", result_crs(result) != NULL},
                {"graph", "method", "string", true},
                {"graph", "epsilon", "double", true},
                {"graph", "effort", "int", result->has_effort},
                {"graph", "edge_cost", "double", result->has_effort},
                {"graph", "source", "int", scope == SS_SOURCE_PAIRS},
                {"graph", "degrees", "double", scope == SS_DIRECTION_PAIRS},
                {"graph", "half_width_degrees", "double", scope == SS_DIRECTION_PAIRS},
                {"graph", "lightness", "double", true},
                {"graph", "stretch", "double", true},
                {"node", "x", "double", true},
                {"node", "y", "double", true},
                {"node", "z", "double", result->attributes.space == SS_3D},
                {"node", "kind", "string", true},
                {"node", "label", "string", result->attributes.labels != NULL},
                {"edge", "weight", "double", true}};
    for (size_t i = 0; i < sizeof keys / sizeof *keys; i++)
        if (keys[i].used)
            put(writer, "<key id=\"%s\" for=\"%s\" attr.name=\"%s\" attr.type=\"%s\"/>\n",
                keys[i].name, keys[i].owner, keys[i].name, keys[i].type);
}

/* Each writes nothing for a value that is NULL, or not finite. */
static void put_text_data(Writer *writer, const char *key, const char *text) {
    if (!text) return;
    put(writer, "<data key=\"%s\">", key);
    put_xml_text(writer, text);
    put_text(writer, "</data>");
}

static void put_number_data(Writer *writer, const char *key, double value) {
    if (isfinite(value)) put(writer, "<data key=\"%s\">%s</data>", key, EXACT(value));
}

static void put_figures(Writer *writer, const ss_result *result, const ss_origin *origin) {
    const ss_scope *scope = &result->scope;
    put_text_data(writer, "name", origin->name);
    if (origin->instance) put(writer, "<data key=\"instance\">%zu</data>", origin->instance);
    put_text_data(writer, "space", space_name(result));
    put_text_data(writer, "crs", result_crs(result));
    put_char(writer, '\n');
    put_text_data(writer, "method", result->method);
    put_number_data(writer, "epsilon", result->epsilon);
    if (result->has_effort) {
        put(writer, "<data key=\"effort\">%d</data>", result->effort);
        put_number_data(writer, "edge_cost", result->edge_cost);
    }
    if (scope->kind == SS_SOURCE_PAIRS)
        put(writer, "<data key=\"source\">%zu</data>", scope->source);
    if (scope->kind == SS_DIRECTION_PAIRS) {
        put_number_data(writer, "degrees", scope->degrees);
        put_number_data(writer, "half_width_degrees", scope->half_width_degrees);
    }
    put_char(writer, '\n');
    put_number_data(writer, "lightness", result->stats.lightness);
    if (!result->stats.stretch.partial)
        put_number_data(writer, "stretch", result->stats.stretch.max);
    put_char(writer, '\n');
}

static void put_node(Writer *writer, const ss_result *result, size_t vertex) {
    Position p = vertex_coordinates(result, vertex);
    put(writer, "<node id=\"%zu\">", vertex);
    put_number_data(writer, "x", p.x);
    put_number_data(writer, "y", p.y);
    if (result->attributes.space == SS_3D) put_number_data(writer, "z", p.z);
    put_text_data(writer, "kind", vertex_kind(&result->graph, vertex));
    put_text_data(writer, "label", vertex_label(result, vertex));
    put_text(writer, "</node>\n");
}

ss_status write_graphml(Writer *writer, const ss_result *result, const ss_origin *origin) {
    const ss_graph *graph = &result->graph;
    put_text(writer, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                     "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    put_keys(writer, result);
    put_text(writer, "<graph id=\"spanner\" edgedefault=\"undirected\">\n");
    put_figures(writer, result, origin);
    for (size_t v = 0; v < graph->vertex_count; v++) put_node(writer, result, v);
    for (size_t i = 0; i < graph->edge_count; i++)
        put(writer, "<edge source=\"%u\" target=\"%u\"><data key=\"weight\">%s</data></edge>\n",
            graph->edges[i].a, graph->edges[i].b, EXACT(edge_weight(result, graph->edges[i])));
    put_text(writer, "</graph>\n</graphml>\n");
    return SS_OK;
}
