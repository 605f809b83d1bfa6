/* Coordinates under keys that name an axis: one number each, or a list of them. */
#ifndef IO_READ_JSON_COORDINATES_H
#define IO_READ_JSON_COORDINATES_H

#include "io/read/json/finding.h"

/* The value of a key that names an axis. Start from zeros, and release `list`. */
typedef struct {
    bool seen, repeated, is_list, degrees;
    size_t line, fault_line; /* of the value; of the first item that is neither a number nor null */
    double scalar;
    DoubleArray list;
} JsonCoordinate;

void coordinate_take(JsonReader *in, JsonCoordinate *coordinate);
/* `z` may be one that was not seen. */
void coordinates_add(JsonReader *in, const JsonCoordinate *x, const JsonCoordinate *y,
                     const JsonCoordinate *z, JsonFinding *finding);

#endif
