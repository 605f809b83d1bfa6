/* The gnuplot script that we write: blocks of data called $edges, $input and $steiner, whose rows
 * start with the true coordinates. An edge is a run of rows, from one of its ends to the other. */
#include "io/read/formats.h"

bool looks_like_gnuplot(Text head) {
    TextLine line;
    return text_content(&head, &line) && slice_is(line.slice, "$edges << EOD");
}

static ss_status take_block(Reader *reader, Slice name) {
    VertexList *list = &reader->vertices;
    bool of_edges = slice_is(name, "$edges");
    bool is_wanted = of_edges ? wants_graph(reader) : slice_among(name, "$input $steiner");
    Tags tags = {.kind = of_edges                   ? LINE_START
                         : slice_is(name, "$input") ? INPUT_POINT
                                                    : STEINER_POINT};
    size_t run = 0;
    for (TextLine line; text_line(&reader->text, &line);) {
        Coordinates point;
        line.slice = slice_trimmed(line.slice);
        if (slice_is(line.slice, "EOD")) return SS_OK;
        if (slice_empty(line.slice)) run = 0;
        if (slice_empty(line.slice) || is_comment(line.slice) || !is_wanted) continue;
        TRY(reader_take_point(reader, &line, reader->stated_space == SS_3D ? 3 : 2, &point));
        if (of_edges) tags.kind = run ? LINE_NEXT : LINE_START;
        /* Rows between the ends only draw the geodesic. */
        if (of_edges && ++run > 2) vertices_truncate(list, list->points.count - 1);
        TRY(reader_add_tagged(reader, point, tags, line.number));
    }
    return REFUSE(reader, reader->text.line - 1, "a block lacks its EOD; is the file cut short?");
}

ss_status read_gnuplot(Reader *reader) {
    for (TextLine line; text_line(&reader->text, &line);) {
        Slice first = slice_word(&line.slice);
        if (slice_is(first, "#")) {
            Slice name = slice_trimmed(slice_cut(&line.slice, ':'));
            TRY(reader_take_fact(reader, name, line.slice, line.number));
        } else if (slice_is(slice_trimmed(line.slice), "<< EOD")) {
            TRY(take_block(reader, first));
        }
    }
    return SS_OK;
}
