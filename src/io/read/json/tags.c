#include "io/read/json/tags.h"

static TagList take_list(JsonReader *in, TagMeaning meaning) {
    Json *json = &in->json;
    CharArray *texts = &in->reader->vertices.texts;
    TagList taken = {.start = texts->count, .meaning = meaning};
    JsonKind kind = json_peek(json);
    JsonString key;
    for (JsonList list = json_enter(json, kind);
         json_next(json, &list, kind == JSON_OBJECT ? &key : NULL); taken.count++)
        if (!json_text(json, texts)) json_note(json, allocated(ARRAY_PUSH(*texts, '\0')));
    return taken;
}

const char *json_take_tag(JsonReader *in, TagMeaning meaning, JsonTags *tags) {
    VertexList *vertices = &in->reader->vertices;
    JsonKind kind = json_peek(&in->json);
    if (kind == JSON_ARRAY || kind == JSON_OBJECT) {
        TagList list = take_list(in, meaning);
        if (meaning.label > tags->labels.meaning.label) tags->labels = list;
        if (meaning.id > tags->ids.meaning.id) tags->ids = list;
        if (meaning.is_kind) tags->kinds = list;
        return NULL;
    }
    size_t start = vertices->texts.count;
    if (!json_text(&in->json, &vertices->texts)) return NULL;
    const char *text = vertices->texts.at + start;
    tags_merge(&tags->own, tags_of_text(vertices, start, meaning));
    tags->is_edge |= meaning.is_kind && !strcmp(text, "edge");
    return text;
}

void json_take_properties(JsonReader *in, JsonTags *tags) {
    Json *json = &in->json;
    CharArray *texts = &in->reader->vertices.texts;
    JsonString name;
    for (JsonList list = json_enter(json, JSON_OBJECT); json_next(json, &list, &name);) {
        TagMeaning meaning = key_meaning(in->known, in->reader, &name).tag;
        size_t end = !strcmp(name.text, "target");
        if (wants_graph(in->reader) && (end || !strcmp(name.text, "source"))) {
            tags->end[end] = texts->count;
            tags->has_end[end] = json_text(json, texts);
        } else if (is_tag(meaning)) {
            json_take_tag(in, meaning, tags);
        } else {
            json_skip(json);
        }
    }
}

void json_join_id(JsonReader *in, JsonTags *tags) {
    VertexList *vertices = &in->reader->vertices;
    if (!tags->ids.count) return;
    char *text = vertices->texts.at + tags->ids.start;
    for (size_t i = 1; i < tags->ids.count; i++) {
        text += strlen(text);
        *text = ',';
    }
    tags_merge(&tags->own, tags_of_text(vertices, tags->ids.start, tags->ids.meaning));
    tags->ids.count = 0;
}

bool tag_list_apply(VertexList *vertices, TagList list, size_t first) {
    for (size_t i = 0, at = list.start; i < list.count; i++) {
        if (!vertices_tag(vertices, first + i, tags_of_text(vertices, at, list.meaning)))
            return false;
        at += strlen(vertices->texts.at + at) + 1;
    }
    return true;
}

void json_apply_tags(JsonReader *in, const JsonTags *tags, size_t start, bool is_list) {
    VertexList *vertices = &in->reader->vertices;
    const TagList lists[] = {tags->labels, tags->ids, tags->kinds};
    bool done = true;
    for (size_t i = 0; done && is_list && i < sizeof lists / sizeof *lists; i++)
        done = lists[i].count != vertices->points.count - start ||
               tag_list_apply(vertices, lists[i], start);
    for (size_t v = start; done && !is_list && v < vertices->points.count; v++)
        done = vertices_tag(vertices, v, tags->own);
    json_note(&in->json, allocated(done));
}
