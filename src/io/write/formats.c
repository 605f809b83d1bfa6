#include "io/write/formats.h"

enum { MOST_EXTENSIONS = 3 };

static const struct {
    const char *name;
    WriteResult *write;
    const char *extensions[MOST_EXTENSIONS]; /* besides its name */
} FORMATS[SS_FORMAT_COUNT] = {
    [SS_JSON] = {.name = "json", .write = write_json},
    [SS_SUMMARY] = {.name = "summary", .write = write_summary, .extensions = {"jsonl", "ndjson"}},
    [SS_SVG] = {.name = "svg", .write = write_svg},
    [SS_GEOJSON] = {.name = "geojson", .write = write_geojson},
    [SS_GRAPHML] = {.name = "graphml", .write = write_graphml},
    [SS_DOT] = {.name = "dot", .write = write_dot, .extensions = {"gv"}},
    [SS_CSV] = {.name = "csv", .write = write_csv},
    [SS_GNUPLOT] = {.name = "gnuplot", .write = write_gnuplot, .extensions = {"gp", "gpi", "plt"}},
    [SS_IPE] = {.name = "ipe", .write = write_ipe},
    [SS_TABLE] = {.name = "table", .write = NULL},
    [SS_HTML] = {.name = "html", .write = write_html, .extensions = {"htm"}},
};

const char *ss_format_name(ss_format format) {
    return (unsigned)format < SS_FORMAT_COUNT ? FORMATS[format].name : NULL;
}

/* strcasecmp depends on the locale. */
static bool is_spelling(const char *text, const char *lower_case) {
    if (!lower_case) return false;
    while (*lower_case && (*text == *lower_case || *text == *lower_case - 'a' + 'A'))
        text++, lower_case++;
    return !*text && !*lower_case;
}

bool ss_format_of_extension(const char *extension, ss_format *format) {
    for (ss_format each = 0; each < SS_FORMAT_COUNT; each++) {
        bool named = is_spelling(extension, FORMATS[each].name);
        for (size_t i = 0; i < MOST_EXTENSIONS; i++)
            named |= is_spelling(extension, FORMATS[each].extensions[i]);
        if (!named) continue;
        *format = each;
        return true;
    }
    return false;
}

ss_status ss_write_result(const ss_result *result, const ss_origin *origin, ss_format format,
                          FILE *stream, ss_error *error) {
    if (!ss_format_name(format) || !FORMATS[format].write)
        return FAIL(error, SS_BAD_OPTION, "a result has no format %d", (int)format);
    ss_origin named = origin_named(origin);
    Writer writer;
    TRY(writer_start(&writer, stream, error));
    return writer_finish(&writer, FORMATS[format].write(&writer, result, &named), error);
}
