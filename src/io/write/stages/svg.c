/* The stages as four labelled panels, turned so that the direction points up the page. */
#include "api/stages.h"
#include "io/write/pictures/picture.h"

/* In pixels. A panel is its title and two lines of text, its drawing, and two lines of key. */
enum { SIDE = 500, MARGIN = 28, LINE = 19, HEADER = 78, ABOVE = 4 * LINE, BELOW = 4 * LINE };
/* Characters of the name that fit between the title and the wedge. */
enum { NAME_ROOM = 56 };
/* The cuts of a stack are drawn if they are this many pixels apart; else it is shaded. */
static const double FINEST_PITCH = 1.5;

/* Cool for tame, warm for thin. */
#define TAME_FILL "#d6ebf8"
#define THIN_FILL "#fce9c4"
#define TAME_INK BLUE
#define THIN_INK "#c98200"
#define BRANCH_INK "#8fc9ee"
#define WALL_INK "#1b1f24"
#define FAINT_INK "#d3d8de"

typedef struct {
    const char *colour, *label;
} KeyEntry;

/* In the order of ChordKind. */
static KeyEntry chord_key(size_t kind) {
    const KeyEntry keys[CHORD_KINDS] = {{TAME_INK, "tame, base to roof"},
                                        {GREEN, "tame, roof to roof"},
                                        {PURPLE, "thin, roof to roof"},
                                        {VERMILION, "thin, base to roof"},
                                        {EDGE_COLOUR, "along the tiling"}};
    return keys[kind];
}

typedef struct {
    Writer *writer;
    const ss_stages *stages;
    Point low, size; /* of the drawing: its corner in the frame, and its size on the page */
    double scale;
    double pen; /* a line's width; thinner for more points */
} Sheet;

static Point on_page(const Sheet *sheet, Point corner) {
    Point p = scaled(minus(corner, sheet->low), sheet->scale);
    return (Point){(SIDE - sheet->size.x) / 2 + p.x, ABOVE + sheet->size.y - p.y};
}

static Point corner_on_page(const Sheet *sheet, size_t index) {
    return on_page(sheet, sheet->stages->corners.at[index]);
}

static void put_shape(const Sheet *sheet, const char *element, Polyline line) {
    put(sheet->writer, "<%s points=\"", element);
    for (size_t i = 0; i < line.count; i++) {
        Point p = corner_on_page(sheet, line.first + i);
        put(sheet->writer, "%s%.2f,%.2f", i ? " " : "", p.x, p.y);
    }
    put_text(sheet->writer, "\"/>\n");
}

static void put_line(const Sheet *sheet, Point a, Point b) {
    put(sheet->writer, "<path d=\"M%.2f %.2fL%.2f %.2f\"/>\n", a.x, a.y, b.x, b.y);
}

static void open_group(const Sheet *sheet, const char *fill, const char *stroke, double width) {
    put(sheet->writer, "<g fill=\"%s\" stroke=\"%s\" stroke-width=\"%.2f\">\n", fill, stroke,
        width * sheet->pen);
}

static void close_group(const Sheet *sheet) {
    put_text(sheet->writer, "</g>\n");
}

static void put_polylines(const Sheet *sheet, const PolylineArray *lines, const char *colour,
                          double width) {
    open_group(sheet, "none", colour, width);
    for (size_t i = 0; i < lines->count; i++) put_shape(sheet, "polyline", lines->at[i]);
    close_group(sheet);
}

static void put_walls(const Sheet *sheet, const char *colour, double width) {
    const ss_stages *stages = sheet->stages;
    open_group(sheet, "none", colour, width / 2);
    put_shape(sheet, "polygon", stages->box);
    close_group(sheet);
    put_polylines(sheet, &stages->tree, colour, width);
}

static void put_cuts(const Sheet *sheet, const Region *stack, const char *ink) {
    Point start = corner_on_page(sheet, stack->outline.first);
    Point end = corner_on_page(sheet, stack->outline.first + 3);
    Point rise = minus(corner_on_page(sheet, stack->outline.first + 1), start);
    if (norm(rise) < FINEST_PITCH * stack->pieces) {
        put(sheet->writer, "<g fill=\"%s\" fill-opacity=\"0.35\">", ink);
        put_shape(sheet, "polygon", stack->outline);
        close_group(sheet);
        return;
    }
    for (int k = 1; k < stack->pieces; k++) {
        Point lift = scaled(rise, k / stack->pieces);
        put_line(sheet, plus(start, lift), plus(end, lift));
    }
}

