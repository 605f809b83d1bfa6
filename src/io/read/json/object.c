#include "io/read/json/object.h"

#include "io/read/json/geojson.h"
#include "io/read/text/number.h"

/* The object's own x and y come before a member's, but not before a list or a geometry: beside
 * those they give its origin or size. */
static void take_axes(JsonReader *in, JsonObject *object, JsonFinding *finding) {
    for (AxisNaming naming = 0; naming <= NAMED_DEGREES; naming++) {
        const JsonCoordinate *axes = object->axes[naming];
        if (!axes[AXIS_X].seen || !axes[AXIS_Y].seen) continue;
        bool has_list = object->claim == BY_NAME && finding->holds == HOLDS_LIST;
        if (object->claim == BY_TYPE || (has_list && !axes[AXIS_X].is_list)) return;
        in->reader->points.count = object->start;
        object->claim = BY_NAME;
        object->rival_key.text[0] = '\0';
        finding_start(finding, axes[AXIS_X].line);
        coordinates_add(in, axes, finding);
        return;
    }
}

static MemberClaim claim_of(KeyRole role, const JsonFinding *member) {
    if (role == KEY_UNKNOWN) return member->holds >= HOLDS_LIST ? BY_SHAPE : NO_CLAIM;
    if (member->holds == HOLDS_NOTHING) return member->fault[0] ? BY_NAME_ONLY : NO_CLAIM;
    return member->holds == HOLDS_GEOMETRY ? BY_TYPE : BY_NAME;
}

void object_weigh_member(JsonReader *in, JsonObject *object, Slice key, KeyRole role, size_t start,
                         const JsonFinding *member, JsonFinding *best) {
    PointArray *points = &in->reader->points;
    MemberClaim claim = claim_of(role, member);
    bool is_point = member->holds == HOLDS_POINT || (member->fault[0] && object->point_members);
    if (claim == NO_CLAIM && object->claim == NO_CLAIM && is_point) {
        object->point_members++;
        if (member->fault[0]) finding_fault(best, member->line, "%s", member->fault);
        best->degrees |= member->degrees;
        return;
    }
    if (claim > object->claim) {
        size_t count = points->count - start;
        if (count) memmove(points->at + object->start, points->at + start, count * sizeof(Point));
        points->count = object->start + count;
        *best = *member;
        object->claim = claim;
        object->best_key = excerpt_of(key);
        object->rival_key.text[0] = '\0';
        return;
    }
    points->count = start;
    if (claim == object->claim && claim != NO_CLAIM) object->rival_key = excerpt_of(key);
}

/* pandas may give the names of the columns once, before rows of bare numbers. */
static void take_column_names(JsonReader *in) {
    Json *json = &in->json;
    size_t column[2] = {NO_COLUMN, NO_COLUMN};
    AxisNaming best[3] = {UNNAMED, UNNAMED, UNNAMED};
    JsonString name;
    for (JsonList list = json_enter(json, JSON_ARRAY); json_next(json, &list, NULL);) {
        if (!json_string(json, &name)) continue;
        KeyMeaning key = key_meaning(in->known, &in->reader->wanted, &name);
        if (key.role != KEY_AXIS || key.name.naming >= best[key.name.axis]) continue;
        best[key.name.axis] = key.name.naming;
        if (key.name.axis != AXIS_Z) column[key.name.axis] = list.count - 1;
    }
    if (best[AXIS_X] == UNNAMED || best[AXIS_X] != best[AXIS_Y] || best[AXIS_Z] == best[AXIS_X] ||
        !wanted_by_name(&in->reader->wanted))
        return;
    memcpy(in->column, column, sizeof column);
    if (best[AXIS_X] == NAMED_DEGREES) reader_warn_of_degrees(in->reader);
}

