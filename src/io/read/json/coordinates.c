#include "io/read/json/coordinates.h"

#include "io/read/text/number.h"

/* NAN for a null, or for the empty string. */
static double take_value(Json *json, JsonCoordinate *coordinate) {
    size_t line = json_line(json);
    double value = NAN;
    JsonString string;
    if (json_peek(json) == JSON_WORD) return json_number(json, &value) ? value : NAN;
    bool is_text = json_string(json, &string) && string.size + 1 < sizeof string.text;
    Slice text = slice_trimmed(json_slice(&string));
    if (is_text && parse_number(text, &value)) return value;
    if ((!is_text || !slice_empty(text)) && !coordinate->fault_line) coordinate->fault_line = line;
    return NAN;
}

void coordinate_take(JsonReader *in, JsonCoordinate *coordinate) {
    Json *json = &in->json;
    JsonKind kind = json_peek(json);
    coordinate->repeated = coordinate->seen;
    coordinate->seen = true;
    coordinate->line = json_line(json);
    coordinate->is_list = kind == JSON_ARRAY || kind == JSON_OBJECT;
    if (!coordinate->is_list) {
        coordinate->scalar = take_value(json, coordinate);
        return;
    }
    JsonString key;
    for (JsonList list = json_enter(json, kind);
         json_next(json, &list, kind == JSON_OBJECT ? &key : NULL);) {
        size_t line = json_line(json);
        double value = take_value(json, coordinate);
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

static double z_of(const JsonCoordinate *z, size_t i) {
    return z->seen && (!z->is_list || i < z->list.count) ? value_of(z, i) : NAN;
}

void coordinates_add(JsonReader *in, const JsonCoordinate *x, const JsonCoordinate *y,
                     const JsonCoordinate *z, JsonFinding *finding) {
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
    if (in->reader->wanted.dimension == 3 && z->is_list && length_of(z) != length_of(x))
        finding_fault(finding, z->line, "the JSON has %zu values of x, but %zu of z", length_of(x),
                      length_of(z));
    for (size_t i = 0; !finding->fault[0] && i < length_of(x); i++)
        finding_add(in, (Coordinates){{value_of(x, i), value_of(y, i), z_of(z, i)}}, x->line,
                    finding);
}
