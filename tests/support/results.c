#include "testing.h"

#include <string.h>

ss_options options_for(ss_method method, double epsilon) {
    ss_options options = ss_default_options();
    options.method = method;
    options.epsilon = epsilon;
    options.threads = 1;
    return options;
}

ss_result *must_build(const ss_point *points, size_t count, ss_options options) {
    ss_result *result;
    ss_error error;
    if (ss_build(points, count, &options, &result, &error) != SS_OK) fail_msg("%s", error.message);
    if (!result) abort();
    return result;
}

void assert_same_result(const ss_result *a, const ss_result *b) {
    assert_int_equal(a->graph.edge_count, b->graph.edge_count);
    assert_int_equal(a->graph.vertex_count, b->graph.vertex_count);
    assert_memory_equal(a->graph.edges, b->graph.edges, a->graph.edge_count * sizeof(ss_edge));
    assert_memory_equal(a->graph.vertices, b->graph.vertices,
                        a->graph.vertex_count * sizeof(ss_point));
    assert_true(a->stats.stretch.max == b->stats.stretch.max);
}

double stage_count(const ss_result *result, const char *stage, const char *name) {
    for (const ss_stage *s = result->stages; s < result->stages + result->stage_count; s++)
        for (size_t i = 0; strcmp(s->name, stage) == 0 && i < s->count_count; i++)
            if (strcmp(s->counts[i].name, name) == 0) return s->counts[i].value;
    fail_msg("the result has no stage %s with a count %s", stage, name);
    return NAN;
}

bool has_stage(const ss_result *result, const char *stage) {
    for (size_t i = 0; i < result->stage_count; i++)
        if (strcmp(result->stages[i].name, stage) == 0) return true;
    return false;
}
