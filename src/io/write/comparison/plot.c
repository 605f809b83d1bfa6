/* Lightness against 1/ε on logarithmic axes, as an SVG with a panel per input. */
#include "io/write/comparison/series.h"

#include "io/write/pictures/picture.h"

/* In pixels. Within a panel the axes come first, then the key. */
enum { PANEL_WIDTH = 688, PANEL_HEIGHT = 440, LEFT = 72, TOP = 40, WIDTH = 400, HEIGHT = 340 };
enum { KEY_LEFT = LEFT + WIDTH + 20, KEY_WIDTH = 180, LINE_HEIGHT = 23, NAME_ROOM = 48 };

/* A colour each, and a shape for print in black and white. */
static const struct {
    const char *colour, *marker;
} STYLES[SERIES_COUNT] = {
    [SS_BHORE_TOTH] = {BLUE, "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0 -8 0z"},
    [SS_STEINER_GREEDY] = {GREEN, "m-3.5 -3.5h7v7h-7z"},
    [SS_GREEDY] = {VERMILION, "m0 -5l4.5 8h-9z"},
    [SS_THETA] = {PURPLE, "m0 5l4.5 -8h-9z"},
    [SS_YAO] = {ORANGE, "m0 -5l5 5l-5 5l-5 -5z"},
    [SS_WSPD] = {SKY_BLUE, "m-4 -4l8 8m0 -8l-8 8"},
    [BOUND_SERIES] = {"#000", "m0 -4v8m-4 -4h8"},
};

/* Axes hold common logarithms. */
static Point logs_of(double epsilon, double lightness) {
    return (Point){-log10(epsilon), log10(lightness)};
}

static Point place(Box axes, Point logs) {
    Point from_low = minus(logs, axes.low), size = minus(axes.high, axes.low);
    return (Point){LEFT + WIDTH * from_low.x / size.x, TOP + HEIGHT * (1 - from_low.y / size.y)};
}

/* A margin, and at least a factor of 4 from end to end, which takes in a labelled tick. */
static double padding(double extent) {
    return greater(0.06 * extent, (log10(4) - extent) / 2);
}

static Box fit_axes(TrialRange input) {
    Box box = {{INFINITY, INFINITY}, {-INFINITY, -INFINITY}};
    for (int series = 0; series < SERIES_COUNT; series++)
        for (double epsilon = INFINITY, lightness;
             series_next(input, series, &epsilon, &lightness);)
            box = box_with(box, logs_of(epsilon, lightness));
    if (isinf(box.low.x)) box = (Box){{0, 0}, {1, 1}};
    Point pad = {padding(box.high.x - box.low.x), padding(box.high.y - box.low.y)};
    return (Box){minus(box.low, pad), plus(box.high, pad)};
}

static void put_tick(Writer *writer, Box axes, bool upright, double value, bool labelled) {
    Point p = place(axes, upright ? (Point){axes.low.x, log10(value)}
                                  : (Point){log10(value), axes.low.y});
    const char *way = upright ? "h" : "v";
    if (labelled)
        put(writer,
            "<path d=\"M%.1f %.1f%s%d\" stroke=\"#e4e4e4\"/>"
            "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>",
            p.x, p.y, way, upright ? WIDTH : -HEIGHT, upright ? p.x - 7 : p.x,
            upright ? p.y + 5 : p.y + 20, upright ? "end" : "middle", ROUNDED(value, 1));
    put(writer, "<path d=\"M%.1f %.1f%s%d\" stroke=\"#000\"/>\n", p.x, p.y, way,
        (upright ? 1 : -1) * (labelled ? 6 : 3));
}

static void put_ticks(Writer *writer, Box axes, bool upright) {
    double low = upright ? axes.low.y : axes.low.x, high = upright ? axes.high.y : axes.high.x;
    bool roomy = high - low < 2.7; /* then the labels at 2 and 5 do not collide */
    for (int decade = (int)floor(low); decade <= high; decade++)
        for (int digit = 1; digit < 10; digit++) {
            double value = digit * pow(10, decade);
            if (log10(value) < low || log10(value) > high) continue;
            put_tick(writer, axes, upright, value,
                     digit == 1 || (roomy && (digit == 2 || digit == 5)));
        }
}

