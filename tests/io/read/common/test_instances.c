/* What all formats make of labels, gaps, z and places. */
#include "io/read/reading.h"

#define IN_3D .options.space = SS_3D
#define ON_EARTH .options.space = SS_WGS84
#define SKIPPING .options.skip_incomplete = true
#define NAMES .labels = "Ash|Elm Row|007"

#define TSPLIB(type) "DIMENSION: 3\nEDGE_WEIGHT_TYPE: " type "\nNODE_COORD_SECTION\n"
#define IN_CRS(crs, positions)                                                                     \
    "{\"type\": \"MultiPoint\", \"coordinates\": " positions                                       \
    ", \"crs\": {\"type\": \"name\", \"properties\": {\"name\": \"" crs "\"}}}"
#define IN_UTM(points) "{\"crs\": \"EPSG:32632\", \"points\": [" points "]}"

static void points_keep_their_names(void **state) {
    (void)state;
    static const Accepted cases[] = {
        {"id,x,y,name\n1,1.5,-2,Ash\n2,3,4.25,Elm Row\n3,-0.5,60,007\n", NAMES},
        {"stop_id,x,y\nAsh,1.5,-2\nElm Row,3,4.25\n007,-0.5,60\n", NAMES},
        {"name,code,x,y\na,Ash,1.5,-2\nb,Elm Row,3,4.25\nc,007,-0.5,60\n", NAMES,
         .options.label = "code"},
        {"Ash,1.5,-2\nElm Row,3,4.25\n007,-0.5,60\n", NAMES},
        {"1.5 -2 Ash\n3 4.25 Elm Row\n-0.5 60 Oak\n", .labels = "Ash|Elm Row|Oak"},
        {"{\"Ash\": [1.5, -2], \"Elm Row\": [3, 4.25], \"007\": [-0.5, 60]}", NAMES},
        {"{\"name\": [\"Ash\", \"Elm Row\", \"007\"], \"x\": [1.5, 3, -0.5], \"y\": [-2, 4.25, "
         "60]}",
         NAMES},
        {"name,x,y\n\"a \"\"b\"\", c\",1.5,-2\nA–B,3,4.25\n=1+1,-0.5,60\n",
         .labels = "a \"b\", c|A–B|=1+1"},
        {"1 1.5 -2\n2 3 4.25\n3 -0.5 60\n", .labels = ""},
    };
    CHECK_ACCEPTED(cases);
    static const Refused faults[] = {
        {"name,x,y\na,1,2\n", 1, "the columns are name, x, y", {.label = "code"}},
        {"[{\"x\": 1, \"y\": 2}]", 0, "no point has such", {.label = "code"}},
    };
    CHECK_REFUSED(faults);
}

static void two_columns_under_other_names_are_x_and_y(void **state) {
    (void)state;
    static const Accepted cases[] = {
        {"row,col\n1.5,-2\n3,4.25\n-0.5,60\n", .warning = "'row' was taken for x"},
        {"id,PC1,PC2\n1,1.5,-2\n2,3,4.25\n3,-0.5,60\n", .warning = "'PC2' for y"},
    };
    CHECK_ACCEPTED(cases);
}

static void incomplete_points_are_counted_and_may_be_left_out(void **state) {
    (void)state;
    static const char *const files[] = {
        "name,x,y\nAsh,1.5,-2\nFir,,7\nElm Row,3,4.25\nYew,NA,NA\n007,-0.5,60\n",
        "id,x,y\n8,,\n9,,\nAsh,1.5,-2\nElm Row,3,4.25\n007,-0.5,60\n",
        "[{\"id\": \"Ash\", \"x\": 1.5, \"y\": -2}, {\"id\": \"Fir\", \"x\": null, \"y\": 7},\n"
        " {\"id\": \"Elm Row\", \"x\": 3, \"y\": 4.25}, {\"x\": 1},\n"
        " {\"id\": \"007\", \"x\": -0.5, \"y\": 60}]",
    };
    for (size_t i = 0; i < COUNT_OF(files); i++)
        check_accepted(&(Accepted){files[i], .warning = "left out 2 points", NAMES, SKIPPING}, 1);
    const Refused faults[] = {
        {files[0], 3, .message = "2 points that lack a coordinate, or leave them out with --skip"},
        {files[1], 2, .message = "--skip-incomplete"},
        {files[2], 1, .message = "2 points that lack"},
        {"x,y\n1,2\n3,4x\n5,6\n", 3, "not a number", SKIPPING},
    };
    CHECK_REFUSED(faults);
}

