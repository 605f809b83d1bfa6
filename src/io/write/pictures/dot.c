/* Graphviz's language. Positions are the input's own coordinates: the "nop" engine leaves them in
 * place, and `scale` fits them to the page. Numbers are quoted, as a DOT numeral has no exponent.
 */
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

ss_status write_dot(Writer *writer, const ss_result *result, const ss_origin *origin) {
    const ss_graph *graph = &result->graph;
    Picture picture = picture_fit(graph, SIDE);
    Point offset = {offset_for(picture.low.x, picture.scale),
                    offset_for(picture.low.y, picture.scale)};
    put(writer,
        "graph spanner {\ngraph [layout=nop, scale=\"%s\", splines=false, "
        "outputorder=edgesfirst, offset=\"%s,%s\", label=\"",
        ROUNDED(picture.scale, 6), EXACT(offset.x), EXACT(offset.y));
    put_caption_name(writer, origin, NAME_ROOM, put_dot_text);
    put_text(writer, "\\n");
    put_caption_figures(writer, result, put_dot_text);
    put(writer,
        "\"];\nedge [color=\"" EDGE_COLOUR "\", penwidth=\"%.2f\"];\n"
        "node [shape=point, penwidth=0];\n",
        picture.edge_width);
    put_node_style(writer, "input", "black", picture.point_radius);
    for (size_t v = 0; v < graph->vertex_count; v++) {
        if (v == graph->point_count)
            put_node_style(writer, "steiner", STEINER_COLOUR, picture.steiner_radius);
        Point position = minus(graph->vertices[v], offset);
        put(writer, "%zu [pos=\"%s,%s!\"];\n", v, EXACT(position.x), EXACT(position.y));
    }
    for (size_t i = 0; i < graph->edge_count; i++)
        put(writer, "%u -- %u [weight=\"%s\"];\n", graph->edges[i].a, graph->edges[i].b,
            EXACT(edge_weight(graph, graph->edges[i])));
    put_text(writer, "}\n");
    return SS_OK;
}
