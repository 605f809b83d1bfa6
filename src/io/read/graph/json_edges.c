#include "io/read/graph/json_edges.h"

bool json_take_edge(Json *json, size_t index, CharArray *texts, size_t end[2]) {
    JsonKind kind = json_peek(json);
    size_t line = json_line(json);
    bool found[2] = {false, false}, is_object = kind == JSON_OBJECT;
    JsonString key;
    key.size = 0;
    JsonList list = {0};
    if (is_object || kind == JSON_ARRAY) list = json_enter(json, kind);
    while (list.closer && json_next(json, &list, is_object ? &key : NULL)) {
        size_t which = !is_object                                       ? list.count - 1
                       : slice_among(json_slice(&key), "source from u") ? 0
                       : slice_among(json_slice(&key), "target to v")   ? 1
                                                                        : 2;
        bool is_spare =
            which >= 2 || (found[which] && !slice_among(json_slice(&key), "source target"));
        if (is_spare) {
            json_skip(json);
            continue;
        }
        end[which] = texts->count;
        found[which] = json_text(json, texts);
    }
    if (!found[0] || !found[1] || (!is_object && list.count > 3))
        JSON_FAIL(json, line,
                  "edge %zu is neither a pair nor an object with a \"source\" and a \"target\"",
                  index);
    return json->status == SS_OK;
}
