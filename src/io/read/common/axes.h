/* Telling x and y by their names: those of a table's columns, or the keys of a JSON object. */
#ifndef IO_READ_COMMON_AXES_H
#define IO_READ_COMMON_AXES_H

#include "base/status.h"
#include "io/read/text/slice.h"

#define NO_COLUMN SIZE_MAX

/* The two columns that the user asked for, each by name or by position. */
typedef struct {
    bool given;
    Slice name[2];
    size_t column[2]; /* from 0, or NO_COLUMN when it is named */
} WantedColumns;

/* `columns` may be NULL. */
ss_status wanted_parse(const char *columns, WantedColumns *wanted, ss_error *error);

/* NULL when both columns are given by position, which says nothing about names. */
static inline const WantedColumns *wanted_by_name(const WantedColumns *wanted) {
    return wanted->column[0] == NO_COLUMN || wanted->column[1] == NO_COLUMN ? wanted : NULL;
}

/* Where several pairs of names occur, the earliest in this order is taken. A loose name, such as
 * "pickup_lat" or "x_error", has words that may change its meaning. */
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

typedef struct {
    AxisNaming naming;
    Axis axis;
} AxisName;

/* With `wanted` given, only its names count. It may be NULL. */
AxisName axis_name(Slice name, const WantedColumns *wanted);
bool names_degrees(Slice name);
typedef enum { NO_DEGREES, LONGITUDE_FIRST, LATITUDE_FIRST } DegreeOrder;
/* Of text that names both, such as "lat_lon" or "# id, lat, lon", in at most `most_words`. */
DegreeOrder degree_order(Slice text, size_t most_words);
/* Whether a column of this name numbers or labels the rows. */
bool names_index(Slice name);

typedef struct {
    AxisNaming naming;
    size_t column[3]; /* by Axis; z is NO_COLUMN unless it is named beside x and y */
    size_t rival;     /* another column with as good a claim to x or y, or NO_COLUMN */
} NamedColumns;

NamedColumns named_columns(const Slice *names, size_t count, const WantedColumns *wanted);

#endif
