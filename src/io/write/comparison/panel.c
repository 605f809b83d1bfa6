#include "io/write/comparison/panel.h"

#include "io/write/pictures/picture.h"

#include <stdlib.h>
#include <string.h>

enum { LINE_HEIGHT = 23 };

typedef struct {
    const char *colour, *marker;
} SeriesStyle;

/* A colour each, and a shape for print in black and white. */
static SeriesStyle style_of(int series) {
    static const SeriesStyle of_methods[] = {{BLUE, "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0 -8 0z"},
                                             {GREEN, "m-3.5 -3.5h7v7h-7z"},
                                             {VERMILION, "m0 -5l4.5 8h-9z"},
                                             {PURPLE, "m0 5l4.5 -8h-9z"},
                                             {ORANGE, "m0 -5l5 5l-5 5l-5 -5z"},
                                             {SKY_BLUE, "m-4 -4l8 8m0 -8l-8 8"},
                                             {"#000", "m0 -5.5l3.2 10l-8.4 -6.2h10.4l-8.4 6.2z"}};
    _Static_assert(sizeof of_methods / sizeof *of_methods >= SS_METHOD_COUNT, "a style each");
    return series == BOUND_SERIES ? (SeriesStyle){"#000", "m0 -4v8m-4 -4h8"} : of_methods[series];
}

const char *series_colour(int series) {
    return style_of(series).colour;
}

static Point logs_of(Point value) {
    return (Point){log10(value.x), log10(value.y)};
}

Panel panel_make(Writer *writer) {
    return (Panel){.writer = writer, .logs = {{INFINITY, INFINITY}, {-INFINITY, -INFINITY}}};
}

void panel_include(Panel *panel, Point value) {
    panel->logs = box_with(panel->logs, logs_of(value));
}

Point panel_place(const Panel *panel, Point value) {
    Point from_low = minus(logs_of(value), panel->logs.low);
    Point size = minus(panel->logs.high, panel->logs.low);
    return (Point){AXES_LEFT + AXES_WIDTH * from_low.x / size.x,
                   AXES_TOP + AXES_HEIGHT * (1 - from_low.y / size.y)};
}

typedef struct {
    char text[32];
} TickText;

/* "3.5e6": the usual "3.5e+06" would run into the axis's title. */
static TickText tick_text(double value) {
    TickText tick;
    (void)snprintf(tick.text, sizeof tick.text, "%.6g", value);
    char *exponent = strchr(tick.text, 'e');
    if (exponent)
        (void)snprintf(exponent, sizeof tick.text - (size_t)(exponent - tick.text), "e%ld",
                       strtol(exponent + 1, NULL, 10));
    return tick;
}

static void put_tick(const Panel *panel, bool upright, double value, bool labelled) {
    Point p = panel_place(panel, (Point){value, value});
    p = upright ? (Point){AXES_LEFT, p.y} : (Point){p.x, AXES_TOP + AXES_HEIGHT};
    const char *way = upright ? "h" : "v";
    if (labelled)
        put(panel->writer,
            "<path d=\"M%.1f %.1f%s%d\" stroke=\"#e4e4e4\"/>"
            "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>",
            p.x, p.y, way, upright ? AXES_WIDTH : -AXES_HEIGHT, upright ? p.x - 7 : p.x,
            upright ? p.y + 5 : p.y + 20, upright ? "end" : "middle", tick_text(value).text);
    put(panel->writer, "<path d=\"M%.1f %.1f%s%d\" stroke=\"#000\"/>\n", p.x, p.y, way,
        (upright ? 1 : -1) * (labelled ? 6 : 3));
}

/* For an axis too short for the digits 1, 2 and 5 to mark it. */
static void put_even_ticks(const Panel *panel, bool upright, double low, double high) {
    double spacing = round_up_125((high - low) / 6);
    for (int i = (int)ceil(low / spacing); i * spacing <= high; i++)
        put_tick(panel, upright, i * spacing, true);
}

static void put_ticks(const Panel *panel, bool upright) {
    double low = upright ? panel->logs.low.y : panel->logs.low.x;
    double high = upright ? panel->logs.high.y : panel->logs.high.x;
    if (high - low < 0.8) {
        put_even_ticks(panel, upright, pow(10, low), pow(10, high));
        return;
    }
    bool roomy = high - low < 2.7; /* then the labels at 2 and 5 do not collide */
    for (int decade = (int)floor(low); decade <= high; decade++)
        for (int digit = 1; digit < 10; digit++) {
            double value = digit * pow(10, decade);
            if (log10(value) < low || log10(value) > high) continue;
            put_tick(panel, upright, value, digit == 1 || (roomy && (digit == 2 || digit == 5)));
        }
}

static double padding(double extent, double least_factor) {
    return greater(0.08 * extent, (log10(least_factor) - extent) / 2);
}

void put_axes(Panel *panel, double least_factor, const char *x_title, const char *y_title) {
    Box box = isinf(panel->logs.low.x) ? (Box){{0, 0}, {1, 1}} : panel->logs;
    Point pad = {padding(box.high.x - box.low.x, least_factor),
                 padding(box.high.y - box.low.y, least_factor)};
    panel->logs = (Box){minus(box.low, pad), plus(box.high, pad)};
    put_ticks(panel, false);
    put_ticks(panel, true);
    put(panel->writer,
        "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"none\" stroke=\"#000\"/>\n"
        "<text x=\"%d\" y=\"%d\" text-anchor=\"middle\">%s</text>\n"
        "<text transform=\"translate(15 %d) rotate(-90)\" text-anchor=\"middle\">%s</text>\n",
        AXES_LEFT, AXES_TOP, AXES_WIDTH, AXES_HEIGHT, AXES_LEFT + AXES_WIDTH / 2,
        AXES_TOP + AXES_HEIGHT + 42, x_title, AXES_TOP + AXES_HEIGHT / 2, y_title);
}

void put_line_start(const Panel *panel, int series) {
    put(panel->writer, "<path stroke=\"%s\" stroke-width=\"1.5\" fill=\"none\"%s d=\"",
        series_colour(series), series == BOUND_SERIES ? " stroke-dasharray=\"5 3\"" : "");
}

void put_markers_start(const Panel *panel, int series) {
    put(panel->writer, "<path stroke=\"%s\" stroke-width=\"1.5\" fill=\"%s\" d=\"",
        series_colour(series), series_colour(series));
}

void put_line_to(const Panel *panel, Point value, bool first) {
    Point p = panel_place(panel, value);
    put(panel->writer, "%c%.2f %.2f", first ? 'M' : 'L', p.x, p.y);
}

void put_marker(const Panel *panel, int series, Point value) {
    put_line_to(panel, value, true);
    put_text(panel->writer, style_of(series).marker);
}

void put_path_end(const Panel *panel) {
    put_text(panel->writer, "\"/>\n");
}

int key_baseline(int line) {
    return AXES_TOP + 12 + line * LINE_HEIGHT;
}

int put_key_entry(Panel *panel, int series) {
    int y = key_baseline(++panel->key_lines);
    put_line_start(panel, series);
    put(panel->writer, "M%d %dh28\"/>\n", KEY_LEFT, y - 5);
    put_markers_start(panel, series);
    put(panel->writer, "M%d %d%s\"/>\n", KEY_LEFT + 14, y - 5, style_of(series).marker);
    put(panel->writer, "<text x=\"%d\" y=\"%d\">%s</text>\n", KEY_LEFT + 36, y,
        series_name(series));
    return y;
}
