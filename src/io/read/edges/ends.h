/* How a list of edges names the points that it is measured on. */
#ifndef IO_READ_EDGES_ENDS_H
#define IO_READ_EDGES_ENDS_H

#include "base/status.h"
#include "io/read/graph/names.h"

typedef struct {
    ss_edge_ends kind;
    size_t count; /* of points */
    NameIndex labels, ids;
    bool prefers_ids;             /* names are sought among the ids, and not the labels */
    bool has_zero;                /* an end so far was 0, so the list does not count from 1 */
    bool all_are_ids, ids_differ; /* of the indices so far, had they been taken for ids */
} EdgeEnds;

/* Release `ends` with ends_free either way. */
ss_status ends_make(EdgeEnds *ends, const ss_instance *points, ss_edge_ends kind, ss_error *error);
void ends_free(EdgeEnds *ends);

/* Whether the text has the form of an end: it is a whole number, or else a known label. */
bool is_end(const EdgeEnds *ends, Slice text);
/* The same, but a number must be small enough for an index, from 0 or from 1. */
bool may_name_point(const EdgeEnds *ends, Slice text);
/* Finds the point, or says why there is none and which option would find it. */
ss_status ends_find(EdgeEnds *ends, Slice text, size_t line, uint32_t *point, ss_error *error);

#endif
