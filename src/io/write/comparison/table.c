/* A table per input, for people. */
#include "io/write/comparison/series.h"

#include "io/write/pictures/caption.h"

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

/* The columns that only some tables have. */
typedef struct {
    bool bound, edge_cost;
} ExtraColumns;

static void put_row_start(Writer *writer, double epsilon, int series) {
    put_left(writer, EPSILON_WIDTH, ROUNDED(epsilon, 6));
    put_left(writer, METHOD_WIDTH, series_name(series));
}

static void put_row(Writer *writer, const ss_trial *trial, ExtraColumns extra) {
    const ss_stats *stats = &trial->stats;
    put_row_start(writer, trial->epsilon, (int)trial->method);
    if (extra.edge_cost)
        put_right(writer, trial->method == SS_SPARSE ? "-" : ROUNDED(trial->edge_cost, 6));
    if (trial->failed) {
        put_right(writer, "failed");
    } else {
        put_figure(writer, stats->lightness, 3);
        if (trial->lower_bound > 0)
            put_figure(writer, stats->weight / trial->lower_bound, 2);
        else if (extra.bound)
            put_right(writer, "-");
        put_figure(writer, (double)stats->edges, 0);
        put_figure(writer, (double)stats->steiner_points, 0);
        put_figure(writer, stats->stretch.max, 6);
        if (trial->origin.timed) put_figure(writer, trial->origin.seconds, 3);
    }
    put_char(writer, '\n');
}

static void put_heading(Writer *writer, const ss_trial *first, ExtraColumns extra) {
    ss_origin origin = origin_named(&first->origin);
    put_caption_name(writer, &origin, SIZE_MAX, put_plain_text);
    put(writer, ": %zu point%s\n", first->point_count, first->point_count == 1 ? "" : "s");
    put_left(writer, EPSILON_WIDTH, "epsilon");
    put_left(writer, METHOD_WIDTH, "method");
    if (extra.edge_cost) put_right(writer, "edge cost");
    put_right(writer, "lightness");
    if (extra.bound) put_right(writer, "/bound");
    put_right(writer, "edges");
    put_right(writer, "steiner");
    put_right(writer, "stretch");
    if (origin.timed) put_right(writer, "seconds");
    put_char(writer, '\n');
}

/* After the last trial of each ε. */
static void put_bound(Writer *writer, TrialRange input, double of_epsilon, ExtraColumns extra) {
    double epsilon = nextafter(of_epsilon, INFINITY), lightness;
    if (!series_next(input, BOUND_SERIES, &epsilon, &lightness) || epsilon != of_epsilon) return;
    put_row_start(writer, epsilon, BOUND_SERIES);
    if (extra.edge_cost) put_right(writer, "");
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
        ExtraColumns extra = {.bound = series_next(input, BOUND_SERIES, &epsilon, &lightness),
                              .edge_cost = has_edge_costs(input)};
        put_heading(writer, input.first, extra);
        for (const ss_trial *trial = input.first; trial != input.end; trial++) {
            put_row(writer, trial, extra);
            if (trial + 1 == input.end || trial[1].epsilon != trial->epsilon)
                put_bound(writer, input, trial->epsilon, extra);
        }
        put_slopes(writer, input);
        if (trials.first != trials.end) put_char(writer, '\n');
    }
}
