/* Works out whether the witnesses can do without one edge, and how. */
#ifndef POLISH_DELETION_H
#define POLISH_DELETION_H

#include "base/sort.h"
#include "polish/path_finder.h"
#include "polish/users.h"

/* A witness's new path. */
typedef struct {
    uint32_t witness, first, hops; /* in the deletion's darts */
    double length;
} Bypass;

/* Reusable; all zeros to start. */
typedef struct {
    uint32_t edge; /* NONE if it must stay */
    ARRAY(Bypass) bypasses;
    IndexArray darts;
    KeyedArray affected; /* the witnesses that use the edge, by their distance */
    IndexArray loop;     /* a shortest way round the edge, along its first dart */
} Deletion;

/* What deletions are judged by. A deleted edge has an infinite length. */
typedef struct {
    const Draft *draft;
    Users users;
    uint32_t *rerouted; /* for each witness: not 0 if its path has changed since `users` was made */
    double allowance;   /* the penalty that may be taken on, for each unit of cost saved */
} DeletionRules;

/* The cost of the edge, and of the turns that its ends can do without afterwards. */
double deletion_saving(const Draft *draft, uint32_t edge);

ss_status plan_deletion(Deletion *deletion, const DeletionRules *rules, PathFinder *finder,
                        uint32_t edge);
void deletion_free(Deletion *deletion);

#endif
