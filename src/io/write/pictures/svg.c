/* A result as a figure for a paper. */
#include "io/write/pictures/guides.h"

/* In pixels. */
enum { SIDE = 640, MARGIN = 24, LINE_HEIGHT = 21 };
/* Characters that fit a line of the caption, with room left for an instance. */
enum { NAME_ROOM = 64 };
/* Renderers limit the number of elements, yet are slow on long paths that cross themselves. */
enum { MARKS_PER_PATH = 16 };
/* A worst pair closer than this is hard to find, and gets a ring. */
enum { RING_RADIUS = 18 };

/* The width of a character of a label, about; and the same for a guide's title. */
static const double LETTER_WIDTH = 7.5, SMALL_LETTER_WIDTH = 6.2;

typedef struct {
    Writer *writer;
    const ss_result *result;
    Picture picture;
} Figure;

/* From the picture's page, which has y up. */
static Point on_screen(const Figure *figure, Point p) {
    Point size = figure->picture.size;
    return (Point){MARGIN + (SIDE - size.x) / 2 + p.x, MARGIN + size.y - p.y};
}

static Point place(const Figure *figure, size_t vertex) {
    return on_screen(figure, picture_vertex(&figure->picture, vertex));
}

/* Path data, from the curve's point `first` on. */
static void put_curve(const Figure *figure, const Curve *curve, size_t first) {
    for (size_t i = first; i < curve->count; i++) {
        Point p = on_screen(figure, curve->at[i]);
        put(figure->writer, "%c%.2f %.2f", curve->starts[i] ? 'M' : 'L', p.x, p.y);
    }
}

/* Starts mark `index` of a group, in a new path when the last one is full. */
static void put_mark_start(Writer *writer, size_t index, Point p) {
    if (index % MARKS_PER_PATH == 0) put_text(writer, index ? "\"/>\n<path d=\"" : "<path d=\"");
    put(writer, "M%.2f %.2f", p.x, p.y);
}

static void put_marks_end(Writer *writer, size_t count) {
    put_text(writer, count ? "\"/>\n</g>\n" : "</g>\n");
}

static void put_circle(Writer *writer, Point centre, double radius) {
    put(writer, "<circle cx=\"%.2f\" cy=\"%.2f\" r=\"%.2f\"/>\n", centre.x, centre.y, radius);
}

/* More guides than a graticule has. */
enum { MOST_TITLES = 40 };

typedef struct {
    Box at[MOST_TITLES];
    size_t count;
} TitleBoxes;

/* Unless it would come within two letters of an earlier one. */
static void put_guide_title(const Figure *figure, const Guide *guide, TitleBoxes *taken) {
    Point size = {SMALL_LETTER_WIDTH * (double)character_count(guide->title.text), 11};
    Point p = plus(on_screen(figure, guide->curve.at[0]), (Point){2, -2});
    if (figure->picture.projection.kind == ORTHOGRAPHIC)
        p = plus(p, guide->title.text[0] == 'z' ? (Point){-14, 0} : (Point){6, 12});
    p = (Point){lesser(p.x, SIDE + 2 * MARGIN - size.x), greater(p.y, size.y)};
    Box box = {p, plus(p, (Point){size.x + 2 * SMALL_LETTER_WIDTH, size.y})};
    for (const Box *other = taken->at; other < taken->at + taken->count; other++)
        if (box.low.x < other->high.x && other->low.x < box.high.x && box.low.y < other->high.y &&
            other->low.y < box.high.y)
            return;
    if (size.x == 0 || taken->count == MOST_TITLES) return;
    taken->at[taken->count++] = box;
    put(figure->writer, "<text x=\"%.1f\" y=\"%.1f\">%s</text>\n", p.x, p.y, guide->title.text);
}

static void put_guides(const Figure *figure) {
    if (figure->picture.projection.kind == FROM_ABOVE) return;
    Guide guide;
    TitleBoxes taken = {0};
    put_text(figure->writer, "<g id=\"guides\" font-size=\"10\" fill=\"#7a838c\">\n"
                             "<path fill=\"none\" stroke=\"" GUIDE_COLOUR "\" d=\"");
    for (size_t i = 0; picture_guide(&figure->picture, i, &guide); i++)
        put_curve(figure, &guide.curve, 0);
    put_text(figure->writer, "\"/>\n");
    for (size_t i = 0; picture_guide(&figure->picture, i, &guide); i++)
        if (guide.curve.count) put_guide_title(figure, &guide, &taken);
    put_text(figure->writer, "</g>\n");
}

