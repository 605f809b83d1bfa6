/* Telling x, y and z by their names: those of a table's columns, or the keys of a JSON object. */
#ifndef IO_READ_COMMON_AXES_H
#define IO_READ_COMMON_AXES_H

#include "base/status.h"
#include "io/read/text/slice.h"

#define NO_COLUMN SIZE_MAX

/* What the user asked for: the space, and perhaps a column for each axis, by name or position. */
typedef struct {
    size_t dimension;
    bool on_earth, given;
    Slice name[3];
    size_t column[3]; /* from 0, or NO_COLUMN when it is named */
} WantedColumns;

/* `columns` may be NULL. */
ss_status wanted_parse(const char *columns, ss_space space, WantedColumns *wanted, ss_error *error);

/* NULL when all columns are given by position, which says nothing about names. */
static inline const WantedColumns *wanted_by_name(const WantedColumns *wanted) {
    for (size_t axis = 0; axis < wanted->dimension; axis++)
        if (wanted->column[axis] == NO_COLUMN) return wanted;
    return NULL;
}

/* Where several pairs of names occur, the earliest in this order is taken, except that degrees come
 * first on the Earth. A loose name, such as "pickup_lat" or "x_error", has words that may change
 * its meaning. */
typedef enum {
    NAMED_BY_USER,
    NAMED_XY,
    NAMED_EASTING,
    NAMED_DEGREES,
    LOOSELY_EASTING,
    LOOSELY_DEGREES,
    LOOSELY_XY,
    UNNAMED
} AxisNaming;

typedef enum { AXIS_X, AXIS_Y, AXIS_Z } Axis;

static inline char axis_letter(size_t axis) {
    return "xyz"[axis];
}

typedef struct {
    AxisNaming naming;
    Axis axis;
} AxisName;

/* The naming that comes `place`th, from 0, in the order of preference. `wanted` may be NULL. */
AxisNaming preferred_naming(size_t place, const WantedColumns *wanted);

/* With `wanted` given, only its names count. It may be NULL. */
AxisName axis_name(Slice name, const WantedColumns *wanted);
bool names_degrees(Slice name);
typedef enum { NO_DEGREES, LONGITUDE_FIRST, LATITUDE_FIRST } DegreeOrder;
/* Of text that names both, such as "lat_lon" or "# id, lat, lon", in at most `most_words`. */
DegreeOrder degree_order(Slice text, size_t most_words);
/* Whether a column of this name numbers or labels the rows. */
bool names_index(Slice name);
/* Whether one of the blank-separated `words` is a part of the name, as "id" is of "stopId". */
bool name_has_part(Slice name, const char *words);

typedef struct {
    AxisNaming naming;
    size_t column[3]; /* by Axis; z is NO_COLUMN unless it is named beside x and y */
    size_t rival[2];  /* other columns with as good a claim to x and to y, or NO_COLUMN */
} NamedColumns;

NamedColumns named_columns(const Slice *names, size_t count, const WantedColumns *wanted);

#endif
