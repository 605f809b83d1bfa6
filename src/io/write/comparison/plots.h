/* What a comparison's panels show. */
#ifndef IO_WRITE_COMPARISON_PLOTS_H
#define IO_WRITE_COMPARISON_PLOTS_H

#include "io/write/comparison/panel.h"

/* Lightness against 1/ε, with the slopes, for the trials of one input. */
void put_slope_plot(Writer *writer, TrialRange input);

/* Weight against edges, for those at one ε. */
void put_trade_off_plot(Writer *writer, TrialRange input, double epsilon);

#endif
