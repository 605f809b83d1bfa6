/* What a file says of a vertex beside its coordinates: its label, the id by which edges name it,
 * and its kind. Columns, JSON keys and XML attributes are all judged by their names, here. */
#ifndef IO_READ_COMMON_TAGS_H
#define IO_READ_COMMON_TAGS_H

#include "io/read/text/slice.h"

#include <stdint.h>

/* How good a claim a text has to be the label, or the id. */
typedef enum {
    NO_RANK,
    RANK_NUMBERING, /* of a graph's nodes: no label where it only counts them from 0 */
    RANK_GUESS,     /* no label where all vertices have the same */
    RANK_LOOSE_ID,
    RANK_ID,
    RANK_LOOSE_NAME,
    RANK_NAME,
    RANK_CERTAIN
} TagRank;

typedef struct {
    TagRank label, id;
    bool is_kind;
} TagMeaning;

/* Of the id that a graph format requires of each node. */
#define NODE_ID ((TagMeaning){.label = RANK_NUMBERING, .id = RANK_CERTAIN})

/* `asked` is the name given by --label, or NULL. */
TagMeaning tag_meaning(Slice name, const char *asked);

static inline bool is_tag(TagMeaning meaning) {
    return meaning.label || meaning.id || meaning.is_kind;
}

typedef enum {
    INPUT_POINT,
    STEINER_POINT,
    LINE_START, /* a position on a drawn line, which is merged with any vertex in its place */
    LINE_NEXT   /* the same, and joined to the position before it */
} VertexKind;

/* Zeros for an input point with no name. */
typedef struct {
    size_t label, id;            /* where they start in the texts of the VertexList */
    uint8_t label_rank, id_rank; /* each a TagRank */
    uint8_t kind;                /* a VertexKind */
} Tags;

/* Keeps, of each tag, the one with the better claim. */
void tags_merge(Tags *tags, Tags offered);

#endif