static void take_format(JsonReader *in, JsonObject *object) {
    size_t line = json_line(&in->json);
    JsonString format;
    if (!json_string(&in->json, &format) || !slice_starts(json_slice(&format), "steiner-span/"))
        return;
    json_note(&in->json, check_result_format(json_slice(&format), line, in->json.error));
    object->is_result = true;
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

bool object_take_member(JsonReader *in, JsonObject *object, const JsonString *name, KeyRole *role) {
    Json *json = &in->json;
    KeyMeaning key = key_meaning(in->known, &in->reader->wanted, name);
    JsonKind kind = json_peek(json);
    size_t line = json_line(json);
    double count;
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
    } else if (key.role == KEY_TYPE || key.role == KEY_TITLE) {
        take_text(json, key.role == KEY_TYPE ? &object->type : &object->title);
    } else if (key.role == KEY_COUNT) {
        if (json_number(json, &count) && is_count(count))
            object->count = (DeclaredCount){.count = (size_t)count, .line = line};
    } else if (key.role == KEY_FORMAT) {
        take_format(in, object);
    } else if (key.role == KEY_INPUT && kind == JSON_OBJECT) {
        take_input(in, object);
    } else if (key.role == KEY_COLUMNS && kind == JSON_ARRAY) {
        take_column_names(in);
    } else if (key.role == KEY_POINTS || key.role == KEY_COORDINATES) {
        *role = key.role;
        return false;
    } else if (key.role != KEY_NOT_POINTS && object->claim <= BY_SHAPE &&
               (kind == JSON_ARRAY || kind == JSON_OBJECT)) {
        *role = KEY_UNKNOWN;
        return false;
    } else {
        json_skip(json);
    }
    return true;
}

/* The Steiner points of a result are no input. */
static void keep_input_points(JsonReader *in, const JsonObject *object, JsonFinding *finding) {
    PointArray *points = &in->reader->points;
    in->reader->input->format = "result";
    if (finding->holds != HOLDS_LIST)
        finding_fault(finding, finding->line,
                      "the result has no \"vertices\"; a summary holds no points, so use -f json");
    else if (object->input_points == 0 || object->input_points > points->count - object->start)
        finding_fault(finding, finding->line,
                      "the result's input.points must be from 1 to its number of vertices");
    else
        points->count = object->start + object->input_points;
}

static void conclude(JsonReader *in, JsonObject *object, JsonFinding *finding) {
    PointArray *points = &in->reader->points;
    if (object->has_axes) take_axes(in, object, finding);
    if (object->claim == NO_CLAIM && object->members && object->point_members == object->members) {
        finding->holds = HOLDS_LIST;
    } else if (object->claim == NO_CLAIM) {
        points->count = object->start;
        finding_start(finding, finding->line);
    }
    if (object->claim == BY_SHAPE && object->members > 1 && !finding->guessed_key.text[0])
        finding->guessed_key = object->best_key;
    if (object->rival_key.text[0])
        finding_fault(finding, finding->line,
                      "both \"%s\" and \"%s\" may hold the points; pick one out, with jq for one",
                      object->best_key.text, object->rival_key.text);
    if (object->type.text[0] && (!object->has_axes || object->claim == BY_TYPE))
        geojson_apply_type(in, slice_of(object->type.text), object->start, finding);
    if (object->is_result) keep_input_points(in, object, finding);
    if (object->count.line && object->count.count != points->count - object->start)
        finding_fault(finding, object->count.line,
                      "num_points is %zu, but the JSON has %zu; correct the count",
                      object->count.count, points->count - object->start);
    if (object->title.text[0] && finding->holds == HOLDS_LIST) finding->title = object->title;
}

void object_begin(const JsonReader *in, JsonObject *object) {
    memset(object, 0, offsetof(JsonObject, axes));
    object->start = in->reader->points.count;
}

void object_end(JsonReader *in, JsonObject *object, JsonFinding *finding) {
    if (in->json.status == SS_OK) conclude(in, object, finding);
    for (AxisNaming naming = 0; object->has_axes && naming <= NAMED_DEGREES; naming++)
        for (Axis axis = AXIS_X; axis <= AXIS_Z; axis++) free(object->axes[naming][axis].list.at);
}
