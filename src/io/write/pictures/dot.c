/* Graphviz's language. In the plane, positions are the input's own coordinates: the "nop" engines
 * leave them in place, and `scale` fits them to the page. Elsewhere they are the page's. Numbers
 * are quoted, as a DOT numeral has no exponent. */
#include "io/write/pictures/picture.h"

/* In Graphviz's points. */
enum { INCH = 72, SIDE = 8 * INCH };
/* A long label would widen the page. */
enum { NAME_ROOM = 80 };

/* Graphviz overflows an int on positions this far from the origin of the page, so an axis that
 * reaches there is counted from its least coordinate. The subtraction is then exact. */
static double offset_for(double least, double scale) {
    return fabs(least) * scale > 1e9 ? least : 0;
}

static void put_node_style(Writer *writer, const char *kind, const char *colour, double radius) {
    put(writer, "node [kind=%s, color=\"%s\", width=\"%.4f\"];\n", kind, colour, 2 * radius / INCH);
}

static void put_label(Writer *writer, const Picture *picture, const ss_origin *origin) {
    put_text(writer, "label=\"");
    put_caption_name(writer, origin, NAME_ROOM, put_dot_text);
    put_text(writer, "\\n");
    put_caption_figures(writer, picture->result, put_dot_text);
    if (has_named_pair(picture->result)) {
        put_text(writer, "\\n");
        put_caption_pair(writer, picture->result, put_dot_text);
    }
    if (picture->projection.kind != FROM_ABOVE) put_text(writer, "\\n");
    put_caption_projection(writer, &picture->projection);
    put_char(writer, '"');
}

/* Nothing if `text` is NULL. */
static void put_attribute(Writer *writer, const char *name, const char *text) {
    if (!text) return;
    put(writer, ", %s=\"", name);
    put_dot_label(writer, text);
    put_char(writer, '"');
}

static void put_node(Writer *writer, const Picture *picture, size_t vertex, Point offset) {
    const ss_result *result = picture->result;
    if (space_name(result)) {
        Point p = picture_vertex(picture, vertex);
        put(writer, "%zu [pos=\"%.2f,%.2f!\", coordinates=\"", vertex, p.x, p.y);
        put_coordinates(writer, result, vertex, ',');
        put_char(writer, '"');
    } else {
        Point p = minus(result->graph.vertices[vertex], offset);
        put(writer, "%zu [pos=\"%s,%s!\"", vertex, EXACT(p.x), EXACT(p.y));
    }
    put_attribute(writer, "label", vertex_label(result, vertex));
    put_text(writer, "];\n");
}

/* A spline for each part, of cubic pieces whose control points are their ends. */
static void put_splines(Writer *writer, const Curve *line) {
    put_text(writer, ", pos=\"");
    for (size_t i = 0; i < line->count; i++) {
        int copies = 3 - line->starts[i] - curve_ends_part(line, i);
        for (int k = 0; k < copies; k++) {
            if (i + (size_t)k > 0) put_char(writer, line->starts[i] && k == 0 ? ';' : ' ');
            put(writer, "%.2f,%.2f", line->at[i].x, line->at[i].y);
        }
    }
    put_char(writer, '"');
}

static void put_edge(Writer *writer, const Picture *picture, Edge edge) {
    put(writer, "%u -- %u [weight=\"%s\"", edge.a, edge.b,
        EXACT(edge_weight(picture->result, edge)));
    if (is_map(&picture->projection)) {
        Curve line;
        picture_line(picture, edge, &line);
        if (line.count > 2) put_splines(writer, &line);
    }
    put_text(writer, "];\n");
}

ss_status write_dot(Writer *writer, const ss_result *result, const ss_origin *origin) {
    const ss_graph *graph = &result->graph;
    Picture picture = picture_fit(result, SIDE);
    Point offset = {offset_for(picture.low.x, picture.scale),
                    offset_for(picture.low.y, picture.scale)};
    put_text(writer, "graph spanner {\ngraph [");
    if (space_name(result))
        put(writer, "layout=nop2, space=\"%s\", ", space_name(result));
    else
        put(writer, "layout=nop, scale=\"%s\", offset=\"%s,%s\", ", ROUNDED(picture.scale, 6),
            EXACT(offset.x), EXACT(offset.y));
    put_text(writer, "splines=false, outputorder=edgesfirst, ");
    put_label(writer, &picture, origin);
    put_attribute(writer, "crs", result_crs(result));
    put(writer,
        "];\nedge [color=\"" EDGE_COLOUR "\", penwidth=\"%.2f\"];\n"
        "node [shape=point, penwidth=0];\n",
        picture.edge_width);
    put_node_style(writer, "input", "black", picture.point_radius);
    for (size_t v = 0; v < graph->vertex_count; v++) {
        if (v == graph->point_count)
            put_node_style(writer, "steiner", STEINER_COLOUR, picture.steiner_radius);
        put_node(writer, &picture, v, offset);
    }
    for (size_t i = 0; i < graph->edge_count; i++) put_edge(writer, &picture, graph->edges[i]);
    put_text(writer, "}\n");
    return SS_OK;
}
