/* The points of one JSON value, for readers that walk the rest of a file themselves. */
#ifndef IO_READ_JSON_JSON_H
#define IO_READ_JSON_JSON_H

#include "io/read/json/finding.h"

void json_reader_begin(JsonReader *in, Reader *reader);
/* Consumes a value, and adds its points. A failure stays in in->json. */
void json_take_points(JsonReader *in);

#endif
