/* Tolls for a set of pairs, under the constraint that together they take at most an edge's length:
 * their sum, the load, is at most 1 at every point and in every direction. */
#ifndef BOUND_PACKING_H
#define BOUND_PACKING_H

#include "base/job.h"
#include "bound/layer.h"

/* A toll's part in one layer. */
typedef struct {
    uint32_t toll;
    bool backwards;
    uint32_t begin, end; /* its gates */
    float peak;          /* the highest load that it meets there */
} Stake;

typedef struct {
    Job *job;
    Mesh mesh;
    Toll *tolls;
    Tariff *tariffs; /* for each toll; whoever changes its apertures sets this too */
    size_t toll_count;
    ARRAY(Stake) stakes; /* by toll */
    size_t *first_stake; /* for each toll, and one past the last */
    Layer *layers;
    size_t layer_count;
    Corners *scratch; /* for each worker and each cell of the largest layer */
    size_t most_cells;
} Packing;

/* Borrows the tolls; see survey.h for the limits on their ends. The load will be checked in
 * directions about `spacing` times √ε apart, which is at most 1.6. Free the packing even after a
 * failure. */
ss_status packing_make(Packing *packing, Job *job, Toll *tolls, size_t count, double epsilon,
                       double spacing);
void packing_free(Packing *packing);

static inline Corners *packing_scratch(const Packing *packing, size_t worker) {
    return packing->scratch + worker * packing->most_cells;
}

/* The load in each cell of a layer, in the worker's scratch space. */
Corners *packing_loads(const Packing *packing, size_t worker, const Layer *layer);

/* Divides each toll by the highest load that it meets. No load is then above 1, whatever the
 * weights and apertures were, so *total, what the paths of all pairs pay, is a lower bound. */
ss_status packing_settle(Packing *packing, double *total);

#endif
