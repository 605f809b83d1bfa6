#include "io/write/pictures/picture.h"

/* Sizes of marks below are for a square of this side, and were chosen by eye. */
static const double REFERENCE_SIDE = 640;
/* Edges are drawn so as to cover about this share of the paper around them, within limits. */
static const double INK_SHARE = 0.2, THINNEST_EDGE = 0.15, THICKEST_EDGE = 1.2;

/* To a side. A cell is then many times wider than the thickest edge, yet smaller than a cluster. */
enum { CELLS = 40 };

/* In page units. A curve with steps this long looks smooth. */
static const double SHORTEST_STEP = 3;

/* In Earth radii, about a metre: a map of less would show only rounding. */
static const double SMALLEST_MAP = 1.6e-7;

void curve_thin(Curve *curve) {
    size_t kept = 0;
    for (size_t i = 0; i < curve->count; i++) {
        bool inner = !curve->starts[i] && !curve_ends_part(curve, i);
        if (inner && distance(curve->at[kept - 1], curve->at[i]) < SHORTEST_STEP) continue;
        curve->at[kept] = curve->at[i];
        curve->starts[kept++] = curve->starts[i];
    }
    curve->count = kept;
}

void picture_line(const Picture *picture, Edge ends, Curve *curve) {
    project_line(&picture->projection, picture->result, ends, curve);
    for (size_t i = 0; i < curve->count; i++) curve->at[i] = picture_place(picture, curve->at[i]);
    curve_thin(curve);
}

void picture_path_step(const Picture *picture, size_t step, Curve *curve) {
    const uint32_t *path = picture->result->worst_path;
    picture_line(picture, (Edge){path[step], path[step + 1]}, curve);
}

/* Spreads a segment's length over the cells that it passes, and returns it. */
static double add_ink(double ink[CELLS + 1][CELLS + 1], Point a, Point b) {
    double length = distance(a, b);
    for (int pieces = (int)length + 1, k = 0; k < pieces; k++) {
        Point p = between(a, b, (k + 0.5) / pieces);
        ink[(int)p.x][(int)p.y] += length / pieces;
    }
    return length;
}

/* Length of edge per area, as a typical piece of edge finds it in its cell of a grid. An average
 * over the page would be too low for points that crowd along curves or in clusters. */
static double edge_density(const Picture *picture, double side) {
    const ss_graph *graph = &picture->result->graph;
    double ink[CELLS + 1][CELLS + 1] = {{0}}, total = 0, logs = 0;
    Curve line;
    for (size_t i = 0; i < graph->edge_count; i++) {
        picture_line(picture, graph->edges[i], &line);
        for (size_t k = 1; k < line.count; k++)
            if (!line.starts[k])
                total += add_ink(ink, scaled(line.at[k - 1], CELLS / side),
                                 scaled(line.at[k], CELLS / side));
    }
    for (int x = 0; x <= CELLS; x++)
        for (int y = 0; y <= CELLS; y++) logs += ink[x][y] > 0 ? ink[x][y] * log(ink[x][y]) : 0;
    return (total > 0 ? exp(logs / total) : 1) * CELLS / REFERENCE_SIDE;
}

/* 4 for a few points, 0.6 for 20,000. */
static double dot_radius(size_t count) {
    return lesser(12 / pow((double)count, 0.3), 4);
}

/* A geodesic can bulge out of the box around the vertices, and the box of 3-D is drawn too. */
static Box projected_box(const Projection *projection, const ss_result *result) {
    const ss_graph *graph = &result->graph;
    Point first = project_vertex(projection, result, 0);
    Box box = {first, first};
    for (size_t v = 1; v < graph->vertex_count; v++)
        box = box_with(box, project_vertex(projection, result, v));
    for (unsigned corner = 0; projection->kind == ORTHOGRAPHIC && corner < 8; corner++)
        box = box_with(box, project_corner(projection, corner));
    if (!is_map(projection)) return box;
    Curve line;
    for (size_t i = 0; i < graph->edge_count; i++) {
        project_line(projection, result, graph->edges[i], &line);
        for (size_t k = 0; k < line.count; k++) box = box_with(box, line.at[k]);
    }
    Point half = {SMALLEST_MAP / 2, SMALLEST_MAP / 2};
    if (distance(box.low, box.high) >= SMALLEST_MAP) return box;
    return (Box){minus(box.low, half), plus(box.high, half)};
}

Picture picture_fit(const ss_result *result, double side) {
    const ss_graph *graph = &result->graph;
    Projection projection = projection_choose(result);
    Box box = projected_box(&projection, result);
    Point extent = minus(box.high, box.low);
    double longer = greater(extent.x, extent.y), unit = side / REFERENCE_SIDE;
    Picture picture = {.result = result,
                       .projection = projection,
                       .low = box.low,
                       .scale = longer >= SS_MIN_GAP / 2 ? side / longer : 1};
    picture.size = picture_place(&picture, box.high);
    picture.edge_width =
        unit * clamp(INK_SHARE / edge_density(&picture, side), THINNEST_EDGE, THICKEST_EDGE);
    picture.point_radius = unit * dot_radius(graph->point_count);
    /* Smaller than the input points, yet wider than the edges that they sit on. */
    picture.steiner_radius =
        lesser(0.7 * picture.point_radius,
               greater(unit * 0.55 * dot_radius(graph->vertex_count), 1.2 * picture.edge_width));
    return picture;
}

double round_up_125(double least) {
    double decade = pow(10, floor(log10(least))), digit = least / decade;
    return decade * (digit > 5 ? 10 : digit > 2 ? 5 : digit > 1 ? 2 : 1);
}

void put_svg_start(Writer *writer, Point size) {
    put(writer,
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%.0f\" height=\"%.0f\" "
        "viewBox=\"0 0 %.0f %.0f\" font-family=\"Helvetica, Arial, sans-serif\" font-size=\"14\">\n"
        "<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>\n",
        size.x, size.y, size.x, size.y);
}
