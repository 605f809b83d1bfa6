/* What the formats say of a result's vertices and edges, in any space. */
#ifndef IO_WRITE_VERTICES_H
#define IO_WRITE_VERTICES_H

#include "geometry/space.h"
#include "io/write/text/writer.h"

/* The result's member "space"; NULL in the plane, which has none. */
const char *space_name(const ss_result *result);

/* NULL if there is none. On the ellipsoid there never is: the vertices are in WGS 84. */
const char *result_crs(const ss_result *result);

static inline const char *vertex_kind(const ss_graph *graph, size_t vertex) {
    return vertex < graph->point_count ? "input" : "steiner";
}

/* NULL for a Steiner point, and when the input names no points. */
const char *vertex_label(const ss_result *result, size_t vertex);

/* The coordinates as they are written. z is 0 unless the space is 3-D. */
Position vertex_coordinates(const ss_result *result, size_t vertex);

/* Two or three exact numbers, with `separator` between them. */
void put_coordinates(Writer *writer, const ss_result *result, size_t vertex, char separator);

double edge_weight(const ss_result *result, Edge edge);

#endif
