/* Costs are rough ratios to the greedy spanner's time, read from --timings. Only progress depends
 * on them, and it corrects itself by the clock. */
#include "api/stage_costs.h"

#include "api/options.h"

void expect_build(Forecast *forecast, const ss_options *options) {
    if (options->method == SS_BHORE_TOTH) {
        forecast_expect(forecast, "demands", 1);
        forecast_expect(forecast, "directional-spanners", 1);
        if (options->trim) forecast_expect(forecast, "trim", 6);
        if (options_space(options) == SS_WGS84) forecast_expect(forecast, "lift", 3);
    } else {
        forecast_expect(forecast, ss_method_name(options->method),
                        options->method == SS_STEINER_GREEDY ? 6 : 1);
    }
    if (options->polish) forecast_expect(forecast, "polish", 200);
    if (options->plane) forecast_expect(forecast, "plane", 3);
    forecast_expect(forecast, "measure", options->plane ? 3 : 1);
}
