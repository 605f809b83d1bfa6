#include "io/read/json/object.h"

#include "io/read/common/cell.h"
#include "io/read/json/geojson.h"
#include "io/read/text/number.h"

static const JsonCoordinate *z_beside(const JsonReader *in, const JsonObject *object,
                                      AxisNaming naming) {
    const JsonCoordinate *z = &object->axes[naming][AXIS_Z];
    for (naming = 0; in->reader->wanted.dimension == 3 && naming <= NAMED_DEGREES; naming++)
        if (!z->seen) z = &object->axes[naming][AXIS_Z];
    return z;
}

/* The object's own x and y come before a member's, but not before a list or a geometry: beside
 * those they give its origin or size. */
static void take_axes(JsonReader *in, JsonObject *object, JsonFinding *finding) {
    for (size_t place = 0; place < UNNAMED; place++) {
        AxisNaming naming = preferred_naming(place, &in->reader->wanted);
        if (naming > NAMED_DEGREES) continue;
        const JsonCoordinate *axes = object->axes[naming];
        if (!axes[AXIS_X].seen || !axes[AXIS_Y].seen) continue;
        bool has_list = object->claim == BY_NAME && finding->holds == HOLDS_LIST;
        if (object->claim == BY_TYPE || (has_list && !axes[AXIS_X].is_list)) return;
        vertices_truncate(&in->reader->vertices, object->start);
        object->claim = BY_NAME;
        object->rival_key.text[0] = '\0';
        finding_start(finding, axes[AXIS_X].line);
        coordinates_add(in, &axes[AXIS_X], &axes[AXIS_Y], z_beside(in, object, naming), finding);
        return;
    }
}

static MemberClaim claim_of(const JsonReader *in, KeyRole role, const JsonFinding *member) {
    bool misfits = in->reader->wanted.dimension == 3 ? !member->with_z : member->triples > 0;
    if (role == KEY_UNKNOWN || role == KEY_CENTRE)
        return member->holds < HOLDS_LIST ? NO_CLAIM : misfits ? BY_SHAPE_ONLY : BY_SHAPE;
    if (member->holds == HOLDS_NOTHING) return member->fault[0] ? BY_NAME_ONLY : NO_CLAIM;
    return member->holds == HOLDS_GEOMETRY ? BY_TYPE : misfits ? BY_NAME_ONLY : BY_NAME;
}

/* Of an object whose keys are the names of its points. */
static void take_named_point(JsonReader *in, Slice key, size_t start, const JsonFinding *member,
                             JsonFinding *best) {
    VertexList *list = &in->reader->vertices;
    Tags tags = {0};
    if (member->fault[0]) finding_fault(best, member->line, "%s", member->fault);
    finding_gather(best, member);
    if (start < list->points.count)
        json_note(&in->json, allocated(vertices_offer(list, key, NODE_ID, &tags) &&
                                       vertices_tag(list, start, tags)));
}

void object_weigh_member(JsonReader *in, JsonObject *object, Slice key, KeyRole role, size_t start,
                         const JsonFinding *member, JsonFinding *best) {
    VertexList *list = &in->reader->vertices;
    MemberClaim claim = claim_of(in, role, member);
    if (role == KEY_CENTRE && member->holds == HOLDS_POINT && start < list->points.count)
        object->has_centre = true, object->centre = list->points.at[start];
    bool is_point = member->holds == HOLDS_POINT || (member->fault[0] && object->point_members);
    if (claim == NO_CLAIM && object->claim == NO_CLAIM && is_point) {
        object->point_members++;
        take_named_point(in, key, start, member, best);
        return;
    }
    if (claim > object->claim) {
        size_t count = list->points.count - start;
        for (size_t i = 0; start > object->start && i < count; i++)
            vertices_move(list, object->start + i, start + i);
        vertices_truncate(list, object->start + count);
        *best = *member;
        object->claim = claim;
        object->best_key = excerpt_of(key);
        object->rival_key.text[0] = '\0';
        return;
    }
    vertices_truncate(list, start);
    if (claim == object->claim && claim != NO_CLAIM) object->rival_key = excerpt_of(key);
}