static void a_z_that_never_varies_is_dropped(void **state) {
    (void)state;
    static const Accepted cases[] = {
        {.text = "1.5 -2 7\n3 4.25 7\n-0.5 60 7\n"},
        {.text = "x,y,z\n1.5,-2,0\n3,4.25,0\n-0.5,60,0\n"},
        {.text = "[[1.5, -2, 0], [3, 4.25, 0], [-0.5, 60, 0]]"},
        {"OFF\n3 1 0\n1.5 -2 0\n3 4.25 0\n-0.5 60 0\n3 0 1 2\n", .format = "off"},
    };
    CHECK_ACCEPTED(cases);
}

static void each_format_gives_z_only_in_3d(void **state) {
    (void)state;
    static const char *const files[] = {
        "1.5 -2 7\n3 4.25 8\n-0.5 60 0.5\n",
        "z,y,x\n7,-2,1.5\n8,4.25,3\n0.5,60,-0.5\n",
        "1 1.5 -2 7\n2 3 4.25 8\n3 -0.5 60 0.5\n",
        TSPLIB("EUC_3D") "1 1.5 -2 7\n2 3 4.25 8\n3 -0.5 60 0.5\n",
        "33D32945 STP File\nSECTION Coordinates\nDDD 1 1.5 -2 7\nDDD 2 3 4.25 8\n"
        "DDD 3 -0.5 60 0.5\nEND\nEOF\n",
        "3 rbox 3 D3\n3\n1.5 -2 7\n3 4.25 8\n-0.5 60 0.5\n",
        "3 3 0 0\n1 1.5 -2 7\n2 3 4.25 8\n3 -0.5 60 0.5\n",
        "OFF 3 0 0\n1.5 -2 7\n3 4.25 8\n-0.5 60 0.5\n",
        "[[1.5, -2, 7], [3, 4.25, 8], [-0.5, 60, 0.5]]",
        "{\"x\": [1.5, 3, -0.5], \"y\": [-2, 4.25, 60], \"z\": [7, 8, 0.5]}",
        "{\"format\": \"steiner-span/2\", \"space\": \"3d\", \"input\": {\"points\": 3},\n"
        " \"vertices\": [[1.5, -2, 7], [3, 4.25, 8], [-0.5, 60, 0.5], [0, 0, 0]]}",
    };
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        check_accepted(&(Accepted){files[i], .z = "7 8 0.5", IN_3D}, 1);
        ss_input *input;
        ss_error error;
        read_bytes(files[i], strlen(files[i]), NULL, &input, &error);
        if (input || !strstr(error.message, "-d 3")) fail_msg("%s=> %s", files[i], error.message);
    }
    static const Refused faults[] = {
        {"1.5 -2\n3 4.25\n", 1, "leave out -d 3", IN_3D},
        {"[[1.5, -2], [3, 4.25]]", 1, "leave out -d 3", IN_3D},
        {"0 0 0\n1 0 0\n0 1 1\n2 2 2\n", 2, .message = "use -d 3"},
    };
    CHECK_REFUSED(faults);
}

static void degrees_are_warned_of_only_in_the_plane(void **state) {
    (void)state;
    static const Accepted cases[] = {
        {"lat,lon\n-2,1.5\n4.25,3\n60,-0.5\n", .warning = "on the ground; for that, use --geo"},
        {"lat,lon\n-2,1.5\n4.25,3\n60,-0.5\n", ON_EARTH},
        {"x,y,lat,lon\n7,7,-2,1.5\n8,8,4.25,3\n9,9,60,-0.5\n", ON_EARTH},
        {TSPLIB("GEO") "1 1.5 -2\n2 3 4.25\n3 -0.5 60\n", .warning = "--geo"},
        {"place,location\na,\"(1.5, -2)\"\nb,\"(3, 4.25)\"\nc,\"(-0.5, 60)\"\n",
         .warning = "if the latitude does, use --swap-axes"},
        {"-2 1.5\n4.25 3\n60 -0.5\n", ON_EARTH, .options.swap_axes = true},
        {"{\"elements\": [{\"type\": \"node\", \"id\": 1, \"lat\": -2, \"lon\": 1.5},\n"
         " {\"type\": \"way\", \"id\": 2, \"nodes\": [1, 3]},\n"
         " {\"type\": \"node\", \"id\": 3, \"lat\": 4.25, \"lon\": 3},\n"
         " {\"type\": \"way\", \"id\": 4, \"center\": {\"lat\": 60, \"lon\": -0.5}}]}",
         .warning = "1 of the geometries was skipped", .labels = "1|3|4", ON_EARTH},
        {"{\"crs\": \"epsg:4326\", \"x\": [1.5, 3, -0.5], \"y\": [-2, 4.25, 60]}",
         .warning = "--geo"},
        {IN_CRS("EPSG:32632", "[[500000, 0]]"), "500000 0", .crs = "EPSG:32632"},
    };
    CHECK_ACCEPTED(cases);
}

