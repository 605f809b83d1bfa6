/* The members of a JSON object that name its point, or each of its points. */
#ifndef IO_READ_JSON_TAGS_H
#define IO_READ_JSON_TAGS_H

#include "io/read/json/finding.h"

/* Texts that follow each other in the texts of the vertices, one for each point. */
typedef struct {
    size_t start, count;
    TagMeaning meaning;
} TagList;

/* Gives them to the vertices from `first` on. False when memory runs out. */
bool tag_list_apply(VertexList *vertices, TagList list, size_t first);

/* Start from zeros. */
typedef struct {
    Tags own;
    TagList labels, ids, kinds;
    size_t end[2]; /* where the texts of a feature's "source" and "target" start */
    bool has_end[2];
    bool is_edge; /* by its "kind" */
} JsonTags;

/* Consumes the value of a key of that meaning. Returns its text, which lasts until the next step,
 * or NULL if it is no single text. */
const char *json_take_tag(JsonReader *in, TagMeaning meaning, JsonTags *tags);
/* Consumes the object that holds a feature's properties. */
void json_take_properties(JsonReader *in, JsonTags *tags);

/* Of an object that is one point: a list of ids is then one id, as Python's tuples are. */
void json_join_id(JsonReader *in, JsonTags *tags);
/* Gives the points from `start` on the tags of their object, or if it is a list, each its own. */
void json_apply_tags(JsonReader *in, const JsonTags *tags, size_t start, bool is_list);

#endif
