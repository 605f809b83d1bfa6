#include "api/options.h"
#include "base/memory.h"
#include "generate/kinds.h"
#include "generate/kinds_3d.h"
#include "generate/two_grids.h"

#include <string.h>

const char *ss_generator_name(size_t index) {
    return kind_name(index);
}

const char *ss_generator_name_3d(size_t index) {
    return kind_3d_name(index);
}

/* Finds the kind in a list of names, and checks the count. `where` describes that list. */
static ss_status find_kind(const char *(*name)(size_t), const char *where, const char *kind,
                           size_t count, size_t *found, ss_error *error) {
    error_clear(error);
    for (*found = 0; name(*found) && (!kind || strcmp(kind, name(*found)));) ++*found;
    if (!name(*found))
        return FAIL(error, SS_BAD_OPTION, "there is no kind of point set '%s' %s", kind ? kind : "",
                    where);
    if (count < 1 || count > SS_MAX_POINTS)
        return FAIL(error, SS_BAD_OPTION, "the count is %zu; it must be from 1 to %d", count,
                    SS_MAX_POINTS);
    return SS_OK;
}

ss_status ss_generate(const char *kind, size_t count, uint64_t seed, ss_point *points,
                      ss_error *error) {
    size_t found;
    TRY(find_kind(kind_name, "in the plane", kind, count, &found, error));
    generate_points((Kind)found, count, seed, points);
    return SS_OK;
}

ss_status ss_generate_3d(const char *kind, size_t count, uint64_t seed, ss_point *points, double *z,
                         ss_error *error) {
    size_t found;
    TRY(find_kind(kind_3d_name, "in three dimensions", kind, count, &found, error));
    generate_points_3d((Kind3d)found, count, seed, points, z);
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