static void put_edges(const Figure *figure) {
    const ss_graph *graph = &figure->result->graph;
    put(figure->writer,
        "<g id=\"edges\" fill=\"none\" stroke=\"" EDGE_COLOUR "\" stroke-width=\"%.2f\">\n",
        figure->picture.edge_width);
    Curve line;
    for (size_t i = 0; i < graph->edge_count; i++) {
        picture_line(&figure->picture, graph->edges[i], &line);
        put_mark_start(figure->writer, i, on_screen(figure, line.at[0]));
        put_curve(figure, &line, 1);
    }
    put_marks_end(figure->writer, graph->edge_count);
}

/* Squares, so that they differ from the input points in black and white too. */
static void put_steiner_points(const Figure *figure) {
    const ss_graph *graph = &figure->result->graph;
    double radius = figure->picture.steiner_radius;
    put_text(figure->writer, "<g id=\"steiner-points\" fill=\"" STEINER_COLOUR "\">\n");
    for (size_t v = graph->point_count; v < graph->vertex_count; v++) {
        put_mark_start(figure->writer, v - graph->point_count,
                       minus(place(figure, v), (Point){radius, radius}));
        put(figure->writer, "h%.2fv%.2fh%.2fz", 2 * radius, 2 * radius, -2 * radius);
    }
    put_marks_end(figure->writer, graph->vertex_count - graph->point_count);
}

static void put_input_points(const Figure *figure) {
    put_text(figure->writer, "<g id=\"input-points\">\n");
    for (size_t v = 0; v < figure->result->graph.point_count; v++)
        put_circle(figure->writer, place(figure, v), figure->picture.point_radius);
    put_text(figure->writer, "</g>\n");
}

/* A polyline, or one for each part where the map's border cuts the path. */
static void put_worst_path(const Figure *figure) {
    Writer *writer = figure->writer;
    Curve line;
    Point last = {NAN, NAN};
    for (size_t step = 0; step + 1 < figure->result->worst_path_count; step++) {
        picture_path_step(&figure->picture, step, &line);
        for (size_t i = 0; i < line.count; last = line.at[i++]) {
            if (line.starts[i] && same_point(last, line.at[i])) continue;
            if (line.starts[i])
                put(writer, "%s<polyline stroke-width=\"%.2f\" stroke-linejoin=\"round\" points=\"",
                    isnan(last.x) ? "" : "\"/>\n", 1 + 1.2 * figure->picture.edge_width);
            Point p = on_screen(figure, line.at[i]);
            put(writer, "%s%.2f,%.2f", line.starts[i] ? "" : " ", p.x, p.y);
        }
    }
    if (!isnan(last.x)) put_text(writer, "\"/>\n");
}

static void put_worst_pair(const Figure *figure) {
    const ss_stretch *stretch = &figure->result->stats.stretch;
    if (!stretch->has_pair) return;
    Writer *writer = figure->writer;
    Point a = place(figure, stretch->pair[0]), b = place(figure, stretch->pair[1]);
    Curve direct;
    picture_line(&figure->picture, (Edge){(uint32_t)stretch->pair[0], (uint32_t)stretch->pair[1]},
                 &direct);
    put_text(writer, "<g id=\"worst-pair\" fill=\"none\" stroke=\"" WORST_COLOUR
                     "\" stroke-width=\"1.2\">\n<path d=\"");
    put_curve(figure, &direct, 0);
    put_text(writer, "\" stroke-width=\"0.8\" stroke-dasharray=\"4 3\"/>\n");
    put_worst_path(figure);
    if (distance(a, b) < RING_RADIUS) {
        put_circle(writer, between(a, b, 0.5), RING_RADIUS);
    } else {
        put_circle(writer, a, figure->picture.point_radius + 2.5);
        put_circle(writer, b, figure->picture.point_radius + 2.5);
    }
    put_text(writer, "</g>\n");
}

/* The label of the upper point goes above it, and the other below. Each is drawn twice, first in
 * white and wider, so that it can be read over the edges. */
