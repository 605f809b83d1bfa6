/* Carries changes of a draft's shape into the witnesses' paths, so that none is searched again. */
#ifndef POLISH_REBUILD_H
#define POLISH_REBUILD_H

#include "polish/draft.h"

typedef struct {
    /* Vertices and edges from these on are forks and their stems, one to one. A stem runs from the
     * old vertex to its fork, which has taken over some of that vertex's ends of edges. */
    size_t first_fork, first_stem;
    const uint32_t *becomes; /* disjoint sets of vertices, each merged into its root; or NULL */
    bool keep_unused;        /* edges that no path uses */
} Edits;

static inline Edits no_edits(const Draft *draft) {
    return (Edits){.first_fork = draft->drawing.at.count, .first_stem = draft->drawing.edges.count};
}

/* Carries out the edits, drops the edges that no path uses and the Steiner points that are left
 * with two, and numbers everything afresh. */
ss_status draft_rebuild(Draft *draft, Edits edits);

#endif
