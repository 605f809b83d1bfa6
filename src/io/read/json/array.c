#include "io/read/json/array.h"

void array_take_scalar(JsonReader *in, JsonScalars *scalars) {
    double value;
    size_t place = scalars->count++;
    bool is_word = json_peek(&in->json) == JSON_WORD;
    if (!json_number(&in->json, &value)) {
        scalars->has_gap |= is_word;
        return;
    }
    if (scalars->numbers < 2 && (!in->in_positions || place == scalars->numbers))
        scalars->first[scalars->numbers++] = value;
    else if (scalars->numbers >= 2)
        scalars->numbers++;
    for (Axis axis = AXIS_X; axis <= AXIS_Y; axis++)
        if (place == in->column[axis])
            scalars->chosen[axis] = value, scalars->has_chosen[axis] = true;
}

void array_make_point(JsonReader *in, const JsonScalars *scalars, JsonFinding *finding) {
    bool choosing = in->column[AXIS_X] != NO_COLUMN && !in->in_positions;
    const double *pair = choosing ? scalars->chosen : scalars->first;
    size_t line = finding->line;
    if (in->reader->wanted.given && !choosing && !in->in_positions) {
        finding_fault(finding, line,
                      "the points in the JSON have no keys; give --columns by number, from 1");
    } else if (choosing ? !scalars->has_chosen[AXIS_X] || !scalars->has_chosen[AXIS_Y]
                        : scalars->numbers < 2) {
        finding_fault(finding, line, "a point in the JSON lacks a number for x or y");
    } else if (!choosing && !in->in_positions && (scalars->numbers > 2 || scalars->has_gap)) {
        finding_fault(finding, line,
                      "a point in the JSON has %zu coordinates, and spanners are built in the "
                      "plane; to take two of them, use --columns, as in --columns 1,2",
                      scalars->numbers + scalars->has_gap);
    } else {
        if (in->in_positions && scalars->numbers > 2) finding->altitude_line = line;
        finding->holds = HOLDS_POINT;
        finding_add(in, (Point){pair[0], pair[1]}, line, finding);
    }
}

void array_join_item(JsonFinding *list, const JsonFinding *item) {
    if (item->fault[0]) finding_fault(list, item->line, "%s", item->fault);
    if (item->holds == HOLDS_NOTHING)
        finding_fault(list, item->line,
                      "this item of the JSON is no point; a point is [x, y] or has the keys x and "
                      "y, or those given by --columns");
    if (item->holds == HOLDS_LIST)
        finding_fault(list, item->line,
                      "the JSON has lists of points within a list; pick one out, with jq for one");
    if (item->holds != HOLDS_NOTHING && list->holds != HOLDS_GEOMETRY)
        list->holds = item->holds == HOLDS_GEOMETRY ? HOLDS_GEOMETRY : HOLDS_LIST;
    if (!list->altitude_line) list->altitude_line = item->altitude_line;
    list->skipped += item->skipped;
    list->degrees |= item->degrees;
}
