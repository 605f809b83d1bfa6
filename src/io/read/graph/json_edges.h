/* Edges in JSON: pairs, perhaps with a weight or attributes after them, or objects with a "source"
 * and a "target". */
#ifndef IO_READ_GRAPH_JSON_EDGES_H
#define IO_READ_GRAPH_JSON_EDGES_H

#include "io/read/json/scan.h"

/* Consumes the `index`th edge of a list. Appends the texts of its ends to `texts`, and tells where
 * they start. False after a failure. */
bool json_take_edge(Json *json, size_t index, CharArray *texts, size_t end[2]);

#endif
