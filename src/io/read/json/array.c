#include "io/read/json/array.h"

#include "io/read/text/number.h"

/* False for anything but a number, in quotes or not. */
static bool take_number_or_label(JsonReader *in, size_t place, Tags *tags, double *value) {
    VertexList *list = &in->reader->vertices;
    size_t start = list->texts.count;
    bool is_label = place == in->label_column;
    if (!is_label && json_peek(&in->json) == JSON_WORD) return json_number(&in->json, value);
    if (!json_text(&in->json, &list->texts)) return false;
    if (!is_label && parse_number(slice_trimmed(slice_of(list->texts.at + start)), value))
        return list->texts.count = start, true;
    if (is_label)
        tags_merge(tags, tags_of_text(list, start, in->label_meaning));
    else if (tags->label_rank || in->label_column != NO_COLUMN)
        list->texts.count = start;
    else
        *tags = tags_of_text(list, start, (TagMeaning){.label = RANK_GUESS});
    return false;
}

void array_take_scalar(JsonReader *in, JsonScalars *scalars) {
    double value;
    size_t place = scalars->count++;
    bool is_word = json_peek(&in->json) == JSON_WORD;
    if (!take_number_or_label(in, place, &scalars->tags, &value)) {
        scalars->has_gap |= is_word && place != in->label_column;
        return;
    }
    for (Axis axis = AXIS_X; axis <= AXIS_Z; axis++)
        if (in->in_positions                  ? place == axis
            : in->column[AXIS_X] != NO_COLUMN ? place == in->column[axis]
                                              : scalars->numbers == axis)
            scalars->point.at[axis] = value;
    scalars->numbers++;
}

void array_make_point(JsonReader *in, const JsonScalars *scalars, JsonFinding *finding) {
    bool in_turn = in->column[AXIS_X] == NO_COLUMN && !in->in_positions;
    size_t line = finding->line, places = scalars->numbers + scalars->has_gap;
    Reader *reader = in->reader;
    if (reader->wanted.given && in_turn) {
        finding_fault(finding, line,
                      "the points in the JSON have no keys; give --columns by number, from 1");
    } else if (in_turn && places > 3) {
        finding_fault(finding, line,
                      "a point in the JSON has %zu coordinates; if the list is transposed, write "
                      "those of each point together, and otherwise pick some with --columns",
                      places);
    } else if (isnan(scalars->point.at[AXIS_X]) || isnan(scalars->point.at[AXIS_Y]) ||
               (in_turn && scalars->has_gap)) {
        finding_fault(finding, line, "a point in the JSON lacks a coordinate");
        finding->is_incomplete = true;
    } else {
        finding->holds = HOLDS_POINT;
        finding->triples = in_turn && places == 3;
        finding_add(in, scalars->point, line, finding);
        if (!finding->fault[0] && in->json.status == SS_OK)
            json_note(&in->json, allocated(vertices_tag(&reader->vertices, reader_count(reader) - 1,
                                                        scalars->tags)));
    }
}

void array_join_item(JsonReader *in, JsonFinding *list, const JsonFinding *item) {
    bool is_empty = item->holds == HOLDS_NOTHING && !item->skipped && !item->fault[0];
    if (is_empty || item->is_incomplete)
        finding_add(in, NO_COORDINATES, item->line, list);
    else if (item->fault[0])
        finding_fault(list, item->line, "%s", item->fault);
    /* The parts of a GeoJSON line or polygon are lists of lists. */
    if (item->holds == HOLDS_LIST && !(in->in_positions && wants_graph(in->reader)))
        finding_fault(list, item->line,
                      "the JSON has lists of points within a list; pick one out, with jq for one");
    if (item->holds != HOLDS_NOTHING && list->holds != HOLDS_GEOMETRY)
        list->holds = item->holds == HOLDS_GEOMETRY ? HOLDS_GEOMETRY : HOLDS_LIST;
    finding_gather(list, item);
}
