/* A script that holds its data and sets no terminal. Blank lines part every edge and point from the
 * next, so the same file serves as data for `plot FILE using 1:2 with lines`. */
#include "io/write/pictures/picture.h"

/* The size in pixels that marks are made for, and the radius there of a dot of pointsize 1. */
enum { SIDE = 640, UNIT_RADIUS = 4 };
/* Characters that fit the title at that size. */
enum { NAME_ROOM = 60 };

static void put_points(Writer *writer, const char *block, const Point *first, const Point *end) {
    put(writer, "$%s << EOD\n", block);
    for (const Point *p = first; p < end; p++) put(writer, "%s %s\n\n", EXACT(p->x), EXACT(p->y));
    put_text(writer, "EOD\n");
}

/* gnuplot's own ranges end on the outermost points, and are empty for points on a row. */
static void put_ranges(Writer *writer, const ss_graph *graph) {
    Box box = box_around(graph->vertices, graph->vertex_count);
    double pad = 0.04 * distance(box.low, box.high);
    if (pad == 0) pad = 1;
    pad = greater(pad, 1e-14 * norm(box.high)); /* or it is lost in rounding */
    put(writer, "set xrange [%s:%s]\nset yrange [%s:%s]\n", EXACT(box.low.x - pad),
        EXACT(box.high.x + pad), EXACT(box.low.y - pad), EXACT(box.high.y + pad));
}

ss_status write_gnuplot(Writer *writer, const ss_result *result, const ss_origin *origin) {
    const ss_graph *graph = &result->graph;
    const Point *steiner = graph->vertices + graph->point_count;
    put_text(writer, "# Draw this with: gnuplot -p FILE\n$edges << EOD\n");
    for (size_t i = 0; i < graph->edge_count; i++) {
        Point a = graph->vertices[graph->edges[i].a], b = graph->vertices[graph->edges[i].b];
        put(writer, "%s %s\n%s %s\n\n", EXACT(a.x), EXACT(a.y), EXACT(b.x), EXACT(b.y));
    }
    put_text(writer, "EOD\n");
    put_points(writer, "input", graph->vertices, steiner);
    put_points(writer, "steiner", steiner, graph->vertices + graph->vertex_count);

    put_text(writer, "set encoding utf8\nset size ratio -1\nunset key\nset title noenhanced \"");
    put_caption_name(writer, origin, NAME_ROOM, put_gnuplot_text);
    put_text(writer, ":\\n"); /* gnuplot warns of a line that ends in a backslash */
    put_caption_figures(writer, result, put_gnuplot_text);
    put_text(writer, "\"\n");
    put_ranges(writer, graph);
    Picture picture = picture_fit(graph, SIDE);
    put_text(writer, "plot ");
    if (graph->edge_count)
        put(writer, "$edges with lines lw %.2f lc rgb \"" EDGE_COLOUR "\", ", picture.edge_width);
    if (graph->vertex_count > graph->point_count)
        put(writer, "$steiner with points pt 5 ps %.2f lc rgb \"" STEINER_COLOUR "\", ",
            picture.steiner_radius / UNIT_RADIUS);
    put(writer, "$input with points pt 7 ps %.2f lc rgb \"black\"\n",
        picture.point_radius / UNIT_RADIUS);
    return SS_OK;
}
