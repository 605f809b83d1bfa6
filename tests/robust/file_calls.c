/* The calls that read, generate and write. */
#include "calls.h"

#include <string.h>
#include <zlib.h>

typedef struct {
    const char *name, *text;
    ss_status expected;
} Sample;

static const Sample POINT_FILES[] = {
    {"plain", "0 0\n1 0\n0 1\n2 2\n3 1\n5 5\n", SS_OK},
    {"spreadsheet", "Wells\nname;Lat;Lon\n\"a;b\";1,5;2,5\nc;3,25;4\n", SS_OK},
    {"counted", "3\n1 0.5 0\n2 1 0\n3 0 1\n", SS_OK},
    {"code page", "caf\xe9,x,y\n\xe9,1,2\nb,3,4\n", SS_OK},
    {"tsplib",
     "NAME: t\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 0 0\n2 1 1\nEOF\n",
     SS_OK},
    {"or-library", "2\n2\n0 0\n1 1\n3\n0 0\n1 1\n2 0\n", SS_OK},
    {"steinlib",
     "33D32945 STP File, STP Format Version 1.0\nSECTION Comment\nName \"s\"\nEND\n"
     "SECTION Terminals\nTerminals 2\nT 1\nT 3\nEND\n"
     "SECTION Coordinates\nDD 1 0 0\nDD 2 1 1\nDD 3 2 0\nEND\nEOF\n",
     SS_OK},
    {"triangle", "3 2 0 0\n1 0 0\n2 1 0\n3 0 1\n", SS_OK},
    {"rbox", "2 rbox 2 D2\n2\n0.1 0.2\n0.3 0.4\n", SS_OK},
    {"json pairs", "[[0,0],[1,0],[0,1]]", SS_OK},
    {"json columns", "{\"name\":\"a\\u00e9\",\"points_x\":[0,1],\"points_y\":[2,3]}", SS_OK},
    {"geojson",
     "{\"type\":\"FeatureCollection\",\"features\":[{\"type\":\"Feature\","
     "\"geometry\":{\"type\":\"MultiPoint\",\"coordinates\":[[0,0],[1,2]]}}]}",
     SS_OK},
    {"labels", "id,name,x,y,z\n7,\"a \"\"b\"\"\",0,0,1\n8,\xC3\xA9,1,2,1\n", SS_OK},
    {"list", "SRID=3857;MULTIPOINT (0 0, 1 2)", SS_OK},
    {"gpx", "<gpx><wpt lat='1' lon='2'><name>a</name></wpt></gpx>", SS_OK},
    {"bad row", "x,y\n0,0\n1,0\n2,two\n", SS_BAD_INPUT},
    {"cut json", "{\"points\":[[0,0],[1,", SS_BAD_INPUT},
};

static const Sample GRAPH_FILES[] = {
    {"graphml",
     "<graphml><key id='x'><default>0</default></key><key id='y'/><graph>"
     "<node id='a'><data key='y'>1</data></node><node id='(2, 3)'/>"
     "<edge source='a' target='(2, 3)'/></graph></graphml>",
     SS_OK},
    {"node-link",
     "{\"nodes\":[{\"id\":\"a\",\"pos\":[0,1]},{\"id\":[2,3]}],"
     "\"links\":[{\"source\":\"a\",\"target\":[2,3]}]}",
     SS_OK},
    {"dot", "graph { epsilon=1 a [pos=\"0,1\"] b [pos=\"2,3\"] a -- b }", SS_OK},
    {"lines", "x1,y1,x2,y2\n0,0,1,1\n1,1,2,0\n", SS_OK},
    {"our table",
     "source,target,x1,y1,x2,y2,source_kind,target_kind,source_label,target_label\n"
     "0,1,0,0,1,1,input,input,a,b\n",
     SS_OK},
};

static FILE *open_text(const Call *call) {
    FILE *stream = fmemopen((void *)call->text, call->size, "r");
    if (!stream) abort();
    return stream;
}

static void dump_input(const ss_input *input, FILE *out) {
    fprintf(out, "%s\n", input->format);
    for (size_t i = 0; i < input->warning_count; i++) fprintf(out, "%s\n", input->warnings[i]);
    for (size_t i = 0; i < input->instance_count; i++) {
        const ss_instance *instance = &input->instances[i];
        fprintf(out, "%zu %s\n", instance->number, instance->title ? instance->title : "");
        fwrite(instance->points, sizeof *instance->points, instance->count, out);
    }
}

static ss_status read_points(const Call *call, FILE *out, ss_error *error) {
    FILE *stream = open_text(call);
    ss_input *input;
    ss_status status =
        ss_read_points(stream, &(ss_read_options){.all_instances = true}, &input, error);
    fclose(stream);
    if (input) dump_input(input, out);
    ss_input_free(input);
    return status;
}

static ss_status read_result(const Call *call, FILE *out, ss_error *error) {
    FILE *stream = open_text(call);
    ss_result *result;
    ss_status status = ss_read_result(stream, &result, error);
    fclose(stream);
    return dump_and_free(status, result, out);
}

static ss_status read_graph(const Call *call, FILE *out, ss_error *error) {
    FILE *stream = open_text(call);
    ss_result *result;
    ss_status status = ss_read_graph(stream, NULL, &result, NULL, error);
    fclose(stream);
    return dump_and_free(status, result, out);
}

