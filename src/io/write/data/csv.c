/* A row per edge, complete in itself. */
#include "io/write/formats.h"

ss_status write_csv(Writer *writer, const ss_result *result, const ss_origin *origin) {
    (void)origin;
    const ss_graph *graph = &result->graph;
    put_text(writer, "source,target,weight,x1,y1,x2,y2,source_kind,target_kind\n");
    for (size_t i = 0; i < graph->edge_count; i++) {
        Edge edge = graph->edges[i];
        Point a = graph->vertices[edge.a], b = graph->vertices[edge.b];
        put(writer, "%u,%u,%s,%s,%s,%s,%s,%s,%s\n", edge.a, edge.b, EXACT(edge_weight(graph, edge)),
            EXACT(a.x), EXACT(a.y), EXACT(b.x), EXACT(b.y), vertex_kind(graph, edge.a),
            vertex_kind(graph, edge.b));
    }
    return SS_OK;
}
