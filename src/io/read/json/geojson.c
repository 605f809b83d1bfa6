#include "io/read/json/geojson.h"

#include "io/read/common/places.h"
#include "io/read/text/binary.h"

void geojson_apply_type(JsonReader *in, Slice type, size_t start, JsonFinding *finding) {
    VertexList *list = &in->reader->vertices;
    bool has_points = slice_is(type, "Point") || slice_is(type, "MultiPoint");
    if (slice_is(type, "Topology")) {
        if (in->json.status == SS_OK)
            json_note(&in->json, refuse_for_ogr2ogr("TopoJSON", in->reader->options.path,
                                                    finding->line, in->json.error));
    } else if (has_points || slice_among(type, "Feature FeatureCollection GeometryCollection")) {
        /* A feature may have a null geometry, and a geometry no position. */
        if (finding->holds == HOLDS_NOTHING && !slice_ends(type, "Collection"))
            finding->skipped = 1;
        for (size_t v = start; has_points && v < list->tags.count; v++)
            list->tags.at[v].kind = INPUT_POINT;
        finding->holds = HOLDS_GEOMETRY;
    } else if (slice_among(type, "LineString MultiLineString Polygon MultiPolygon")) {
        if (wants_graph(in->reader)) {
            finding->holds = HOLDS_GEOMETRY;
            return;
        }
        vertices_truncate(list, start);
        finding_start(finding, finding->line);
        finding->holds = HOLDS_GEOMETRY;
        finding->skipped = 1;
    }
}

void geojson_take_crs(JsonReader *in) {
    Json *json = &in->json;
    Title *crs = &in->reader->crs;
    JsonString key, name;
    double code;
    if (json_peek(json) != JSON_OBJECT) {
        if (json_string(json, &name) && !crs->text[0]) title_set(crs, json_slice(&name));
        return;
    }
    for (JsonList list = json_enter(json, JSON_OBJECT); json_next(json, &list, &key);)
        if (slice_among(json_slice(&key), "properties name href"))
            geojson_take_crs(in);
        else if (json_number(json, &code) && slice_is(json_slice(&key), "code") && !crs->text[0])
            (void)snprintf(crs->text, sizeof crs->text, "EPSG:%.9g", code);
}

/* The RFC allows degrees alone, but projected files are common, with a "crs" or without. */
static bool could_be_degrees(const Reader *reader) {
    const PointArray *points = &reader->vertices.points;
    for (size_t v = 0; v < points->count; v++)
        if (!is_place(points->at[v]) && !isnan(points->at[v].x)) return false;
    return !reader->states_space;
}

ss_status geojson_finish(Reader *reader, const JsonFinding *finding) {
    reader->format = "geojson";
    if (reader_count(reader) == 0)
        return REFUSE(reader, 0, "there are no points in the GeoJSON%s",
                      finding->skipped ? ", only other geometries; extract their vertices first"
                                       : "");
    if (!reader->wanted.on_earth && could_be_degrees(reader)) reader->in_degrees = true;
    reader->has_altitudes = true;
    if (reader->wanted.given)
        WARN(reader, "--columns was ignored: the geojson format fixes where x and y are");
    return SS_OK;
}
