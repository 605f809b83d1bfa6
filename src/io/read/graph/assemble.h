/* From a file's vertices, lines and named edges to a graph. */
#ifndef IO_READ_GRAPH_ASSEMBLE_H
#define IO_READ_GRAPH_ASSEMBLE_H

#include "io/read/common/reader.h"

/* Leaves every edge in graph.by_index, without loops or repeats, and the *point_count input points
 * first among the vertices. Both keep the file's order. A stored result is in that shape already,
 * and says itself how many input points it has. */
ss_status assemble_graph(Reader *reader, size_t *point_count);

/* Keeps the first copy of each edge, whichever way round. */
ss_status drop_repeats(EdgeArray *edges);

#endif
