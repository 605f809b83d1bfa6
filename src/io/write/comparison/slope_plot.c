#include "io/write/comparison/plots.h"

static void put_curve(const Panel *panel, TrialRange input, int series) {
    bool first = true;
    put_line_start(panel, series);
    for (double epsilon = INFINITY, lightness; series_next(input, series, &epsilon, &lightness);
         first = false)
        put_line_to(panel, (Point){1 / epsilon, lightness}, first);
    put_path_end(panel);
    put_markers_start(panel, series);
    for (double epsilon = INFINITY, lightness; series_next(input, series, &epsilon, &lightness);)
        put_marker(panel, series, (Point){1 / epsilon, lightness});
    put_path_end(panel);
}

static void put_key_figure(Writer *writer, int baseline) {
    put(writer, "<text x=\"%d\" y=\"%d\" text-anchor=\"end\">", KEY_LEFT + KEY_WIDTH, baseline);
}

void put_slope_plot(Writer *writer, TrialRange input) {
    Panel panel = panel_make(writer);
    bool sloped = false;
    for (int series = 0; series < SERIES_COUNT; series++) {
        for (double epsilon = INFINITY, lightness;
             series_next(input, series, &epsilon, &lightness);)
            panel_include(&panel, (Point){1 / epsilon, lightness});
        sloped |= !isnan(series_slope(input, series));
    }
    put_axes(&panel, 4, "1/ε", "lightness");
    if (sloped) {
        put_key_figure(writer, key_baseline(0));
        put_text(writer, "slope</text>\n");
    }
    for (int series = 0; series < SERIES_COUNT; series++) {
        double epsilon = INFINITY, lightness, slope = series_slope(input, series);
        if (!series_next(input, series, &epsilon, &lightness)) continue;
        put_curve(&panel, input, series);
        int baseline = put_key_entry(&panel, series);
        if (isnan(slope)) continue;
        put_key_figure(writer, baseline);
        put(writer, "%.2f</text>\n", slope);
    }
}
