#include "io/read/common/vertex_list.h"

static bool set_z(VertexList *list, size_t vertex, double z) {
    if (isnan(z)) return true;
    if (!ARRAY_RESERVE(list->z, vertex + 1)) return false;
    while (list->z.count <= vertex) list->z.at[list->z.count++] = NAN;
    list->z.at[vertex] = z;
    return true;
}

bool vertices_add(VertexList *list, Coordinates coordinates, size_t line) {
    return set_z(list, list->points.count, coordinates.at[2]) &&
           ARRAY_PUSH(list->lines, line < NONE ? (uint32_t)line : 0) &&
           ARRAY_PUSH(list->points, (Point){coordinates.at[0], coordinates.at[1]});
}

bool vertices_tag(VertexList *list, size_t vertex, Tags tags) {
    if (!tags.label_rank && !tags.id_rank && tags.kind == INPUT_POINT) return true;
    if (!ARRAY_RESERVE(list->tags, vertex + 1)) return false;
    while (list->tags.count <= vertex) list->tags.at[list->tags.count++] = (Tags){0};
    tags_merge(&list->tags.at[vertex], tags);
    return true;
}

bool vertices_make_line(VertexList *list, size_t first) {
    for (size_t v = first; v < list->points.count; v++)
        if (!vertices_tag(list, v, (Tags){.kind = v == first ? LINE_START : LINE_NEXT}))
            return false;
    return true;
}

bool vertices_keep_text(VertexList *list, Slice text, size_t *start) {
    *start = list->texts.count;
    return chars_append(&list->texts, text) && ARRAY_PUSH(list->texts, '\0');
}

Tags tags_of_text(const VertexList *list, size_t start, TagMeaning meaning) {
    bool is_steiner = meaning.is_kind && slice_is(slice_of(list->texts.at + start), "steiner");
    return (Tags){.label = start,
                  .id = start,
                  .label_rank = (uint8_t)meaning.label,
                  .id_rank = (uint8_t)meaning.id,
                  .kind = is_steiner ? STEINER_POINT : INPUT_POINT};
}

bool vertices_offer(VertexList *list, Slice text, TagMeaning meaning, Tags *tags) {
    size_t start;
    if (!is_tag(meaning)) return true;
    if (!vertices_keep_text(list, text, &start)) return false;
    tags_merge(tags, tags_of_text(list, start, meaning));
    return true;
}

void vertices_move(VertexList *list, size_t to, size_t from) {
    list->points.at[to] = list->points.at[from];
    list->lines.at[to] = list->lines.at[from];
    if (to < list->z.count) list->z.at[to] = vertex_z(list, from);
    if (to < list->tags.count) list->tags.at[to] = vertex_tags(list, from);
}

void vertices_truncate(VertexList *list, size_t count) {
    list->points.count = list->lines.count = count;
    list->z.count = fewer(list->z.count, count);
    list->tags.count = fewer(list->tags.count, count);
}

bool vertices_select(VertexList *list, const uint32_t *order, size_t count) {
    VertexList chosen = {0};
    bool done = true;
    for (size_t i = 0; done && i < count; i++) {
        Point point = list->points.at[order[i]];
        Coordinates coordinates = {{point.x, point.y, vertex_z(list, order[i])}};
        done = vertices_add(&chosen, coordinates, list->lines.at[order[i]]) &&
               vertices_tag(&chosen, i, vertex_tags(list, order[i]));
    }
    chosen.texts = list->texts;
    list->texts = (CharArray){0};
    vertices_free(list);
    *list = chosen;
    return done;
}

void vertices_free(VertexList *list) {
    ARRAY_FREE(list->points);
    ARRAY_FREE(list->lines);
    ARRAY_FREE(list->z);
    ARRAY_FREE(list->tags);
    ARRAY_FREE(list->texts);
}
