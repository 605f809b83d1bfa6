/* Geomview's OFF: a keyword, the counts of vertices, faces and edges, and a line for each vertex,
 * perhaps with a colour or a normal after its coordinates. The faces are not read. */
#include "io/read/formats.h"
#include "io/read/text/number.h"

bool looks_like_off(Text head) {
    TextLine line;
    size_t count;
    if (!text_content(&head, &line) ||
        !slice_among(slice_word(&line.slice), "OFF COFF NOFF CNOFF STOFF"))
        return false;
    if (slice_empty(line.slice) && !text_content(&head, &line)) return false;
    return parse_count(slice_word(&line.slice), &count);
}

ss_status read_off(Reader *reader) {
    TextLine line;
    DeclaredCount vertices;
    if (!text_content(&reader->text, &line)) return SS_OK;
    if (is_letter(*line.slice.at)) slice_word(&line.slice);
    if (slice_empty(line.slice) && !text_content(&reader->text, &line)) return SS_OK;
    TRY(reader_declare(reader, "the count of vertices", line, &vertices));
    while (reader_count(reader) < vertices.count && text_content(&reader->text, &line)) {
        Coordinates point;
        TRY(reader_take_point(reader, &line, count_words(line.slice) > 2 ? 3 : 2, &point));
        TRY(reader_add(reader, point, line.number));
    }
    return reader_check_declared(reader, "the count of vertices", vertices, reader_count(reader));
}
