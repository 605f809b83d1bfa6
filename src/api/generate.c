#include "api/options.h"
#include "base/memory.h"
#include "generate/kinds.h"
#include "generate/two_grids.h"

#include <string.h>

const char *ss_generator_name(size_t index) {
    return kind_name(index);
}

ss_status ss_generate(const char *kind, size_t count, uint64_t seed, ss_point *points,
                      ss_error *error) {
    error_clear(error);
    size_t found = 0;
    while (found < KIND_COUNT && (!kind || strcmp(kind, kind_name(found)))) found++;
    if (found == KIND_COUNT)
        return FAIL(error, SS_BAD_OPTION, "there is no kind of point set '%s'", kind ? kind : "");
    if (count < 1 || count > SS_MAX_POINTS)
        return FAIL(error, SS_BAD_OPTION, "the count is %zu; it must be from 1 to %d", count,
                    SS_MAX_POINTS);
    generate_points((Kind)found, count, seed, points);
    return SS_OK;
}

ss_status ss_lower_bound_grids(double epsilon, size_t dimension, size_t least_count,
                               ss_grids **grids, ss_error *error) {
    *grids = NULL;
    error_clear(error);
    TRY(options_check(&(ss_options){.epsilon = epsilon}, error));
    if (dimension < 2)
        return FAIL(error, SS_BAD_OPTION, "the dimension is %zu; it must be 2 or more", dimension);
    ss_grids *made = NEW_ZEROED(ss_grids, 1);
    ss_status status =
        made ? two_grids(epsilon, dimension, least_count, made, error) : SS_NO_MEMORY;
    if (status == SS_OK)
        *grids = made;
    else
        ss_grids_free(made);
    return error_close(error, status);
}

void ss_grids_free(ss_grids *grids) {
    if (grids) free(grids->coordinates);
    free(grids);
}
