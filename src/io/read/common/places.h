/* Points on the Earth. */
#ifndef IO_READ_COMMON_PLACES_H
#define IO_READ_COMMON_PLACES_H

#include "io/read/common/reader.h"

/* Some files count longitude from 0 to 360. */
static inline bool is_place(Point point) {
    return fabs(point.x) <= 360 && fabs(point.y) <= 90;
}

/* Whether the name is that of longitude and latitude on WGS 84. */
bool crs_is_wgs84(const char *crs);

/* Converts the vertices from the file's crs, if it has one, to longitude and latitude on WGS 84,
 * and refuses them, with the likely cause, if one is then no place. */
ss_status settle_places(Reader *reader);

#endif
