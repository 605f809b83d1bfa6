/* The two long lists of a graph in JSON, streamed straight into arrays. */
#ifndef IO_READ_GRAPH_JSON_LISTS_H
#define IO_READ_GRAPH_JSON_LISTS_H

#include "geometry/point.h"
#include "io/read/json/scan.h"

void json_vertices(Json *json, PointArray *vertices);
void json_edges(Json *json, EdgeArray *edges);

/* Edges may come before vertices, so their indices are checked afterwards. */
ss_status check_indices(const Edge *edges, size_t count, size_t vertex_count, ss_error *error);

#endif
