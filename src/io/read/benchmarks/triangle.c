/* Triangle's and TetGen's .node files, and the vertices of its .poly files: a line of sizes, then
 * "number x y", attributes and a boundary marker for each vertex. */
#include "io/read/formats.h"
#include "io/read/text/number.h"

/* Triangle lets the later ones be left out. */
enum { VERTICES, DIMENSION, ATTRIBUTES, MARKERS, SIZE_COUNT };

bool looks_like_triangle(Text head) {
    TextLine line;
    size_t sizes[SIZE_COUNT] = {0}, first = 0, number;
    if (!text_content(&head, &line) || parse_counts(line.slice, sizes, SIZE_COUNT) < 2)
        return false;
    if (sizes[VERTICES] == 0 || sizes[DIMENSION] < 2 || sizes[DIMENSION] > 3 || sizes[MARKERS] > 1)
        return false;
    size_t width = 1 + sizes[DIMENSION] + sizes[ATTRIBUTES] + sizes[MARKERS];
    /* Where the sizes are as wide as a row, they could be the first row of a table. */
    if (count_words(line.slice) == width && sizes[VERTICES] < 3) return false;
    for (size_t i = 0; i < fewer(sizes[VERTICES], 2); i++) {
        if (!text_content(&head, &line) || count_words(line.slice) != width) return false;
        if (!parse_count(slice_word(&line.slice), &number)) return false;
        if (i == 0) first = number;
        if (first > 1 || number != first + i) return false;
    }
    return true;
}

static ss_status take_vertex(Reader *reader, TextLine line, size_t dimension, size_t width) {
    Slice whole = line.slice;
    size_t number;
    Coordinates point;
    /* Triangle takes missing attributes for 0, but then a missing x could not be noticed. */
    if (!parse_count(slice_word(&line.slice), &number) || count_words(whole) < width)
        return REFUSE(reader, line.number,
                      "expected a vertex of %zu numbers, starting 'number x y', found '%s'", width,
                      SHOWN(whole));
    TRY(reader_take_point(reader, &line, dimension, &point));
    return reader_add(reader, point, line.number);
}

ss_status read_triangle(Reader *reader) {
    TextLine line;
    size_t sizes[SIZE_COUNT] = {[DIMENSION] = 2}, segments[2];
    if (!text_content(&reader->text, &line)) return SS_OK;
    if (!parse_counts(line.slice, sizes, SIZE_COUNT))
        return REFUSE(reader, line.number,
                      "expected 'vertices dimension attributes markers', found '%s'",
                      SHOWN(line.slice));
    TRY(reader_check_dimension(reader, sizes[DIMENSION], line.number));
    DeclaredCount vertices = {.count = sizes[VERTICES], .line = line.number};
    TRY(reader_check_count(reader, vertices.count, line.number));
    size_t width = 1 + sizes[DIMENSION] + sizes[ATTRIBUTES] + sizes[MARKERS];
    while (text_content(&reader->text, &line)) {
        if (reader_count(reader) == vertices.count && parse_counts(line.slice, segments, 2)) break;
        TRY(take_vertex(reader, line, sizes[DIMENSION], width));
    }
    return reader_check_declared(reader, "the count of vertices", vertices, reader_count(reader));
}
