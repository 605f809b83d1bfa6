#include "commands/commands.h"

static void route_direction(Batch *batch, const ss_instance *instance) {
    const Request *request = batch->request;
    ss_result *result;
    ss_error error;
    ss_status status = ss_directional(instance->points, instance->count, request->degrees,
                                      &batch->options, &result, &error);
    batch_deliver(batch, status, result, &error);
}

const Command DIRECTIONAL = {
    .name = "directional",
    .purpose = "the construction for one direction interval",
    .usage = {"directional -e E --direction DEG [options] [FILE...]"},
    .about = "Runs the construction for the one direction interval centred on DEG, and routes "
             "every pair in that interval. The routes are neither straightened nor trimmed, and "
             "the stretch figures cover those pairs alone.",
    .examples = "  steiner-span directional -e 0.1 --direction 73 points.txt -o routes.svg\n",
    .options = RESULT_OPTIONS | BIT(OPTION_DIRECTION),
    .required = BIT(OPTION_DIRECTION),
    .formats = RESULT_FORMATS,
    .format = SS_JSON,
    .visit = route_direction,
};