static ss_status read_edges(const Call *call, FILE *out, ss_error *error) {
    FILE *stream = open_text(call);
    ss_edge *edges;
    size_t count;
    ss_status status = ss_read_edges(stream, call->count, &edges, &count, error);
    fclose(stream);
    if (status != SS_OK) return status;
    fwrite(edges, sizeof *edges, count, out);
    free(edges);
    return SS_OK;
}

static ss_status write_result(const Call *call, FILE *out, ss_error *error) {
    ss_result *result;
    ss_status status = ss_build(call->points, call->count, &call->options, &result, error);
    if (status == SS_OK)
        status =
            ss_write_result(result, &(ss_origin){.name = "a <name>"}, call->format, out, error);
    ss_result_free(result);
    return status;
}

static ss_status write_comparison(const Call *call, FILE *out, ss_error *error) {
    const ss_trial trials[] = {
        {.epsilon = 0.1, .point_count = 4, .stats = {.mst_weight = 1, .weight = 2, .lightness = 2}},
        {.epsilon = 0.2,
         .point_count = 4,
         .stats = {.mst_weight = 1, .weight = 1, .lightness = 1}}};
    return ss_write_comparison(trials, 2, call->format, out, error);
}

static ss_status write_failure(const Call *call, FILE *out, ss_error *error) {
    return ss_write_failure(call->name, NULL, out, error);
}

static ss_status generate(const Call *call, FILE *out, ss_error *error) {
    enum { COUNT = 20 };
    ss_point points[COUNT];
    ss_status status = ss_generate(call->text, COUNT, 1, points, error);
    if (status == SS_OK) fwrite(points, sizeof points, 1, out);
    return status;
}

static ss_status generate_grids(const Call *call, FILE *out, ss_error *error) {
    ss_grids *grids;
    ss_status status = ss_lower_bound_grids(call->options.epsilon / 20, 3, 1, &grids, error);
    if (status == SS_OK)
        status = ss_write_points(grids->coordinates, grids->count, 3, SS_CSV, out, error);
    ss_grids_free(grids);
    return status;
}

static void check_text(CallCheck check, CallBody run, Sample sample, size_t size) {
    Call call = plain_call();
    call.text = sample.text;
    call.size = size;
    call.expected = sample.expected;
    call.count = 4; /* the vertices, for an edge list */
    check_call(check, call, run, "read %s", sample.name);
}

static size_t gzip(const char *text, char *packed, size_t room) {
    z_stream zlib = {.next_in = (Bytef *)text,
                     .avail_in = (uInt)strlen(text),
                     .next_out = (Bytef *)packed,
                     .avail_out = (uInt)room};
    assert_int_equal(deflateInit2(&zlib, 1, Z_DEFLATED, MAX_WBITS + 16, 1, Z_DEFAULT_STRATEGY),
                     Z_OK);
    assert_int_equal(deflate(&zlib, Z_FINISH), Z_STREAM_END);
    deflateEnd(&zlib);
    return zlib.total_out;
}

static void each_input(CallCheck check) {
    for (size_t i = 0; i < sizeof POINT_FILES / sizeof *POINT_FILES; i++)
        check_text(check, read_points, POINT_FILES[i], strlen(POINT_FILES[i].text));
    for (size_t i = 0; i < sizeof GRAPH_FILES / sizeof *GRAPH_FILES; i++)
        check_text(check, read_graph, GRAPH_FILES[i], strlen(GRAPH_FILES[i].text));

    char packed[256];
    size_t size = gzip(POINT_FILES[0].text, packed, sizeof packed);
    check_text(check, read_points, (Sample){"gzip", packed, SS_OK}, size);
    static const char wide[] = "\xff\xfe\x31\0 \0\x32\0\n\0\x33\0 \0\x34\0\n\0";
    check_text(check, read_points, (Sample){"UTF-16", wide, SS_OK}, sizeof wide - 1);
    const char *edges = "0,1\n1,2\n2,1\n2,3\n0,3\n0,2\n";
    check_text(check, read_edges, (Sample){"edges", edges, SS_OK}, strlen(edges));
}

static void each_output(CallCheck check) {
    Call call = plain_call();
    call.options.method = SS_GREEDY;
    call.points = (ss_point[]){{0, 0}, {1, 0}, {0, 1}, {2, 3}};
    call.count = 4;
    for (call.format = 0; call.format < SS_FORMAT_COUNT; call.format++)
        if (call.format != SS_TABLE)
            check_call(check, call, write_result, "write %s", ss_format_name(call.format));

    call.format = SS_JSON;
    call.run = write_result;
    Outcome stored = call_run(&call);
    check_text(check, read_result, (Sample){"a result", stored.bytes, SS_OK}, stored.size);
    check_text(check, read_points, (Sample){"a result's points", stored.bytes, SS_OK}, stored.size);
    free(stored.bytes);
}

static void each_report(CallCheck check) {
    Call call = plain_call();
    check_call(check, call, write_failure, "write a failure");
    const ss_format formats[] = {SS_TABLE, SS_CSV, SS_SVG};
    for (size_t i = 0; i < sizeof formats / sizeof *formats; i++) {
        call.format = formats[i];
        check_call(check, call, write_comparison, "compare as %s", ss_format_name(call.format));
    }
}

static void each_generator(CallCheck check) {
    Call call = plain_call();
    for (size_t i = 0; (call.text = ss_generator_name(i)); i++)
        check_call(check, call, generate, "generate %s", call.text);
    check_call(check, call, generate_grids, "generate the grids");
}

void for_each_file_call(CallCheck check) {
    each_generator(check);
    each_report(check);
    each_input(check);
    each_output(check);
}
