/* The likely time of each stage of a build, for its progress. */
#ifndef API_STAGE_COSTS_H
#define API_STAGE_COSTS_H

#include "base/forecast.h"

/* Tells the forecast of the stages that ss_build runs with these options, which must be valid. */
void expect_build(Forecast *forecast, const ss_options *options);

#endif
