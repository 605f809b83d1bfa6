/* The formats that hold points, and perhaps a graph on them. To add one:
 *
 * 1. Write its two functions in a file of their own, and declare them here; benchmarks/off.c is a
 *    short model. `looks_like` judges a copy of the head of the text. `read` consumes reader->text,
 *    gives each vertex to reader_add and each edge to reader_add_edge, and leaves the last instance
 *    open.
 * 2. Add a row at the end of the table in formats.c. --input-format and its help follow from it.
 * 3. Describe it in docs/input.md, name it in the man page and the completions, and put a sample in
 *    tests/io/read/corpus, from where the tests and the fuzzer take it. */
#ifndef IO_READ_FORMATS_H
#define IO_READ_FORMATS_H

#include "io/read/common/reader.h"

typedef struct {
    const char *name;
    ss_status (*read)(Reader *reader);
    ss_status (*read_graph)(Reader *reader); /* NULL if the format has no edges */
    bool (*looks_like)(Text head); /* NULL for a format that is read only when it is named */
    bool has_signature;            /* looks_like goes by keywords or signs, not by mere numbers */
    bool fixes_columns;            /* --columns means nothing to it */
} InputFormat;

/* Opens the text of a reader that has only its options and `error`, and tells the format. Where
 * several fit, one with a signature is preferred, and then the later row. What looks like nothing
 * else is a table. */
ss_status reader_open(Reader *reader, FILE *stream, const InputFormat **format);
/* Releases all but the instances and the result, and returns as a public function does. */
ss_status reader_close(Reader *reader, ss_status status, ss_error *error);

ss_status read_table(Reader *reader);
ss_status read_table_with_decimal_comma(Reader *reader);
ss_status read_table_with_decimal_point(Reader *reader);
ss_status read_uncounted_table(Reader *reader);
ss_status read_headed_table(Reader *reader);

bool looks_like_tsplib(Text head);
ss_status read_tsplib(Reader *reader);

bool looks_like_or_library(Text head);
ss_status read_or_library(Reader *reader);

bool looks_like_steinlib(Text head);
ss_status read_steinlib(Reader *reader);

bool looks_like_triangle(Text head);
ss_status read_triangle(Reader *reader);

bool looks_like_rbox(Text head);
ss_status read_rbox(Reader *reader);

bool looks_like_off(Text head);
ss_status read_off(Reader *reader);

/* GeoJSON and results too, which can only be told apart as they are read. */
bool looks_like_json(Text head);
ss_status read_json(Reader *reader);
ss_status read_json_graph(Reader *reader);

bool looks_like_list(Text head);
ss_status read_list(Reader *reader);

/* GraphML, Ipe, GPX, KML and OpenStreetMap, which the root element tells apart. */
bool looks_like_xml(Text head);
ss_status read_xml(Reader *reader);

bool looks_like_edge_table(Text head);
ss_status read_edge_table(Reader *reader);

bool looks_like_dot(Text head);
ss_status read_dot(Reader *reader);

bool looks_like_gnuplot(Text head);
ss_status read_gnuplot(Reader *reader);

#endif
