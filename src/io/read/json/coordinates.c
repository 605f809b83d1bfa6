#include "io/read/json/coordinates.h"

void coordinate_take(JsonReader *in, JsonCoordinate *coordinate) {
    Json *json = &in->json;
    JsonKind kind = json_peek(json);
    coordinate->repeated = coordinate->seen;
    coordinate->seen = true;
    coordinate->line = json_line(json);
    coordinate->is_list = kind == JSON_ARRAY || kind == JSON_OBJECT;
    if (!coordinate->is_list) {
        if (!json_number(json, &coordinate->scalar)) coordinate->fault_line = coordinate->line;
        return;
    }
    JsonString key;
    for (JsonList list = json_enter(json, kind);
         json_next(json, &list, kind == JSON_OBJECT ? &key : NULL);) {
        size_t line = json_line(json);
        double value = 0;
        if (!json_number(json, &value) && !coordinate->fault_line) coordinate->fault_line = line;
        if (json->status == SS_OK)
            json_note(json, reader_check_count(in->reader, list.count, line));
        json_note(json, allocated(ARRAY_PUSH(coordinate->list, value)));
    }
}

static size_t length_of(const JsonCoordinate *coordinate) {
    return coordinate->is_list ? coordinate->list.count : 1;
}

static double value_of(const JsonCoordinate *coordinate, size_t i) {
    return coordinate->is_list ? coordinate->list.at[i] : coordinate->scalar;
}

/* Points with one z are planar. */
static void check_z(JsonReader *in, const JsonCoordinate *z, JsonFinding *finding) {
    for (size_t i = 0; z->seen && !z->fault_line && i < length_of(z); i++) {
        if (in->has_z && value_of(z, i) != in->z)
            finding_fault(finding, z->line,
                          "the points are 3-dimensional, and spanners are built in the plane; to "
                          "drop z, use --columns x,y");
        in->has_z = true;
        in->z = value_of(z, i);
    }
}

void coordinates_add(JsonReader *in, const JsonCoordinate *axes, JsonFinding *finding) {
    const JsonCoordinate *x = &axes[AXIS_X], *y = &axes[AXIS_Y];
    finding->holds = x->is_list ? HOLDS_LIST : HOLDS_POINT;
    finding->degrees = x->degrees || y->degrees;
    if (!wanted_by_name(&in->reader->wanted))
        finding_fault(finding, x->line, "the points in the JSON have keys; give --columns by name");
    if (x->repeated || y->repeated)
        finding_fault(finding, (x->repeated ? x : y)->line,
                      "two keys of a JSON object name %c; choose with --columns",
                      x->repeated ? 'x' : 'y');
    if (x->fault_line || y->fault_line)
        finding_fault(finding, x->fault_line ? x->fault_line : y->fault_line,
                      "%c is not a number in the JSON; mend or remove the point",
                      x->fault_line ? 'x' : 'y');
    if (length_of(x) != length_of(y))
        finding_fault(finding, y->line, "the JSON has %zu values of x, but %zu of y", length_of(x),
                      length_of(y));
    check_z(in, &axes[AXIS_Z], finding);
    for (size_t i = 0; !finding->fault[0] && i < length_of(x); i++)
        finding_add(in, (Point){value_of(x, i), value_of(y, i)}, x->line, finding);
}
