/* Points in JSON and GeoJSON. */
#include "io/read/reading.h"

#define PAIRS "[[1.5, -2], [3, 4.25], [-0.5, 60]]"
#define OBJECTS                                                                                    \
    "[{\"i\": 0, \"x\": 1.5, \"y\": -2}, {\"Y\": 4.25, \"X\": 3}, {\"x\": -0.5, \"y\": 60}]"
#define POINT(position) "{\"type\": \"Point\", \"coordinates\": [" position "]}"
#define FEATURE(geometry)                                                                          \
    "{\"type\": \"Feature\", \"properties\": {\"x\": 7, \"y\": 8}, \"geometry\": " geometry "}"
#define COLLECTION(features) "{\"type\": \"FeatureCollection\", \"features\": [" features "]}"
#define MULTIPOINT "{\"coordinates\": " PAIRS ", \"type\": \"MultiPoint\"}"
#define POLYGON "{\"coordinates\": [[[0, 0], [1, 0], [0, 1], [0, 0]]], \"type\": \"Polygon\"}"

static void lists_and_objects(void **state) {
    (void)state;
    static const Accepted cases[] = {
        {PAIRS, .format = "json"},
        {OBJECTS},
        {"[[\"a\", 1.5, -2], [\"b\", \"3\", \"4.25\"], [-0.5, 60, \"c\"]]"},
        {"[{\"lat\": -2, \"lng\": 1.5}, {\"lat\": 4.25, \"lng\": 3}, {\"lat\": 60, \"lng\": -0.5}]",
         .warning = "degrees"},
        {"[{\"pos\": [1.5, -2]}, {\"location\": {\"y\": 4.25, \"x\": 3}}, {\"coordinates\": [-0.5, "
         "60]}]"},
        {"[{\"x\": 1.5, \"y\": -2, \"z\": 0, \"near\": [[7, 8]]}, {\"x\": 3, \"y\": 4.25, \"z\": "
         "0}, [-0.5, 60]]"},
        {"{\"x\": 1.5, \"y\": -2}\n{\"x\": 3, \"y\": 4.25}\n{\"\\u0078\": -0.5, \"y\": 60}\n"},
        {"{\"points\": " OBJECTS
         ", \"type\": \"Instance\", \"name\": \"caf\\u00e9\", \"meta\": {}}",
         .title = "café"},
        {"{\"instance_uid\": \"u\", \"num_points\": 3, \"points_y\": [-2, 4.25, 60], \"points_x\": "
         "[1.5, 3, -0.5], "
         "\"region_boundary\": [0, 1, 2], \"additional_constraints\": [[0, 1]]}",
         .title = "u"},
        {"{\"links\": [[0, 1]], \"other\": [[7, 8]], \"x\": 0, \"y\": 0, \"nodes\": " PAIRS "}"},
        {"{\"x\": {\"0\": 1.5, \"1\": 3, \"2\": -0.5}, \"y\": {\"0\": -2, \"1\": 4.25, \"2\": "
         "60}}"},
        {"{\"columns\": [\"y\", \"w\", \"x\"], \"index\": [0, 1, 2], \"data\": [[-2, 0, 1.5], "
         "[4.25, 0, 3], [60, 0, -0.5]]}"},
        {"{\"ash\": [1.5, -2], \"elm\": [3, 4.25], \"oak\": {\"x\": -0.5, \"y\": 60}}"},
        {"{\"a\": [1.5, -2], \"x\": [3, 4.25], \"n\": [-0.5, 60]}"},
        {"{\"masts\": " PAIRS "}"},
        {"{\"depot\": [7, 8], \"customers\": " OBJECTS "}", .warning = "\"customers\" alone"},
        {"{\"note\": \"\\ud800 \\\" ]\", \"data\": {\"points\": " PAIRS "}}"},
        {"[[-2, 7, 1.5], [4.25, 8, 3], [60, 9, -0.5]]", .options.columns = "3,1"},
        {"[{\"u\": 1.5, \"v\": -2, \"x\": 0}, {\"u\": 3, \"v\": 4.25}, {\"u\": -0.5, \"v\": 60}]",
         .options.columns = "u,v"},
        {"{\"x\": 7, \"y\": 8, \"stops\": " PAIRS "}", "7 8", "single point"},
        {"[[[7, 8]], " PAIRS "]", .options.instance = 2},
        {"[[7, 8]]\n" PAIRS "\n", .options.instance = 2},
        {"[{\"points\": [[7, 8]]}, {\"name\": \"b\", \"points\": " PAIRS "}]", .title = "b",
         .options.instance = 2},
    };
    CHECK_ACCEPTED(cases);
}

