#include "io/read/formats.h"

#include "io/read/foreign.h"

static const InputFormat FORMATS[] = {
    {.name = "table", .read = read_table, .read_graph = read_edge_table},
    {.name = "table-decimal-comma", .read = read_table_with_decimal_comma},
    {.name = "table-decimal-point", .read = read_table_with_decimal_point},
    {.name = "table-uncounted", .read = read_uncounted_table},
    {.name = "tsplib",
     .read = read_tsplib,
     .looks_like = looks_like_tsplib,
     .has_signature = true,
     .fixes_columns = true},
    {.name = "or-library",
     .read = read_or_library,
     .looks_like = looks_like_or_library,
     .fixes_columns = true},
    {.name = "steinlib",
     .read = read_steinlib,
     .looks_like = looks_like_steinlib,
     .has_signature = true,
     .fixes_columns = true},
    {.name = "triangle",
     .read = read_triangle,
     .looks_like = looks_like_triangle,
     .fixes_columns = true},
    {.name = "rbox", .read = read_rbox, .looks_like = looks_like_rbox, .fixes_columns = true},
    {.name = "json",
     .read = read_json,
     .read_graph = read_json_graph,
     .looks_like = looks_like_json,
     .has_signature = true},
    {.name = "geojson", .read = read_json, .read_graph = read_json_graph},
    {.name = "result", .read = read_json, .read_graph = read_json_graph},
    {.name = "table-headed", .read = read_headed_table},
    {.name = "list", .read = read_list, .looks_like = looks_like_list, .fixes_columns = true},
    {.name = "off",
     .read = read_off,
     .looks_like = looks_like_off,
     .has_signature = true,
     .fixes_columns = true},
    {.name = "edge-table",
     .read = read_edge_table,
     .read_graph = read_edge_table,
     .looks_like = looks_like_edge_table,
     .has_signature = true},
    {.name = "dot",
     .read = read_dot,
     .read_graph = read_dot,
     .looks_like = looks_like_dot,
     .has_signature = true},
    {.name = "gnuplot",
     .read = read_gnuplot,
     .read_graph = read_gnuplot,
     .looks_like = looks_like_gnuplot,
     .has_signature = true,
     .fixes_columns = true},
    {.name = "xml",
     .read = read_xml,
     .read_graph = read_xml,
     .looks_like = looks_like_xml,
     .has_signature = true},
};
enum { FORMAT_COUNT = sizeof FORMATS / sizeof *FORMATS };

const char *ss_input_format_name(size_t index) {
    return index < FORMAT_COUNT ? FORMATS[index].name : NULL;
}

static ss_status format_named(const char *name, const InputFormat **format, ss_error *error) {
    char known[sizeof error->message] = "";
    for (*format = FORMATS; *format < FORMATS + FORMAT_COUNT; ++*format) {
        if (slice_is(slice_of(name), (*format)->name)) return SS_OK;
        list_append(known, sizeof known, (*format)->name);
    }
    return FAIL(error, SS_BAD_OPTION, "there is no input format '%s'; the formats are %s",
                SHOWN(slice_of(name)), known);
}

static const InputFormat *last_that_fits(Text head, bool has_signature) {
    for (size_t i = FORMAT_COUNT; i-- > 0;)
        if (FORMATS[i].looks_like && FORMATS[i].has_signature == has_signature &&
            FORMATS[i].looks_like(head))
            return &FORMATS[i];
    return NULL;
}

static const InputFormat *format_of(Text head) {
    const InputFormat *format = last_that_fits(head, true);
    if (!format) format = last_that_fits(head, false);
    return format ? format : &FORMATS[0];
}

ss_status reader_open(Reader *reader, FILE *stream, const InputFormat **format) {
    const ss_read_options *options = &reader->options;
    *format = NULL;
    if (options->format) TRY(format_named(options->format, format, reader->error));
    if ((unsigned)options->space > SS_WGS84)
        return FAIL(reader->error, SS_BAD_OPTION, "there is no space %d", (int)options->space);
    TRY(text_open(&reader->text, stream, options->path));
    TRY(wanted_parse(options->columns, options->space, &reader->wanted, reader->error));
    TRY(text_head(&reader->text, &reader->head));
    enter_viewer_page(reader);
    if (!*format) {
        TRY(refuse_foreign(reader));
        *format = format_of(reader->head);
    }
    reader->format = (*format)->name;
    if (reader->wanted.given && (*format)->fixes_columns)
        WARN(reader, "--columns was ignored: the %s format fixes where x and y are",
             reader->format);
    return SS_OK;
}

ss_status reader_close(Reader *reader, ss_status status, ss_error *error) {
    /* Damage to gzip data shows only at its end, and a format may stop short of that. */
    while (status == SS_OK && text_fill(&reader->text, 1)) reader->text.at = reader->text.end;
    vertices_free(&reader->vertices);
    ARRAY_FREE(reader->graph.by_index);
    ARRAY_FREE(reader->graph.by_name);
    error_clear(error);
    if (error && status != SS_OK) *error = *reader->error;
    return text_close(&reader->text, status, error);
}
