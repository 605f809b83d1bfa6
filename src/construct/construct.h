/* The construction of Bhore and Tóth, built only where demands pass. See docs/construction.md, and
 * docs/proof.md for its weight. */
#ifndef CONSTRUCT_CONSTRUCT_H
#define CONSTRUCT_CONSTRUCT_H

#include "base/job.h"
#include "construct/rules/chord_kind.h"
#include "graph/network.h"

typedef enum {
    STAGE_RECTILINEAR_MST,
    STAGE_WINDOW_PARTITION,
    STAGE_TAME_THIN_SWEEP,
    STAGE_DIRECTIONAL_SPANNERS,
    STAGE_STRAIGHTEN,
    CONSTRUCTION_STAGES
} ConstructionStage;

/* Sums over directions, and over calls. Start it at zero. */
typedef struct {
    /* In the sites' scale. The first three are those of the tiling as it stands after the stage;
     * the last two are those of the routes. */
    double weight[CONSTRUCTION_STAGES];
    double seconds[CONSTRUCTION_STAGES]; /* each stage's share of the time on the clock */
    size_t histograms, windows, stacks;
    double tame_faces, thin_faces; /* with every piece of a stack, which can pass 2^64 */
    size_t directions, routes, shallow_light_trees, chords[CHORD_KINDS];
    size_t direct_edges;          /* demands whose route doubles could not hold */
    size_t unstraightened;        /* directions that straightening would have made heavier */
    size_t steiner_points, edges; /* added to the network */
} ConstructionStats;

/* Appends to the network a straightened route, at most 1+ε times as long as its demand, for each
 * demand: a pair of different sites. Above 1, ε counts as 1. Routes of different directions share
 * only sites. The result does not depend on the number of threads. */
ss_status construct_routes(Job *job, const Sites *sites, double epsilon, const Edge *demands,
                           size_t count, Network *network, ConstructionStats *stats);

#endif
