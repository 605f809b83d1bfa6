/* Seeded point sets in 3-D and on the Earth. */
#ifndef SPACES_H
#define SPACES_H

#include "testing.h"

typedef enum {
    SET_CUBE,
    SET_SPHERE,
    SET_PLATES,
    SET_HELIX,
    SET_CUBIC_LATTICE,
    SET_TILTED_LATTICE, /* flat */
    SET_SKEW_LINES,
    SET_CLOSE_IN_3D,
    SET_FAR_OFF_IN_3D,
    SET_SPREAD_IN_3D,
    FIRST_EARTH_SET,
    SET_CITY = FIRST_EARTH_SET,
    SET_CONTINENT,
    SET_POLAR_CAP, /* has the pole, at several longitudes */
    SET_DATE_LINE, /* has 180, -180, and longitudes past them */
    SET_CLOSE_ON_EARTH,
    FIRST_WORLDWIDE_SET,
    SET_GLOBE = FIRST_WORLDWIDE_SET,
    SET_GRATICULE,
    SET_GREAT_CIRCLES, /* the equator and a meridian */
    SET_ANTIPODES,     /* each place has its antipode */
    SET_OPPOSITE_TOWNS,
    SET_COUNT
} SetKind;

typedef struct {
    ss_point *points;
    size_t count;
    ss_attributes attributes;
} PointSet;

PointSet point_set(SetKind kind, size_t count, uint64_t seed);
void point_set_free(PointSet *set);

/* As must_build, in the set's space. */
ss_result *must_build_set(const PointSet *set, ss_options options);

#endif
