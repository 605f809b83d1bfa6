/* Costs are rough ratios to the greedy spanner's time, read from --timings. Only progress depends
 * on them, and it corrects itself by the clock. */
#include "api/stage_costs.h"

#include "api/options.h"

void expect_build(Forecast *forecast, const ss_options *options) {
    if (options->method == SS_BHORE_TOTH) {
        forecast_expect(forecast, "demands", 1);
        forecast_expect(forecast, "directional-spanners", options->all_pairs ? 30 : 1);
        if (options->trim) forecast_expect(forecast, "trim", 6);
        if (options_space(options) == SS_WGS84) forecast_expect(forecast, "lift", 3);
    } else {
        forecast_expect(forecast, ss_method_name(options->method),
                        options->method == SS_STEINER_GREEDY ? 6 : 1);
    }
    static const double polish_costs[SS_MAX_EFFORT + 1] = {0, 20, 70, 500};
    int effort = options_effort(options);
    if (effort) forecast_expect(forecast, "polish", polish_costs[effort]);
    if (options->plane) forecast_expect(forecast, "plane", 3);
    forecast_expect(forecast, "measure", options->plane || effort ? 3 : 1);
}
