#include "io/read/json/geojson.h"

void geojson_apply_type(JsonReader *in, Slice type, size_t start, JsonFinding *finding) {
    PointArray *points = &in->reader->points;
    bool has_points = slice_is(type, "Point") || slice_is(type, "MultiPoint");
    if (slice_is(type, "Topology")) {
        finding_start(finding, finding->line);
        finding_fault(finding, finding->line,
                      "this is TopoJSON; convert it with ogr2ogr -f GeoJSON");
    } else if (has_points || slice_among(type, "Feature FeatureCollection GeometryCollection")) {
        /* A feature may have a null geometry, and a geometry no position. */
        if (finding->holds == HOLDS_NOTHING && !slice_ends(type, "Collection"))
            finding->skipped = 1;
        if (has_points) finding->altitude_line = 0;
        finding->holds = HOLDS_GEOMETRY;
    } else if (slice_among(type, "LineString MultiLineString Polygon MultiPolygon")) {
        points->count = start;
        finding_start(finding, finding->line);
        finding->holds = HOLDS_GEOMETRY;
        finding->skipped = 1;
    }
}

/* The RFC allows degrees alone, but projected files are common, with a "crs" or without. Some
 * count longitude from 0 to 360. */
static bool could_be_degrees(const PointArray *points) {
    Box globe = {{-180, -90}, {360, 90}};
    return box_holds(globe, box_around(points->at, points->count));
}

ss_status geojson_finish(Reader *reader, const JsonFinding *finding) {
    reader->input->format = "geojson";
    if (reader->points.count == 0)
        return REFUSE(reader, 0, "there are no points in the GeoJSON%s",
                      finding->skipped ? ", only other geometries; extract their vertices first"
                                       : "");
    if (could_be_degrees(&reader->points)) reader_warn_of_degrees(reader);
    if (reader->wanted.given)
        reader_warn(reader, "--columns was ignored: the geojson format fixes where x and y are");
    if (finding->skipped)
        reader_warn(reader, "%zu of the geometries %s skipped for not being points",
                    finding->skipped, finding->skipped == 1 ? "was" : "were");
    return SS_OK;
}
