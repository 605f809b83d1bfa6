#include "generate/two_grids.h"

#include "base/memory.h"
#include "base/numeric.h"
#include "base/status.h"

/* The paper's distance between unit cubes; it keeps their pairs' ellipsoids apart. */
enum { CUBE_GAP = 3 };

/* Point `index` counts through the face's axes, then the two faces, then the cubes. */
static void write_point(double *point, size_t dimension, size_t cells, size_t index) {
    for (size_t axis = 0; axis + 1 < dimension; axis++, index /= cells + 1)
        point[axis] = (double)(index % (cells + 1)) / (double)cells;
    size_t cube = index / 2;
    point[dimension - 1] = (double)(index % 2);
    point[0] += (double)(cube * (1 + CUBE_GAP));
}

ss_status two_grids(double epsilon, size_t dimension, size_t least_count, ss_grids *grids,
                    ss_error *error) {
    /* The argument needs a spacing above 4d√ε, and the cube's side is 1. */
    double least_spacing = 4 * (double)dimension * sqrt(epsilon);
    if (least_spacing >= 1)
        return FAIL(error, SS_BAD_OPTION,
                    "epsilon is %g; in dimension %zu the two grids need it below %g, which is "
                    "1/(4d)^2",
                    epsilon, dimension, 1 / (16 * (double)dimension * (double)dimension));
    double cells = ceil(1 / (2 * least_spacing)), face = 1;
    for (size_t axis = 1; axis < dimension; axis++) face *= cells + 1;
    double cubes = greater(1, ceil((double)least_count / (2 * face))), count = 2 * face * cubes;
    /* The same memory as the largest set in the plane. */
    if (count * (double)dimension > 2.0 * SS_MAX_POINTS)
        return FAIL(error, SS_PAST_LIMIT,
                    "the grids would have %.3g points of %zu coordinates, past the limit of %.3g "
                    "coordinates; raise epsilon, or lower the dimension or the count",
                    count, dimension, 2.0 * SS_MAX_POINTS);
    *grids =
        (ss_grids){.dimension = dimension,
                   .count = (size_t)count,
                   .coordinates = NEW(double, dimension *(size_t)count),
                   .forced_weight = cubes * face * face / 2,
                   .forced_edges = (uint64_t)(cubes * face * face),
                   .mst_weight = cubes * (1 + 2 * (face - 1) / cells) + CUBE_GAP * (cubes - 1)};
    if (!grids->coordinates) return SS_NO_MEMORY;
    for (size_t i = 0; i < grids->count; i++)
        write_point(grids->coordinates + i * dimension, dimension, (size_t)cells, i);
    return SS_OK;
}
