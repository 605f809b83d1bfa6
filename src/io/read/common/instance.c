#include "io/read/common/instance.h"

#include "base/attributes.h"
#include "io/read/common/places.h"
#include "io/read/text/number.h"

/* What the vertex lacks, or NULL. */
static const char *lacking_axis(const VertexList *list, size_t vertex, ss_space space) {
    Point point = list->points.at[vertex];
    if (isnan(point.x)) return isnan(point.y) ? "x or y" : "x";
    if (isnan(point.y)) return "y";
    return space == SS_3D && isnan(vertex_z(list, vertex)) ? "z" : NULL;
}

static ss_status drop_incomplete(Reader *reader, ss_space space) {
    VertexList *list = &reader->vertices;
    size_t count = list->points.count, kept = 0, line = 0;
    const char *lacking = NULL;
    for (size_t v = 0; v < count; v++) {
        const char *axis = lacking_axis(list, v, space);
        if (axis && !lacking) lacking = axis, line = list->lines.at[v];
        if (axis) continue;
        if (kept < v) vertices_move(list, kept, v);
        kept++;
    }
    size_t dropped = count - kept;
    if (!lacking) return SS_OK;
    if (!kept && *lacking == 'z')
        return REFUSE(reader, line, "the points have no z; for the plane, leave out -d 3");
    if (!kept)
        return REFUSE(reader, line,
                      "%s is missing or NaN, and no point has all its coordinates; if they have "
                      "other names, give those with --columns",
                      lacking);
    if (wants_graph(reader))
        return REFUSE(reader, line, "%s is missing or NaN; every vertex needs its coordinates",
                      lacking);
    if (!reader->options.skip_incomplete)
        return REFUSE(reader, line,
                      "%s is missing or NaN; mend the %zu point%s that lack%s a coordinate, or "
                      "leave %s out with --skip-incomplete",
                      lacking, dropped, plural(dropped), dropped == 1 ? "s" : "",
                      dropped == 1 ? "it" : "them");
    WARN(reader, "left out %zu point%s for lack of a coordinate, the first on line %zu", dropped,
         plural(dropped), line);
    vertices_truncate(list, kept);
    return SS_OK;
}

/* Points with one z are planar. On the Earth, z is an altitude. */
static ss_status check_flat(Reader *reader, ss_space space) {
    const VertexList *list = &reader->vertices;
    if (space == SS_WGS84 && reader->stated_space == SS_3D)
        return REFUSE(reader, 0, "the file says that its points lie in 3-D, and not on the Earth");
    if (space == SS_3D || (reader->has_altitudes && reader->stated_space != SS_3D)) return SS_OK;
    double level = NAN;
    for (size_t v = 0; v < list->z.count; v++) {
        double z = list->z.at[v];
        if (isnan(level)) level = z;
        if (isnan(z) || z == level) continue;
        if (space == SS_WGS84)
            return WARN(reader, "z was taken for an altitude, and ignored"), SS_OK;
        const char *columns = reader->planar_columns.text;
        return REFUSE(reader, list->lines.at[v], "the points are 3-dimensional; use -d 3%s%s",
                      *columns ? ", or drop z with --columns " : "", columns);
    }
    return SS_OK;
}

ss_status reader_settle(Reader *reader, ss_space space) {
    PointArray *points = &reader->vertices.points;
    TRY(drop_incomplete(reader, space));
    TRY(check_flat(reader, space));
    if (space != SS_3D) ARRAY_FREE(reader->vertices.z);
    for (size_t v = 0; reader->options.swap_axes && v < points->count; v++)
        points->at[v] = (Point){points->at[v].y, points->at[v].x};
    if (space == SS_WGS84) return settle_places(reader);
    if (reader->in_degrees || reader->stated_space == SS_WGS84 || crs_is_wgs84(reader->crs.text))
        WARN(reader, "the coordinates are degrees of longitude and latitude, and are treated as "
                     "planar, so the stretch will not hold on the ground; for that, use --geo");
    return SS_OK;
}

static const char *tag_text(const VertexList *list, size_t vertex, bool id) {
    Tags tags = vertex_tags(list, vertex);
    if (!(id ? tags.id_rank : tags.label_rank)) return "";
    return list->texts.at + (id ? tags.id : tags.label);
}

