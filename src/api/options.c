#include "api/options.h"

#include <math.h>

ss_options ss_default_options(void) {
    return (ss_options){
        .epsilon = 0.1, .method = SS_BHORE_TOTH, .trim = true, .effort = SS_USUAL_EFFORT};
}

const char *ss_method_name(ss_method method) {
    static const char names[SS_METHOD_COUNT][16] = {[SS_BHORE_TOTH] = "bhore-toth",
                                                    [SS_STEINER_GREEDY] = "steiner-greedy",
                                                    [SS_GREEDY] = "greedy",
                                                    [SS_THETA] = "theta",
                                                    [SS_YAO] = "yao",
                                                    [SS_WSPD] = "wspd",
                                                    [SS_SPARSE] = "sparse"};
    return (unsigned)method < SS_METHOD_COUNT ? names[method] : NULL;
}

ss_status options_check(const ss_options *options, ss_error *error) {
    if (!options) return FAIL(error, SS_BAD_OPTION, "no options; start from ss_default_options()");
    if (!epsilon_in_range(options->epsilon))
        return FAIL(error, SS_BAD_OPTION, "epsilon is %g; it must be from %g to %g",
                    options->epsilon, SS_MIN_EPSILON, SS_MAX_EPSILON);
    if (!ss_method_name(options->method))
        return FAIL(error, SS_BAD_OPTION, "there is no method %d", (int)options->method);
    if (options->threads < 0)
        return FAIL(error, SS_BAD_OPTION, "the thread count is %d; it must be 0 or more",
                    options->threads);
    if (options->effort < SS_USUAL_EFFORT || options->effort > SS_MAX_EFFORT)
        return FAIL(error, SS_BAD_OPTION, "the effort is %d; it must be from 0 to %d",
                    options->effort, SS_MAX_EFFORT);
    if (!(options->edge_cost >= 0) || isinf(options->edge_cost))
        return FAIL(error, SS_BAD_OPTION, "the edge cost is %g; it must be a length of 0 or more",
                    options->edge_cost);
    if (options->edge_cost > 0 && options->method == SS_SPARSE)
        return FAIL(error, SS_BAD_OPTION, "sparse takes no edge cost: it puts edges before weight");
    if ((unsigned)options_space(options) > SS_WGS84)
        return FAIL(error, SS_BAD_OPTION, "there is no space %d", (int)options_space(options));
    return SS_OK;
}

bool options_lay(const ss_options *options) {
    if (options->method == SS_BHORE_TOTH) return options->trim;
    return options->method == SS_STEINER_GREEDY || options->method == SS_SPARSE;
}

int options_effort(const ss_options *options) {
    if (options->polish && options->effort < 2) return 2;
    if (options->effort != SS_USUAL_EFFORT) return options->effort;
    return options_lay(options);
}

ss_status require_plane(ss_space space, const char *what, const char *reason, ss_error *error) {
    if (space == SS_PLANE) return SS_OK;
    return FAIL(error, SS_BAD_OPTION, "%s works only in the plane, not %s: %s", what,
                space == SS_3D ? "in 3-D" : "on the Earth", reason);
}
