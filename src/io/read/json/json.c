/* JSON as a whole, and the descent through its values. Several values in a row, as in JSON Lines,
 * count as one array. */
#include "io/read/common/cell.h"
#include "io/read/formats.h"
#include "io/read/json/array.h"
#include "io/read/json/geojson.h"
#include "io/read/json/object.h"

/* A list pasted from a program may still have its name. */
static void skip_assignment(Json *json) {
    Text *text = json->text;
    if (json_peek(json) == JSON_WORD)
        text->at += after_assignment((Slice){text->at, text->end}).at - text->at;
}

bool looks_like_json(Text head) {
    Json json = {.text = &head};
    skip_assignment(&json);
    JsonKind kind = json_peek(&json);
    if (kind != JSON_ARRAY && kind != JSON_OBJECT) return false;
    Slice rest = {head.at + 1, head.end};
    if (kind == JSON_OBJECT) {
        /* Not "{1, 2}", which is a row of a table. */
        rest = slice_after(rest, " \t\n");
        Slice first = slice_cut(&rest, ',');
        return slice_empty(first) || is_in(*first.at, "\"'}/") || slice_has(first, ':');
    }
    /* Not "[1, 2]" or a title in brackets, nor NumPy's "[[1 2]", which lacks the commas. */
    Slice inner = slice_after(rest, " \t\n"), numbers = slice_after(inner, "[( \t\n");
    Slice first = slice_cut(&numbers, ']');
    if (slice_empty(inner) || is_in(*inner.at, "]{/")) return true;
    return is_in(*inner.at, "[(") && (slice_has(first, ',') || count_words(first) < 2);
}

static void read_value(JsonReader *in, JsonFinding *finding);

static void read_array(JsonReader *in, JsonFinding *finding) {
    Json *json = &in->json;
    JsonScalars scalars = {0};
    size_t nested = 0, scalar_line = 0;
    for (JsonList list = json_enter(json, JSON_ARRAY); json_next(json, &list, NULL);) {
        JsonKind kind = json_peek(json);
        if (kind != JSON_ARRAY && kind != JSON_OBJECT) {
            if (!scalar_line) scalar_line = json_line(json);
            array_take_scalar(in, &scalars);
        } else if (finding->fault[0] && finding->holds != HOLDS_NOTHING) {
            json_skip(json);
        } else {
            JsonFinding item;
            read_value(in, &item);
            array_join_item(finding, &item);
            nested++;
        }
    }
    if (nested && scalars.count)
        finding_fault(finding, scalar_line, "this item of the JSON is no point, as the others are");
    else if (scalars.count)
        array_make_point(in, &scalars, finding);
}

static void read_object(JsonReader *in, JsonFinding *finding) {
    JsonObject object;
    JsonString name;
    object_begin(in, &object);
    for (JsonList list = json_enter(&in->json, JSON_OBJECT); json_next(&in->json, &list, &name);) {
        KeyRole role;
        if (object_take_member(in, &object, &name, &role)) continue;
        size_t start = in->reader->points.count;
        bool was_in_positions = in->in_positions;
        JsonFinding member;
        in->in_positions |= role == KEY_COORDINATES;
        read_value(in, &member);
        in->in_positions = was_in_positions;
        object_weigh_member(in, &object, json_slice(&name), role, start, &member, finding);
    }
    object_end(in, &object, finding);
}

static void read_value(JsonReader *in, JsonFinding *finding) {
    JsonKind kind = json_peek(&in->json);
    finding_start(finding, json_line(&in->json));
    if (kind == JSON_ARRAY)
        read_array(in, finding);
    else if (kind == JSON_OBJECT)
        read_object(in, finding);
    else
        json_skip(&in->json);
}

static ss_status accept(Reader *reader, const JsonFinding *finding) {
    if (finding->fault[0]) return REFUSE(reader, finding->line, "%s", finding->fault);
    if (finding->altitude_line) return refuse_dimension(reader, 3, finding->altitude_line);
    if (finding->degrees) reader_warn_of_degrees(reader);
    if (finding->guessed_key.text[0])
        reader_warn(reader, "the points were taken from \"%s\" alone", finding->guessed_key.text);
    reader->title = finding->title;
    return finding->holds == HOLDS_GEOMETRY ? geojson_finish(reader, finding) : SS_OK;
}

/* The items at the top, where each list of points is an instance. */
typedef struct {
    JsonFinding all;
    size_t items;
    bool has_instances;
} TopItems;

static ss_status take_top_item(JsonReader *in, TopItems *top) {
    Reader *reader = in->reader;
    JsonFinding item;
    if (top->has_instances) TRY(reader_end_instance(reader));
    read_value(in, &item);
    TRY(in->json.status);
    if (top->items++ == 0) top->has_instances = item.holds == HOLDS_LIST;
    if (top->has_instances && item.holds != HOLDS_LIST)
        finding_fault(&item, item.line, "this JSON value is no list of points, as the first is");
    if (top->has_instances) return accept(reader, &item);
    if (top->items == 1 && item.holds == HOLDS_NOTHING)
        finding_fault(&item, item.line,
                      "there are no points in this JSON value; expected [x, y] pairs, objects with "
                      "x and y or the keys given by --columns, or GeoJSON");
    array_join_item(&top->all, &item);
    return top->all.fault[0] ? accept(reader, &top->all) : SS_OK;
}

/* Whether the text starts with an array whose first item is an array or an object. */
static bool starts_with_list(Text head) {
    Json json = {.text = &head};
    skip_assignment(&json);
    if (json_peek(&json) != JSON_ARRAY) return false;
    JsonList list = json_enter(&json, JSON_ARRAY);
    return !json_next(&json, &list, NULL) || json_peek(&json) == JSON_ARRAY ||
           json_peek(&json) == JSON_OBJECT;
}

ss_status read_json(Reader *reader) {
    const WantedColumns *wanted = &reader->wanted;
    JsonReader in = {.reader = reader,
                     .json = {.text = &reader->text, .error = reader->error},
                     .column = {NO_COLUMN, NO_COLUMN}};
    Json *json = &in.json;
    if (!wanted_by_name(wanted)) memcpy(in.column, wanted->column, sizeof in.column);
    TopItems top = {0};
    skip_assignment(json);
    bool is_list = starts_with_list(reader->head);
    if (is_list) {
        for (JsonList list = json_enter(json, JSON_ARRAY); json_next(json, &list, NULL);)
            TRY(take_top_item(&in, &top));
        /* Whole lists may follow, one to a line. */
        if (json_more(json) && !top.has_instances) {
            TRY(accept(reader, &top.all));
            top.has_instances = true;
        }
    }
    while (json_more(json)) TRY(take_top_item(&in, &top));
    TRY(json->status);
    /* Its x and y may only be the origin of a list under some unknown key. */
    if (!is_list && top.items == 1 && top.all.holds == HOLDS_LIST)
        reader_warn(reader, "the whole JSON value was taken for a single point");
    return top.has_instances ? SS_OK : accept(reader, &top.all);
}
