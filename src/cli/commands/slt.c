#include "commands/commands.h"

static void grow_tree(Batch *batch, const ss_instance *instance) {
    const Request *request = batch->request;
    ss_result *result;
    ss_error error;
    ss_status status = ss_shallow_light_tree(instance->points, instance->count, request->source,
                                             &batch->options, &result, &error);
    batch_deliver(batch, status, result, &error);
}

const Command SLT = {
    .name = "slt",
    .purpose = "a Steiner shallow-light tree from one point",
    .usage = {"slt -e E --source I [options] [FILE...]"},
    .about = "Builds a light Steiner tree that joins point I to every other point within 1+E of "
             "their distance. The stretch figures cover the pairs with I.",
    .examples = "  steiner-span slt -e 0.01 --source 0 points.txt -o tree.json -o tree.svg\n",
    .options = RESULT_OPTIONS | BIT(OPTION_SOURCE),
    .required = BIT(OPTION_SOURCE),
    .formats = RESULT_FORMATS,
    .format = SS_JSON,
    .visit = grow_tree,
};
