/* JSON as a whole, and the descent through its values. Several values in a row, as in JSON Lines,
 * count as one array. */
#include "io/read/json/json.h"

#include "io/read/common/cell.h"
#include "io/read/common/instance.h"
#include "io/read/formats.h"
#include "io/read/json/array.h"
#include "io/read/json/geojson.h"
#include "io/read/json/object.h"
#include "io/read/text/number.h"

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

#define NO_POINTS                                                                                  \
    "there are no points in this JSON value; expected [x, y] pairs, objects with x and y or the "  \
    "keys given by --columns, or GeoJSON"

static void read_value(JsonReader *in, JsonFinding *finding);

static void read_array(JsonReader *in, JsonFinding *finding) {
    Json *json = &in->json;
    VertexList *vertices = &in->reader->vertices;
    JsonScalars scalars = {.point = NO_COORDINATES};
    size_t start = vertices->points.count, nested = 0, scalar_line = 0;
    bool of_points = false;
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
            array_join_item(in, finding, &item);
            of_points |= item.holds == HOLDS_POINT;
            nested++;
        }
    }
    if (nested && scalars.count)
        finding_fault(finding, scalar_line, "this item of the JSON is no point, as the others are");
    else if (scalars.count)
        array_make_point(in, &scalars, finding);
    if (nested && finding->holds == HOLDS_NOTHING) {
        vertices_truncate(vertices, start);
        finding_fault(finding, finding->line, NO_POINTS);
    }
    /* Until a "type" says that they are a MultiPoint. */
    if (of_points && in->in_positions && wants_graph(in->reader))
        json_note(json, allocated(vertices_make_line(vertices, start)));
}

static void read_object(JsonReader *in, JsonFinding *finding) {
    JsonObject object;
    JsonString name;
    object_begin(in, &object);
    for (JsonList list = json_enter(&in->json, JSON_OBJECT); json_next(&in->json, &list, &name);) {
        KeyRole role;
        if (object_take_member(in, &object, &name, &role)) continue;
        size_t start = reader_count(in->reader);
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

/* Three bare numbers are x, y and z only if all points have three. In the plane, few such lists may
 * as well be the axes. */
static ss_status check_triples(Reader *reader, const JsonFinding *finding) {
    const VertexList *list = &reader->vertices;
    bool counts_rows = true;
    reader->planar_columns = excerpt_of(slice_of(finding->with_z ? "x,y" : ""));
    if (!finding->triples || reader->wanted.dimension == 3) return SS_OK;
    for (size_t v = 0; v < list->points.count; v++) {
        double x = list->points.at[v].x;
        counts_rows = counts_rows && is_count(x) && x == list->points.at[0].x + (double)v;
        if (isnan(vertex_z(list, v)) && !isnan(x))
            return REFUSE(reader, list->lines.at[v],
                          "this point of the JSON has 2 coordinates, and others have 3");
    }
    if (finding->triples < 3)
        return REFUSE(reader, finding->line,
                      "the JSON has %s of 3 numbers; if it is transposed, write the coordinates of "
                      "each point together, and otherwise pick two with --columns",
                      finding->triples == 1 ? "one list" : "two lists");
    if (counts_rows && reader->wanted.on_earth)
        return REFUSE(reader, finding->line,
                      "the first of 3 numbers counts the points; use --columns 2,3");
    reader->planar_columns = excerpt_of(slice_of(counts_rows ? "2,3" : "1,2"));
    return SS_OK;
}

static ss_status accept(Reader *reader, const JsonFinding *finding) {
    if (finding->fault[0]) return REFUSE(reader, finding->line, "%s", finding->fault);
    TRY(check_triples(reader, finding));
    if (finding->skipped && reader_count(reader))
        WARN(reader, "%zu of the geometries %s skipped for not being points", finding->skipped,
             finding->skipped == 1 ? "was" : "were");
    if (finding->degrees) reader->in_degrees = true;
    if (finding->guessed_key.text[0])
        WARN(reader, "the points were taken from \"%s\" alone", finding->guessed_key.text);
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
    if (top->items == 1) top->all.line = item.line;
    array_join_item(in, &top->all, &item);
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

void json_reader_begin(JsonReader *in, Reader *reader) {
    *in = (JsonReader){.reader = reader,
                       .json = {.text = &reader->text, .error = reader->error},
                       .column = {NO_COLUMN, NO_COLUMN, NO_COLUMN},
                       .label_column = NO_COLUMN};
    const WantedColumns *wanted = &reader->wanted;
    if (!wanted_by_name(wanted)) memcpy(in->column, wanted->column, sizeof in->column);
    size_t number;
    if (reader->options.label && parse_count(slice_of(reader->options.label), &number) && number)
        in->label_column = number - 1, in->label_meaning.label = RANK_CERTAIN;
}

void json_take_points(JsonReader *in) {
    JsonFinding finding;
    read_value(in, &finding);
    if (in->json.status == SS_OK) json_note(&in->json, accept(in->reader, &finding));
}

ss_status read_json(Reader *reader) {
    JsonReader in;
    json_reader_begin(&in, reader);
    Json *json = &in.json;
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
    while (!(reader->is_embedded && top.items) && json_more(json)) TRY(take_top_item(&in, &top));
    TRY(json->status);
    if (!top.has_instances && top.items && top.all.holds == HOLDS_NOTHING)
        return REFUSE(reader, top.all.line, NO_POINTS);
    /* Its x and y may only be the origin of a list under some unknown key. */
    if (!is_list && top.items == 1 && top.all.holds == HOLDS_LIST)
        WARN(reader, "the whole JSON value was taken for a single point");
    return top.has_instances ? SS_OK : accept(reader, &top.all);
}
