/* The vertices that a reader has met. Most files give only x and y, so z and the tags take memory
 * only up to the last vertex that has them. */
#ifndef IO_READ_COMMON_VERTEX_LIST_H
#define IO_READ_COMMON_VERTEX_LIST_H

#include "geometry/point.h"
#include "io/read/common/tags.h"
#include "io/read/text/text.h"

/* By Axis. One that the file lacks is NAN. */
typedef struct {
    double at[3];
} Coordinates;

#define NO_COORDINATES ((Coordinates){{NAN, NAN, NAN}})

/* Start from zeros. The functions that return a bool give false when memory runs out. */
typedef struct {
    PointArray points;
    IndexArray lines; /* of the file; 0 for one too large to hold */
    DoubleArray z;
    ARRAY(Tags) tags;
    CharArray texts; /* each ends in '\0' */
} VertexList;

bool vertices_add(VertexList *list, Coordinates coordinates, size_t line);
/* Merges `tags` into those of a vertex. */
bool vertices_tag(VertexList *list, size_t vertex, Tags tags);
/* Makes a drawn line of the vertices from `first` on. */
bool vertices_make_line(VertexList *list, size_t first);

static inline double vertex_z(const VertexList *list, size_t vertex) {
    return vertex < list->z.count ? list->z.at[vertex] : NAN;
}

static inline Tags vertex_tags(const VertexList *list, size_t vertex) {
    return vertex < list->tags.count ? list->tags.at[vertex] : (Tags){0};
}

/* Adds a text, and tells where it starts. */
bool vertices_keep_text(VertexList *list, Slice text, size_t *start);
/* The tags that the text at `start` gives, under a name of that meaning. */
Tags tags_of_text(const VertexList *list, size_t start, TagMeaning meaning);
/* Keeps the text if it has a meaning, and merges what it gives into `tags`. */
bool vertices_offer(VertexList *list, Slice text, TagMeaning meaning, Tags *tags);

/* Overwrites a vertex with a later one. */
void vertices_move(VertexList *list, size_t to, size_t from);
void vertices_truncate(VertexList *list, size_t count);
/* Keeps the vertices of `order`, in that order. */
bool vertices_select(VertexList *list, const uint32_t *order, size_t count);
void vertices_free(VertexList *list);

#endif
