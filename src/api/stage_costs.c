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
    } else if (options->method != SS_SPARSE) {
        forecast_expect(forecast, ss_method_name(options->method),
                        options->method == SS_STEINER_GREEDY ? 6 : 1);
    }
    static const double polish_costs[SS_MAX_EFFORT + 1] = {0, 20, 70, 500};
    int effort = options_effort(options);
    bool sparse = options->method == SS_SPARSE, priced = sparse || options->edge_cost > 0;
    if (effort && !sparse) forecast_expect(forecast, "polish", polish_costs[effort]);
    if (priced && options_lay(options)) {
        forecast_expect(forecast, "greedy", 1);
        forecast_expect(forecast, "priced-laying", 4);
    }
    if (priced && effort) forecast_expect(forecast, "priced-polish", 2 * polish_costs[effort]);
    if (options->plane) forecast_expect(forecast, "plane", 3);
    forecast_expect(forecast, "measure", options->plane || effort ? 3 : 1);
}