/* pandas may give the names of the columns once, before rows of bare numbers. */
static void take_column_names(JsonReader *in) {
    Json *json = &in->json;
    const WantedColumns *wanted = &in->reader->wanted;
    JsonString name;
    size_t column[NAMED_DEGREES + 1][3], z = NO_COLUMN;
    memset(column, 0xFF, sizeof column); /* NO_COLUMN */
    for (JsonList list = json_enter(json, JSON_ARRAY); json_next(json, &list, NULL);) {
        if (!json_string(json, &name)) continue;
        KeyMeaning key = key_meaning(in->known, in->reader, &name);
        if (key.tag.label > in->label_meaning.label)
            in->label_column = list.count - 1, in->label_meaning = key.tag;
        if (key.role != KEY_AXIS) continue;
        size_t *named = &column[key.name.naming][key.name.axis];
        *named = fewer(*named, list.count - 1);
        if (key.name.axis == AXIS_Z && wanted->dimension == 3) z = *named;
    }
    for (size_t place = 0; place < UNNAMED && wanted_by_name(wanted); place++) {
        AxisNaming naming = preferred_naming(place, wanted);
        if (naming > NAMED_DEGREES || column[naming][AXIS_X] == NO_COLUMN ||
            column[naming][AXIS_Y] == NO_COLUMN)
            continue;
        memcpy(in->column, column[naming], sizeof in->column);
        if (in->column[AXIS_Z] == NO_COLUMN) in->column[AXIS_Z] = z;
        in->reader->in_degrees |= naming == NAMED_DEGREES;
        return;
    }
}

/* Whether it is the format of a result. */
static bool take_format(JsonReader *in) {
    size_t line = json_line(&in->json);
    JsonString format;
    if (!json_string(&in->json, &format) || !slice_starts(json_slice(&format), "steiner-span/"))
        return false;
    json_note(&in->json, reader_take_result_format(in->reader, json_slice(&format), line));
    return true;
}

static void take_space(JsonReader *in) {
    size_t line = json_line(&in->json);
    JsonString space;
    if (json_string(&in->json, &space))
        json_note(&in->json,
                  reader_take_fact(in->reader, slice_of("space"), json_slice(&space), line));
}

/* Our GeoJSON has the members of a result there. */
static void take_summary(JsonReader *in) {
    Json *json = &in->json;
    JsonString key;
    for (JsonList list = json_enter(json, JSON_OBJECT); json_next(json, &list, &key);)
        if (!strcmp(key.text, "format"))
            take_format(in);
        else if (!strcmp(key.text, "space"))
            take_space(in);
        else
            json_skip(json);
}

static void take_input(JsonReader *in, JsonObject *object) {
    Json *json = &in->json;
    JsonString key;
    double count;
    for (JsonList list = json_enter(json, JSON_OBJECT); json_next(json, &list, &key);)
        if (json_number(json, &count) && !strcmp(key.text, "points") && is_count(count))
            object->input_points = (size_t)count;
}

static void take_text(Json *json, Title *text) {
    JsonString string;
    if (json_string(json, &string)) title_set(text, json_slice(&string));
}

/* A list under a key such as "name" or "id" may yet be the points, but not a list of texts. */
static bool take_tag(JsonReader *in, JsonObject *object, KeyMeaning key) {
    JsonKind kind = json_peek(&in->json);
    if (!is_tag(key.tag) || key.role == KEY_AXIS) return false;
    if (kind == JSON_ARRAY || kind == JSON_OBJECT) {
        bool is_sure = key.tag.is_kind || key.tag.id == RANK_ID || key.tag.label >= RANK_NAME;
        if (!is_sure || !json_holds_scalars(&in->json)) return false;
    }
    /* Only among a feature's properties does "vertex" come before "id". */
    if (key.tag.id == RANK_CERTAIN) key.tag.id = RANK_LOOSE_ID;
    const char *text = json_take_tag(in, key.tag, &object->tags);
    if (text && key.role == KEY_TYPE) title_set(&object->type, slice_of(text));
    if (text && key.role == KEY_TITLE && kind == JSON_STRING)
        title_set(&object->title, slice_of(text));
    return true;
}

