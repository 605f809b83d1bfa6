/* Reading points, and choosing among instances. */
#include "io/read/common/instance.h"
#include "io/read/formats.h"

static ss_status check_choice(Reader *reader) {
    const ss_read_options *options = &reader->options;
    size_t met = reader->instances_met;
    if (options->instance > met)
        return REFUSE(reader, 0, "--instance is %zu, but the input holds %zu instance%s",
                      options->instance, met, met == 1 ? "" : "s");
    if (met > 1 && !options->instance && !options->all_instances)
        return REFUSE(reader, 0,
                      "the input holds %zu instances; choose one with --instance K, from 1 to %zu, "
                      "or run them all with -f summary",
                      met, met);
    if (met == 1) reader->instances.at[0].number = 0;
    return SS_OK;
}

static ss_status read_instances(Reader *reader, FILE *stream) {
    const InputFormat *format;
    TRY(reader_open(reader, stream, &format));
    TRY(format->read(reader));
    TRY(reader_end_instance(reader));
    return check_choice(reader);
}

ss_status ss_read_points(FILE *stream, const ss_read_options *options, ss_input **input,
                         ss_error *error) {
    error_clear(error);
    *input = NULL;
    ss_input *read = NEW_ZEROED(ss_input, 1);
    if (!read) return error_close(error, SS_NO_MEMORY);
    ss_error failure = {0};
    Reader reader = {.error = &failure};
    if (options) reader.options = *options;
    ss_status status = reader_close(&reader, read_instances(&reader, stream), error);
    *read = (ss_input){.format = reader.format,
                       .instances = reader.instances.at,
                       .instance_count = reader.instances.count,
                       .warning_count = reader.warnings.count};
    memcpy(read->warnings, reader.warnings.texts, reader.warnings.count * sizeof *read->warnings);
    if (status == SS_OK)
        *input = read;
    else
        ss_input_free(read);
    return status;
}

void ss_input_free(ss_input *input) {
    if (!input) return;
    for (size_t i = 0; i < input->instance_count; i++) instance_free(&input->instances[i]);
    free(input->instances);
    free(input);
}