static void put_axes(Writer *writer, Box axes) {
    put_ticks(writer, axes, false);
    put_ticks(writer, axes, true);
    put(writer,
        "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"none\" stroke=\"#000\"/>\n"
        "<text x=\"%d\" y=\"%d\" text-anchor=\"middle\">1/ε</text>\n"
        "<text transform=\"translate(18 %d) rotate(-90)\" "
        "text-anchor=\"middle\">lightness</text>\n",
        LEFT, TOP, WIDTH, HEIGHT, LEFT + WIDTH / 2, TOP + HEIGHT + 42, TOP + HEIGHT / 2);
}

/* The line and its markers, each with a sample at `key`. */
static void put_curve(Writer *writer, TrialRange input, int series, Box axes, Point key) {
    for (int markers = 0; markers < 2; markers++) {
        const char *marker = markers ? STYLES[series].marker : "", *step = "M";
        put(writer, "<path stroke=\"%s\" stroke-width=\"1.5\" fill=\"%s\"%s d=\"",
            STYLES[series].colour, markers ? STYLES[series].colour : "none",
            !markers && series == BOUND_SERIES ? " stroke-dasharray=\"5 3\"" : "");
        for (double epsilon = INFINITY, lightness; series_next(input, series, &epsilon, &lightness);
             step = markers ? "M" : "L") {
            Point p = place(axes, logs_of(epsilon, lightness));
            put(writer, "%s%.2f %.2f%s", step, p.x, p.y, marker);
        }
        put(writer, "M%.1f %.1f%s\"/>\n", key.x, key.y, markers ? marker : "m-14 0h28");
    }
}

static void put_series(Writer *writer, TrialRange input, Box axes) {
    const char *heading = "slope";
    int y = TOP + 12 + LINE_HEIGHT;
    for (int series = 0; series < SERIES_COUNT; series++) {
        double epsilon = INFINITY, lightness, slope = series_slope(input, series);
        if (!series_next(input, series, &epsilon, &lightness)) continue;
        put_curve(writer, input, series, axes, (Point){KEY_LEFT + 14, y - 5});
        put(writer, "<text x=\"%d\" y=\"%d\">%s</text>\n", KEY_LEFT + 36, y, series_name(series));
        if (!isnan(slope)) {
            if (heading)
                put(writer, "<text x=\"%d\" y=\"%d\" text-anchor=\"end\">%s</text>\n",
                    KEY_LEFT + KEY_WIDTH, TOP + 12, heading);
            heading = NULL;
            put(writer, "<text x=\"%d\" y=\"%d\" text-anchor=\"end\">%.2f</text>\n",
                KEY_LEFT + KEY_WIDTH, y, slope);
        }
        y += LINE_HEIGHT;
    }
}

void write_comparison_plot(Writer *writer, TrialRange trials) {
    size_t panels = 0, columns = 1;
    for (TrialRange rest = trials; rest.first != rest.end; take_input(&rest)) panels++;
    while (2 * columns * columns < panels) columns++; /* about the shape of an upright page */
    size_t rows = panels ? (panels + columns - 1) / columns : 1;
    put_svg_start(writer, (Point){(double)(columns * PANEL_WIDTH), (double)(rows * PANEL_HEIGHT)});
    for (size_t panel = 0; panel < panels; panel++) {
        TrialRange input = take_input(&trials);
        ss_origin origin = origin_named(&input.first->origin);
        put(writer,
            "<g transform=\"translate(%zu %zu)\">\n<text x=\"%d\" y=\"%d\" font-weight=\"bold\">",
            panel % columns * PANEL_WIDTH, panel / columns * PANEL_HEIGHT, LEFT, TOP - 14);
        put_caption_name(writer, &origin, NAME_ROOM, put_xml_text);
        put(writer, ": %zu points</text>\n", input.first->point_count);
        Box axes = fit_axes(input);
        put_axes(writer, axes);
        put_series(writer, input, axes);
        put_text(writer, "</g>\n");
    }
    put_text(writer, "</svg>\n");
}
