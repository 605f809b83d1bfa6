#include "spaces.h"

#include "base/random.h"

typedef struct {
    double x, y, z;
} Triple;

static Triple on_unit_sphere(double u, double v) {
    double height = 2 * v - 1, radius = sqrt(1 - height * height);
    return (Triple){radius * cos(2 * M_PI * u), radius * sin(2 * M_PI * u), height};
}

static Triple solid_point(SetKind kind, size_t index, Triple last, Random *random) {
    double u = random_unit(random), v = random_unit(random), w = random_unit(random);
    double row = floor(14 * u), column = floor(14 * v), line = (double)(index % 3);
    double radius = pow(10, 16 * w - 8), gap = pow(10, -8 - 6 * w);
    Triple round = on_unit_sphere(u, v);
    switch (kind) {
    case SET_SPHERE:
        return round;
    case SET_PLATES:
        return (Triple){u, v, (double)(index % 2)};
    case SET_HELIX:
        return (Triple){cos(12 * u), sin(12 * u), u};
    case SET_CUBIC_LATTICE:
        return (Triple){floor(6 * u), floor(6 * v), floor(6 * w)};
    case SET_TILTED_LATTICE:
        return (Triple){row + column, row - column, 2 * row};
    case SET_SKEW_LINES:
        return (Triple){floor(60 * u) * (line - 1), 7 * line, floor(60 * u)};
    case SET_FAR_OFF_IN_3D:
        return (Triple){u + 1e9, v, w - 1e11};
    case SET_SPREAD_IN_3D:
        return (Triple){radius * round.x, radius * round.y, radius * round.z};
    case SET_CLOSE_IN_3D:
        if (index % 3) return (Triple){last.x + gap * u, last.y, last.z - gap * v};
        break;
    default:
        break;
    }
    return (Triple){u, v, w};
}

static ss_point place(SetKind kind, size_t index, ss_point last, Random *random) {
    double u = random_unit(random), v = random_unit(random), gap = pow(10, -5 - 5 * u);
    bool odd = index % 2;
    switch (kind) {
    case SET_CITY:
        return (ss_point){-0.4 + 0.6 * u, 51.3 + 0.4 * v};
    case SET_CONTINENT:
        return (ss_point){-125 + 58 * u, 25 + 24 * v};
    case SET_POLAR_CAP:
        return (ss_point){360 * u - 180, index % 40 ? -90 + 25 * sqrt(v) : -90};
    case SET_DATE_LINE:
        return (ss_point){(odd ? 176 : -184) + floor(32 * u) / 4, floor(8 * v) - 20};
    case SET_CLOSE_ON_EARTH:
        return index % 3 ? (ss_point){last.x + gap, last.y - gap * v} : (ss_point){100 + u, 60 + v};
    case SET_GRATICULE:
        return (ss_point){20 * floor(18 * u) - 180, 15 * floor(13 * v) - 90};
    case SET_GREAT_CIRCLES:
        return odd ? (ss_point){360 * u, 0} : (ss_point){v < 0.5 ? 30 : -150, 180 * u - 90};
    case SET_OPPOSITE_TOWNS:
        return (ss_point){(odd ? 180 : 0) + u, v - 0.5};
    case SET_ANTIPODES:
        if (odd) return (ss_point){last.x + 180, -last.y};
        break;
    default:
        break;
    }
    return (ss_point){360 * u - 180, asin(2 * v - 1) * 180 / M_PI};
}

PointSet point_set(SetKind kind, size_t count, uint64_t seed) {
    Random random = {seed};
    bool solid = kind < FIRST_EARTH_SET;
    PointSet set = {.points = calloc(count, sizeof(ss_point)),
                    .count = count,
                    .attributes = {.space = solid ? SS_3D : SS_WGS84,
                                   .z = solid ? calloc(count, sizeof(double)) : NULL}};
    if (!set.points || (solid && !set.attributes.z)) abort();
    Triple last = {0};
    for (size_t i = 0; solid && i < count; i++) {
        last = solid_point(kind, i, last, &random);
        set.points[i] = (ss_point){last.x, last.y};
        set.attributes.z[i] = last.z;
    }
    for (size_t i = 0; !solid && i < count; i++)
        set.points[i] = place(kind, i, set.points[i ? i - 1 : 0], &random);
    return set;
}

void point_set_free(PointSet *set) {
    free(set->points);
    free(set->attributes.z);
}

ss_result *must_build_set(const PointSet *set, ss_options options) {
    options.attributes = &set->attributes;
    return must_build(set->points, set->count, options);
}
