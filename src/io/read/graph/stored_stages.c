#include "io/read/graph/stored_stages.h"

#include "api/result.h"

#include <string.h>

static void take_count(ss_stage *stage, const char *group, const cJSON *item) {
    if (cJSON_IsNumber(item) && stage->count_count < SS_MAX_COUNTS)
        stage->counts[stage->count_count++] =
            (ss_count){.group = group, .name = item->string, .value = item->valuedouble};
}

/* The names stay the tree's. */
static ss_stage stage_of(const cJSON *object) {
    ss_stage stage = {0};
    for (const cJSON *item = object->child; item; item = item->next) {
        if (!strcmp(item->string, "name"))
            stage.name = cJSON_GetStringValue(item);
        else if (!strcmp(item->string, "weight"))
            stage.weight = cJSON_GetNumberValue(item);
        else if (!strcmp(item->string, "seconds"))
            stage.seconds = cJSON_GetNumberValue(item);
        else if (!cJSON_IsObject(item))
            take_count(&stage, NULL, item);
        else
            for (const cJSON *inner = item->child; inner; inner = inner->next)
                take_count(&stage, item->string, inner);
    }
    return stage;
}

ss_status take_stored_stages(const cJSON *list, ss_result *result) {
    for (const cJSON *item = list ? list->child : NULL; item; item = item->next) {
        if (!cJSON_IsObject(item)) continue;
        ss_stage stage = stage_of(item);
        if (stage.name) TRY(result_add_stage(result, stage));
    }
    return result_copy_stage_names(result);
}
