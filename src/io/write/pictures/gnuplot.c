/* A script that holds its data and sets no terminal. Blank lines part every edge and point from the
 * next, so off a map the same file serves as data for `plot FILE using 1:2 with lines`. */
#include "io/write/pictures/guides.h"

/* The size in pixels that marks are made for, and the radius there of a dot of pointsize 1. */
enum { SIDE = 640, UNIT_RADIUS = 4 };
/* Characters that fit the title at that size. */
enum { NAME_ROOM = 60 };

/* On a map, a vertex's place on the page follows its coordinates. */
static void put_points(Writer *writer, const Picture *picture, const char *block, size_t first,
                       size_t end) {
    put(writer, "$%s << EOD\n", block);
    for (size_t v = first; v < end; v++) {
        put_coordinates(writer, picture->result, v, ' ');
        if (is_map(&picture->projection)) {
            Point p = picture_vertex(picture, v);
            put(writer, " %.2f %.2f", p.x, p.y);
        }
        put_text(writer, "\n\n");
    }
    put_text(writer, "EOD\n");
}

static void put_edges(Writer *writer, const ss_result *result) {
    put_text(writer, "$edges << EOD\n");
    for (size_t i = 0; i < result->graph.edge_count; i++) {
        put_coordinates(writer, result, result->graph.edges[i].a, ' ');
        put_char(writer, '\n');
        put_coordinates(writer, result, result->graph.edges[i].b, ' ');
        put_text(writer, "\n\n");
    }
    put_text(writer, "EOD\n");
}

static void put_curve(Writer *writer, const Curve *curve) {
    for (size_t i = 0; i < curve->count; i++)
        put(writer, "%.2f %.2f\n%s", curve->at[i].x, curve->at[i].y,
            curve_ends_part(curve, i) ? "\n" : "");
}

/* A map is drawn in page units, with the graticule for its axes. */
static void put_map(Writer *writer, const Picture *picture) {
    const ss_graph *graph = &picture->result->graph;
    Guide guide;
    Curve line;
    put_text(writer, "$geodesics << EOD\n");
    for (size_t i = 0; i < graph->edge_count; i++) {
        picture_line(picture, graph->edges[i], &line);
        put_curve(writer, &line);
    }
    put_text(writer, "EOD\n$graticule << EOD\n");
    for (size_t i = 0; picture_guide(picture, i, &guide); i++) put_curve(writer, &guide.curve);
    put_text(writer, "EOD\nset size ratio -1\nunset tics\nunset border\nset xlabel \"");
    put_caption_projection(writer, &picture->projection);
    put(writer, "\"\nset xrange [%d:%.0f]\nset yrange [%d:%.0f]\n", -GUIDE_MARGIN,
        picture->size.x + GUIDE_MARGIN, -GUIDE_MARGIN, picture->size.y + GUIDE_MARGIN);
    put_text(writer, "plot $graticule with lines lc rgb \"" GUIDE_COLOUR "\", ");
}

/* gnuplot's own ranges end on the outermost points, and are empty for points on a row. */
static void put_axes(Writer *writer, const Picture *picture) {
    Box3 box = picture->projection.bounds;
    double pad = 0.04 * distance3(box.low, box.high);
    if (pad == 0) pad = 1;
    pad = greater(pad, 1e-14 * norm3(box.high)); /* or it is lost in rounding */
    put(writer, "set xrange [%s:%s]\nset yrange [%s:%s]\n", EXACT(box.low.x - pad),
        EXACT(box.high.x + pad), EXACT(box.low.y - pad), EXACT(box.high.y + pad));
    /* Without "explicit", edges would be taken for the rows of a surface. */
    if (picture->result->attributes.space == SS_3D)
        put(writer,
            "set zrange [%s:%s]\nset view equal xyz\nset xyplane 0\nset surface explicit\nsplot ",
            EXACT(box.low.z - pad), EXACT(box.high.z + pad));
    else
        put_text(writer, "set size ratio -1\nplot ");
}

static void put_title(Writer *writer, const ss_result *result, const ss_origin *origin) {
    put_text(writer, "set encoding utf8\nunset key\nset title noenhanced \"");
    put_caption_name(writer, origin, NAME_ROOM, put_gnuplot_text);
    put_text(writer, ":\\n"); /* gnuplot warns of a line that ends in a backslash */
    put_caption_figures(writer, result, put_gnuplot_text);
    if (has_named_pair(result)) {
        put_text(writer, "\\n");
        put_caption_pair(writer, result, put_gnuplot_text);
    }
    put_text(writer, "\"\n");
}

ss_status write_gnuplot(Writer *writer, const ss_result *result, const ss_origin *origin) {
    const ss_graph *graph = &result->graph;
    Picture picture = picture_fit(result, SIDE);
    bool map = is_map(&picture.projection);
    const char *columns = map ? " using 3:4" : "";
    put_text(writer, "# Draw this with: gnuplot -p FILE\n");
    if (space_name(result)) put(writer, "# space: %s\n", space_name(result));
    put_edges(writer, result);
    put_points(writer, &picture, "input", 0, graph->point_count);
    put_points(writer, &picture, "steiner", graph->point_count, graph->vertex_count);
    put_title(writer, result, origin);
    (map ? put_map : put_axes)(writer, &picture);
    if (graph->edge_count)
        put(writer, "$%s with lines lw %.2f lc rgb \"" EDGE_COLOUR "\", ",
            map ? "geodesics" : "edges", picture.edge_width);
    if (graph->vertex_count > graph->point_count)
        put(writer, "$steiner%s with points pt 5 ps %.2f lc rgb \"" STEINER_COLOUR "\", ", columns,
            picture.steiner_radius / UNIT_RADIUS);
    put(writer, "$input%s with points pt 7 ps %.2f lc rgb \"black\"\n", columns,
        picture.point_radius / UNIT_RADIUS);
    return SS_OK;
}
