/* A result as a figure for a paper. */
#include "io/write/pictures/picture.h"

/* In pixels. */
enum { SIDE = 640, MARGIN = 24, LINE_HEIGHT = 21, CAPTION_LINES = 3 };
/* Characters that fit a line of the caption, with room left for an instance. */
enum { NAME_ROOM = 64 };
/* Renderers limit the number of elements, yet are slow on long paths that cross themselves. */
enum { MARKS_PER_PATH = 16 };
/* A worst pair closer than this is hard to find, and gets a ring. */
enum { RING_RADIUS = 18 };

typedef struct {
    Writer *writer;
    const ss_result *result;
    Picture picture;
} Figure;

static Point place(const Figure *figure, size_t vertex) {
    const Picture *picture = &figure->picture;
    Point p = picture_place(picture, figure->result->graph.vertices[vertex]);
    return (Point){MARGIN + (SIDE - picture->size.x) / 2 + p.x, MARGIN + picture->size.y - p.y};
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

static void put_edges(const Figure *figure) {
    const ss_graph *graph = &figure->result->graph;
    put(figure->writer,
        "<g id=\"edges\" fill=\"none\" stroke=\"" EDGE_COLOUR "\" stroke-width=\"%.2f\">\n",
        figure->picture.edge_width);
    for (size_t i = 0; i < graph->edge_count; i++) {
        Point end = place(figure, graph->edges[i].b);
        put_mark_start(figure->writer, i, place(figure, graph->edges[i].a));
        put(figure->writer, "L%.2f %.2f", end.x, end.y);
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

static void put_worst_pair(const Figure *figure) {
    const ss_result *result = figure->result;
    if (!result->stats.stretch.has_pair) return;
    Writer *writer = figure->writer;
    Point a = place(figure, result->stats.stretch.pair[0]);
    Point b = place(figure, result->stats.stretch.pair[1]);
    double width = 1 + 1.2 * figure->picture.edge_width;
    put(writer,
        "<g id=\"worst-pair\" fill=\"none\" stroke=\"" WORST_COLOUR "\" stroke-width=\"1.2\">\n"
        "<path d=\"M%.2f %.2fL%.2f %.2f\" stroke-width=\"0.8\" stroke-dasharray=\"4 3\"/>\n"
        "<polyline stroke-width=\"%.2f\" stroke-linejoin=\"round\" points=\"",
        a.x, a.y, b.x, b.y, width);
    for (size_t i = 0; i < result->worst_path_count; i++) {
        Point p = place(figure, result->worst_path[i]);
        put(writer, "%s%.2f,%.2f", i ? " " : "", p.x, p.y);
    }
    put_text(writer, "\"/>\n");
    if (distance(a, b) < RING_RADIUS) {
        put_circle(writer, between(a, b, 0.5), RING_RADIUS);
    } else {
        put_circle(writer, a, figure->picture.point_radius + 2.5);
        put_circle(writer, b, figure->picture.point_radius + 2.5);
    }
    put_text(writer, "</g>\n");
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
    put(writer,
        "<path d=\"M342 -5h18\" stroke=\"" WORST_COLOUR "\" stroke-width=\"2.4\"/>"
        "<text x=\"366\">worst pair %zu–%zu, ",
        stretch->pair[0], stretch->pair[1]);
    if (isfinite(stretch->max))
        put(writer, "stretch %s</text>\n", ROUNDED(stretch->max, 7));
    else
        put_text(writer, "no path</text>\n");
}

static void put_caption(Writer *writer, const ss_result *result, const ss_origin *origin,
                        double top) {
    put(writer, "<g id=\"caption\" transform=\"translate(%d %.0f)\">\n", MARGIN, top + LINE_HEIGHT);
    put_text(writer, "<text font-weight=\"bold\">");
    put_caption_name(writer, origin, NAME_ROOM, put_xml_text);
    put(writer, "</text>\n<text y=\"%d\">", LINE_HEIGHT);
    put_caption_figures(writer, result, put_xml_text);
    put(writer, "</text>\n<g transform=\"translate(0 %d)\">\n", 2 * LINE_HEIGHT);
    put_key(writer, result);
    put_text(writer, "</g>\n</g>\n");
}

ss_status write_svg(Writer *writer, const ss_result *result, const ss_origin *origin) {
    Figure figure = {
        .writer = writer, .result = result, .picture = picture_fit(&result->graph, SIDE)};
    double caption_top = figure.picture.size.y + 1.5 * MARGIN;
    put_svg_start(writer, (Point){SIDE + 2 * MARGIN,
                                  caption_top + CAPTION_LINES * LINE_HEIGHT + 0.75 * MARGIN});
    put_text(writer, "<title>");
    put_caption_name(writer, origin, SIZE_MAX, put_xml_text);
    put_text(writer, "</title>\n");
    put_edges(&figure);
    put_steiner_points(&figure);
    put_worst_pair(&figure);
    put_input_points(&figure);
    put_caption(writer, result, origin, caption_top);
    put_text(writer, "</svg>\n");
    return SS_OK;
}
