#include "api/result.h"

#include "base/attributes.h"
#include "base/memory.h"
#include "measure/stretch.h"

#include <assert.h>
#include <string.h>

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

/* Copies a name to text + *size, or without `text` only adds up the size. */
static void place_name(const char **name, char *text, size_t *size) {
    if (!*name) return;
    size_t bytes = strlen(*name) + 1;
    if (text) *name = memcpy(text + *size, *name, bytes);
    *size += bytes;
}

static size_t place_names(ss_result *result, char *text) {
    size_t size = 0;
    for (ss_stage *stage = result->stages; stage < result->stages + result->stage_count; stage++) {
        place_name(&stage->name, text, &size);
        for (size_t i = 0; i < stage->count_count; i++) {
            place_name(&stage->counts[i].group, text, &size);
            place_name(&stage->counts[i].name, text, &size);
        }
    }
    return size;
}

/* The names follow the stages in their block, and are freed with them. */
ss_status result_copy_stage_names(ss_result *result) {
    size_t room = result->stage_count > SS_MAX_STAGES ? result->stage_count : SS_MAX_STAGES;
    ss_stage *block = realloc(result->stages, room * sizeof *block + place_names(result, NULL));
    if (!block) return SS_NO_MEMORY;
    result->stages = block;
    place_names(result, (char *)(block + room));
    return SS_OK;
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
