/* The likely time and memory of a build: stage by stage for its progress, and in all for
 * ss_estimate_build. */
#ifndef API_STAGE_COSTS_H
#define API_STAGE_COSTS_H

#include "base/forecast.h"

/* Tells the forecast of the stages that ss_build runs on `count` points with these options, which
 * must be valid, and their seconds. Returns the bytes that the build takes. */
double expect_build(Forecast *forecast, size_t count, const ss_options *options);

#endif
