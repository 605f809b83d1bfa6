/* The places of GPX, KML and OpenStreetMap: elements with the attributes lat and lon, and the
 * coordinates of each <Point>. */
#include "io/read/common/cell.h"
#include "io/read/text/number.h"
#include "io/read/xml/dialect.h"

typedef struct {
    size_t depth, first; /* of the open place, or 0; its first point */
    Tags tags;
    bool in_point;
    size_t shapes; /* lines and polygons */
} MapPlaces;

static ss_status offer(Reader *reader, MapPlaces *places, Slice name, Slice value) {
    return allocated(vertices_offer(&reader->vertices, value,
                                    tag_meaning(name, reader->options.label), &places->tags));
}

static ss_status take_lat_lon(Reader *reader, const XmlElement *element) {
    static const char names[2][4] = {"lon", "lat"};
    Coordinates place = NO_COORDINATES;
    for (Axis axis = AXIS_X; axis <= AXIS_Y; axis++) {
        Slice value = slice_trimmed(xml_value(element, names[axis]));
        if (!slice_empty(value) && !parse_number(value, &place.at[axis]))
            return REFUSE(reader, element->line, "%s is '%s', which is not a number", names[axis],
                          SHOWN(value));
    }
    return reader_add(reader, place, element->line);
}

static ss_status start(Reader *reader, void *state, XmlElement *element) {
    MapPlaces *places = state;
    Slice name = element->name;
    if (element->depth == 1) reader->in_degrees = reader->has_altitudes = true;
    if (!places->depth && slice_among(name, "wpt rtept trkpt Placemark node way relation")) {
        *places = (MapPlaces){
            .depth = element->depth, .first = reader_count(reader), .shapes = places->shapes};
        if (xml_attribute(element, "id"))
            TRY(offer(reader, places, slice_of("id"), xml_value(element, "id")));
    }
    if (!places->depth) return SS_OK;
    if (slice_is(name, "tag"))
        return offer(reader, places, xml_value(element, "k"), xml_value(element, "v"));
    places->in_point |= slice_is(name, "Point");
    element->wants_text =
        element->depth == places->depth + 1 || (places->in_point && slice_is(name, "coordinates"));
    return slice_among(name, "wpt rtept trkpt node center") ? take_lat_lon(reader, element) : SS_OK;
}

static ss_status end_place(Reader *reader, MapPlaces *places) {
    places->depth = 0;
    places->shapes += reader_count(reader) == places->first;
    for (size_t v = places->first; v < reader_count(reader); v++)
        if (!vertices_tag(&reader->vertices, v, places->tags)) return SS_NO_MEMORY;
    return SS_OK;
}

static ss_status end(Reader *reader, void *state, const XmlElement *element) {
    MapPlaces *places = state;
    Coordinates place;
    if (element->depth == 1 && places->shapes)
        WARN(reader, "%zu of the geometries %s skipped for not being points", places->shapes,
             places->shapes == 1 ? "was" : "were");
    if (!places->depth) return SS_OK;
    if (element->depth == places->depth) return end_place(reader, places);
    if (slice_is(element->name, "Point")) places->in_point = false;
    if (places->in_point && slice_is(element->name, "coordinates")) {
        if (parse_position(element->text, place.at))
            return reader_add(reader, place, element->line);
        return REFUSE(reader, element->line, "expected 'longitude,latitude', found '%s'",
                      SHOWN(element->text));
    }
    if (element->depth > places->depth + 1 || slice_empty(element->text)) return SS_OK;
    return offer(reader, places, element->name, element->text);
}

const XmlDialect MAP_DIALECT = {
    .roots = "gpx kml osm", .state_size = sizeof(MapPlaces), .start = start, .end = end};