static void put_worst_labels(const Figure *figure) {
    if (!has_named_pair(figure->result)) return;
    const size_t *pair = figure->result->stats.stretch.pair;
    Point ends[2] = {place(figure, pair[0]), place(figure, pair[1])};
    bool ringed = distance(ends[0], ends[1]) < RING_RADIUS;
    double gap = ringed ? RING_RADIUS + 3 : figure->picture.point_radius + 6;
    put_text(figure->writer, "<g id=\"worst-labels\" font-size=\"13\" text-anchor=\"middle\" "
                             "fill=\"" WORST_COLOUR "\" stroke-linejoin=\"round\">\n");
    for (size_t i = 0; i < 4; i++) {
        size_t end = i % 2, length = character_count(vertex_label(figure->result, pair[end]));
        double half_width = LETTER_WIDTH * (double)fewer(length, LABEL_ROOM + 1) / 2;
        bool upper = (ends[0].y <= ends[1].y) == (end == 0);
        Point p = ringed ? between(ends[0], ends[1], 0.5) : ends[end];
        put(figure->writer, "<text x=\"%.1f\" y=\"%.1f\"%s>",
            clamp(p.x, half_width, SIDE + 2 * MARGIN - half_width),
            upper ? greater(p.y - gap, 12) : p.y + gap + 10,
            i < 2 ? " stroke=\"#fff\" stroke-width=\"4\"" : "");
        put_caption_point(figure->writer, figure->result, pair[end], put_xml_text);
        put_text(figure->writer, "</text>\n");
    }
    put_text(figure->writer, "</g>\n");
}

/* The columns leave room for counts of eight digits. */
static void put_key(Writer *writer, const ss_result *result) {
    const ss_stretch *stretch = &result->stats.stretch;
    size_t points = result->graph.point_count, steiner = result->stats.steiner_points;
    put(writer,
        "<circle cx=\"4\" cy=\"-5\" r=\"3.5\"/><text x=\"13\">%zu input point%s</text>\n"
        "<path d=\"M162 -8h6v6h-6z\" fill=\"" STEINER_COLOUR "\"/>"
        "<text x=\"174\">%zu Steiner point%s</text>\n",
        points, points == 1 ? "" : "s", steiner, steiner == 1 ? "" : "s");
    if (!stretch->has_pair) return;
    /* Labels need a line of their own. */
    int x = has_named_pair(result) ? 0 : 342, y = has_named_pair(result) ? LINE_HEIGHT : 0;
    put(writer,
        "<path d=\"M%d %dh18\" stroke=\"" WORST_COLOUR "\" stroke-width=\"2.4\"/>"
        "<text x=\"%d\" y=\"%d\">",
        x, y - 5, x + 24, y);
    put_caption_pair(writer, result, put_xml_text);
    put_text(writer, "</text>\n");
}

static int caption_lines(const Figure *figure) {
    return 3 + has_named_pair(figure->result) + (figure->picture.projection.kind != FROM_ABOVE);
}

static void put_caption(const Figure *figure, const ss_origin *origin, double top) {
    Writer *writer = figure->writer;
    put(writer, "<g id=\"caption\" transform=\"translate(%d %.0f)\">\n", MARGIN, top + LINE_HEIGHT);
    put_text(writer, "<text font-weight=\"bold\">");
    put_caption_name(writer, origin, NAME_ROOM, put_xml_text);
    put(writer, "</text>\n<text y=\"%d\">", LINE_HEIGHT);
    put_caption_figures(writer, figure->result, put_xml_text);
    put(writer, "</text>\n<g transform=\"translate(0 %d)\">\n", 2 * LINE_HEIGHT);
    put_key(writer, figure->result);
    put_text(writer, "</g>\n");
    if (figure->picture.projection.kind != FROM_ABOVE) {
        put(writer, "<text y=\"%d\" fill=\"" EDGE_COLOUR "\">",
            (caption_lines(figure) - 1) * LINE_HEIGHT);
        put_caption_projection(writer, &figure->picture.projection);
        put_text(writer, "</text>\n");
    }
    put_text(writer, "</g>\n");
}

ss_status write_svg(Writer *writer, const ss_result *result, const ss_origin *origin) {
    Figure figure = {.writer = writer, .result = result, .picture = picture_fit(result, SIDE)};
    /* Labels and guides reach below the graph. */
    double caption_top = figure.picture.size.y + (caption_lines(&figure) > 3 ? 2.25 : 1.5) * MARGIN;
    double height = caption_top + caption_lines(&figure) * LINE_HEIGHT + 0.75 * MARGIN;
    put_svg_start(writer, (Point){SIDE + 2 * MARGIN, height});
    put_text(writer, "<title>");
    put_caption_name(writer, origin, SIZE_MAX, put_xml_text);
    put_text(writer, "</title>\n");
    put_guides(&figure);
    put_edges(&figure);
    put_steiner_points(&figure);
    put_worst_pair(&figure);
    put_input_points(&figure);
    put_worst_labels(&figure);
    put_caption(&figure, origin, caption_top);
    put_text(writer, "</svg>\n");
    return SS_OK;
}
