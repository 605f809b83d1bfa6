/* GeoJSON (RFC 7946): the positions of Point and MultiPoint geometries, however deeply nested. */
#ifndef IO_READ_JSON_GEOJSON_H
#define IO_READ_JSON_GEOJSON_H

#include "io/read/json/finding.h"

/* Judges an object by its GeoJSON "type", if it has one. Its points start at `start`. */
void geojson_apply_type(JsonReader *in, Slice type, size_t start, JsonFinding *finding);
/* Warns of what was skipped, and of degrees. */
ss_status geojson_finish(Reader *reader, const JsonFinding *finding);

#endif