static void what_programs_print_is_accepted(void **state) {
    (void)state;
    static const Accepted cases[] = {
        {"[(1.5, -2), (3, 4.25), (-.5, 60.)]"},
        {"((1.5, -2), (3, 4.25), (-0.5, 60))"},
        {"[(np.float64(1.5), np.int64(-2)), (3, 4.25), (-0.5, 60)]"},
        {"[{'x': 1.5, 'y': -2, 'ok': True}, {x: 3, y: 4.25}, {'x': -0.5, 'y': 60, 'w': None}]"},
        {"const points = " PAIRS ";"},
        {"array([[ 1.5 , -2.  ],\n       [ 3.  ,  4.25],\n       [-0.5 , 60.  ]])"},
        {"{0: (1.5, -2), 1: (3, 4.25), 2: (-0.5, 60)}"},
        {"// masts\n[[1.5, -2], /* 7, 8 */ [3, 4.25], [-0.5, 60,],];"},
        {"```json\n" PAIRS "\n```\n"},
    };
    CHECK_ACCEPTED(cases);
}

static void faults_name_their_line(void **state) {
    (void)state;
    static const Refused faults[] = {
        {"[[1, 2],\n[3, ", 2, "cut short"},
        {"[[1, 2]\n[3, 4]]", 2, "expected ',' or ']'"},
        {"[[1, 2],\n[3, 4x]]", 2, "'4x]]'"},
        {"[[1, 2]]\nmore", 2, "bad JSON"},
        {"{\"x\": 1,\n\"y: 2}\n", 2, "not closed"},
        {"[[1, 2],\n[3]]", 2, "lacks"},
        {"[[1, 2],\n[3, null]]", 2, "lacks"},
        {"[[1, 2],\n[null, 3, 4]]", 2, "lacks"},
        {"[[1, 2],\nnull]", 2, "lacks"},
        {"{\"points\": [[1, 2],\nnull]}", 2, "no point"},
        {"{\"points\": [[1, 2],\n[1e999, 2]]}", 2, "infinite"},
        {"[[1, 2],\n[NaN, 2]]", 2, "NaN"},
        {"[[1, 2, 3]]", 1, "--columns"},
        {"[[1, 2]]", 1, "by number", {.columns = "y,x"}},
        {"[{\"x\": 1, \"y\": 2}]", 1, "by name", {.columns = "2,1"}},
        {"[{\"x\": 1, \"y\": 2},\n{\"x\": 3}]", 2, "lacks"},
        {"[{\"x\": 1, \"y\": 2},\n{\"x\": 3, \"y\": \"n/a\"}]", 2, "y is not a number"},
        {"[{\"x\": 1, \"y\": 2, \"z\": 3},\n{\"x\": 3, \"y\": 4, \"z\": 5}]", 2, "3-dimensional"},
        {"[{\"coordinates\": [1, 2, 3]},\n{\"coordinates\": [1, 2, 4]}]", 2, "3-dimensional"},
        {"[{\"x\": 1, \"y\": 2, \"x\": 3}]", 1, "two keys"},
        {"{\"x\": [1, 2], \"y\": [3]}", 1, "2 values of x, but 1 of y"},
        {"{\"x\": [1], \"y\": [3],\n\"num_points\": 2}", 2, "num_points"},
        {"{\"a\": [1, 2],\n\"b\": [3, null], \"c\": [5, 6]}", 2, "lacks"},
        {"{\"red\": [[1, 2]], \"blue\": [[3, 4]]}", 1, "both \"red\" and \"blue\""},
        {"[[[1, 2]], [[3, 4]]]", 0, "--instance"},
        {"{\"colour\": \"red\"}", 1, "no points"},
        {"[]", 0, "no points"},
    };
    CHECK_REFUSED(faults);
}