static void put_faces(const Sheet *sheet, bool thin, const char *fill, const char *ink) {
    open_group(sheet, fill, ink, 0.5);
    for (size_t i = 0; i < sheet->stages->faces.count; i++) {
        const Region *face = &sheet->stages->faces.at[i];
        if (face->upright != thin) continue;
        put_shape(sheet, "polygon", face->outline);
        if (face->pieces > 1) put_cuts(sheet, face, ink);
    }
    close_group(sheet);
}

static void put_histograms(const Sheet *sheet, bool upright, bool bases) {
    const char *fill = upright ? THIN_FILL : TAME_FILL, *ink = upright ? THIN_INK : TAME_INK;
    open_group(sheet, bases ? "none" : fill, bases ? ink : "none", 2);
    for (size_t i = 0; i < sheet->stages->histograms.count; i++) {
        Polyline outline = sheet->stages->histograms.at[i].outline;
        if (sheet->stages->histograms.at[i].upright != upright) continue;
        if (bases)
            put_line(sheet, corner_on_page(sheet, outline.first),
                     corner_on_page(sheet, outline.first + outline.count - 1));
        else
            put_shape(sheet, "polygon", outline);
    }
    close_group(sheet);
}

/* Moves to a panel and writes its title and explanation. */
static void open_panel(const Sheet *sheet, ConstructionStage stage, const char *id,
                       const char *title, const char *first_line, const char *second_line) {
    int number = (int)stage, column = number % 2, row = number / 2;
    put(sheet->writer,
        "<g id=\"%s\" transform=\"translate(%d %.0f)\" stroke-linejoin=\"round\">\n"
        "<text y=\"%d\" font-size=\"16\" font-weight=\"bold\">%d. %s</text>\n"
        "<text y=\"%d\">%s</text>\n<text y=\"%d\">%s</text>\n",
        id, MARGIN + column * (SIDE + 2 * MARGIN), HEADER + row * (ABOVE + sheet->size.y + BELOW),
        LINE, number + 1, title, 2 * LINE + 2, first_line, 3 * LINE + 2, second_line);
}

/* Three entries to a line. */
static void put_key(const Sheet *sheet, size_t index, KeyEntry key) {
    size_t x = index % 3 * (SIDE / 3), row = index / 3;
    double y = ABOVE + sheet->size.y + LINE * (1.3 + (double)row);
    put(sheet->writer,
        "<rect x=\"%zu\" y=\"%.0f\" width=\"18\" height=\"5\" fill=\"%s\"/>"
        "<text x=\"%zu\" y=\"%.0f\" font-size=\"13\">%s</text>\n",
        x, y - 7, key.colour, x + 24, y, key.label);
}

/* Draws the points, over everything else, and states the stage's weight. */
static void close_panel(const Sheet *sheet, ConstructionStage stage) {
    const ss_stages *stages = sheet->stages;
    open_group(sheet, WALL_INK, "#fff", 0.7);
    for (size_t i = 0; i < stages->inputs.count; i++) {
        Point p = corner_on_page(sheet, i);
        put(sheet->writer, "<circle cx=\"%.2f\" cy=\"%.2f\" r=\"%.2f\"/>\n", p.x, p.y,
            3.4 * sheet->pen);
    }
    close_group(sheet);
    if (stages->mst_weight > 0)
        put(sheet->writer,
            "<text x=\"%d\" y=\"%d\" text-anchor=\"end\" fill=\"" EDGE_COLOUR "\">"
            "weight %s × MST</text>\n",
            SIDE, LINE, ROUNDED(stages->stats.weight[stage] / stages->mst_weight, 3));
    close_group(sheet);
}

static void put_tree_panel(const Sheet *sheet) {
    open_panel(sheet, STAGE_RECTILINEAR_MST, "rectilinear-mst", "Rectilinear MST",
               "The L1 minimum spanning tree, each edge drawn as an L, and the",
               "bounding box. No point lies inside a face.");
    put_walls(sheet, WALL_INK, 1.8);
    put_key(sheet, 0, (KeyEntry){WALL_INK, "tree and box"});
    close_panel(sheet, STAGE_RECTILINEAR_MST);
}

static void put_histogram_panel(const Sheet *sheet) {
    open_panel(sheet, STAGE_WINDOW_PARTITION, "window-partition",
               "Window partition into histograms",
               "A histogram is all that its base can see. Each window in its side",
               "is the base of the next, at a right angle.");
    put_histograms(sheet, false, false);
    put_histograms(sheet, true, false);
    put_walls(sheet, WALL_INK, 1.8);
    put_histograms(sheet, false, true);
    put_histograms(sheet, true, true);
    put_key(sheet, 0, (KeyEntry){TAME_INK, "horizontal base"});
    put_key(sheet, 1, (KeyEntry){THIN_INK, "vertical base"});
    close_panel(sheet, STAGE_WINDOW_PARTITION);
}

