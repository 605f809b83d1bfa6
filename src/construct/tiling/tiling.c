#include "construct/tiling/tiling.h"

/* With no `sides` yet it counts the edge, and afterwards it files it. */
static void file_edge(Tiling *tiling, Keyed *sides, Border side, double start, uint32_t face) {
    if (sides)
        sides[--tiling->side_start.at[side]] = (Keyed){key_of_double(start), face};
    else
        tiling->side_start.at[side]++;
}

/* A border names the far side of its line; flipping the last bit gives the face's own. */
static void file_edges(Tiling *tiling, Keyed *sides) {
    for (uint32_t index = 0; index < tiling->faces.count; index++) {
        const Face *face = &tiling->faces.at[index];
        const FaceColumn *column = &tiling->columns.at[face->first];
        if (!(face->below & BORDER_IS_FACE))
            file_edge(tiling, sides, face->below ^ 1, column->left, index);
        double before = 0;
        for (uint32_t i = 0; i <= face->count; before = column->height, i++, column++) {
            double start = lesser(face->sign * before, face->sign * column->height);
            if (before != column->height)
                file_edge(tiling, sides, column->beside + (column->height > before),
                          face->base + start, index);
            if (i < face->count && !(column->above & BORDER_IS_FACE) &&
                column[1].left > column->left)
                file_edge(tiling, sides, column->above ^ 1, column->left, index);
        }
    }
}

ss_status tiling_index_sides(Tiling *tiling) {
    size_t count = 4 * (size_t)tiling->tree->count;
    if (!ARRAY_RESERVE(tiling->side_start, count + 1)) return SS_NO_MEMORY;
    uint32_t *start = tiling->side_start.at;
    memset(start, 0, (count + 1) * sizeof *start);
    file_edges(tiling, NULL);
    for (size_t side = 0; side < count; side++) start[side + 1] += start[side];
    if (!ARRAY_RESERVE(tiling->sides, start[count])) return SS_NO_MEMORY;
    file_edges(tiling, tiling->sides.at);
    for (size_t side = 0; side < count; side++) {
        size_t edges = start[side + 1] - start[side];
        if (edges > 1 && !sort_keyed(tiling->sides.at + start[side], edges)) return SS_NO_MEMORY;
    }
    return SS_OK;
}

uint32_t tiling_face_at(const Tiling *tiling, Border border, double position) {
    if (border & BORDER_IS_FACE) return border & ~BORDER_IS_FACE;
    const Keyed *edge = tiling->sides.at + tiling->side_start.at[border];
    uint64_t key = key_of_double(position);
    for (size_t count = tiling->side_start.at[border + 1] - tiling->side_start.at[border];
         count > 1; count -= count / 2)
        edge += edge[count / 2].key < key ? count / 2 : 0;
    return edge->index;
}

uint32_t tiling_face_at_site(const Tiling *tiling, uint32_t site, bool rightwards) {
    size_t up = tiling->up;
    uint32_t column = tiling->tree->lines[!up].rank.at[site];
    uint32_t row = tiling->tree->lines[up].rank.at[site];
    RankRange vertical = tiling->partition->with_windows[!up].at[column];
    RankRange horizontal = tiling->partition->with_windows[up].at[row];
    Border over = side_of_line(tiling, up, row, true);
    Border beside = side_of_line(tiling, !up, column, rightwards);
    bool right = horizontal.high > column, left = horizontal.low < column;
    Point p = tiling_site(tiling, site);
    double ahead = rightwards ? 0.5 : -0.5;
    /* The edges at the site, from those that bound the segment's quadrant outwards. */
    if (rightwards ? right : left) return tiling_face_at(tiling, over, p.x + ahead);
    if (vertical.high > row) return tiling_face_at(tiling, beside, p.y + 0.5);
    if (right || left) return tiling_face_at(tiling, over, p.x - ahead);
    return tiling_face_at(tiling, beside, p.y - 0.5);
}

void tiling_free(Tiling *tiling) {
    free(tiling->faces.at);
    free(tiling->columns.at);
    free(tiling->side_start.at);
    free(tiling->sides.at);
    free(tiling->roof.at);
    free(tiling->bumps.at);
    *tiling = (Tiling){0};
}
