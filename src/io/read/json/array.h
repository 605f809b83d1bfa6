/* What the items of a JSON array amount to: a point, or a list of them. */
#ifndef IO_READ_JSON_ARRAY_H
#define IO_READ_JSON_ARRAY_H

#include "io/read/json/finding.h"

/* The numbers, labels and nulls of an array. Start with NO_COORDINATES and zeros. */
typedef struct {
    size_t count, numbers;
    Coordinates point;
    Tags tags;
    bool has_gap; /* a null, which may stand for a coordinate */
} JsonScalars;

/* Consumes an item that is no array and no object. */
void array_take_scalar(JsonReader *in, JsonScalars *scalars);
/* Adds the point of an array of scalars. */
void array_make_point(JsonReader *in, const JsonScalars *scalars, JsonFinding *finding);
/* Adds what was found in a nested item to what is known of its list. An item that holds no point
 * counts as one without coordinates. */
void array_join_item(JsonReader *in, JsonFinding *list, const JsonFinding *item);

#endif
