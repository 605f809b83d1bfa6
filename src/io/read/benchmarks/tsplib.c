/* TSPLIB (Reinelt, "TSPLIB 95") and CVRPLIB: "KEY : value" lines, then sections of numbers. */
#include "io/read/common/instance.h"
#include "io/read/formats.h"
#include "io/read/text/number.h"

typedef enum { OTHER_SECTION, NODE_SECTION, DISPLAY_SECTION } TsplibSection;

typedef struct {
    DeclaredCount dimension;
    TsplibSection section, source; /* `source` gave the points so far */
    bool closed;                   /* by EOF */
    size_t axes;                   /* by its types; 0 when they do not say */
    bool is_geographic;            /* latitude comes first */
    bool has_minutes;              /* DDD.MM */
    bool unnumbered;               /* its nodes are bare "x y" */
} TsplibInstance;

/* Takes the keyword and its colon off a trimmed line. */
static Slice take_keyword(Slice *line) {
    Slice keyword = {line->at, line->at};
    while (keyword.end < line->end && (is_letter(*keyword.end) || *keyword.end == '_'))
        keyword.end++;
    *line = slice_unquoted(slice_after((Slice){keyword.end, line->end}, " \t:="));
    return keyword;
}

bool looks_like_tsplib(Text head) {
    for (TextLine line; text_content(&head, &line);) {
        Slice keyword = take_keyword(&line.slice);
        if (slice_has(keyword, '_') && !slice_starts(line.slice, ",") &&
            slice_among(keyword, "NODE_COORD_SECTION DISPLAY_DATA_SECTION EDGE_WEIGHT_SECTION "
                                 "EDGE_DATA_SECTION TOUR_SECTION EDGE_WEIGHT_TYPE"))
            return true;
    }
    return false;
}

static ss_status check_instance(Reader *reader, const TsplibInstance *instance) {
    if (instance->source == OTHER_SECTION)
        return REFUSE(reader, 0,
                      "this TSPLIB file has no coordinates: it has neither a NODE_COORD_SECTION "
                      "nor a DISPLAY_DATA_SECTION");
    if (instance->source == DISPLAY_SECTION)
        WARN(reader, "the file has no node coordinates, so its display coordinates are used");
    return reader_check_declared(reader, "DIMENSION", instance->dimension, reader_count(reader));
}

static ss_status open_section(Reader *reader, TsplibInstance *instance, Slice keyword,
                              size_t line) {
    TsplibSection section = slice_is(keyword, "NODE_COORD_SECTION")     ? NODE_SECTION
                            : slice_is(keyword, "DISPLAY_DATA_SECTION") ? DISPLAY_SECTION
                                                                        : OTHER_SECTION;
    if (section != OTHER_SECTION && section == instance->source)
        return REFUSE(reader, line, "a second %s; end each instance with EOF", SHOWN(keyword));
    if (section == OTHER_SECTION || instance->source == NODE_SECTION) return SS_OK;
    instance->section = instance->source = section;
    vertices_truncate(&reader->vertices, 0);
    return SS_OK;
}

static ss_status take_specification(Reader *reader, TsplibInstance *instance, Slice keyword,
                                    TextLine value) {
    if (slice_is(keyword, "NAME")) title_set(&reader->title, value.slice);
    if (slice_is(keyword, "DIMENSION"))
        return reader_declare(reader, "DIMENSION", value, &instance->dimension);
    if (!slice_among(keyword, "EDGE_WEIGHT_TYPE NODE_COORD_TYPE")) return SS_OK;
    if (slice_ends(value.slice, "_3D") || slice_is(value.slice, "THREED_COORDS"))
        instance->axes = 3;
    else if (slice_ends(value.slice, "_2D") || slice_is(value.slice, "TWOD_COORDS"))
        instance->axes = 2;
    instance->is_geographic |= slice_among(value.slice, "GEO GEOM");
    instance->has_minutes |= slice_is(value.slice, "GEO");
    reader->in_degrees |= instance->is_geographic;
    return SS_OK;
}

