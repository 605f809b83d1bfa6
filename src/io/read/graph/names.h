/* Finding a vertex by the name that an edge gives it. Sorted, so that no input makes it slow. */
#ifndef IO_READ_GRAPH_NAMES_H
#define IO_READ_GRAPH_NAMES_H

#include "base/memory.h"
#include "io/read/text/slice.h"

typedef struct {
    const char *name; /* borrowed */
    uint32_t vertex;
} VertexName;

/* Push the names, sort them, and release the array afterwards. */
typedef ARRAY(VertexName) NameIndex;

void names_sort(NameIndex *index);
/* How many vertices have the name, up to 2; *vertex is the first. A whole number is also found as
 * a table of floating-point numbers spells it: "7.0" names "7". */
size_t names_look_up(const NameIndex *index, Slice name, uint32_t *vertex);

#endif
