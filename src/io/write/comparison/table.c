/* A table per input, for people. */
#include "io/write/comparison/series.h"

#include "io/write/pictures/picture.h"

/* A space stands between columns, however wide their texts are. */
enum { EPSILON_WIDTH = 8, METHOD_WIDTH = 14, FIGURE_WIDTH = 9 };

static void put_left(Writer *writer, int width, const char *text) {
    put(writer, "%-*s ", width, text);
}

static void put_right(Writer *writer, const char *text) {
    put(writer, " %*s", FIGURE_WIDTH, text);
}

static void put_figure(Writer *writer, double value, int places) {
    put(writer, " %*.*f", FIGURE_WIDTH, places, value);
}

static void put_row_start(Writer *writer, double epsilon, int series) {
    put_left(writer, EPSILON_WIDTH, ROUNDED(epsilon, 6));
    put_left(writer, METHOD_WIDTH, series_name(series));
}

static void put_row(Writer *writer, const ss_trial *trial, bool bounded) {
    const ss_stats *stats = &trial->stats;
    put_row_start(writer, trial->epsilon, (int)trial->method);
    if (trial->failed) {
        put_right(writer, "failed");
    } else {
        put_figure(writer, stats->lightness, 3);
        if (trial->lower_bound > 0)
            put_figure(writer, stats->weight / trial->lower_bound, 2);
        else if (bounded)
            put_right(writer, "-");
        put_figure(writer, (double)stats->edges, 0);
        put_figure(writer, (double)stats->steiner_points, 0);
        put_figure(writer, stats->stretch.max, 6);
        if (trial->origin.timed) put_figure(writer, trial->origin.seconds, 3);
    }
    put_char(writer, '\n');
}

static void put_heading(Writer *writer, const ss_trial *first, bool bounded) {
    ss_origin origin = origin_named(&first->origin);
    put_caption_name(writer, &origin, SIZE_MAX, put_plain_text);
    put(writer, ": %zu point%s\n", first->point_count, first->point_count == 1 ? "" : "s");
    put_left(writer, EPSILON_WIDTH, "epsilon");
    put_left(writer, METHOD_WIDTH, "method");
    put_right(writer, "lightness");
    if (bounded) put_right(writer, "/bound");
    put_right(writer, "edges");
    put_right(writer, "steiner");
    put_right(writer, "stretch");
    if (origin.timed) put_right(writer, "seconds");
    put_char(writer, '\n');
}

/* After the last trial of each ε. */
static void put_bound(Writer *writer, TrialRange input, double of_epsilon) {
    double epsilon = nextafter(of_epsilon, INFINITY), lightness;
    if (!series_next(input, BOUND_SERIES, &epsilon, &lightness) || epsilon != of_epsilon) return;
    put_row_start(writer, epsilon, BOUND_SERIES);
    put_figure(writer, lightness, 3);
    put_char(writer, '\n');
}

static void put_slopes(Writer *writer, TrialRange input) {
    const char *heading = "Slope of log lightness against log 1/epsilon:\n";
    for (int series = 0; series < SERIES_COUNT; series++) {
        double slope = series_slope(input, series);
        if (isnan(slope)) continue;
        put_text(writer, heading);
        heading = "";
        put_left(writer, EPSILON_WIDTH, "");
        put_left(writer, METHOD_WIDTH, series_name(series));
        put_figure(writer, slope, 3);
        put_char(writer, '\n');
    }
}

void write_comparison_table(Writer *writer, TrialRange trials) {
    while (trials.first != trials.end) {
        TrialRange input = take_input(&trials);
        double epsilon = INFINITY, lightness;
        bool bounded = series_next(input, BOUND_SERIES, &epsilon, &lightness);
        put_heading(writer, input.first, bounded);
        for (const ss_trial *trial = input.first; trial != input.end; trial++) {
            put_row(writer, trial, bounded);
            if (trial + 1 == input.end || trial[1].epsilon != trial->epsilon)
                put_bound(writer, input, trial->epsilon);
        }
        put_slopes(writer, input);
        if (trials.first != trials.end) put_char(writer, '\n');
    }
}