static ss_status take_keyword_line(Reader *reader, TsplibInstance *instance, TextLine line) {
    Slice keyword = take_keyword(&line.slice);
    /* EOF is optional, so in joined files a second NAME may be all that parts two instances. */
    if (instance->closed ? slice_among(keyword, "NAME TYPE DIMENSION NODE_COORD_SECTION")
                         : instance->source && reader->title.text[0] && slice_is(keyword, "NAME")) {
        TRY(check_instance(reader, instance));
        TRY(reader_end_instance(reader));
        *instance = (TsplibInstance){0};
    }
    instance->section = OTHER_SECTION;
    instance->closed |= slice_is(keyword, "EOF");
    if (instance->closed) return SS_OK;
    TRY(take_specification(reader, instance, keyword, line));
    return open_section(reader, instance, keyword, line.number);
}

/* The degrees are truncated, as in the code behind TSPLIB's published distances; its text rounds
 * them, which would move a place with over 50 minutes by two thirds of a degree. */
static double from_minutes(double written) {
    double degrees = trunc(written);
    return degrees + (written - degrees) * 5 / 3;
}

static Coordinates as_place(const TsplibInstance *instance, Coordinates node) {
    double latitude = node.at[0], longitude = node.at[1];
    if (!instance->has_minutes) return (Coordinates){{longitude, latitude, NAN}};
    return (Coordinates){{from_minutes(longitude), from_minutes(latitude), NAN}};
}

static ss_status take_node(Reader *reader, TsplibInstance *instance, TextLine line) {
    Slice whole = line.slice;
    size_t number, axes = instance->axes == 3 && instance->section == NODE_SECTION ? 3 : 2;
    double z;
    Coordinates point;
    if (reader_count(reader) == 0)
        instance->unnumbered = instance->dimension.count > 1 && count_words(whole) == axes;
    if (instance->unnumbered && count_words(whole) != axes)
        return REFUSE(reader, line.number, "expected 'x y%s', as the first node has it, found '%s'",
                      axes == 3 ? " z" : "", SHOWN(whole));
    if (!instance->unnumbered && !parse_count(slice_word(&line.slice), &number))
        return REFUSE(reader, line.number, "expected 'number x y', found '%s'", SHOWN(whole));
    TRY(reader_take_point(reader, &line, axes, &point));
    if (parse_number(slice_word(&line.slice), &z)) {
        if (instance->axes)
            WARN(reader, "the file says that it is %s, so the numbers after %c were ignored",
                 axes == 3 ? "3-dimensional" : "planar", axis_letter(axes - 1));
        else
            point.at[AXIS_Z] = z;
    }
    if (reader->wanted.on_earth && instance->is_geographic)
        point = as_place(instance, point);
    else if (reader->wanted.on_earth)
        WARN(reader, "the EDGE_WEIGHT_TYPE is not GEO, so x was taken for the longitude and y for "
                     "the latitude, in decimal degrees");
    return reader_add(reader, point, line.number);
}

/* Among nodes, a letter may as well be a slip in a node's number. */
static bool is_keyword_line(const TsplibInstance *instance, Slice line) {
    if (!is_letter(*line.at)) return false;
    if (instance->section == OTHER_SECTION || slice_has(line, ':')) return true;
    Slice keyword = take_keyword(&line);
    return slice_empty(line) || slice_has(keyword, '_') || slice_is(keyword, "CAPACITY");
}

ss_status read_tsplib(Reader *reader) {
    TsplibInstance instance = {0};
    for (TextLine line; text_content(&reader->text, &line);) {
        if (is_keyword_line(&instance, line.slice))
            TRY(take_keyword_line(reader, &instance, line));
        else if (instance.section != OTHER_SECTION && !slice_is(line.slice, "-1"))
            TRY(take_node(reader, &instance, line));
    }
    return check_instance(reader, &instance);
}
