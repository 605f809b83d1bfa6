#include "io/read/graph/json_lists.h"

#include "io/read/text/number.h"

/* Whether the next value is a list of two numbers. */
static bool take_pair(Json *json, double pair[2]) {
    if (json_peek(json) != JSON_ARRAY) return json_skip(json), false;
    JsonList list = json_enter(json, JSON_ARRAY);
    while (json_next(json, &list, NULL))
        if (list.count > 2 || !json_number(json, &pair[list.count - 1])) return false;
    return list.count == 2 && json->status == SS_OK;
}

void json_vertices(Json *json, PointArray *vertices) {
    for (JsonList list = json_enter(json, JSON_ARRAY); json_next(json, &list, NULL);) {
        size_t line = json_line(json);
        double pair[2] = {0};
        if (!take_pair(json, pair) || !isfinite(pair[0]) || !isfinite(pair[1]))
            JSON_FAIL(json, line, "vertex %zu is not a pair of finite numbers", vertices->count);
        else
            json_note(json, allocated(ARRAY_PUSH(*vertices, (Point){pair[0], pair[1]})));
    }
}

static bool is_index(double value) {
    return is_count(value) && value < NONE;
}

void json_edges(Json *json, EdgeArray *edges) {
    for (JsonList list = json_enter(json, JSON_ARRAY); json_next(json, &list, NULL);) {
        size_t line = json_line(json);
        double pair[2] = {0};
        if (!take_pair(json, pair) || !is_index(pair[0]) || !is_index(pair[1]))
            JSON_FAIL(json, line, "edge %zu is not a pair of indices from 0", edges->count);
        else
            json_note(json,
                      allocated(ARRAY_PUSH(*edges, (Edge){(uint32_t)pair[0], (uint32_t)pair[1]})));
    }
}

ss_status check_indices(const Edge *edges, size_t count, size_t vertex_count, ss_error *error) {
    for (size_t i = 0; i < count; i++)
        if (edges[i].a >= vertex_count || edges[i].b >= vertex_count)
            return FAIL(error, SS_BAD_INPUT,
                        "edge %zu is [%u, %u], but there are %zu vertices, numbered from 0", i,
                        edges[i].a, edges[i].b, vertex_count);
    return SS_OK;
}