static void put_face_panel(const Sheet *sheet) {
    open_panel(sheet, STAGE_TAME_THIN_SWEEP, "tame-thin-sweep", "Tame and thin faces",
               "Cuts parallel to each base keep the roof over any such chord within",
               "2 times its length (tame), or 1 + √ε/4 times (thin).");
    put_faces(sheet, false, TAME_FILL, TAME_INK);
    put_faces(sheet, true, THIN_FILL, THIN_INK);
    put_walls(sheet, WALL_INK, 1.8);
    put_key(sheet, 0, (KeyEntry){TAME_INK, "tame face"});
    put_key(sheet, 1, (KeyEntry){THIN_INK, "thin face"});
    close_panel(sheet, STAGE_TAME_THIN_SWEEP);
}

static void put_route_panel(const Sheet *sheet) {
    const ss_stages *stages = sheet->stages;
    open_panel(sheet, STAGE_DIRECTIONAL_SPANNERS, "directional-spanners",
               "Routes through shallow-light trees",
               "Each pair's segment is cut into chords of faces. A chord goes through",
               "trees that depend on its face alone, so routes share their trunks.");
    put_faces(sheet, false, "none", FAINT_INK);
    put_faces(sheet, true, "none", FAINT_INK);
    put_walls(sheet, FAINT_INK, 1.8);
    put_polylines(sheet, &stages->branches, BRANCH_INK, 0.6);
    put_key(sheet, CHORD_KINDS, (KeyEntry){BRANCH_INK, "unused branches"});
    for (size_t kind = CHORD_KINDS; kind-- > 0;) {
        open_group(sheet, "none", chord_key(kind).colour, 1.1);
        for (size_t i = 0; i < stages->chords.count; i++)
            if (stages->chords.at[i].kind == kind)
                put_shape(sheet, "polyline", stages->chords.at[i].path);
        close_group(sheet);
        put_key(sheet, kind, chord_key(kind));
    }
    close_panel(sheet, STAGE_DIRECTIONAL_SPANNERS);
}

/* With a wedge that shows the direction interval, in the right corner. */
static void put_header(const Sheet *sheet, const char *name, double width) {
    Writer *writer = sheet->writer;
    const ss_stages *stages = sheet->stages;
    put(writer, "<text x=\"%d\" y=\"34\" font-size=\"18\" font-weight=\"bold\">", MARGIN);
    put_text(writer, "One direction of the construction: ");
    put_caption_name(writer, &(ss_origin){.name = name}, NAME_ROOM, put_xml_text);
    put(writer,
        "</text>\n<text x=\"%d\" y=\"57\">ε = %s, direction %s° ± %s°, turned to point up. "
        "%zu points, %zu histograms, %s tame and %s thin faces, %zu of %zu pairs "
        "routed.</text>\n",
        MARGIN, ROUNDED(stages->epsilon, 6), ROUNDED(stages->scope.degrees, 6),
        ROUNDED(stages->scope.half_width_degrees, 3), stages->inputs.count,
        stages->stats.histograms, ROUNDED(stages->stats.tame_faces, 9),
        ROUNDED(stages->stats.thin_faces, 9), stages->routes.count, stages->pairs);
    double half = 48 * tan(stages->scope.half_width_degrees * (M_PI / 180));
    put(writer, "<path d=\"M%.0f 64l%.2f -48h%.2fz\" fill=\"" EDGE_COLOUR "\"/>\n",
        width - MARGIN - 10, -half, 2 * half);
}

ss_status ss_stages_write_svg(const ss_stages *stages, const char *name, FILE *stream,
                              ss_error *error) {
    Writer writer;
    TRY(writer_start(&writer, stream, error));
    Box box = box_around(stages->corners.at, stages->corners.count);
    Point extent = minus(box.high, box.low);
    double scale = SIDE / greater(1, greater(extent.x, extent.y));
    Sheet sheet = {.writer = &writer,
                   .stages = stages,
                   .low = box.low,
                   .size = scaled(extent, scale),
                   .scale = scale,
                   .pen = lesser(1, 4 / cbrt((double)stages->inputs.count))};
    Point page = {2 * SIDE + 4 * MARGIN, HEADER + 2 * (ABOVE + sheet.size.y + BELOW)};
    put_svg_start(&writer, page);
    put_header(&sheet, name ? name : "", page.x);
    put_tree_panel(&sheet);
    put_histogram_panel(&sheet);
    put_face_panel(&sheet);
    put_route_panel(&sheet);
    put_text(&writer, "</svg>\n");
    return writer_finish(&writer, SS_OK, error);
}
