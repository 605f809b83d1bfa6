#include "io/read/common/places.h"

#include <proj.h>

bool crs_is_wgs84(const char *crs) {
    Slice name = slice_of(crs);
    return slice_ends(name, "CRS84") || (slice_contains(name, "EPSG") &&
                                         (slice_ends(name, ":4326") || slice_ends(name, "/4326")));
}

/* Only a registry's code reaches PROJ. A definition could name files for it to open, and a bare
 * name is matched loosely. */
static bool is_code(Slice name) {
    for (const char *at = name.at; at < name.end; at++)
        if (!is_letter(*at) && !is_in(*at, DIGITS ":._/,-+")) return false;
    return is_letter(*name.at) && slice_has(name, ':');
}

/* With easting or longitude first on both sides, as GeoJSON has them. NULL if there is none. */
static PJ *make_conversion(PJ_CONTEXT *context, const PJ *source) {
    PJ *target = proj_create(context, "OGC:CRS84");
    bool is_surface = source && target && proj_is_crs(source) &&
                      proj_get_type(source) != PJ_TYPE_GEOCENTRIC_CRS &&
                      proj_get_type(source) != PJ_TYPE_VERTICAL_CRS;
    PJ *found =
        is_surface ? proj_create_crs_to_crs_from_pj(context, source, target, NULL, NULL) : NULL;
    PJ *conversion = found ? proj_normalize_for_visualization(context, found) : NULL;
    proj_destroy(found);
    proj_destroy(target);
    return conversion;
}

static ss_status convert_each(Reader *reader, PJ *conversion) {
    VertexList *list = &reader->vertices;
    if (!conversion)
        return REFUSE(reader, 0,
                      "PROJ has no conversion from the crs \"%s\" to longitude and latitude; name "
                      "it by a code, such as EPSG:32632",
                      reader->crs.text);
    for (size_t v = 0; v < list->points.count; v++) {
        Point *point = &list->points.at[v];
        PJ_COORD place =
            proj_trans(conversion, PJ_FWD, proj_coord(point->x, point->y, 0, HUGE_VAL));
        if (!is_place((Point){place.xy.x, place.xy.y}))
            return REFUSE(reader, list->lines.at[v],
                          "(%.9g, %.9g) is no place in the crs \"%s\"; is that the right one?",
                          point->x, point->y, reader->crs.text);
        *point = (Point){place.xy.x, place.xy.y};
    }
    return SS_OK;
}

static size_t count_places(const PointArray *points, bool swapped) {
    size_t places = 0;
    for (const Point *p = points->at; p < points->at + points->count; p++)
        places += is_place(swapped ? (Point){p->y, p->x} : *p);
    return places;
}

/* A projected file may keep each point's longitude and latitude too, and those need no conversion.
 * Where no point is a place, the names were only used loosely. */
static ss_status convert_from(Reader *reader, PJ_CONTEXT *context, const PJ *source) {
    const PointArray *points = &reader->vertices.points;
    bool is_projected = source && proj_get_type(source) != PJ_TYPE_GEOGRAPHIC_2D_CRS &&
                        proj_get_type(source) != PJ_TYPE_GEOGRAPHIC_3D_CRS;
    size_t places = reader->in_degrees && is_projected ? count_places(points, false) : 0;
    if (places == points->count) return SS_OK;
    if (places)
        return REFUSE(reader, 0,
                      "only some points have a longitude and a latitude; name the coordinates of "
                      "the crs \"%s\" with --columns",
                      reader->crs.text);
    PJ *conversion = make_conversion(context, source);
    ss_status status = convert_each(reader, conversion);
    proj_destroy(conversion);
    return status;
}

static void ignore_message(void *context, int level, const char *message) {
    (void)context, (void)level, (void)message;
}

static ss_status convert(Reader *reader) {
    PJ_CONTEXT *context = proj_context_create();
    if (!context) return SS_NO_MEMORY;
    proj_log_func(context, NULL, ignore_message);
    proj_context_set_enable_network(context, false);
    const char *crs = reader->crs.text;
    PJ *source = is_code(slice_of(crs)) ? proj_create(context, crs) : NULL;
    ss_status status = convert_from(reader, context, source);
    proj_destroy(source);
    proj_context_destroy(context);
    return status;
}

static const char *likely_cause(const Reader *reader) {
    const PointArray *points = &reader->vertices.points;
    size_t if_swapped = count_places(points, true);
    bool most_fit = 2 * count_places(points, false) > points->count;
    if (most_fit && (if_swapped < points->count || reader->in_degrees))
        return "most other points are places, so it may be mistyped";
    if (if_swapped < points->count)
        return "the coordinates seem to be projected, and the file names no crs for them; "
               "leave out --geo, or convert them to degrees";
    return reader->options.swap_axes
               ? "the file seems to give longitude first, so the axes need no swapping"
               : "the file seems to give latitude first; if so, use --swap-axes";
}

ss_status settle_places(Reader *reader) {
    if (reader->crs.text[0] && !crs_is_wgs84(reader->crs.text)) return convert(reader);
    const VertexList *list = &reader->vertices;
    for (size_t v = 0; v < list->points.count; v++) {
        Point point = list->points.at[v];
        if (is_place(point)) continue;
        bool is_latitude = fabs(point.y) > 90;
        return REFUSE(reader, list->lines.at[v], "the %s %.9g is past %d: %s",
                      is_latitude ? "latitude" : "longitude", is_latitude ? point.y : point.x,
                      is_latitude ? 90 : 360, likely_cause(reader));
    }
    return SS_OK;
}
