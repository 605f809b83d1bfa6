/* OR-Library's Steiner sets (Beasley): perhaps a note, the number of instances, and then for each
 * the number of its points and their "x y" lines. */
#include "io/read/common/instance.h"
#include "io/read/formats.h"
#include "io/read/text/number.h"

static bool is_lone_count(Slice line, size_t *count) {
    return parse_counts(line, count, 1) == 1;
}

static bool starts_with_number(Slice line) {
    double value;
    return parse_number(slice_word(&line), &value);
}

/* The line that gives the number of instances, or 0. The note above it may quote a point or two,
 * but is mostly words; otherwise this is a table with two broken rows. */
static size_t find_start(Text head) {
    size_t worded = 0, numeric = 0, start = 0, counts = 0, count;
    for (TextLine line; text_content(&head, &line);) {
        if (is_lone_count(line.slice, &count)) {
            if (counts++ == 0) start = line.number;
            continue;
        }
        bool is_data = starts_with_number(line.slice);
        if (counts == 2 && is_data) return count_words(line.slice) == 2 ? start : 0;
        counts = 0;
        ++*(is_data ? &numeric : &worded);
        if (2 * numeric > worded) return 0;
    }
    return 0;
}

bool looks_like_or_library(Text head) {
    return find_start(head) != 0;
}

static ss_status take_instances(Reader *reader, size_t *found) {
    DeclaredCount points = {0};
    size_t count;
    for (TextLine line; text_content(&reader->text, &line);) {
        if (points.line && !is_lone_count(line.slice, &count)) {
            TRY(reader_add_line(reader, line, 2));
            continue;
        }
        TRY(reader_check_declared(reader, "the count of points", points, reader_count(reader)));
        if (points.line) TRY(reader_end_instance(reader));
        TRY(reader_declare(reader, "the count of points", line, &points));
        ++*found;
    }
    return reader_check_declared(reader, "the count of points", points, reader_count(reader));
}

ss_status read_or_library(Reader *reader) {
    size_t start = find_start(reader->head), found = 0;
    TextLine line;
    do {
        if (!text_content(&reader->text, &line)) return SS_OK;
    } while (line.number < start);
    DeclaredCount instances;
    TRY(reader_declare(reader, "the count of instances", line, &instances));
    TRY(take_instances(reader, &found));
    /* Qhull's "2, n, points" starts just as a file of two instances does. */
    if (instances.count == 2 && found == 1 && !reader->options.format) {
        reader->format = "rbox";
        return SS_OK;
    }
    return reader_check_declared(reader, "the count of instances", instances, found);
}
