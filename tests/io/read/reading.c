#include "io/read/reading.h"

Buffer buffer_of_file(const char *path) {
    Buffer buffer = {0};
    FILE *file = fopen(path, "rb"), *copy = open_memstream(&buffer.at, &buffer.size);
    if (!file || !copy) fail_msg("cannot read %s", path);
    for (int c; (c = getc(file)) != EOF;) putc(c, copy);
    fclose(file);
    fclose(copy);
    return buffer;
}

Buffer buffer_repeating(const char *head, const char *body, size_t times, const char *tail) {
    Buffer buffer = {0};
    FILE *stream = open_memstream(&buffer.at, &buffer.size);
    assert_non_null(stream);
    fputs(head, stream);
    for (size_t i = 0; i < times; i++) fputs(body, stream);
    fputs(tail, stream);
    fclose(stream);
    return buffer;
}

FILE *stream_of(const void *bytes, size_t size) {
    FILE *stream = size ? fmemopen((void *)bytes, size, "rb") : fopen("/dev/null", "rb");
    assert_non_null(stream);
    return stream;
}

ss_status read_bytes(const void *bytes, size_t size, const ss_read_options *options,
                     ss_input **input, ss_error *error) {
    FILE *stream = stream_of(bytes, size);
    ss_status status = ss_read_points(stream, options, input, error);
    fclose(stream);
    return status;
}

bool has_points(const ss_instance *instance, const char *points) {
    size_t count = 0;
    for (char *end; *points; points = end, count++) {
        double x = strtod(points, &end), y = strtod(end, &end);
        if (count == instance->count) return false;
        if (instance->points[count].x != x || instance->points[count].y != y) return false;
    }
    return count == instance->count;
}

bool has_labels(const char *const *labels, size_t count, const char *expected) {
    char joined[512] = "";
    for (size_t i = 0, size = 0; labels && i < count && size < sizeof joined; i++)
        size += (size_t)snprintf(joined + size, sizeof joined - size, i ? "|%s" : "%s", labels[i]);
    return !strcmp(joined, expected);
}

bool has_warning(char (*warnings)[256], size_t count, const char *part) {
    for (size_t i = 0; part && i < count; i++)
        if (strstr(warnings[i], part)) return true;
    return !part && count == 0;
}

bool has_edges(const ss_edge *edges, size_t count, const char *expected) {
    size_t i = 0;
    for (char *end; *expected; expected = end, i++) {
        unsigned long a = strtoul(expected, &end, 10), b = strtoul(end, &end, 10);
        if (i == count || edges[i].a != a || edges[i].b != b) return false;
    }
    return i == count;
}

static bool has_z(const ss_instance *instance, const char *expected) {
    char *rest = (char *)expected;
    for (size_t i = 0; i < instance->count; i++)
        if (!instance->attributes.z || instance->attributes.z[i] != strtod(rest, &rest))
            return false;
    return true;
}

static const char *flaw_of(const Accepted *expected, ss_input *input) {
    const ss_attributes *attributes = &input->instances->attributes;
    const char *title = input->instances[0].title;
    if (input->instance_count != 1) return "several instances";
    if (!has_points(input->instances, expected->points ? expected->points : USUAL))
        return "other points";
    if (!has_warning(input->warnings, input->warning_count, expected->warning))
        return input->warning_count ? input->warnings[0] : "no warning";
    if (expected->format && strcmp(input->format, expected->format)) return input->format;
    if (expected->title && (!title || strcmp(title, expected->title))) return "another title";
    if (expected->labels &&
        !has_labels(attributes->labels, input->instances->count, expected->labels))
        return "other labels";
    if (expected->z && !has_z(input->instances, expected->z)) return "another z";
    if (expected->crs && strcmp(attributes->crs ? attributes->crs : "", expected->crs))
        return "another crs";
    return NULL;
}

void check_accepted(const Accepted *cases, size_t count) {
    size_t failures = 0;
    for (const Accepted *c = cases; c < cases + count; c++) {
        ss_input *input;
        ss_error error;
        ss_status status = read_bytes(c->text, strlen(c->text), &c->options, &input, &error);
        const char *flaw = status == SS_OK ? flaw_of(c, input) : error.message;
        if (flaw) print_error("%s\n=> %s\n\n", c->text, flaw);
        failures += flaw != NULL;
        ss_input_free(input);
    }
    assert_int_equal(failures, 0);
}

void check_refused(const Refused *cases, size_t count) {
    size_t failures = 0;
    for (const Refused *c = cases; c < cases + count; c++) {
        ss_input *input;
        ss_error error;
        ss_status status = read_bytes(c->text, strlen(c->text), &c->options, &input, &error);
        if (status != SS_BAD_INPUT || input || error.line != c->line ||
            !strstr(error.message, c->message)) {
            print_error("%s\n=> %s, line %zu: %s\n\n", c->text, ss_status_text(status), error.line,
                        error.message);
            failures++;
        }
        ss_input_free(input);
    }
    assert_int_equal(failures, 0);
}

void assert_bytes_give(const void *bytes, size_t size, const char *points) {
    ss_input *input;
    ss_error error;
    if (read_bytes(bytes, size, NULL, &input, &error) != SS_OK) fail_msg("%s", error.message);
    assert_true(has_points(input->instances, points));
    ss_input_free(input);
}

void assert_error(const ss_error *error, size_t line, const char *message) {
    if (error->line != line || !strstr(error->message, message))
        fail_msg("expected line %zu and '%s', got line %zu: %s", line, message, error->line,
                 error->message);
}

void assert_bytes_refused(const void *bytes, size_t size, size_t line, const char *message) {
    ss_input *input;
    ss_error error;
    ss_status status = read_bytes(bytes, size, NULL, &input, &error);
    assert_error(&error, line, message);
    assert_int_equal(status, SS_BAD_INPUT);
    assert_null(input);
}
