#include "api/result.h"

#include "base/attributes.h"
#include "base/memory.h"
#include "measure/stretch.h"

#include <assert.h>

ss_result *result_make(void) {
    ss_result *result = NEW_ZEROED(ss_result, 1);
    if (!result) return NULL;
    result->stages = NEW_ZEROED(ss_stage, SS_MAX_STAGES);
    if (result->stages) return result;
    free(result);
    return NULL;
}

ss_status result_add_stage(ss_result *result, ss_stage stage) {
    if (result->stage_count >= SS_MAX_STAGES) {
        ss_stage *more = realloc(result->stages, (result->stage_count + 1) * sizeof stage);
        if (!more) return SS_NO_MEMORY;
        result->stages = more;
    }
    result->stages[result->stage_count++] = stage;
    return SS_OK;
}

void result_add_count(ss_result *result, ss_count count) {
    ss_stage *stage = &result->stages[result->stage_count - 1];
    assert(stage->count_count < SS_MAX_COUNTS);
    stage->counts[stage->count_count++] = count;
}

bool ss_result_holds(const ss_result *result) {
    return stretch_within(result->stats.stretch, result->epsilon);
}

void ss_result_free(ss_result *result) {
    if (!result) return;
    free(result->graph.vertices);
    free(result->graph.edges);
    free(result->stages);
    free(result->worst_path);
    attributes_free(&result->attributes);
    free(result);
}
