/* A histogram is what its base sees. Where its side runs past the end of a segment of the skeleton,
 * the rest of that side is a window, and the base of another histogram. */
#include "construct/tiling/window_partition.h"

#include "base/status.h"

typedef struct {
    WindowPartition *partition;
    const RectilinearTree *tree;
    Histogram histogram;
} RisingHistogram;

/* Whether the line `a` is further from the base than the line `b`. */
static bool higher(const Histogram *histogram, uint32_t a, uint32_t b) {
    return histogram->sign > 0 ? a > b : a < b;
}

/* The histogram's side on `line` rises to `top`; the space behind it is on the side `outwards`. */
static ss_status open_window(RisingHistogram *rising, uint32_t line, uint32_t top,
                             int8_t outwards) {
    WindowPartition *partition = rising->partition;
    const Histogram *histogram = &rising->histogram;
    RankRange segment = rising->tree->lines[histogram->axis].segment.at[line];
    if (!higher(histogram, top, histogram->sign > 0 ? segment.high : segment.low)) return SS_OK;
    RankRange window =
        histogram->sign > 0 ? (RankRange){segment.high, top} : (RankRange){top, segment.low};
    range_include(&partition->with_windows[histogram->axis].at[line], top);
    partition->windows++;
    partition->weight += range_length(rising->tree, histogram->axis, window);
    Histogram behind = {
        .base = line, .first = window.low, .axis = !histogram->axis, .sign = outwards};
    return allocated(ARRAY_PUSH(partition->waiting, behind));
}

static ss_status add_bar(RisingHistogram *rising, uint32_t left, uint32_t top) {
    return allocated(ARRAY_PUSH(rising->partition->bars, (Bar){.left = left, .top = top}));
}

/* The roof passes from the ceiling `before` to the ceiling `after`, round the segment's `foot`. */
static ss_status pass_segment(RisingHistogram *rising, uint32_t line, uint32_t foot,
                              uint32_t before, uint32_t after) {
    const Histogram *histogram = &rising->histogram;
    bool hangs = higher(histogram, before, foot) && higher(histogram, after, foot);
    if (hangs) TRY(add_bar(rising, line, foot));
    if (hangs || before != after) TRY(add_bar(rising, line, after));
    if (before == after) return SS_OK;
    return higher(histogram, after, before) ? open_window(rising, line, after, -1)
                                            : open_window(rising, line, before, 1);
}

/* The rectangle that the base enters to the right of `line`. */
static RankBox rectangle_over(const RisingHistogram *rising, uint32_t line, uint32_t *top) {
    const Histogram *histogram = &rising->histogram;
    const Rectangles *rectangles = &rising->partition->rectangles[histogram->axis];
    const RankBox *rectangle = &rectangles->list.at[rectangles->first.at[line]];
    while (rectangle->top <= histogram->base) rectangle++;
    *top = histogram->sign > 0 ? rectangle->top : rectangle->bottom;
    return *rectangle;
}

static ss_status raise_histogram(RisingHistogram *rising) {
    WindowPartition *partition = rising->partition;
    Histogram *histogram = &rising->histogram;
    const RankRange *segments = rising->tree->lines[histogram->axis].segment.at;
    uint32_t start = histogram->first, base = histogram->base, top;
    histogram->first = (uint32_t)partition->bars.count;
    uint32_t line = rectangle_over(rising, start, &top).right;
    TRY(add_bar(rising, start, top));
    TRY(open_window(rising, start, top, -1));
    while (segments[line].low > base || segments[line].high < base) {
        uint32_t before = top, next = rectangle_over(rising, line, &top).right;
        uint32_t foot = histogram->sign > 0 ? segments[line].low : segments[line].high;
        if (higher(histogram, foot, base)) TRY(pass_segment(rising, line, foot, before, top));
        line = next;
    }
    TRY(open_window(rising, line, top, 1));
    histogram->count = (uint32_t)partition->bars.count - histogram->first;
    TRY(add_bar(rising, line, base));
    return allocated(ARRAY_PUSH(partition->histograms, *histogram));
}

/* The first rectangle of a region has the skeleton to its left, and its bottom is the first base.
 */
static ss_status seed_regions(WindowPartition *partition, uint32_t lines) {
    const Rectangles *rectangles = &partition->rectangles[0];
    for (uint32_t line = 0; line + 1 < lines; line++)
        for (uint32_t rectangle = rectangles->first.at[line];
             rectangle < rectangles->first.at[line + 1]; rectangle++) {
            if (rectangles->region.at[rectangle] != rectangle) continue;
            Histogram first = {
                .base = rectangles->list.at[rectangle].bottom, .first = line, .sign = 1};
            if (!ARRAY_PUSH(partition->waiting, first)) return SS_NO_MEMORY;
        }
    return SS_OK;
}

ss_status window_partition(WindowPartition *partition, const RectilinearTree *tree) {
    partition->histograms.count = partition->bars.count = partition->waiting.count = 0;
    partition->windows = 0;
    partition->weight = 0;
    for (size_t axis = 0; axis < 2; axis++) {
        if (!ARRAY_RESERVE(partition->with_windows[axis], tree->count)) return SS_NO_MEMORY;
        memcpy(partition->with_windows[axis].at, tree->lines[axis].segment.at,
               tree->count * sizeof(RankRange));
        TRY(rectangles_build(&partition->rectangles[axis], tree, axis));
    }
    TRY(seed_regions(partition, tree->count));
    while (partition->waiting.count > 0) {
        Histogram next = partition->waiting.at[--partition->waiting.count];
        TRY(raise_histogram(
            &(RisingHistogram){.partition = partition, .tree = tree, .histogram = next}));
    }
    return SS_OK;
}

void window_partition_free(WindowPartition *partition) {
    free(partition->histograms.at);
    free(partition->bars.at);
    free(partition->waiting.at);
    for (size_t axis = 0; axis < 2; axis++) {
        free(partition->with_windows[axis].at);
        rectangles_free(&partition->rectangles[axis]);
    }
    *partition = (WindowPartition){0};
}
