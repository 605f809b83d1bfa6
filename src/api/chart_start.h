/* Runs planar stages for places on the Earth, in a chart. */
#ifndef API_CHART_START_H
#define API_CHART_START_H

#include "api/run.h"
#include "geometry/chart.h"

typedef ss_status (*PlanarStages)(Run *run, const ss_options *options);

/* The ε of the stages. Unless the chart's distortion is slight, it is too large to promise the
 * run's on the Earth. */
double chart_epsilon(const Chart *chart, double epsilon);

/* Adds the network that the stages build in the chart to the run's, which has no edges yet. Its
 * edges become geodesics, and some pairs may then be violating. */
ss_status start_in_chart(Run *run, const Chart *chart, PlanarStages stages,
                         const ss_options *options);

#endif
