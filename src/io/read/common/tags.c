#include "io/read/common/tags.h"

#include "io/read/common/axes.h"

static TagRank rank_of(Slice name) {
    if (slice_among(name, "name names label labels nom nombre nome naam navn namn bezeichnung"))
        return RANK_NAME;
    if (slice_among(name, "id ids")) return RANK_ID;
    if (name_has_part(name, "name label")) return RANK_LOOSE_NAME;
    if (name_has_part(name, "id fid objectid")) return RANK_LOOSE_ID;
    return slice_among(name, "title city town place site station") ? RANK_GUESS : NO_RANK;
}

TagMeaning tag_meaning(Slice name, const char *asked) {
    TagRank rank = rank_of(name);
    TagMeaning meaning = {.label = rank, .is_kind = slice_is(name, "kind")};
    if (rank == RANK_ID || rank == RANK_LOOSE_ID) meaning.id = rank;
    if (slice_is(name, "vertex")) meaning = NODE_ID;
    if (asked) meaning.label = slice_is(name, asked) ? RANK_CERTAIN : NO_RANK;
    return meaning;
}

void tags_merge(Tags *tags, Tags offered) {
    if (offered.label_rank > tags->label_rank)
        tags->label = offered.label, tags->label_rank = offered.label_rank;
    if (offered.id_rank > tags->id_rank) tags->id = offered.id, tags->id_rank = offered.id_rank;
    if (tags->kind == INPUT_POINT) tags->kind = offered.kind;
}
