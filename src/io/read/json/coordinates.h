/* Coordinates under keys that name an axis: one number each, or a list of them. */
#ifndef IO_READ_JSON_COORDINATES_H
#define IO_READ_JSON_COORDINATES_H

#include "io/read/json/finding.h"

/* The value of a key that names an axis. Start from zeros, and release `list`. */
typedef struct {
    bool seen, repeated, is_list, degrees;
    size_t line, fault_line; /* of the value; of the first item that is no number */
    double scalar;
    DoubleArray list;
} JsonCoordinate;

void coordinate_take(JsonReader *in, JsonCoordinate *coordinate);
/* Adds the points of axes[AXIS_X] and axes[AXIS_Y]; axes[AXIS_Z] must not vary. */
void coordinates_add(JsonReader *in, const JsonCoordinate *axes, JsonFinding *finding);

#endif
