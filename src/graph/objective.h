/* What laying and polish aim at: the (1+ε)-spanner of least cost. */
#ifndef GRAPH_OBJECTIVE_H
#define GRAPH_OBJECTIVE_H

#include "graph/network.h"

typedef struct {
    double epsilon;
    double edge_cost; /* a length, in the sites' scale */
} Objective;

static inline double network_cost(const Network *network, Objective objective) {
    return network_weight(network) + objective.edge_cost * (double)network->edges.count;
}

#endif