/* Consumes a member that describes the object, and cannot hold its points. */
static bool take_description(JsonReader *in, JsonObject *object, KeyRole role, Slice name) {
    Json *json = &in->json;
    JsonKind kind = json_peek(json);
    size_t line = json_line(json);
    double count;
    if (role == KEY_TYPE || role == KEY_TITLE) {
        take_text(json, role == KEY_TYPE ? &object->type : &object->title);
    } else if (role == KEY_COUNT) {
        if (json_number(json, &count) && is_count(count))
            object->count = (DeclaredCount){.count = (size_t)count, .line = line};
    } else if (role == KEY_FORMAT) {
        object->is_result |= take_format(in);
    } else if (role == KEY_SPACE && kind == JSON_STRING) {
        take_space(in);
    } else if (role == KEY_CRS) {
        geojson_take_crs(in);
    } else if (role == KEY_INPUT && kind == JSON_OBJECT) {
        take_input(in, object);
    } else if (role == KEY_SUMMARY && kind == JSON_OBJECT && json_holds_scalars(json)) {
        take_summary(in);
    } else if (role == KEY_COLUMNS && kind == JSON_ARRAY) {
        take_column_names(in);
    } else if (role == KEY_PROPERTIES && kind == JSON_OBJECT &&
               (json->depth > 1 || slice_is(name, "properties"))) {
        json_take_properties(in, &object->tags);
    } else {
        return false;
    }
    return true;
}

bool object_take_member(JsonReader *in, JsonObject *object, const JsonString *name, KeyRole *role) {
    Json *json = &in->json;
    KeyMeaning key = key_meaning(in->known, in->reader, name);
    JsonKind kind = json_peek(json);
    /* Among points called A, B, C and so on, E and X are no axes. */
    object->has_long_key |= name->size > 1;
    if (!object->has_long_key && object->members && object->members == object->point_members)
        key.role = kind == JSON_WORD ? key.role : KEY_UNKNOWN;
    object->members++;
    if (key.role == KEY_AXIS) {
        if (!object->has_axes) memset(object->axes, 0, sizeof object->axes);
        object->has_axes = true;
        object->axes[key.name.naming][key.name.axis].degrees = key.degrees;
        coordinate_take(in, &object->axes[key.name.naming][key.name.axis]);
        return true;
    }
    if (take_tag(in, object, key) || take_description(in, object, key.role, json_slice(name)))
        return true;
    bool is_named = key.role == KEY_POINTS || key.role == KEY_COORDINATES || key.role == KEY_CENTRE;
    *role = is_named ? key.role : KEY_UNKNOWN;
    if (is_named || (key.role != KEY_NOT_POINTS && object->claim <= BY_SHAPE &&
                     (kind == JSON_ARRAY || kind == JSON_OBJECT)))
        return false;
    json_skip(json);
    return true;
}

/* The Steiner points of a result are no input. */
static void keep_input_points(JsonReader *in, const JsonObject *object, JsonFinding *finding) {
    const PointArray *points = &in->reader->vertices.points;
    in->reader->format = "result";
    if (finding->holds != HOLDS_LIST)
        finding_fault(finding, finding->line,
                      "the result has no \"vertices\"; a summary holds no points, so use -f json");
    else if (object->input_points == 0 || object->input_points > points->count - object->start)
        finding_fault(finding, finding->line,
                      "the result's input.points must be from 1 to its number of vertices");
    else
        vertices_truncate(&in->reader->vertices, object->start + object->input_points);
}

static void start_afresh(JsonReader *in, const JsonObject *object, JsonFinding *finding) {
    vertices_truncate(&in->reader->vertices, object->start);
    finding_start(finding, object->line);
}

