/* A drawing for the Ipe editor, in its XML format, with a layer for each kind of mark. Ipe saves
 * six digits, so coordinates are the page's. There is no text, so nothing needs LaTeX. */
#include "io/write/pictures/picture.h"

/* In PostScript points: the text width of a usual paper. */
enum { SIDE = 400, MARGIN = 16 };

/* The symbols bear the names and sizes of those in Ipe's "basic" style sheet. */
static const double SYMBOL_RADIUS = 0.6;
static const char STYLE[] =
    "<symbol name=\"mark/disk(sx)\" transformations=\"translations\">\n"
    "<path fill=\"sym-stroke\">0.6 0 0 0.6 0 0 e</path></symbol>\n"
    "<symbol name=\"mark/square(sx)\" transformations=\"translations\">\n"
    "<path fill=\"sym-stroke\">-0.6 -0.6 m 0.6 -0.6 l 0.6 0.6 l -0.6 0.6 l h</path></symbol>\n"
    "<color name=\"edge\" value=\"0.349 0.388 0.431\"/>\n"
    "<color name=\"steiner\" value=\"0 0.447 0.698\"/>\n"
    "<color name=\"worst\" value=\"0.835 0.369 0\"/>\n";

static const char LAYERS[] =
    "<layer name=\"edges\"/>\n<layer name=\"steiner-points\"/>\n"
    "<layer name=\"worst-pair\"/>\n<layer name=\"input-points\"/>\n"
    "<view layers=\"edges steiner-points worst-pair input-points\" active=\"edges\"/>\n";

static void put_position(Writer *writer, const Picture *picture, Point p) {
    p = picture_place(picture, p);
    put(writer, "%.3f %.3f", MARGIN + p.x, MARGIN + p.y);
}

/* `style` names the path's colour and its pen. */
static void put_path(Writer *writer, const Picture *picture, const char *layer, const char *style,
                     const Point *vertices, const uint32_t *path, size_t count) {
    put(writer, "<path layer=\"%s\" stroke=\"%s\" pen=\"%s\">", layer, style, style);
    for (size_t i = 0; i < count; i++) {
        put_position(writer, picture, vertices[path[i]]);
        put_text(writer, i ? " l " : " m ");
    }
    put_text(writer, "</path>\n");
}

static void put_marks(Writer *writer, const Picture *picture, const ss_graph *graph, size_t first,
                      size_t end) {
    for (size_t v = first; v < end; v++) {
        const char *kind = vertex_kind(graph, v);
        bool input = v < graph->point_count;
        put(writer,
            "<use layer=\"%s-points\" name=\"mark/%s(sx)\" size=\"%s\" stroke=\"%s\" pos=\"", kind,
            input ? "disk" : "square", kind, input ? "black" : kind);
        put_position(writer, picture, graph->vertices[v]);
        put_text(writer, "\"/>\n");
    }
}

static void put_style(Writer *writer, const Picture *picture) {
    Point paper = plus(picture->size, (Point){2 * MARGIN, 2 * MARGIN});
    put(writer,
        "<ipestyle name=\"steiner-span\">\n%s"
        "<pen name=\"edge\" value=\"%.3f\"/>\n<pen name=\"worst\" value=\"%.3f\"/>\n"
        "<symbolsize name=\"input\" value=\"%.3f\"/>\n"
        "<symbolsize name=\"steiner\" value=\"%.3f\"/>\n"
        "<layout paper=\"%.0f %.0f\" origin=\"0 0\" frame=\"%.0f %.0f\"/>\n</ipestyle>\n",
        STYLE, picture->edge_width, 0.6 + picture->edge_width,
        picture->point_radius / SYMBOL_RADIUS, picture->steiner_radius / SYMBOL_RADIUS, paper.x,
        paper.y, paper.x, paper.y);
}

ss_status write_ipe(Writer *writer, const ss_result *result, const ss_origin *origin) {
    const ss_graph *graph = &result->graph;
    Picture picture = picture_fit(graph, SIDE);
    put_text(writer, "<?xml version=\"1.0\"?>\n<!DOCTYPE ipe SYSTEM \"ipe.dtd\">\n"
                     "<ipe version=\"70206\" creator=\"steiner-span " SS_VERSION "\">\n"
                     "<info title=\"");
    put_caption_name(writer, origin, SIZE_MAX, put_xml_text);
    put_text(writer, "\" subject=\"");
    put_caption_figures(writer, result, put_xml_text);
    put_text(writer, "\"/>\n");
    put_style(writer, &picture);
    put(writer, "<page>\n%s", LAYERS);
    for (size_t i = 0; i < graph->edge_count; i++)
        put_path(writer, &picture, "edges", "edge", graph->vertices,
                 (uint32_t[]){graph->edges[i].a, graph->edges[i].b}, 2);
    put_marks(writer, &picture, graph, graph->point_count, graph->vertex_count);
    if (result->worst_path_count > 1)
        put_path(writer, &picture, "worst-pair", "worst", graph->vertices, result->worst_path,
                 result->worst_path_count);
    put_marks(writer, &picture, graph, 0, graph->point_count);
    put_text(writer, "</page>\n</ipe>\n");
    return SS_OK;
}
