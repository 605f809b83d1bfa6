/* A* on a draft. Polish does little else, so this is barer than graph/search.h: its sums are not
 * compensated, and it gives darts. */
#ifndef POLISH_PATH_FINDER_H
#define POLISH_PATH_FINDER_H

#include "base/heap.h"
#include "polish/draft.h"

typedef struct {
    double length;
    uint32_t dart; /* that arrives here */
    uint32_t stamp;
} PathLabel;

/* Reusable scratch space; all zeros to start. */
typedef struct {
    ARRAY(PathLabel) labels;
    uint32_t stamp;
    ARRAY(HeapEntry) open; /* sorted, least last: a new key is seldom far above the least */
    char own_cache_line[CACHE_LINE];
} PathFinder;

/* Appends the darts of a shortest path from ends.a to ends.b that avoids one edge, or NONE, and
 * gives its length; INFINITY, with nothing appended, if there is none within the limit. */
ss_status find_path(PathFinder *finder, const Draft *draft, Edge ends, uint32_t avoided,
                    double limit, IndexArray *darts, double *length);

void path_finder_free(PathFinder *finder);

#endif
