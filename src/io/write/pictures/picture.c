#include "io/write/pictures/picture.h"

/* Sizes of marks below are for a square of this side, and were chosen by eye. */
static const double REFERENCE_SIDE = 640;
/* Edges are drawn so as to cover about this share of the paper around them, within limits. */
static const double INK_SHARE = 0.2, THINNEST_EDGE = 0.15, THICKEST_EDGE = 1.2;

/* To a side. A cell is then many times wider than the thickest edge, yet smaller than a cluster. */
enum { CELLS = 40 };

/* Length of edge per area, as a typical piece of edge finds it in its cell of a grid. An average
 * over the page would be too low for points that crowd along curves or in clusters. */
static double edge_density(const ss_graph *graph, const Picture *picture, double side) {
    double ink[CELLS + 1][CELLS + 1] = {{0}}, total = 0, logs = 0;
    for (size_t i = 0; i < graph->edge_count; i++) {
        Point a = scaled(picture_place(picture, graph->vertices[graph->edges[i].a]), CELLS / side);
        Point b = scaled(picture_place(picture, graph->vertices[graph->edges[i].b]), CELLS / side);
        double length = distance(a, b);
        for (int pieces = (int)length + 1, k = 0; k < pieces; k++) {
            Point p = between(a, b, (k + 0.5) / pieces);
            ink[(int)p.x][(int)p.y] += length / pieces;
        }
        total += length;
    }
    for (int x = 0; x <= CELLS; x++)
        for (int y = 0; y <= CELLS; y++) logs += ink[x][y] > 0 ? ink[x][y] * log(ink[x][y]) : 0;
    return (total > 0 ? exp(logs / total) : 1) * CELLS / REFERENCE_SIDE;
}

/* 4 for a few points, 0.6 for 20,000. */
static double dot_radius(size_t count) {
    return lesser(12 / pow((double)count, 0.3), 4);
}

Picture picture_fit(const ss_graph *graph, double side) {
    Box box = box_around(graph->vertices, graph->vertex_count);
    Point extent = minus(box.high, box.low);
    double longer = greater(extent.x, extent.y), unit = side / REFERENCE_SIDE;
    Picture picture = {.low = box.low, .scale = longer >= SS_MIN_GAP / 2 ? side / longer : 1};
    picture.size = picture_place(&picture, box.high);
    picture.edge_width =
        unit * clamp(INK_SHARE / edge_density(graph, &picture, side), THINNEST_EDGE, THICKEST_EDGE);
    picture.point_radius = unit * dot_radius(graph->point_count);
    /* Smaller than the input points, yet wider than the edges that they sit on. */
    picture.steiner_radius =
        lesser(0.7 * picture.point_radius,
               greater(unit * 0.55 * dot_radius(graph->vertex_count), 1.2 * picture.edge_width));
    return picture;
}

void put_caption_name(Writer *writer, const ss_origin *origin, size_t room, PutText *put_name) {
    const char *name = origin->name;
    size_t length = character_count(name);
    if (length > room) put_text(writer, "…");
    for (; length > room; length--) next_character(&name);
    put_name(writer, name);
    if (origin->instance) put(writer, ", instance %zu", origin->instance);
}

void put_caption_figures(Writer *writer, const ss_result *result, PutText *put_name) {
    put_name(writer, result->method);
    if (result->scope.kind == SS_DIRECTION_PAIRS)
        put(writer, " at %s°", ROUNDED(result->scope.degrees, 6));
    if (result->scope.kind == SS_SOURCE_PAIRS) put(writer, " from point %zu", result->scope.source);
    put(writer, ", ε = %s: lightness %s, weight %s, %zu edge%s", ROUNDED(result->epsilon, 6),
        ROUNDED(result->stats.lightness, 4), ROUNDED(result->stats.weight, 6), result->stats.edges,
        result->stats.edges == 1 ? "" : "s");
}

void put_svg_start(Writer *writer, Point size) {
    put(writer,
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0f\" height=\"%.0f\" "
        "viewBox=\"0 0 %.0f %.0f\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"14\">\n"
        "<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>\n",
        size.x, size.y, size.x, size.y);
}