/* OpenStreetMap's ways and relations list nodes, and stand for a point only by their centre. */
static void take_centre(JsonReader *in, JsonObject *object, JsonFinding *finding) {
    start_afresh(in, object, finding);
    object->rival_key.text[0] = '\0';
    object->claim = BY_TYPE;
    finding->skipped = !object->has_centre;
    if (!object->has_centre) return;
    finding->holds = HOLDS_POINT;
    finding->degrees = true;
    finding_add(in, (Coordinates){{object->centre.x, object->centre.y, NAN}}, object->line,
                finding);
}

/* NetworkX lets a node be the tuple of its coordinates. */
static void take_id_as_point(JsonReader *in, JsonObject *object, JsonFinding *finding) {
    Coordinates point;
    if (object->tags.ids.count < 2) return;
    json_join_id(in, &object->tags);
    if (!parse_position(slice_of(in->reader->vertices.texts.at + object->tags.own.id), point.at))
        return;
    finding->holds = HOLDS_POINT;
    finding_add(in, point, object->line, finding);
}

/* Our edges name their ends, since their lines may be bent, cut or missing. */
static void take_edge_feature(JsonReader *in, const JsonObject *object, JsonFinding *finding) {
    const JsonTags *tags = &object->tags;
    bool names_ends = tags->has_end[0] && tags->has_end[1];
    if (wants_graph(in->reader) && !names_ends) return;
    start_afresh(in, object, finding);
    finding->holds = HOLDS_GEOMETRY;
    NamedEdge edge = {.end = {tags->end[0], tags->end[1]}, .line = object->line};
    if (names_ends) json_note(&in->json, allocated(ARRAY_PUSH(in->reader->graph.by_name, edge)));
}

static void conclude(JsonReader *in, JsonObject *object, JsonFinding *finding) {
    const PointArray *points = &in->reader->vertices.points;
    Slice type = slice_of(object->type.text);
    if (object->has_axes) take_axes(in, object, finding);
    if (!object->has_axes && slice_among(type, "way relation")) take_centre(in, object, finding);
    if (object->claim == NO_CLAIM && object->members && object->point_members == object->members) {
        finding->holds = HOLDS_LIST;
    } else if (object->claim == NO_CLAIM) {
        start_afresh(in, object, finding);
        take_id_as_point(in, object, finding);
    }
    if (object->claim && object->claim <= BY_SHAPE && object->members > 1 &&
        !finding->guessed_key.text[0])
        finding->guessed_key = object->best_key;
    if (object->rival_key.text[0])
        finding_fault(finding, finding->line,
                      "both \"%s\" and \"%s\" may hold the points; pick one out, with jq for one",
                      object->best_key.text, object->rival_key.text);
    if (object->type.text[0] && (!object->has_axes || object->claim == BY_TYPE))
        geojson_apply_type(in, type, object->start, finding);
    bool is_feature = slice_is(type, "Feature");
    if (is_feature && object->tags.is_edge && (finding->skipped || wants_graph(in->reader)))
        take_edge_feature(in, object, finding);
    if (object->is_result) keep_input_points(in, object, finding);
    if (object->count.line && object->count.count != points->count - object->start)
        finding_fault(finding, object->count.line,
                      "num_points is %zu, but the JSON has %zu; correct the count",
                      object->count.count, points->count - object->start);
    if (object->title.text[0] && finding->holds == HOLDS_LIST) finding->title = object->title;
    if (finding->holds == HOLDS_POINT) json_join_id(in, &object->tags);
    if (finding->holds == HOLDS_POINT || finding->holds == HOLDS_LIST || is_feature)
        json_apply_tags(in, &object->tags, object->start, finding->holds == HOLDS_LIST);
}

void object_begin(JsonReader *in, JsonObject *object) {
    memset(object, 0, offsetof(JsonObject, axes));
    object->start = reader_count(in->reader);
    object->line = json_line(&in->json);
}

void object_end(JsonReader *in, JsonObject *object, JsonFinding *finding) {
    if (in->json.status == SS_OK) conclude(in, object, finding);
    for (AxisNaming naming = 0; object->has_axes && naming <= NAMED_DEGREES; naming++)
        for (Axis axis = AXIS_X; axis <= AXIS_Z; axis++) free(object->axes[naming][axis].list.at);
}
