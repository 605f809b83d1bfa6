/* The formats of a result. To add one, write its file in data/ or pictures/, and give it a row in
 * formats.c. */
#ifndef IO_WRITE_FORMATS_H
#define IO_WRITE_FORMATS_H

#include "io/write/text/escape.h"
#include "io/write/vertices.h"

/* `origin` and its name are not NULL. Whatever must be allocated is allocated first, so that a
 * failure writes nothing. */
typedef ss_status WriteResult(Writer *writer, const ss_result *result, const ss_origin *origin);

WriteResult write_json, write_summary, write_svg, write_geojson, write_graphml, write_dot,
    write_csv, write_gnuplot, write_ipe, write_html;

/* write_json, with `preamble` first: after all that can fail, so that a failure writes nothing. */
ss_status write_json_after(Writer *writer, const char *preamble, const ss_result *result,
                           const ss_origin *origin);

/* A copy that has a name, if only an empty one. `origin` may be NULL. */
static inline ss_origin origin_named(const ss_origin *origin) {
    ss_origin named = origin ? *origin : (ss_origin){0};
    if (!named.name) named.name = "";
    return named;
}

#endif
