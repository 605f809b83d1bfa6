/* A node of a graph file, whose named attributes come one at a time, in any order. */
#ifndef IO_READ_GRAPH_NODE_H
#define IO_READ_GRAPH_NODE_H

#include "io/read/common/reader.h"

/* Where a node's coordinates may come from, beside attributes that name an axis. */
typedef enum {
    FROM_COORDINATES = UNNAMED, /* the truth, where "pos" is only for a picture */
    FROM_POSITION,
    FROM_ID, /* NetworkX lets a node be the tuple of its coordinates */
    SOURCE_COUNT
} NodeSource;

typedef struct {
    size_t line;
    Coordinates from[SOURCE_COUNT]; /* by AxisNaming, then by NodeSource */
    Tags tags;
} GraphNode;

ss_status node_begin(Reader *reader, GraphNode *node, Slice id, size_t line);
/* A later value of an attribute replaces an earlier one, such as its default. */
ss_status node_take(Reader *reader, GraphNode *node, Slice name, Slice value);
/* Adds the node, with the best coordinates that it has. */
ss_status node_end(Reader *reader, const GraphNode *node);

#endif
