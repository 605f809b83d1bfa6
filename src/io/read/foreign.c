#include "io/read/foreign.h"

static bool is_web_page(Slice line) {
    return slice_starts(line, "<!DOCTYPE html") || slice_starts(line, "<html");
}

void enter_viewer_page(Reader *reader) {
    Text head = reader->head;
    TextLine line;
    if (!text_content(&head, &line) || !is_web_page(line.slice)) return;
    do {
        if (!text_line(&head, &line)) return;
    } while (
        !slice_is(slice_trimmed(line.slice), "<script type=\"application/json\" id=\"result\">"));
    while (reader->text.line < head.line && text_line(&reader->text, &line)) continue;
    reader->head = head;
    reader->is_embedded = true;
}

/* igraph and yEd put a line or two of their own above the graph. */
static bool is_gml(Text head) {
    TextLine line;
    for (int i = 0; i < 3 && text_content(&head, &line); i++) {
        if (!slice_is(slice_before(slice_word(&line.slice), "["), "graph")) continue;
        if (line.slice.at[-1] == '[') return true;
        if (slice_empty(line.slice) && !text_content(&head, &line)) return false;
        return slice_starts(slice_trimmed(line.slice), "[");
    }
    return false;
}

/* A mesh's faces are rows of numbers too. */
static bool is_wavefront(Text head) {
    size_t vertices = 0;
    for (TextLine line; text_content(&head, &line);) {
        Slice keyword = slice_word(&line.slice);
        if (slice_size(keyword) > 1 || count_words(line.slice) < 3) continue;
        if (*keyword.at == 'f') return vertices >= 3;
        vertices += *keyword.at == 'v';
    }
    return false;
}

ss_status refuse_foreign(const Reader *reader) {
    Text head = reader->head;
    TextLine first, second;
    if (!text_content(&head, &first)) return SS_OK;
    const char *graph = NULL, *mesh = NULL;
    if (is_web_page(first.slice))
        return REFUSE(reader, first.number, "this is a web page; download the raw file instead");
    if (is_gml(reader->head)) graph = "GML";
    if (slice_starts(first.slice, "*Vertices") || slice_starts(first.slice, "*Network"))
        graph = "Pajek's format";
    if (slice_is(first.slice, "ply") && text_content(&head, &second) &&
        slice_starts(second.slice, "format "))
        mesh = "PLY";
    if (is_wavefront(reader->head)) mesh = "Wavefront's OBJ";
    if (graph)
        return REFUSE(reader, first.number,
                      "this is a graph in %s, which is not read; save it as GraphML, as NetworkX "
                      "and igraph can",
                      graph);
    if (!mesh) return SS_OK;
    return REFUSE(reader, first.number,
                  "this is a mesh in %s, which is not read; save it as OFF, or its vertices as "
                  "\"x y z\" lines",
                  mesh);
}
