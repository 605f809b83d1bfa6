#include "io/write/formats.h"

static void put_keys(Writer *writer) {
    static const struct {
        const char *owner, *name, *type;
    } keys[] = {{"graph", "name", "string"},      {"graph", "instance", "int"},
                {"graph", "method", "string"},    {"graph", "epsilon", "double"},
                {"graph", "lightness", "double"}, {"graph", "stretch", "double"},
                {"node", "x", "double"},          {"node", "y", "double"},
                {"node", "kind", "string"},       {"edge", "weight", "double"}};
    for (size_t i = 0; i < sizeof keys / sizeof *keys; i++)
        put(writer, "<key id=\"%s\" for=\"%s\" attr.name=\"%s\" attr.type=\"%s\"/>\n", keys[i].name,
            keys[i].owner, keys[i].name, keys[i].type);
}

static void put_figures(Writer *writer, const ss_result *result, const ss_origin *origin) {
    put_text(writer, "<data key=\"name\">");
    put_xml_text(writer, origin->name);
    put_text(writer, "</data>\n<data key=\"method\">");
    put_xml_text(writer, result->method);
    put(writer, "</data>\n<data key=\"epsilon\">%s</data>\n<data key=\"lightness\">%s</data>\n",
        EXACT(result->epsilon), EXACT(result->stats.lightness));
    if (origin->instance) put(writer, "<data key=\"instance\">%zu</data>\n", origin->instance);
    if (isfinite(result->stats.stretch.max))
        put(writer, "<data key=\"stretch\">%s</data>\n", EXACT(result->stats.stretch.max));
}

ss_status write_graphml(Writer *writer, const ss_result *result, const ss_origin *origin) {
    const ss_graph *graph = &result->graph;
    put_text(writer, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                     "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    put_keys(writer);
    put_text(writer, "<graph id=\"spanner\" edgedefault=\"undirected\">\n");
    put_figures(writer, result, origin);
    for (size_t v = 0; v < graph->vertex_count; v++)
        put(writer,
            "<node id=\"%zu\"><data key=\"x\">%s</data><data key=\"y\">%s</data>"
            "<data key=\"kind\">%s</data></node>\n",
            v, EXACT(graph->vertices[v].x), EXACT(graph->vertices[v].y), vertex_kind(graph, v));
    for (size_t i = 0; i < graph->edge_count; i++)
        put(writer, "<edge source=\"%u\" target=\"%u\"><data key=\"weight\">%s</data></edge>\n",
            graph->edges[i].a, graph->edges[i].b, EXACT(edge_weight(graph, graph->edges[i])));
    put_text(writer, "</graph>\n</graphml>\n");
    return SS_OK;
}
