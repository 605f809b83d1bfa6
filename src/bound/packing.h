/* Tolls for a set of pairs, under the constraint that together they take at most an edge's length:
 * their sum, the load, is at most 1 at every point and in every direction. */
#ifndef BOUND_PACKING_H
#define BOUND_PACKING_H

#include "base/job.h"
#include "bound/layer.h"
#include "bound/toll.h"

/* A toll's part in one layer. */
typedef struct {
    uint32_t toll;
    bool backwards;
    uint32_t begin, end; /* its gates */
    double peak;         /* the highest load that it meets there */
} Stake;

typedef struct {
    Job *job;
    Mesh mesh;
    double max_aperture;
    Toll *tolls;
    size_t toll_count;
    ARRAY(Stake) stakes; /* by toll */
    size_t *first_stake; /* for each toll, and one past the last */
    Layer *layers;
    size_t layer_count;
    double *scratch; /* for each worker, a number for each cell of the largest layer */
    size_t most_cells;
} Packing;

/* Borrows the tolls, of which the ends and slabs are set (see layer.h for their limits), and gives
 * them a first weight and apertures. `max_aperture` is at least 3ε. Free the packing even after a
 * failure. */
ss_status packing_make(Packing *packing, Job *job, Toll *tolls, size_t count, double epsilon,
                       double max_aperture);
void packing_free(Packing *packing);

/* The load in each cell of a layer, in the worker's scratch space. */
double *packing_loads(const Packing *packing, size_t worker, const Layer *layer);

/* Divides each toll by the highest load that it meets. No load is then above 1, whatever the
 * weights and apertures were, so *total, what the paths of all pairs pay, is a lower bound. */
ss_status packing_settle(Packing *packing, double *total);

#endif
