#include "io/read/edges/ends.h"

#include "base/numeric.h"
#include "io/read/text/number.h"

static bool index_names(NameIndex *index, const char *const *names, size_t count) {
    for (uint32_t i = 0; names && i < count; i++)
        if (!ARRAY_PUSH(*index, (VertexName){names[i], i})) return false;
    names_sort(index);
    return true;
}

ss_status ends_make(EdgeEnds *ends, const ss_instance *points, ss_edge_ends kind, ss_error *error) {
    *ends = (EdgeEnds){.kind = kind, .count = fewer(points->count, NONE), .all_are_ids = true};
    if ((unsigned)kind > SS_ENDS_BY_LABEL)
        return FAIL(error, SS_BAD_OPTION, "there is no way %d to name the ends", (int)kind);
    if (kind == SS_ENDS_BY_LABEL && !points->attributes.labels && !points->ids)
        return FAIL(error, SS_BAD_INPUT,
                    "the ends are to be labels, but the points have none; name their column with "
                    "--label");
    return allocated(index_names(&ends->labels, points->attributes.labels, ends->count) &&
                     index_names(&ends->ids, points->ids, ends->count));
}

void ends_free(EdgeEnds *ends) {
    ARRAY_FREE(ends->labels);
    ARRAY_FREE(ends->ids);
}

static size_t look_up(const EdgeEnds *ends, Slice name, uint32_t *point) {
    return names_look_up(ends->prefers_ids || !ends->labels.count ? &ends->ids : &ends->labels,
                         name, point);
}

static bool is_name(const EdgeEnds *ends, Slice text) {
    uint32_t point;
    return names_look_up(&ends->labels, text, &point) || names_look_up(&ends->ids, text, &point);
}

bool is_end(const EdgeEnds *ends, Slice text) {
    size_t number;
    return parse_count(text, &number) || is_name(ends, text);
}

bool may_name_point(const EdgeEnds *ends, Slice text) {
    size_t number;
    return (parse_count(text, &number) && number <= ends->count) || is_name(ends, text);
}

static ss_status find_by_label(const EdgeEnds *ends, Slice text, size_t line, uint32_t *point,
                               ss_error *error) {
    size_t found = look_up(ends, text, point);
    if (found == 1) return SS_OK;
    return FAIL_AT(
        error, line, SS_BAD_INPUT,
        found ? "several points are called '%s'; name a column without repeats with --label"
              : "no point is called '%s'; if another column names them, say so with --label",
        SHOWN(text));
}

static const char *advice_for(const EdgeEnds *ends, Slice text, size_t number) {
    bool from_1 = ends->kind == SS_ENDS_FROM_0 && number == ends->count && !ends->has_zero;
    if (ends->all_are_ids && is_name(ends, text))
        return "; if the ends are the points' labels or ids, use --edge-ends label";
    if (from_1) return "; if the list counts from 1, use --edge-ends 1";
    return number == 0 ? "; if the list counts from 0, use --edge-ends 0" : "";
}

ss_status ends_find(EdgeEnds *ends, Slice text, size_t line, uint32_t *point, ss_error *error) {
    if (ends->kind == SS_ENDS_BY_LABEL) return find_by_label(ends, text, line, point, error);
    size_t first = ends->kind == SS_ENDS_FROM_1, number;
    if (!parse_count(text, &number))
        return FAIL_AT(error, line, SS_BAD_INPUT, "the end '%s' is no index from %zu%s",
                       SHOWN(text), first, advice_for(ends, text, SIZE_MAX));
    if (number < first || number - first >= ends->count)
        return FAIL_AT(error, line, SS_BAD_INPUT,
                       "there is no vertex %zu: the %zu points are numbered from %zu%s", number,
                       ends->count, first, advice_for(ends, text, number));
    *point = (uint32_t)(number - first);
    ends->has_zero |= number == 0;
    uint32_t named;
    ends->all_are_ids = ends->all_are_ids &&
                        names_look_up(ends->ids.count ? &ends->ids : &ends->labels, text, &named);
    ends->ids_differ |= ends->all_are_ids && named != *point;
    return SS_OK;
}
