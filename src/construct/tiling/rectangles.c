/* A sweep from left to right that keeps an open rectangle on top of each horizontal segment that
 * the sweep line meets. */
#include "construct/tiling/rectangles.h"

#include "base/status.h"
#include "base/union_find.h"

/* Lists the horizontal segments that start on each line, lowest first. */
static void list_starts(Rectangles *rectangles, const RankRange *horizontals, uint32_t count) {
    memset(rectangles->starting.at, 0xff, count * sizeof(uint32_t));
    for (uint32_t bottom = count; bottom-- > 0;) {
        if (horizontals[bottom].low == horizontals[bottom].high) continue;
        rectangles->next_starting.at[bottom] = rectangles->starting.at[horizontals[bottom].low];
        rectangles->starting.at[horizontals[bottom].low] = bottom;
    }
}

static bool open_rectangle(Rectangles *rectangles, uint32_t bottom, uint32_t top) {
    uint32_t index = rectangles->open.at[bottom] = (uint32_t)rectangles->list.count;
    return ARRAY_PUSH(rectangles->list, (RankBox){.bottom = bottom, .top = top, .right = NONE}) &&
           ARRAY_PUSH(rectangles->region, index);
}

static ss_status open_first_line(Rectangles *rectangles) {
    rectangles->first.at[0] = 0;
    for (uint32_t bottom = 0; rectangles->next_starting.at[bottom] != NONE;) {
        rank_set_add(&rectangles->horizontals, bottom);
        if (!open_rectangle(rectangles, bottom, rectangles->next_starting.at[bottom]))
            return SS_NO_MEMORY;
        bottom = rectangles->next_starting.at[bottom];
    }
    return SS_OK;
}

/* Closes the rectangles that the prolonged segment on `line` touches, and opens those beyond it. */
static ss_status pass_line(Rectangles *rectangles, const RankRange *horizontals, uint32_t line,
                           RankRange segment, uint32_t last) {
    uint32_t bottom = segment.low == 0 ? 0 : rank_set_before(&rectangles->horizontals, segment.low);
    uint32_t closed = rectangles->open.at[bottom], starting = rectangles->starting.at[line];
    uint32_t lowest_closed = closed;
    rectangles->first.at[line] = (uint32_t)rectangles->list.count;
    for (;;) {
        rectangles->list.at[closed].right = line;
        uint32_t top = rectangles->list.at[closed].top;
        for (; starting < top; starting = rectangles->next_starting.at[starting]) {
            if (!open_rectangle(rectangles, bottom, starting)) return SS_NO_MEMORY;
            rank_set_add(&rectangles->horizontals, bottom = starting);
        }
        bool ends = horizontals[top].high == line;
        if (ends) rank_set_remove(&rectangles->horizontals, top);
        if (!ends && !open_rectangle(rectangles, bottom, top)) return SS_NO_MEMORY;
        if (top > segment.high || top == last) break;
        if (!ends) bottom = top;
        closed = rectangles->open.at[top];
    }
    if (segment.low > 0)
        sets_join(rectangles->region.at, lowest_closed, rectangles->first.at[line]);
    if (segment.high < last)
        sets_join(rectangles->region.at, closed, (uint32_t)rectangles->list.count - 1);
    return SS_OK;
}

ss_status rectangles_build(Rectangles *rectangles, const RectilinearTree *tree, size_t axis) {
    uint32_t count = tree->count, last = count - 1;
    if (!ARRAY_RESERVE(rectangles->first, count) || !ARRAY_RESERVE(rectangles->open, count) ||
        !ARRAY_RESERVE(rectangles->starting, count) ||
        !ARRAY_RESERVE(rectangles->next_starting, count) ||
        !rank_set_reset(&rectangles->horizontals, count))
        return SS_NO_MEMORY;
    const RankRange *segments = tree->lines[axis].segment.at,
                    *horizontals = tree->lines[!axis].segment.at;
    rectangles->list.count = rectangles->region.count = 0;
    list_starts(rectangles, horizontals, count);
    TRY(open_first_line(rectangles));
    for (uint32_t line = 1; line < last; line++)
        TRY(pass_line(rectangles, horizontals, line, segments[line], last));
    rectangles->first.at[last] = (uint32_t)rectangles->list.count;
    for (uint32_t bottom = 0; bottom != last;
         bottom = rectangles->list.at[rectangles->open.at[bottom]].top)
        rectangles->list.at[rectangles->open.at[bottom]].right = last;
    return SS_OK;
}

void rectangles_free(Rectangles *rectangles) {
    free(rectangles->list.at);
    free(rectangles->first.at);
    free(rectangles->region.at);
    free(rectangles->open.at);
    free(rectangles->starting.at);
    free(rectangles->next_starting.at);
    free(rectangles->horizontals.words.at);
    *rectangles = (Rectangles){0};
}
