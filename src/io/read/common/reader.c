#include "io/read/common/reader.h"

#include "io/read/common/cell.h"
#include "io/read/text/number.h"

ss_status reader_check_count(const Reader *reader, size_t count, size_t line) {
    if (count <= SS_MAX_POINTS) return SS_OK;
    return REFUSE(reader, line, "there are more points than the limit of %d", SS_MAX_POINTS);
}

ss_status reader_declare(const Reader *reader, const char *what, TextLine line,
                         DeclaredCount *declared) {
    Slice word = slice_word(&line.slice);
    declared->line = line.number;
    if (parse_count(word, &declared->count))
        return reader_check_count(reader, declared->count, line.number);
    return REFUSE(reader, line.number, "%s is '%s'; it must be a whole number", what, SHOWN(word));
}

ss_status reader_check_declared(const Reader *reader, const char *what, DeclaredCount declared,
                                size_t found) {
    if (!declared.line || declared.count == found) return SS_OK;
    return REFUSE(reader, declared.line, "%s is %zu, but there %s %zu; %s", what, declared.count,
                  found == 1 ? "is" : "are", found,
                  found < declared.count ? "if the file is not cut short, correct the count"
                                         : "if all of them belong, correct the count");
}

ss_status reader_check_dimension(const Reader *reader, size_t dimension, size_t line) {
    if (dimension == 2 || dimension == 3) return SS_OK;
    return REFUSE(reader, line,
                  "the points are %zu-dimensional; spanners are built in 2 or 3 dimensions",
                  dimension);
}

ss_status check_coordinates(Coordinates coordinates, size_t line, ss_error *error) {
    for (Axis axis = AXIS_X; axis <= AXIS_Z; axis++) {
        double value = coordinates.at[axis];
        if (!(fabs(value) > SS_MAX_COORDINATE)) continue;
        if (isinf(value))
            return FAIL_AT(error, line, SS_BAD_INPUT,
                           "a coordinate is infinite, or too large for a double; the limit is %g",
                           SS_MAX_COORDINATE);
        return FAIL_AT(error, line, SS_BAD_INPUT,
                       "the coordinate %g is past the limit of %g; scale the points down", value,
                       SS_MAX_COORDINATE);
    }
    return SS_OK;
}

ss_status reader_add(Reader *reader, Coordinates coordinates, size_t line) {
    TRY(check_coordinates(coordinates, line, reader->error));
    TRY(reader_check_count(reader, reader->points_kept + reader_count(reader) + 1, line));
    return allocated(vertices_add(&reader->vertices, coordinates, line));
}

ss_status reader_add_tagged(Reader *reader, Coordinates coordinates, Tags tags, size_t line) {
    TRY(reader_add(reader, coordinates, line));
    return allocated(vertices_tag(&reader->vertices, reader_count(reader) - 1, tags));
}

ss_status reader_take_point(const Reader *reader, TextLine *line, size_t dimension,
                            Coordinates *coordinates) {
    *coordinates = NO_COORDINATES;
    for (size_t axis = 0; axis < dimension; axis++) {
        Slice word = slice_word(&line->slice);
        double *value = &coordinates->at[axis];
        if (parse_number(word, value) || (!slice_has(word, '.') && parse_marked(word, ',', value)))
            continue;
        if (slice_empty(word))
            return REFUSE(reader, line->number, "the point lacks its %c", axis_letter(axis));
        return REFUSE(reader, line->number, "%c is '%s', which is not a number", axis_letter(axis),
                      SHOWN(word));
    }
    return SS_OK;
}

ss_status reader_add_line(Reader *reader, TextLine line, size_t dimension) {
    Slice whole = line.slice;
    Coordinates coordinates;
    TRY(reader_take_point(reader, &line, dimension, &coordinates));
    if (count_words(line.slice) == 0) return reader_add(reader, coordinates, line.number);
    return REFUSE(reader, line.number, "expected only '%s', found '%s'",
                  dimension == 3 ? "x y z" : "x y", SHOWN(whole));
}

ss_status reader_add_edge(Reader *reader, Slice source, Slice target, size_t line) {
    NamedEdge edge = {.line = line};
    return allocated(!wants_graph(reader) ||
                     (vertices_keep_text(&reader->vertices, source, &edge.end[0]) &&
                      vertices_keep_text(&reader->vertices, target, &edge.end[1]) &&
                      ARRAY_PUSH(reader->graph.by_name, edge)));
}

/* Other programs' graphs may use these names for other things, so only what we could have written
 * is taken. */
static void take_promise(ss_result *result, Slice name, Slice value) {
    double number = NAN;
    if (slice_is(name, "method")) {
        bool is_ours = slice_among(value, "slt directional");
        for (ss_method method = 0; method < SS_METHOD_COUNT; method++)
            is_ours |= slice_is(value, ss_method_name(method));
        if (is_ours) copy_readable(value, result->method, sizeof result->method);
    }
    if (!parse_number(value, &number) || !isfinite(number)) return;
    if (slice_is(name, "epsilon") && epsilon_in_range(number)) result->epsilon = number;
    if (slice_is(name, "effort") && is_count(number) && number <= SS_MAX_EFFORT) {
        result->has_effort = true;
        result->effort = (int)number;
    }
    if (slice_is(name, "edge_cost") && number >= 0) result->edge_cost = number;
    if (slice_is(name, "degrees")) result->scope.degrees = number;
    if (slice_is(name, "half_width_degrees")) {
        result->scope.kind = SS_DIRECTION_PAIRS;
        result->scope.half_width_degrees = number;
    }
    if (slice_is(name, "source") && is_count(number)) {
        result->scope.kind = SS_SOURCE_PAIRS;
        result->scope.source = (size_t)number;
    }
}

ss_status reader_take_fact(Reader *reader, Slice name, Slice value, size_t line) {
    value = slice_trimmed(value);
    if (slice_is(name, "crs") && !reader->crs.text[0]) title_set(&reader->crs, value);
    if (wants_graph(reader)) take_promise(reader->graph.result, name, value);
    if (!slice_is(name, "space")) return SS_OK;
    if (slice_is(value, "3d") || slice_is(value, "wgs84")) {
        reader->stated_space = slice_is(value, "3d") ? SS_3D : SS_WGS84;
        reader->states_space = true;
    } else if (reader->states_space && !slice_is(value, "plane")) {
        return REFUSE(reader, line, "version " SS_VERSION " knows no space \"%s\"", SHOWN(value));
    }
    return SS_OK;
}

ss_status reader_take_result_format(Reader *reader, Slice format, size_t line) {
    reader->states_space = true;
    if (slice_among(format, "steiner-span/1 steiner-span/2")) return SS_OK;
    return REFUSE(reader, line,
                  "the format is \"%s\", and version " SS_VERSION " reads only results of the "
                  "formats \"steiner-span/1\" and \"steiner-span/2\"%s",
                  SHOWN(format),
                  slice_starts(format, "steiner-span/") ? "; use the version that wrote it" : "");
}
