/* A page of plots. An input gets the plot of slopes, the trade-off at each ε, or both. */
#include "io/write/comparison/plots.h"

#include "io/write/pictures/picture.h"

enum { NAME_ROOM = 48 };

/* Panels are first counted, with no writer, and then drawn. */
typedef struct {
    Writer *writer;
    size_t panels, columns;
} PlotPage;

static bool has_trade_off(TrialRange input) {
    for (const ss_trial *trial = input.first; trial != input.end; trial++)
        if (trial->method == SS_SPARSE) return true;
    return has_edge_costs(input);
}

/* The largest ε below `above`, or 0. */
static double next_epsilon(TrialRange input, double above) {
    double next = 0;
    for (const ss_trial *trial = input.first; trial != input.end; trial++)
        if (trial->epsilon < above) next = greater(next, trial->epsilon);
    return next;
}

/* The trade-off at `epsilon`, or the slopes if that is 0. */
static void add_panel(PlotPage *page, TrialRange input, double epsilon) {
    size_t panel = page->panels++;
    Writer *writer = page->writer;
    if (!writer) return;
    ss_origin origin = origin_named(&input.first->origin);
    put(writer,
        "<g transform=\"translate(%zu %zu)\">\n<text x=\"%d\" y=\"%d\" font-weight=\"bold\">",
        panel % page->columns * PANEL_WIDTH, panel / page->columns * PANEL_HEIGHT, AXES_LEFT,
        AXES_TOP - 14);
    put_caption_name(writer, &origin, NAME_ROOM, put_xml_text);
    put(writer, ": %zu points</text>\n", input.first->point_count);
    if (epsilon > 0)
        put_trade_off_plot(writer, input, epsilon);
    else
        put_slope_plot(writer, input);
    put_text(writer, "</g>\n");
}

static void add_panels(PlotPage *page, TrialRange trials) {
    while (trials.first != trials.end) {
        TrialRange input = take_input(&trials);
        double epsilon = next_epsilon(input, INFINITY);
        bool trade_off = has_trade_off(input);
        if (!trade_off || next_epsilon(input, epsilon) > 0) add_panel(page, input, 0);
        while (trade_off && epsilon > 0) {
            add_panel(page, input, epsilon);
            epsilon = next_epsilon(input, epsilon);
        }
    }
}

void write_comparison_svg(Writer *writer, TrialRange trials) {
    PlotPage counted = {0};
    add_panels(&counted, trials);
    size_t panels = counted.panels, columns = 1;
    while (2 * columns * columns < panels) columns++; /* about the shape of an upright page */
    size_t rows = panels ? (panels + columns - 1) / columns : 1;
    put_svg_start(writer, (Point){(double)(columns * PANEL_WIDTH), (double)(rows * PANEL_HEIGHT)});
    add_panels(&(PlotPage){.writer = writer, .columns = columns}, trials);
    put_text(writer, "</svg>\n");
}
