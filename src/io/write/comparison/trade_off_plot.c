/* A method's trials form a curve by rising edge cost, each marked with its cost. Lines through
 * greedy's point part what is lighter, and what is sparser, from the rest. */
#include "io/write/comparison/plots.h"

/* In pixels: a cost is left out if it would stand this near the one before it. */
enum { LABEL_GAP = 14 };

typedef struct {
    Panel panel;
    TrialRange input;
    double epsilon;
} TradeOff;

static Point value_of(const ss_trial *trial) {
    return (Point){(double)trial->stats.edges, trial->stats.weight};
}

/* The method's trial with the next higher edge cost, or its first if `before` is NULL. */
static const ss_trial *next_trial(const TradeOff *plot, ss_method method, const ss_trial *before) {
    const ss_trial *next = NULL;
    for (const ss_trial *trial = plot->input.first; trial != plot->input.end; trial++) {
        bool drawn = !trial->failed && trial->stats.weight > 0 && trial->stats.edges > 0;
        if (drawn && trial->method == method && trial->epsilon == plot->epsilon &&
            (!before || trial->edge_cost > before->edge_cost) &&
            (!next || trial->edge_cost < next->edge_cost))
            next = trial;
    }
    return next;
}

static void put_greedy_lines(const TradeOff *plot) {
    const ss_trial *greedy = next_trial(plot, SS_GREEDY, NULL);
    if (!greedy) return;
    Point p = panel_place(&plot->panel, value_of(greedy));
    put(plot->panel.writer,
        "<path d=\"M%d %.2fh%dM%.2f %dv%d\" stroke=\"%s\" stroke-dasharray=\"4 3\"/>\n", AXES_LEFT,
        p.y, AXES_WIDTH, p.x, AXES_TOP, AXES_HEIGHT, series_colour(SS_GREEDY));
    /* Sparse's marker may hide greedy's, so the line is named, at its far end. */
    bool on_left = p.x < AXES_LEFT + AXES_WIDTH / 2.0;
    put(plot->panel.writer,
        "<text x=\"%d\" y=\"%.1f\" font-size=\"11\" text-anchor=\"%s\" fill=\"%s\">greedy</text>\n",
        on_left ? AXES_LEFT + AXES_WIDTH - 8 : AXES_LEFT + 8, p.y - 5, on_left ? "end" : "start",
        series_colour(SS_GREEDY));
}

static void put_costs(const TradeOff *plot, const ss_trial *first) {
    if (first->edge_cost == 0 && !next_trial(plot, first->method, first)) return;
    Point last = {INFINITY, INFINITY};
    for (const ss_trial *trial = first; trial; trial = next_trial(plot, first->method, trial)) {
        Point p = panel_place(&plot->panel, value_of(trial));
        if (distance(p, last) < LABEL_GAP) continue;
        last = p;
        put(plot->panel.writer,
            "<text x=\"%.1f\" y=\"%.1f\" font-size=\"11\" fill=\"%s\">%.4g</text>\n", p.x + 6,
            p.y - 6, series_colour((int)first->method), trial->edge_cost);
    }
}

static void put_method(TradeOff *plot, ss_method method) {
    const ss_trial *first = next_trial(plot, method, NULL);
    if (!first) return;
    put_line_start(&plot->panel, (int)method);
    for (const ss_trial *trial = first; trial; trial = next_trial(plot, method, trial))
        put_line_to(&plot->panel, value_of(trial), trial == first);
    put_path_end(&plot->panel);
    put_markers_start(&plot->panel, (int)method);
    for (const ss_trial *trial = first; trial; trial = next_trial(plot, method, trial))
        put_marker(&plot->panel, (int)method, value_of(trial));
    put_path_end(&plot->panel);
    put_costs(plot, first);
    put_key_entry(&plot->panel, (int)method);
}

static void put_remark_start(const TradeOff *plot, int line) {
    put(plot->panel.writer, "<text x=\"%d\" y=\"%d\" font-size=\"11\">", KEY_LEFT,
        key_baseline(plot->panel.key_lines + line));
}

/* The lower bound is given in words: a line so far below would squeeze the curves. */
static void put_remarks(const TradeOff *plot) {
    int line = 0;
    if (has_edge_costs(plot->input)) {
        put_remark_start(plot, ++line);
        put_text(plot->panel.writer, "Each figure is an edge cost.</text>\n");
    }
    for (const ss_trial *trial = plot->input.first; trial != plot->input.end; trial++) {
        if (trial->epsilon != plot->epsilon || !(trial->lower_bound > 0)) continue;
        put_remark_start(plot, ++line);
        put(plot->panel.writer, "The lower bound is %s.</text>\n", ROUNDED(trial->lower_bound, 4));
        return;
    }
}

void put_trade_off_plot(Writer *writer, TrialRange input, double epsilon) {
    TradeOff plot = {.panel = panel_make(writer), .input = input, .epsilon = epsilon};
    for (ss_method method = 0; method < SS_METHOD_COUNT; method++)
        for (const ss_trial *trial = NULL; (trial = next_trial(&plot, method, trial));)
            panel_include(&plot.panel, value_of(trial));
    put_axes(&plot.panel, 1.5, "edges", "weight");
    put_greedy_lines(&plot);
    put(writer, "<text x=\"%d\" y=\"%d\">ε = %s</text>\n", KEY_LEFT, key_baseline(0),
        ROUNDED(epsilon, 6));
    for (ss_method method = 0; method < SS_METHOD_COUNT; method++) put_method(&plot, method);
    put_remarks(&plot);
}
