#include "io/write/formats.h"

static const struct {
    const char *name;
    WriteResult *write;
} FORMATS[SS_FORMAT_COUNT] = {
    [SS_JSON] = {"json", write_json},
    [SS_SUMMARY] = {"summary", write_summary},
    [SS_SVG] = {"svg", write_svg},
    [SS_GEOJSON] = {"geojson", write_geojson},
    [SS_GRAPHML] = {"graphml", write_graphml},
    [SS_DOT] = {"dot", write_dot},
    [SS_CSV] = {"csv", write_csv},
    [SS_GNUPLOT] = {"gnuplot", write_gnuplot},
    [SS_IPE] = {"ipe", write_ipe},
    [SS_TABLE] = {"table", NULL},
    [SS_HTML] = {"html", write_html},
};

const char *ss_format_name(ss_format format) {
    return (unsigned)format < SS_FORMAT_COUNT ? FORMATS[format].name : NULL;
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
