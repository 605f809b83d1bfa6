#include "io/read/graph/node.h"

#include "io/read/common/cell.h"
#include "io/read/text/number.h"

ss_status node_begin(Reader *reader, GraphNode *node, Slice id, size_t line) {
    *node = (GraphNode){.line = line};
    for (size_t i = 0; i < SOURCE_COUNT; i++) node->from[i] = NO_COORDINATES;
    Coordinates tuple;
    if (slice_has(id, ',') && slice_has_any(id, OPENERS) && parse_position(id, tuple.at))
        node->from[FROM_ID] = tuple;
    TagMeaning meaning = NODE_ID;
    const char *asked = reader->options.label;
    if (asked) meaning.label = slice_is(slice_of(asked), "id") ? RANK_CERTAIN : NO_RANK;
    return allocated(vertices_offer(&reader->vertices, id, meaning, &node->tags));
}

ss_status node_take(Reader *reader, GraphNode *node, Slice name, Slice value) {
    AxisName axis = axis_name(name, &reader->wanted);
    Slice trimmed = slice_before(slice_after(value, " \t\n"), " \t\n");
    Coordinates position;
    if (axis.naming != UNNAMED) {
        double *coordinate = &node->from[axis.naming].at[axis.axis];
        if (parse_number(trimmed, coordinate)) return SS_OK;
        *coordinate = NAN;
        /* "n" and "east" may well mean something else. */
        if (axis.naming <= NAMED_DEGREES && axis.naming != NAMED_EASTING && !slice_empty(trimmed) &&
            cell_kind(trimmed) != CELL_MISSING)
            return REFUSE(reader, node->line, "%s is '%s', which is not a number", SHOWN(name),
                          SHOWN(trimmed));
    } else if (slice_among(name, "coordinates coords pos position point xy geometry") &&
               parse_position(value, position.at)) {
        node->from[slice_starts(name, "coord") ? FROM_COORDINATES : FROM_POSITION] = position;
    }
    Tags tags = {0};
    if (!vertices_offer(&reader->vertices, value, tag_meaning(name, reader->options.label), &tags))
        return SS_NO_MEMORY;
    if (slice_is(name, "kind")) node->tags.kind = tags.kind;
    /* An attribute is taken before the node's own id for a label, but never for an end. */
    if (tags.label_rank == node->tags.label_rank) node->tags.label_rank = NO_RANK;
    tags_merge(&node->tags, tags);
    return SS_OK;
}

static bool has_point(Coordinates coordinates) {
    return !isnan(coordinates.at[AXIS_X]) && !isnan(coordinates.at[AXIS_Y]);
}

static Coordinates best_coordinates(Reader *reader, const GraphNode *node) {
    for (size_t place = 0; place < UNNAMED; place++) {
        AxisNaming naming = preferred_naming(place, &reader->wanted);
        Coordinates found = node->from[naming];
        if (!has_point(found)) continue;
        for (AxisNaming other = 0; reader->wanted.dimension == 3 && other < UNNAMED; other++)
            if (isnan(found.at[AXIS_Z])) found.at[AXIS_Z] = node->from[other].at[AXIS_Z];
        reader->in_degrees |= naming == NAMED_DEGREES || naming == LOOSELY_DEGREES;
        if (naming == NAMED_XY) reader->planar_columns = excerpt_of(slice_of("x,y"));
        return found;
    }
    for (size_t source = FROM_COORDINATES; !reader->wanted.given && source < SOURCE_COUNT; source++)
        if (has_point(node->from[source])) return node->from[source];
    return (Coordinates){{node->from[NAMED_XY].at[AXIS_X], NAN, NAN}};
}

ss_status node_end(Reader *reader, const GraphNode *node) {
    if (!wanted_by_name(&reader->wanted))
        return REFUSE(reader, node->line, "a node's attributes have names; give --columns by name");
    return reader_add_tagged(reader, best_coordinates(reader, node), node->tags, node->line);
}
