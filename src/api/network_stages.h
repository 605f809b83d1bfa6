/* The stages that work on a run's network, as a result lists them. */
#ifndef API_NETWORK_STAGES_H
#define API_NETWORK_STAGES_H

#include "api/run.h"
#include "polish/polish.h"

/* `start` gets the time. */
void begin_stage(Run *run, const char *name, double *start);

/* These record the stage with the network as it stands. */
ss_status end_stage(Run *run, double start);
ss_status end_laying(Run *run, double start, const LayingStats *stats);
ss_status end_polish(Run *run, double start, int effort, const PolishStats *stats);

/* The edge cost is in the sites' scale. */
ss_status run_steiner_greedy(Run *run, const char *name, double edge_cost, PairOrder order);

#endif
