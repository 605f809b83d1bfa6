#include "pairs/workload.h"

#include "base/random.h"

/* The sample is one site in SAMPLE_RATIO, up to MAX_SAMPLE. */
enum { SAMPLE_RATIO = 16, MAX_SAMPLE = 256, SEED = 1 };

/* The share of its allowed detour that a path is taken to use. */
static const double DETOUR_USED = 0.8;

static ss_status list_partners(Workload *workload, const PairTest *test, uint32_t site,
                               Partners *visit, Horizon *horizon) {
    const Sites *sites = test->sites;
    SampledSite sampled = {.site = site, .first = workload->distances.count};
    horizon_clear(horizon);
    TRY(partners_start(visit, &test->ownership, site, horizon, 0, INFINITY));
    for (;;) {
        uint32_t partner;
        double length;
        TRY(partners_next(visit, &partner, &length));
        if (partner == NONE) break;
        Offset offset = view_offset(&visit->view, sites->position[partner]);
        offset.blur = 0;
        double path = offset.length * (1 + DETOUR_USED * (test->stretch - 1));
        TRY(allocated(ARRAY_PUSH(workload->distances, length) &&
                      horizon_add(horizon, sites->space, offset, path, test->stretch)));
    }
    sampled.end = workload->distances.count;
    return allocated(ARRAY_PUSH(workload->sample, sampled));
}

ss_status workload_make(Workload *workload, Job *job, const PairTest *test) {
    *workload = (Workload){0};
    if (!job->progress) return SS_OK;
    size_t count = fewer(1 + test->sites->count / SAMPLE_RATIO, MAX_SAMPLE);
    size_t range = test->sites->count / count;
    Random random = {SEED};
    Partners visit = {0};
    Horizon horizon = {0};
    ss_status status = SS_OK;
    for (size_t i = 0; i < count && status == SS_OK; i++) {
        uint32_t site = (uint32_t)(i * test->sites->count / count) + random_below(&random, range);
        status = list_partners(workload, test, site, &visit, &horizon);
        if (status == SS_OK) status = job_report(job, 0);
    }
    partners_free(&visit);
    horizon_free(&horizon);
    return status;
}

void workload_free(Workload *workload) {
    ARRAY_FREE(workload->sample);
    ARRAY_FREE(workload->distances);
}

double workload_share(const Workload *workload, const double *done_below, double length) {
    size_t done = 0;
    for (size_t i = 0; i < workload->sample.count; i++) {
        SampledSite sampled = workload->sample.at[i];
        double limit = done_below ? greater(done_below[sampled.site], length) : length;
        size_t low = sampled.first, high = sampled.end;
        while (low < high) {
            size_t middle = low + (high - low) / 2;
            if (workload->distances.at[middle] < limit)
                low = middle + 1;
            else
                high = middle;
        }
        done += low - sampled.first;
    }
    return done ? (double)done / (double)workload->distances.count : 0;
}
