/* Qhull's input, as rbox writes it: the dimension and a comment, the count, and the points. */
#include "io/read/common/instance.h"
#include "io/read/formats.h"
#include "io/read/text/number.h"

bool looks_like_rbox(Text head) {
    TextLine first, second, third;
    size_t dimension, count;
    if (!text_content(&head, &first) || !parse_count(slice_word(&first.slice), &dimension))
        return false;
    if (!text_content(&head, &second) || parse_counts(second.slice, &count, 1) != 1) return false;
    if (slice_contains(first.slice, "rbox")) return true;
    /* Without a comment, the planar case is left to read_or_library. */
    return dimension > 2 && text_content(&head, &third) && count_words(third.slice) == dimension;
}

/* The two may share a line, and then come in either order: the smaller is the dimension. */
static ss_status take_sizes(Reader *reader, TextLine line, size_t *dimension,
                            DeclaredCount *points) {
    size_t sizes[2], asked = reader->wanted.dimension;
    if (parse_counts(line.slice, sizes, 2) == 2) {
        *dimension = sizes[0] == asked || sizes[1] == asked ? asked : fewer(sizes[0], sizes[1]);
        *points = (DeclaredCount){.count = sizes[sizes[0] == *dimension], .line = line.number};
        TRY(reader_check_dimension(reader, *dimension, line.number));
        return reader_check_count(reader, points->count, line.number);
    }
    if (!parse_count(slice_word(&line.slice), dimension))
        return REFUSE(reader, line.number, "expected the dimension at the start of the line");
    TRY(reader_check_dimension(reader, *dimension, line.number));
    title_set(&reader->title, slice_trimmed(line.slice));
    if (!text_content(&reader->text, &line)) return SS_OK;
    return reader_declare(reader, "the count of points", line, points);
}

ss_status read_rbox(Reader *reader) {
    DeclaredCount points = {0};
    size_t dimension = 0;
    for (TextLine line; text_content(&reader->text, &line);) {
        bool is_full = points.line && reader_count(reader) == points.count;
        if (is_full && slice_contains(line.slice, "rbox")) {
            TRY(reader_end_instance(reader));
            points.line = 0;
        }
        TRY(points.line ? reader_add_line(reader, line, dimension)
                        : take_sizes(reader, line, &dimension, &points));
    }
    return reader_check_declared(reader, "the count of points", points, reader_count(reader));
}
