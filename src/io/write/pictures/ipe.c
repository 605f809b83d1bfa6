/* A drawing for the Ipe editor, in its XML format, with a layer for each kind of mark. Ipe saves
 * six digits, so coordinates are the page's. There is no text, so nothing needs LaTeX. */
#include "io/write/pictures/guides.h"

/* In PostScript points: the text width of a usual paper. */
enum { SIDE = 400, MARGIN = 16 };

/* The symbols bear the names and sizes of those in Ipe's "basic" style sheet. */
static const double SYMBOL_RADIUS = 0.6;
static const char STYLE[] =
    "<symbol name=\"mark/disk(sx)\" transformations=\"translations\">\n"
    "<path fill=\"sym-stroke\">0.6 0 0 0.6 0 0 e</path></symbol>\n"
    "<symbol name=\"mark/square(sx)\" transformations=\"translations\">\n"
    "<path fill=\"sym-stroke\">-0.6 -0.6 m 0.6 -0.6 l 0.6 0.6 l -0.6 0.6 l h</path></symbol>\n"
    "<color name=\"guide\" value=\"0.835 0.851 0.867\"/>\n"
    "<color name=\"edge\" value=\"0.349 0.388 0.431\"/>\n"
    "<color name=\"steiner\" value=\"0 0.447 0.698\"/>\n"
    "<color name=\"worst\" value=\"0.835 0.369 0\"/>\n";

static const char LAYERS[] =
    "<layer name=\"guides\"/>\n<layer name=\"edges\"/>\n<layer name=\"steiner-points\"/>\n"
    "<layer name=\"worst-pair\"/>\n<layer name=\"input-points\"/>\n"
    "<view layers=\"guides edges steiner-points worst-pair input-points\" active=\"edges\"/>\n";

static void put_position(Writer *writer, Point p) {
    put(writer, "%.3f %.3f", MARGIN + p.x, MARGIN + p.y);
}

/* `style` names the path's colour and its pen. Ipe allows several parts in a path only if they are
 * closed, so each gets its own. */
static void put_curve(Writer *writer, const char *layer, const char *style, const Curve *curve) {
    for (size_t i = 0; i < curve->count; i++) {
        if (curve->starts[i] && curve_ends_part(curve, i)) continue;
        if (curve->starts[i])
            put(writer, "<path layer=\"%s\" stroke=\"%s\" pen=\"%s\">", layer, style, style);
        put_position(writer, curve->at[i]);
        put_text(writer, curve->starts[i] ? " m " : " l ");
        if (curve_ends_part(curve, i)) put_text(writer, "</path>\n");
    }
}

static void put_marks(Writer *writer, const Picture *picture, size_t first, size_t end) {
    const ss_graph *graph = &picture->result->graph;
    for (size_t v = first; v < end; v++) {
        const char *kind = vertex_kind(graph, v);
        bool input = v < graph->point_count;
        put(writer,
            "<use layer=\"%s-points\" name=\"mark/%s(sx)\" size=\"%s\" stroke=\"%s\" pos=\"", kind,
            input ? "disk" : "square", kind, input ? "black" : kind);
        put_position(writer, picture_vertex(picture, v));
        put_text(writer, "\"/>\n");
    }
}

static void put_style(Writer *writer, const Picture *picture) {
    Point paper = plus(picture->size, (Point){2 * MARGIN, 2 * MARGIN});
    put(writer,
        "<ipestyle name=\"steiner-span\">\n%s"
        "<pen name=\"guide\" value=\"0.4\"/>\n"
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
    Picture picture = picture_fit(result, SIDE);
    put_text(writer, "<?xml version=\"1.0\"?>\n<!DOCTYPE ipe SYSTEM \"ipe.dtd\">\n"
                     "<ipe version=\"70206\" creator=\"steiner-span " SS_VERSION "\">\n"
                     "<info title=\"");
    put_caption_name(writer, origin, SIZE_MAX, put_xml_text);
    put_text(writer, "\" subject=\"");
    put_caption_figures(writer, result, put_xml_text);
    if (has_named_pair(result)) {
        put_text(writer, "; ");
        put_caption_pair(writer, result, put_xml_text);
    }
    if (picture.projection.kind != FROM_ABOVE) put_text(writer, ". ");
    put_caption_projection(writer, &picture.projection);
    put_text(writer, "\"/>\n");
    put_style(writer, &picture);
    put(writer, "<page>\n%s", LAYERS);
    Guide guide;
    for (size_t i = 0; picture_guide(&picture, i, &guide); i++)
        put_curve(writer, "guides", "guide", &guide.curve);
    Curve line;
    for (size_t i = 0; i < graph->edge_count; i++) {
        picture_line(&picture, graph->edges[i], &line);
        put_curve(writer, "edges", "edge", &line);
    }
    put_marks(writer, &picture, graph->point_count, graph->vertex_count);
    for (size_t step = 0; step + 1 < result->worst_path_count; step++) {
        picture_path_step(&picture, step, &line);
        put_curve(writer, "worst-pair", "worst", &line);
    }
    put_marks(writer, &picture, 0, graph->point_count);
    put_text(writer, "</page>\n</ipe>\n");
    return SS_OK;
}
