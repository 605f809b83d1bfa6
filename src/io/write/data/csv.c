/* A row per edge, complete in itself. Columns are only ever added after the first nine. */
#include "io/write/formats.h"

static void put_label(Writer *writer, const ss_result *result, size_t vertex) {
    const char *label = vertex_label(result, vertex);
    put_char(writer, ',');
    if (label) put_csv_label(writer, label);
}

static void put_row(Writer *writer, const ss_result *result, Edge edge) {
    Position a = vertex_coordinates(result, edge.a), b = vertex_coordinates(result, edge.b);
    put(writer, "%u,%u,%s,%s,%s,%s,%s,%s,%s", edge.a, edge.b, EXACT(edge_weight(result, edge)),
        EXACT(a.x), EXACT(a.y), EXACT(b.x), EXACT(b.y), vertex_kind(&result->graph, edge.a),
        vertex_kind(&result->graph, edge.b));
    if (result->attributes.space == SS_3D) put(writer, ",%s,%s", EXACT(a.z), EXACT(b.z));
    if (result->attributes.space == SS_WGS84) put(writer, ",%s", space_name(result));
    if (result->attributes.labels) {
        put_label(writer, result, edge.a);
        put_label(writer, result, edge.b);
    }
    put_char(writer, '\n');
}

ss_status write_csv(Writer *writer, const ss_result *result, const ss_origin *origin) {
    (void)origin;
    put_text(writer, "source,target,weight,x1,y1,x2,y2,source_kind,target_kind");
    if (result->attributes.space == SS_3D) put_text(writer, ",z1,z2");
    if (result->attributes.space == SS_WGS84) put_text(writer, ",space");
    if (result->attributes.labels) put_text(writer, ",source_label,target_label");
    put_char(writer, '\n');
    for (size_t i = 0; i < result->graph.edge_count; i++)
        put_row(writer, result, result->graph.edges[i]);
    return SS_OK;
}
