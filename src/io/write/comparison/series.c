#include "io/write/comparison/series.h"

#include <string.h>

static bool same_input(const ss_trial *a, const ss_trial *b) {
    return a->origin.instance == b->origin.instance &&
           !strcmp(origin_named(&a->origin).name, origin_named(&b->origin).name);
}

TrialRange take_input(TrialRange *rest) {
    const ss_trial *first = rest->first;
    while (rest->first != rest->end && same_input(first, rest->first)) rest->first++;
    return (TrialRange){.first = first, .end = rest->first};
}

bool has_edge_costs(TrialRange trials) {
    for (const ss_trial *trial = trials.first; trial != trials.end; trial++)
        if (trial->edge_cost > 0) return true;
    return false;
}

const char *series_name(int series) {
    return series == BOUND_SERIES ? "lower bound" : ss_method_name((ss_method)series);
}

double lightness_in(const ss_trial *trial, int series) {
    if (trial->failed) return 0;
    if (series != BOUND_SERIES) return (int)trial->method == series ? trial->stats.lightness : 0;
    return trial->lower_bound > 0 ? trial->lower_bound / trial->stats.mst_weight : 0;
}

bool series_next(TrialRange input, int series, double *epsilon, double *lightness) {
    const ss_trial *next = NULL;
    for (const ss_trial *trial = input.first; trial != input.end; trial++)
        if (lightness_in(trial, series) > 0 && trial->epsilon < *epsilon &&
            (!next || trial->epsilon > next->epsilon ||
             (trial->epsilon == next->epsilon && trial->edge_cost < next->edge_cost)))
            next = trial;
    if (!next) return false;
    *epsilon = next->epsilon;
    *lightness = lightness_in(next, series);
    return true;
}

double series_slope(TrialRange input, int series) {
    double count = 0, variance = 0, covariance = 0, epsilon = INFINITY, lightness;
    Point mean = {0, 0};
    while (series_next(input, series, &epsilon, &lightness)) { /* Welford's updates */
        Point p = {-log(epsilon), log(lightness)}, step = minus(p, mean);
        mean = plus(mean, scaled(step, 1 / ++count));
        variance += step.x * (p.x - mean.x);
        covariance += step.x * (p.y - mean.y);
    }
    return variance > 0 ? covariance / variance : NAN;
}
