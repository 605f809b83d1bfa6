/* What the formats of a comparison share. */
#ifndef IO_WRITE_COMPARISON_SERIES_H
#define IO_WRITE_COMPARISON_SERIES_H

#include "io/write/formats.h"

typedef struct {
    const ss_trial *first, *end;
} TrialRange;

/* The trials of the first input of `rest`, which moves past them. Empty at the end. */
TrialRange take_input(TrialRange *rest);

bool has_edge_costs(TrialRange trials);

/* A series is a method, or this. */
enum { BOUND_SERIES = SS_METHOD_COUNT, SERIES_COUNT };

const char *series_name(int series);

/* 0 if the trial has nothing for the series. */
double lightness_in(const ss_trial *trial, int series);

/* Steps through a series by falling ε, taking the least edge cost at each; start with
 * *epsilon = INFINITY. False past the last. */
bool series_next(TrialRange input, int series, double *epsilon, double *lightness);

/* The least-squares slope of log lightness against log 1/ε. NAN with fewer than two values of ε. */
double series_slope(TrialRange input, int series);

typedef void WriteComparison(Writer *writer, TrialRange trials);
WriteComparison write_comparison_table, write_comparison_csv, write_comparison_svg;

#endif
