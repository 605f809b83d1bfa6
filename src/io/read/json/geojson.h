/* GeoJSON (RFC 7946): the positions of Point and MultiPoint geometries, however deeply nested. */
#ifndef IO_READ_JSON_GEOJSON_H
#define IO_READ_JSON_GEOJSON_H

#include "io/read/json/finding.h"

/* Judges an object by its GeoJSON "type", if it has one. Its points start at `start`. Lines are
 * kept only for a graph. */
void geojson_apply_type(JsonReader *in, Slice type, size_t start, JsonFinding *finding);
/* Consumes a "crs": a name, or an object as in the GeoJSON of 2008. */
void geojson_take_crs(JsonReader *in);
/* Notes that the points are of GeoJSON, and perhaps in degrees. */
ss_status geojson_finish(Reader *reader, const JsonFinding *finding);

#endif