static void assert_places(const char *text, const ss_point *places, size_t count) {
    ss_input *input;
    ss_error error;
    if (read_bytes(text, strlen(text), &(ss_read_options){.space = SS_WGS84}, &input, &error))
        fail_msg("%s", error.message);
    assert_int_equal(input->instances->count, count);
    for (size_t i = 0; i < count; i++) {
        ss_point found = input->instances->points[i];
        assert_true(hypot(found.x - places[i].x, found.y - places[i].y) < 1e-9);
    }
    assert_null(input->instances->attributes.crs);
    ss_input_free(input);
}

static void places_are_converted_to_longitude_and_latitude(void **state) {
    (void)state;
    /* Zone 32 has its false origin on the equator at 9° east; Mercator's x is the equator's arc. */
    assert_places(IN_CRS("urn:ogc:def:crs:EPSG::32632", "[[500000, 0]]"), &(ss_point){9, 0}, 1);
    assert_places(IN_CRS("EPSG:3857", "[[-6378137, 0]]"), &(ss_point){-180 / M_PI, 0}, 1);
    assert_places(IN_CRS("EPSG:3857", "[[1, 0]]"), &(ss_point){180 / M_PI / 6378137, 0}, 1);
    assert_places(IN_UTM("{\"x\": 500000, \"y\": 0, \"lon\": 9, \"lat\": 0}"), &(ss_point){9, 0},
                  1);
    assert_places(IN_UTM("{\"lon\": 500000, \"lat\": 0}"), &(ss_point){9, 0}, 1);
    assert_places(TSPLIB("GEO") "1 10.30 -20.45\n2 -0.54 179.06\n3 90.00 0.00\n",
                  (ss_point[]){{-20.75, 10.5}, {179.1, -0.9}, {0, 90}}, 3);
}

static void what_is_no_place_is_refused_with_the_likely_cause(void **state) {
    (void)state;
    static const Refused faults[] = {
        {"35.7 139.7\n37.6 127\n", 1, "latitude first; if so, use --swap-axes", ON_EARTH},
        {"465000 5246000\n382000 5200000\n", 1, "projected", ON_EARTH},
        {"lat,lon\n47.3,8\n473,7\n45,3\n", 3, "473 is past 90: most other points", ON_EARTH},
        {IN_UTM("{\"x\": 500000, \"y\": 0}, {\"lon\": 9, \"lat\": 1}"), 0, "only some", ON_EARTH},
        {IN_CRS("EPSG:999999", "[[1, 2]]"), 0, "no conversion", ON_EARTH},
        {IN_CRS("+proj=merc", "[[1, 2]]"), 0, "name it by a code", ON_EARTH},
        {IN_CRS("EPSG:32632", "[[1e12, 0]]"), 1, "no place in the crs", ON_EARTH},
    };
    CHECK_REFUSED(faults);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(points_keep_their_names),
        cmocka_unit_test(two_columns_under_other_names_are_x_and_y),
        cmocka_unit_test(incomplete_points_are_counted_and_may_be_left_out),
        cmocka_unit_test(a_z_that_never_varies_is_dropped),
        cmocka_unit_test(each_format_gives_z_only_in_3d),
        cmocka_unit_test(degrees_are_warned_of_only_in_the_plane),
        cmocka_unit_test(places_are_converted_to_longitude_and_latitude),
        cmocka_unit_test(what_is_no_place_is_refused_with_the_likely_cause),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
