/* Reading points: telling the format, and choosing among instances. */
#include "base/attributes.h"
#include "io/read/formats.h"

/* The numbers in markup could pass for a table. */
static ss_status refuse_markup(const Reader *reader) {
    Text head = reader->head;
    TextLine line;
    if (!text_content(&head, &line)) return SS_OK;
    if (slice_starts(line.slice, "<!DOCTYPE html") || slice_starts(line.slice, "<html"))
        return REFUSE(reader, line.number, "this is a web page; download the raw file instead");
    if (slice_starts(line.slice, "<") && slice_among(slice_before(slice_word(&line.slice), ">"),
                                                     "<?xml <kml <gpx <svg <graphml <osm"))
        return REFUSE(reader, line.number,
                      "XML is not read; convert KML, GPX or GML with ogr2ogr -f GeoJSON");
    return SS_OK;
}

static ss_status read_as(Reader *reader, const InputFormat *format) {
    reader->input->format = format->name;
    if (reader->wanted.given && format->fixes_columns)
        reader_warn(reader, "--columns was ignored: the %s format fixes where x and y are",
                    format->name);
    return format->read(reader);
}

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
    const InputFormat *format = NULL;
    if (reader->options.format) TRY(format_named(reader->options.format, &format, reader->error));
    TRY(text_open(&reader->text, stream));
    TRY(wanted_parse(reader->options.columns, &reader->wanted, reader->error));
    TRY(text_head(&reader->text, &reader->head));
    if (!format) TRY(refuse_markup(reader));
    TRY(read_as(reader, format ? format : format_of(reader->head)));
    TRY(reader_end_instance(reader));
    /* Damage to gzip data shows only at its end, and a format may stop short of that. */
    for (TextLine line; text_line(&reader->text, &line);) continue;
    return check_choice(reader);
}

ss_status ss_read_points(FILE *stream, const ss_read_options *options, ss_input **input,
                         ss_error *error) {
    error_clear(error);
    *input = NULL;
    Reader reader = {.error = error, .input = NEW_ZEROED(ss_input, 1)};
    if (!reader.input) return error_close(error, SS_NO_MEMORY);
    if (options) reader.options = *options;
    ss_status status = text_close(&reader.text, read_instances(&reader, stream), error);
    ARRAY_FREE(reader.points);
    reader.input->instances = reader.instances.at;
    reader.input->instance_count = reader.instances.count;
    if (status == SS_OK)
        *input = reader.input;
    else
        ss_input_free(reader.input);
    return status;
}

void ss_input_free(ss_input *input) {
    if (!input) return;
    for (size_t i = 0; i < input->instance_count; i++) {
        free(input->instances[i].points);
        free(input->instances[i].title);
        attributes_free(&input->instances[i].attributes);
    }
    free(input->instances);
    free(input);
}
