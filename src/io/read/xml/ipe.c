/* A drawing of the Ipe editor, or a selection copied from one. Its marks are the points, each page
 * is an instance, and for a graph the straight pieces of its paths are the edges. */
#include "io/read/common/instance.h"
#include "io/read/text/number.h"
#include "io/read/xml/dialect.h"

/* As Ipe writes it: x becomes a x + c y + e, and y becomes b x + d y + f. */
typedef struct {
    double a, b, c, d, e, f;
} IpeMatrix;

typedef struct {
    IpeMatrix matrix[MAX_NESTING + 1];     /* of each open element, with those around it applied */
    size_t style_depth;                    /* of an open style sheet, whose symbols are not drawn */
    bool in_steiner_layer, in_worst_layer; /* as our writer calls them */
    bool has_new_page, has_marks;          /* since the last mark; before it */
} IpeDrawing;

static Slice take_token(Slice *text) {
    *text = slice_after(*text, " \t\n");
    Slice token = {text->at, text->at};
    while (token.end < text->end && !is_in(*token.end, " \t\n")) token.end++;
    text->at = token.end;
    return token;
}

/* Leaves `numbers` as they are if the element has no such attribute. */
static ss_status take_numbers(const Reader *reader, const XmlElement *element, const char *name,
                              double *numbers, size_t count) {
    if (!xml_attribute(element, name)) return SS_OK;
    Slice text = xml_value(element, name);
    size_t found = 0;
    while (found < count && parse_number(take_token(&text), &numbers[found])) found++;
    if (found == count && slice_empty(take_token(&text))) return SS_OK;
    return REFUSE(reader, element->line, "%s is '%s', where %zu numbers should be", name,
                  SHOWN(xml_value(element, name)), count);
}

static Coordinates placed(IpeMatrix m, double x, double y) {
    return (Coordinates){{m.a * x + m.c * y + m.e, m.b * x + m.d * y + m.f, NAN}};
}

static ss_status take_matrix(const Reader *reader, IpeDrawing *drawing, const XmlElement *element) {
    double own[6] = {1, 0, 0, 1, 0, 0};
    TRY(take_numbers(reader, element, "matrix", own, 6));
    IpeMatrix m =
        element->depth > 1 ? drawing->matrix[element->depth - 1] : (IpeMatrix){.a = 1, .d = 1};
    Coordinates origin = placed(m, own[4], own[5]);
    drawing->matrix[element->depth] = (IpeMatrix){.a = m.a * own[0] + m.c * own[1],
                                                  .b = m.b * own[0] + m.d * own[1],
                                                  .c = m.a * own[2] + m.c * own[3],
                                                  .d = m.b * own[2] + m.d * own[3],
                                                  .e = origin.at[AXIS_X],
                                                  .f = origin.at[AXIS_Y]};
    return SS_OK;
}

/* Called for each mark, so that a page with none is no instance. */
static ss_status turn_page(Reader *reader, IpeDrawing *drawing, size_t line) {
    bool turns = drawing->has_new_page && drawing->has_marks;
    drawing->has_new_page = false;
    drawing->has_marks = true;
    if (!turns) return SS_OK;
    if (!wants_graph(reader)) return reader_end_instance(reader);
    return REFUSE(reader, line, "the drawing has a second page; give one graph a file");
}

static ss_status start(Reader *reader, void *state, XmlElement *element) {
    IpeDrawing *drawing = state;
    if (!drawing->style_depth && slice_is(element->name, "ipestyle"))
        drawing->style_depth = element->depth;
    if (drawing->style_depth) return SS_OK;
    if (element->depth == 1 && slice_starts(xml_value(element, "creator"), "steiner-span"))
        WARN(reader, "a drawing has the page's coordinates, rounded, and not those of the input");
    if (slice_is(element->name, "page")) drawing->has_new_page = true;
    /* An object without a layer is in that of the one before it. */
    if (xml_attribute(element, "layer")) {
        drawing->in_steiner_layer = slice_is(xml_value(element, "layer"), "steiner-points");
        drawing->in_worst_layer = slice_is(xml_value(element, "layer"), "worst-pair");
    }
    TRY(take_matrix(reader, drawing, element));
    element->wants_text =
        slice_is(element->name, "path") && wants_graph(reader) && !drawing->in_worst_layer;
    if (drawing->in_worst_layer || !slice_is(element->name, "use") ||
        !slice_starts(xml_value(element, "name"), "mark/"))
        return SS_OK;
    double at[2] = {0, 0};
    TRY(take_numbers(reader, element, "pos", at, 2));
    TRY(turn_page(reader, drawing, element->line));
    return reader_add_tagged(
        reader, placed(drawing->matrix[element->depth], at[0], at[1]),
        (Tags){.kind = drawing->in_steiner_layer ? STEINER_POINT : INPUT_POINT}, element->line);
}

/* A path is numbers, each run followed by its operator: m moves, l draws a line, h closes. */
static ss_status end(Reader *reader, void *state, const XmlElement *element) {
    IpeDrawing *drawing = state;
    if (element->depth == drawing->style_depth) drawing->style_depth = 0;
    Coordinates first = NO_COORDINATES;
    double last[2] = {NAN, NAN}, number;
    for (Slice text = element->text, token; !slice_empty(token = take_token(&text));) {
        if (parse_number(token, &number)) {
            last[0] = last[1], last[1] = number;
            continue;
        }
        Coordinates point = placed(drawing->matrix[element->depth], last[0], last[1]);
        if (slice_is(token, "m")) first = point;
        if (!slice_among(token, "m l h")) WARN(reader, "curves are no edges, and were left out");
        if (!slice_among(token, "m l h c q s a")) continue;
        bool is_straight = slice_among(token, "l h") && !isnan(first.at[AXIS_X]);
        TRY(reader_add_tagged(reader, slice_is(token, "h") ? first : point,
                              (Tags){.kind = is_straight ? LINE_NEXT : LINE_START}, element->line));
    }
    return SS_OK;
}

const XmlDialect IPE_DIALECT = {.roots = "ipe ipeselection ipepage",
                                .state_size = sizeof(IpeDrawing),
                                .start = start,
                                .end = end,
                                .has_edges = true};