static void geojson(void **state) {
    (void)state;
    static const Accepted cases[] = {
        {COLLECTION(FEATURE(POINT("1.5, -2, 99")) "," FEATURE(POINT("3, 4.25")) "," FEATURE(
             POINT("-0.5, 60"))),
         .warning = "degrees", .format = "geojson"},
        {MULTIPOINT, .warning = "degrees"},
        {FEATURE(MULTIPOINT), .warning = "degrees"},
        {"\x1E" FEATURE(POINT("7, 8")) "\n\x1E" FEATURE(MULTIPOINT) "\n", "7 8 " USUAL, "degrees"},
        {"{\"geometries\": [" POLYGON "," MULTIPOINT "], \"type\": \"GeometryCollection\"}",
         .warning = "1 of the geometries"},
        {COLLECTION(FEATURE("null") "," FEATURE(POINT("")) "," FEATURE(MULTIPOINT) "," FEATURE(
             "{\"coordinates\": " PAIRS ", \"type\": \"LineString\"}")),
         .warning = "3 of the geometries"},
        {COLLECTION(FEATURE(POINT("500000, 4100000"))), .points = "500000 4100000"},
        {"{\"features\": [{\"attributes\": {\"id\": 1}, \"geometry\": {\"x\": 7, \"y\": 8}}]}",
         .points = "7 8"},
    };
    static const Refused faults[] = {
        {COLLECTION(FEATURE(POLYGON)), 0, "only other geometries"},
        {COLLECTION(""), 0, "no points"},
        {COLLECTION(FEATURE(POINT("1, 2")) ",\n" FEATURE(POINT("1"))), 2, "lacks"},
        {POINT("null, 2, 3"), 1, "missing"},
        {"{\"type\": \"Topology\", \"arcs\": [[[1, 2]]]}", 1, "TopoJSON"},
    };
    CHECK_ACCEPTED(cases);
    CHECK_REFUSED(faults);
}

static void a_result_gives_its_input_points(void **state) {
    (void)state;
    static const Accepted cases[] = {
        {"{\"edges\": [[0, 1]], \"format\": \"steiner-span/1\", \"input\": {\"points\": 3}, "
         "\"source\": 0, "
         "\"vertices\": [[1.5, -2], [3, 4.25], [-0.5, 60], [7, 8]]}",
         .format = "result"},
        {"{\"vertices\": [[1.5, -2], [3, 4.25], [-0.5, 60], [7, 8]], \"input\": {\"points\": 3}, "
         "\"format\": \"steiner-span/1\"}"},
    };
    static const Refused faults[] = {
        {"{\"format\": \"steiner-span/3\", \"vertices\": " PAIRS "}", 1, "\"steiner-span/3\""},
        {"{\"format\": \"steiner-span/1\", \"input\": {\"points\": 3}}", 1, "summary"},
        {"{\"format\": \"steiner-span/1\", \"input\": {\"points\": 4}, \"vertices\": " PAIRS "}", 1,
         "input.points"},
    };
    CHECK_ACCEPTED(cases);
    CHECK_REFUSED(faults);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lists_and_objects),
        cmocka_unit_test(what_programs_print_is_accepted),
        cmocka_unit_test(faults_name_their_line),
        cmocka_unit_test(geojson),
        cmocka_unit_test(a_result_gives_its_input_points),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
