#include "commands/commands.h"

typedef struct {
    ss_stages *stages;
    const char *name;
} NamedStages;

static ss_status write_stages(const void *what, ss_format format, FILE *stream, ss_error *error) {
    const NamedStages *named = what;
    return (format == SS_SVG ? ss_stages_write_svg
                             : ss_stages_write_json)(named->stages, named->name, stream, error);
}

static void show_stages(Batch *batch, const ss_instance *instance) {
    const Request *request = batch->request;
    NamedStages named = {.name = batch->origin.name};
    ss_error error;
    ss_status status = ss_stages_build(instance->points, instance->count, request->degrees,
                                       &batch->options, &named.stages, &error);
    if (status != SS_OK) {
        batch_fail(batch, named.name, status, &error);
        return;
    }
    outputs_write(STAGES.formats, write_stages, &named);
    ss_stages_free(named.stages);
}

const Command STAGES = {
    .name = "stages",
    .purpose = "one direction's tree, faces and routes, to study or draw",
    .usage = {"stages -e E --direction DEG [options] [FILE]"},
    .about = "Shows the construction for the direction interval centred on DEG, step by step: the "
             "rectilinear tree, the histograms, the tame and thin faces, and the routes. The SVG "
             "has a panel for each.",
    .examples = "  steiner-span stages -e 0.2 --direction 73 points.txt -o stages.svg\n",
    .options = POINT_OPTIONS | BIT(OPTION_DIRECTION),
    .required = BIT(OPTION_DIRECTION),
    .formats = BIT(SS_JSON) | BIT(SS_SVG),
    .format = SS_JSON,
    .visit = show_stages,
};
