/* The paper lowers a line over the histogram. Bumps that the line meets apart do not affect each
 * other, so one pass from left to right, with the open bumps nested in a list, makes the same cuts.
 */
#include "construct/tiling/tame_thin_sweep.h"

#include "base/status.h"

typedef struct {
    Tiling *tiling;
    Face whole;         /* the histogram, as if it were one face */
    double tameness;    /* the most climb for a unit of width */
    FaceColumn closing; /* the next column, at which the open bumps end */
} Sweep;

/* Makes a face of the roof from column `first` on, down to `level`, and leaves its base in that
 * roof's place. */
static ss_status cut_off(Sweep *sweep, size_t first, double level, double pitch) {
    Tiling *tiling = sweep->tiling;
    size_t count = tiling->roof.count - first;
    uint32_t index = (uint32_t)tiling->faces.count;
    Face face = sweep->whole;
    face.base += face.sign * level;
    face.pitch = pitch;
    face.first = (uint32_t)tiling->columns.count;
    face.count = (uint32_t)count;
    if (!ARRAY_PUSH(tiling->faces, face) ||
        !ARRAY_RESERVE(tiling->columns, tiling->columns.count + count + 1))
        return SS_NO_MEMORY;
    FaceColumn *roof = &tiling->roof.at[first], *columns = &tiling->columns.at[face.first];
    for (size_t i = 0; i < count; i++) {
        columns[i] = roof[i];
        columns[i].height -= level;
        if (roof[i].above & BORDER_IS_FACE)
            tiling->faces.at[roof[i].above & ~BORDER_IS_FACE].below = BORDER_IS_FACE | index;
    }
    columns[count] = (FaceColumn){.left = sweep->closing.left, .beside = sweep->closing.beside};
    tiling->columns.count += count + 1;
    roof->height = level;
    roof->above = BORDER_IS_FACE | index;
    tiling->roof.count = first + 1;

    double pieces = face_pieces(tiling, &face);
    *(face.thin ? &tiling->thin_faces : &tiling->tame_faces) += pieces;
    tiling->stacks += pitch > 0;
    if (level > 0) tiling->weight += pieces * (sweep->closing.left - roof->left);
    return SS_OK;
}

/* Rounds a length down to an even integer. */
static double even(double length) {
    return (double)((int64_t)length & ~(int64_t)1);
}

/* Lowers a bump's chord to the height `floor`, and cuts whenever its climb reaches the limit. */
static ss_status lower_bump(Sweep *sweep, Bump *bump, double floor) {
    double width = sweep->closing.left - sweep->tiling->roof.at[bump->first].left;
    double limit = sweep->tameness * width;
    if (bump->climb + 2 * (bump->level - floor) > limit) {
        double cut = bump->level - 1 - even(greater(0, (limit - bump->climb) / 2 - 1));
        TRY(cut_off(sweep, bump->first, cut, 0));
        double pitch = greater(2, even(limit / 2));
        double pieces = (double)(int64_t)((cut - floor) / pitch);
        *bump = (Bump){.first = bump->first, .level = cut - pieces * pitch};
        if (pieces > 0) TRY(cut_off(sweep, bump->first, bump->level, pitch));
    }
    bump->climb += 2 * (bump->level - floor);
    bump->level = floor;
    return SS_OK;
}

/* Closes the bumps that are higher than the column, and adds it to the roof. */
static ss_status add_column(Sweep *sweep, FaceColumn column) {
    Tiling *tiling = sweep->tiling;
    Bump *bumps = tiling->bumps.at, joined = {.first = tiling->roof.count, .level = column.height};
    size_t open = tiling->bumps.count;
    sweep->closing = column;
    while (open > 0 && bumps[open - 1].level >= column.height) {
        Bump bump = bumps[--open];
        bump.climb += joined.climb;
        double floor = greater(column.height, open > 0 ? bumps[open - 1].level : 0);
        if (floor < bump.level) TRY(lower_bump(sweep, &bump, floor));
        joined = bump;
    }
    bumps[open] = joined;
    tiling->bumps.count = open + 1;
    if (column.height > 0) tiling->roof.at[tiling->roof.count++] = column;
    return SS_OK;
}

static ss_status sweep_histogram(Tiling *tiling, Histogram histogram, double thinness) {
    size_t along = histogram.axis, across = !along;
    const double *lefts = tiling->tree->lines[along].coordinate.at;
    const double *tops = tiling->tree->lines[across].coordinate.at;
    bool thin = along == tiling->up, rising = histogram.sign > 0;
    Sweep sweep = {.tiling = tiling,
                   .whole = {.base = tops[histogram.base],
                             .below = side_of_line(tiling, across, histogram.base, !rising),
                             .sign = histogram.sign,
                             .thin = thin},
                   .tameness = thin ? thinness : 1};
    if (!ARRAY_RESERVE(tiling->roof, histogram.count) ||
        !ARRAY_RESERVE(tiling->bumps, histogram.count))
        return SS_NO_MEMORY;
    tiling->roof.count = tiling->bumps.count = 0;
    for (uint32_t i = 0; i <= histogram.count; i++) {
        Bar bar = tiling->partition->bars.at[histogram.first + i];
        FaceColumn column = {.left = lefts[bar.left],
                             .height = fabs(tops[bar.top] - sweep.whole.base),
                             .beside = side_of_line(tiling, along, bar.left, false),
                             .above = side_of_line(tiling, across, bar.top, rising)};
        TRY(add_column(&sweep, column));
    }
    return cut_off(&sweep, 0, 0, 0);
}

ss_status tame_thin_sweep(Tiling *tiling, const RectilinearTree *tree,
                          const WindowPartition *partition, size_t up, double thinness) {
    tiling->tree = tree;
    tiling->partition = partition;
    tiling->up = up;
    tiling->frame = up ? tree->frame : frame_transposed(tree->frame);
    tiling->faces.count = tiling->columns.count = tiling->stacks = 0;
    tiling->tame_faces = tiling->thin_faces = tiling->weight = 0;
    for (size_t i = 0; i < partition->histograms.count; i++)
        TRY(sweep_histogram(tiling, partition->histograms.at[i], thinness));
    return tiling_index_sides(tiling);
}