/* Whether the label says more than the vertex's place in the file does. */
static bool is_telling(const VertexList *list, size_t vertex) {
    const char *label = tag_text(list, vertex, false);
    TagRank rank = vertex_tags(list, vertex).label_rank;
    size_t number;
    if (rank == RANK_GUESS) return strcmp(label, tag_text(list, 0, false)) != 0;
    if (rank == RANK_NUMBERING)
        return !parse_count(slice_after(slice_of(label), "n"), &number) || number != vertex;
    return *label != '\0';
}

static ss_status copy_tags(const VertexList *list, size_t count, bool ids,
                           const char *const **copy) {
    const char **texts = NEW(const char *, count);
    for (size_t v = 0; texts && v < count; v++) texts[v] = tag_text(list, v, ids);
    *copy = texts ? labels_copy(texts, count) : NULL;
    free((void *)texts);
    return allocated(*copy != NULL);
}

ss_status reader_export(Reader *reader, ss_space space, size_t count, ss_attributes *attributes) {
    VertexList *list = &reader->vertices;
    *attributes = (ss_attributes){.space = space, .z = list->z.at};
    list->z = (DoubleArray){0};
    if (reader->crs.text[0] && space != SS_WGS84) {
        attributes->crs = strdup(reader->crs.text);
        if (!attributes->crs) return SS_NO_MEMORY;
    }
    bool telling = false, as_asked = false;
    for (size_t v = 0; v < fewer(count, list->tags.count); v++) {
        telling = telling || is_telling(list, v);
        as_asked |= list->tags.at[v].label_rank == RANK_CERTAIN;
    }
    if (reader->options.label && !as_asked)
        return REFUSE(reader, 0, "--label asks for '%s', but no point has such a column or key",
                      SHOWN(slice_of(reader->options.label)));
    return telling ? copy_tags(list, count, false, &attributes->labels) : SS_OK;
}

static ss_status export_ids(const VertexList *list, ss_instance *instance) {
    for (size_t v = 0; v < list->tags.count; v++) {
        Tags tags = list->tags.at[v];
        if (tags.id_rank && (tags.id != tags.label || !instance->attributes.labels))
            return copy_tags(list, instance->count, true, &instance->ids);
    }
    return SS_OK;
}

static void drop_steiner_points(VertexList *list) {
    size_t kept = 0;
    if (!list->tags.count) return;
    for (size_t v = 0; v < list->points.count; v++)
        if (vertex_tags(list, v).kind == INPUT_POINT) vertices_move(list, kept++, v);
    vertices_truncate(list, kept);
}

static ss_status keep_instance(Reader *reader) {
    ss_space space = reader->options.space;
    TRY(reader_settle(reader, space));
    VertexList *list = &reader->vertices;
    ss_instance made = {.count = list->points.count, .number = reader->instances_met};
    if (!ARRAY_PUSH(reader->instances, made)) return SS_NO_MEMORY;
    ss_instance *instance = &reader->instances.at[reader->instances.count - 1];
    instance->points = list->points.at;
    list->points = (PointArray){0};
    reader->points_kept += instance->count;
    if (reader->title.text[0]) instance->title = strdup(reader->title.text);
    if (reader->title.text[0] && !instance->title) return SS_NO_MEMORY;
    TRY(reader_export(reader, space, instance->count, &instance->attributes));
    return export_ids(list, instance);
}

ss_status reader_end_instance(Reader *reader) {
    const ss_read_options *options = &reader->options;
    size_t number = ++reader->instances_met;
    if (!options->with_steiner_points) drop_steiner_points(&reader->vertices);
    if (reader_count(reader) == 0)
        return number == 1 ? REFUSE(reader, 0, "there are no points in the input")
                           : REFUSE(reader, 0, "there are no points in instance %zu", number);
    if (options->instance ? number == options->instance : options->all_instances || number == 1)
        TRY(keep_instance(reader));
    vertices_truncate(&reader->vertices, 0);
    reader->vertices.texts.count = 0;
    reader->title.text[0] = '\0';
    return SS_OK;
}

void instance_free(ss_instance *instance) {
    free(instance->points);
    free(instance->title);
    free((void *)instance->ids);
    attributes_free(&instance->attributes);
}
