#include "io/read/common/reader.h"

#include "io/read/common/cell.h"
#include "io/read/text/number.h"

#include <stdarg.h>

ss_status reader_check_count(const Reader *reader, size_t count, size_t line) {
    if (count <= SS_MAX_POINTS) return SS_OK;
    return REFUSE(reader, line, "there are more points than the limit of %d", SS_MAX_POINTS);
}

ss_status check_point(Point point, size_t line, ss_error *error) {
    double value = fabs(point.x) <= SS_MAX_COORDINATE ? point.y : point.x;
    if (fabs(value) <= SS_MAX_COORDINATE) return SS_OK;
    if (isnan(value))
        return FAIL_AT(error, line, SS_BAD_INPUT, "a coordinate is NaN; mend or remove the point");
    if (isinf(value))
        return FAIL_AT(error, line, SS_BAD_INPUT,
                       "a coordinate is infinite, or too large for a double; the limit is %g",
                       SS_MAX_COORDINATE);
    return FAIL_AT(error, line, SS_BAD_INPUT,
                   "the coordinate %g is past the limit of %g; scale the points down", value,
                   SS_MAX_COORDINATE);
}

ss_status reader_add(Reader *reader, Point point, size_t line) {
    TRY(check_point(point, line, reader->error));
    TRY(reader_check_count(reader, reader->points_kept + reader->points.count + 1, line));
    return allocated(ARRAY_PUSH(reader->points, point));
}

static ss_status take_coordinate(const Reader *reader, TextLine *line, char axis, double *value) {
    Slice word = slice_word(&line->slice);
    if (parse_number(word, value)) return SS_OK;
    if (!slice_has(word, '.') && parse_marked(word, ',', value)) return SS_OK;
    if (slice_empty(word)) return REFUSE(reader, line->number, "the point lacks its %c", axis);
    return REFUSE(reader, line->number, "%c is '%s', which is not a number", axis, SHOWN(word));
}

ss_status reader_take_point(const Reader *reader, TextLine *line, Point *point) {
    TRY(take_coordinate(reader, line, 'x', &point->x));
    return take_coordinate(reader, line, 'y', &point->y);
}

ss_status reader_add_line(Reader *reader, TextLine line) {
    Slice whole = line.slice;
    Point point;
    TRY(reader_take_point(reader, &line, &point));
    if (count_words(line.slice) == 0) return reader_add(reader, point, line.number);
    return REFUSE(reader, line.number, "expected only 'x y', found '%s'", SHOWN(whole));
}

static ss_status keep_instance(Reader *reader) {
    if (!ARRAY_RESERVE(reader->instances, reader->instances.count + 1)) return SS_NO_MEMORY;
    size_t title_size = strlen(reader->title.text) + 1;
    char *title = title_size > 1 ? NEW(char, title_size) : NULL;
    if (title_size > 1 && !title) return SS_NO_MEMORY;
    if (title) memcpy(title, reader->title.text, title_size);
    reader->instances.at[reader->instances.count++] = (ss_instance){.points = reader->points.at,
                                                                    .count = reader->points.count,
                                                                    .number = reader->instances_met,
                                                                    .title = title};
    reader->points_kept += reader->points.count;
    reader->points = (PointArray){0};
    return SS_OK;
}

ss_status reader_end_instance(Reader *reader) {
    const ss_read_options *options = &reader->options;
    size_t number = ++reader->instances_met;
    if (reader->points.count == 0)
        return number == 1 ? REFUSE(reader, 0, "there are no points in the input")
                           : REFUSE(reader, 0, "there are no points in instance %zu", number);
    if (options->instance ? number == options->instance : options->all_instances || number == 1)
        TRY(keep_instance(reader));
    reader->points.count = 0;
    reader->title.text[0] = '\0';
    return SS_OK;
}

void reader_warn(Reader *reader, const char *format, ...) {
    ss_input *input = reader->input;
    if (input->warning_count == SS_MAX_WARNINGS) return;
    char warning[sizeof *input->warnings];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(warning, sizeof warning, format, arguments);
    va_end(arguments);
    for (size_t i = 0; i < input->warning_count; i++)
        if (!strcmp(input->warnings[i], warning)) return;
    memcpy(input->warnings[input->warning_count++], warning, strlen(warning) + 1);
}

void reader_warn_of_degrees(Reader *reader) {
    reader_warn(reader, "the coordinates are degrees of longitude and latitude, and are treated as "
                        "planar; for true lengths, project them first (see docs/input.md)");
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

ss_status refuse_dimension(const Reader *reader, size_t dimension, size_t line) {
    return REFUSE(reader, line, "the points are %zu-dimensional; spanners are built in the plane",
                  dimension);
}

ss_status check_result_format(Slice format, size_t line, ss_error *error) {
    if (slice_is(format, SS_RESULT_FORMAT)) return SS_OK;
    return FAIL_AT(error, line, SS_BAD_INPUT,
                   "the format is \"%s\", and version " SS_VERSION
                   " reads only results of the format \"" SS_RESULT_FORMAT "\"%s",
                   SHOWN(format),
                   slice_starts(format, "steiner-span/") ? "; use the version that wrote it" : "");
}
