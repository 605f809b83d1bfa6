#include "api/options.h"
#include "base/forecast.h"
#include "bound/lower_bound.h"

static ss_bound bound_of(const Sites *sites, Takings takings) {
    double mst_weight = sites->mst_weight * sites->unit;
    ss_bound bound = {.steiner_ratio_bound = STEINER_RATIO * mst_weight,
                      .packing_bound = takings.weight * sites->unit,
                      .mst_weight = mst_weight,
                      .distinct = sites->count,
                      .pairs = takings.pairs};
    bound.lower_bound = greater(bound.steiner_ratio_bound, bound.packing_bound);
    return bound;
}

static ss_status find_bound(Job *job, Sites *sites, const ss_point *points, size_t count,
                            double epsilon, ss_bound *bound) {
    Takings takings;
    TRY(job_report(job, 0));
    TRY(sites_make(sites, points, count, job->error));
    TRY(packing_bound(job, sites, epsilon, &takings));
    *bound = bound_of(sites, takings);
    return SS_OK;
}

ss_status ss_lower_bound(const ss_point *points, size_t count, const ss_options *options,
                         ss_bound *bound, ss_error *error) {
    *bound = (ss_bound){0};
    error_clear(error);
    TRY(options_check(options, error));
    TRY(require_plane(options_space(options), "the lower bound",
                      "its tolls and its Steiner ratio are planar", error));
    Job job = job_make(options, error);
    Forecast forecast;
    forecast_attach(&forecast, &job, options);
    forecast_expect(&forecast, "bound", 1);
    Sites sites = {0};
    ss_status status = find_bound(&job, &sites, points, count, options->epsilon, bound);
    if (status == SS_OK) status = forecast_finish(&forecast);
    if (status != SS_OK) *bound = (ss_bound){0};
    job_free(&job);
    sites_free(&sites);
    return error_close(error, status);
}
