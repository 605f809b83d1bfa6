#include "io/write/vertices.h"

const char *space_name(const ss_result *result) {
    ss_space space = result->attributes.space;
    return space == SS_WGS84 ? "wgs84" : space == SS_3D ? "3d" : NULL;
}

const char *result_crs(const ss_result *result) {
    return result->attributes.space == SS_WGS84 ? NULL : result->attributes.crs;
}

const char *vertex_label(const ss_result *result, size_t vertex) {
    const char *const *labels = result->attributes.labels;
    return labels && vertex < result->graph.point_count ? labels[vertex] : NULL;
}

Position vertex_coordinates(const ss_result *result, size_t vertex) {
    Point p = result->graph.vertices[vertex];
    return (Position){p.x, p.y,
                      result->attributes.space == SS_3D ? result->attributes.z[vertex] : 0};
}

void put_coordinates(Writer *writer, const ss_result *result, size_t vertex, char separator) {
    Position p = vertex_coordinates(result, vertex);
    put(writer, "%s%c%s", EXACT(p.x), separator, EXACT(p.y));
    if (result->attributes.space == SS_3D) put(writer, "%c%s", separator, EXACT(p.z));
}

static Location locate(const ss_result *result, size_t vertex) {
    Position p = vertex_coordinates(result, vertex);
    return space_locate(result->attributes.space, xy_of(p), p.z);
}

double edge_weight(const ss_result *result, Edge edge) {
    return space_length(result->attributes.space, locate(result, edge.a), locate(result, edge.b));
}

void ss_edge_lengths(const ss_result *result, double *lengths) {
    for (size_t i = 0; i < result->graph.edge_count; i++)
        lengths[i] = edge_weight(result, result->graph.edges[i]);
}
