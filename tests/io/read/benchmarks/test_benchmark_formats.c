/* TSPLIB, OR-Library, SteinLib, Triangle and rbox, and files of several instances. */
#include "io/read/reading.h"

#define NODES "1 1.5 -2\n2 3 4.25\n3 -0.5 60\n"
#define ROWS "1.5 -2\n3 4.25\n-0.5 60\n"
#define TSP "NAME : three\nDIMENSION : 3\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n"
#define STP "33D32945 STP File, STP Format Version 1.0\n"
#define PLACES "SECTION Coordinates\nDD 1 1.5 -2\nDD 2 3 4.25\nDD 3 -0.5 60\nEND\n"

static void tsplib(void **state) {
    (void)state;
    static const Accepted cases[] = {
        {TSP NODES "EOF\n", .format = "tsplib", .title = "three"},
        {TSP NODES "-1\nEOF\nbest tour: 7\n1 2 3\n"},
        {TSP ROWS},
        {TSP "1 1,5 -2\n2 3 4,25\n3 -0,5 60\n"},
        {TSP "1 1.5 -2 7\n2 3 4.25 8\n3 -0.5 60 9\n", .warning = "after y"},
        {"name\tset#3\ndimension=3\nnode_coord_section:\n" NODES, .title = "set#3"},
        {"COMMENT: no DIMENSION\nFIXED_EDGES_SECTION\n1 2\n-1\nNODE_COORD_SECTION\n" NODES},
        {TSP NODES "DEMAND_SECTION\n1 0\n2 5\n3 7\nDEPOT_SECTION\n1\n-1\nEOF\n"},
        {TSP NODES "DISPLAY_DATA_SECTION\n1 0 0\n2 0 1\n3 1 0\n"},
        {"DISPLAY_DATA_SECTION\n1 0 0\n2 0 1\n3 1 0\n" TSP NODES},
        {"EDGE_WEIGHT_SECTION\n1 2 3\nDISPLAY_DATA_SECTION\n" NODES, .warning = "display"},
        {"EDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n" NODES, .warning = "degrees"},
        {TSP NODES, .warning = "--columns was ignored", .options.columns = "1,2"},
        {"NAME: one\nNODE_COORD_SECTION\n1 7 8\n" TSP NODES, .title = "three",
         .options.instance = 2},
    };
    static const Refused faults[] = {
        {TSP "1 1 2\n2 3 4\nEOF\n", 2, "DIMENSION is 3, but there are 2"},
        {TSP NODES "4 7 8\n", 2, "DIMENSION is 3, but there are 4"},
        {TSP "1 1 2\n2 3\n3 5 6\n", 6, "lacks its y"},
        {TSP "1 2\n2 3 4\n3 5 6\n", 6, "as the first node"},
        {TSP "1 1 2\n2 3 nan\n3 5 6\n", 6, "NaN"},
        {"NODE_COORD_SECTION\n1 1 2\nl2 3 4\n3 5 6\n", 3, "'l2 3 4'"},
        {"EDGE_WEIGHT_TYPE: EUC_3D\nNODE_COORD_SECTION\n1 1 2 3\n2 1 2 4\n", 4, "3-dimensional"},
        {"NODE_COORD_SECTION\n1 1 2 3\n2 1 2 4\n", 3, "3-dimensional"},
        {"DIMENSION: 2\nEDGE_WEIGHT_SECTION\n0 1\n1 0\nEOF\n", 0, "no coordinates"},
        {"TYPE: TOUR\nTOUR_SECTION\n1\n2\n-1\n", 0, "no coordinates"},
        {"DIMENSION: many\nNODE_COORD_SECTION\n" NODES, 1, "whole number"},
        {"DIMENSION: 999999999999\nNODE_COORD_SECTION\n" NODES, 1, "limit"},
        {TSP NODES "EOF\n" TSP NODES "EOF\n", 0, "--instance"},
    };
    CHECK_ACCEPTED(cases);
    CHECK_REFUSED(faults);
}

static void or_library(void **state) {
    (void)state;
    static const Accepted cases[] = {
        {" 1 \n 3 \n" ROWS, .format = "or-library"},
        {"2\n1\n7 8\n3\n" ROWS, .format = "or-library", .options.instance = 2},
        {"A note.\nOne point\nused to be\n.7 .8\nand is mended.\n-----\n\n1\n3\n" ROWS},
    };
    static const Refused faults[] = {
        {"2\n1\n7 8\n3\n" ROWS, 0, "2 instances; choose one with --instance"},
        {"2\n1\n7 8\n3\n" ROWS, 0, "holds 2 instances", {.instance = 3}},
        {"3\n1\n7 8\n3\n" ROWS, 1, "instances is 3, but there are 2", {.instance = 1}},
        {"2\n2\n7 8\n3\n" ROWS, 2, "points is 2, but there is 1"},
        {"1\n2\n7 8\n5 6 7\n", 4, "only 'x y'"},
        {"5 6\n1\n3\n" ROWS, 2, "missing"},
    };
    CHECK_ACCEPTED(cases);
    CHECK_REFUSED(faults);
}

static void steinlib(void **state) {
    (void)state;
    static const Accepted cases[] = {
        {STP "SECTION Comments\nName \"a b\"\nEND\nSECTION Graph\nNodes 3\nEND\n" PLACES "EOF\n",
         .format = "steinlib", .title = "a b"},
        {"section terminals\nterminals 2\nt 3\nT 1\nend\n" PLACES, .points = "-0.5 60 1.5 -2"},
        {STP PLACES "SECTION Terminals\nRoot 1\nTP 2 7.5\nEND\n", .points = "3 4.25 1.5 -2"},
        {STP "SECTION Coordinates\nDD 1 7 8\nEND\nEOF\n" STP PLACES "EOF\n", .options.instance = 2},
    };
    static const Refused faults[] = {
        {STP "SECTION Coordinates\nDDD 1 1 2 3\nDDD 2 1 2 4\nEND\n", 4, "3-dimensional"},
        {STP "SECTION Graph\nNodes 2\nE 1 2 5\nEND\nEOF\n", 0, "no coordinates"},
        {STP "SECTION Terminals\nT 4\nEND\n" PLACES, 3, "terminal 4"},
        {STP "SECTION Terminals\nTerminals 2\nT 1\nEND\n" PLACES, 3, "Terminals is 2"},
        {STP "SECTION Graph\nNodes 4\nEND\n" PLACES, 3, "Nodes is 4"},
        {STP "SECTION Coordinates\nDD 1 1 2\n", 3, "cut short"},
        {STP "SECTION Coordinates\nDD 1 1 2\nDD 1 3 4\nEND\n", 0, "twice"},
        {STP PLACES "EOF\n" STP PLACES, 0, "--instance"},
    };
    CHECK_ACCEPTED(cases);
    CHECK_REFUSED(faults);
}

static void triangle_and_rbox(void **state) {
    (void)state;
    static const Accepted cases[] = {
        {"# three\n3 2 0 0\n# go\n" NODES "# done\n", .format = "triangle"},
        {"3 2 1 1\n0 1.5 -2 7.5 1\n1 3 4.25 8 0 # inner\n2 -0.5 60 9 1\n", .format = "triangle"},
        {"3 2 0 1\n1 1.5 -2 1\n2 3 4.25 0\n3 -0.5 60 1\n", .format = "triangle"},
        {"3 2\n" NODES, .format = "triangle"},
        {"3 2 0 0\n" NODES "2 0\n1 1 2\n2 2 3\n0\n", .format = "triangle"},
        {"2 rbox 3 D2\n3\n" ROWS, .format = "rbox", .title = "rbox 3 D2"},
        {"2\n3\n" ROWS, .format = "rbox"},
        {"2 3\n" ROWS, .options.format = "rbox"},
        {"2 rbox 1 D2\n1\n7 8\n2 rbox 3 D2\n3\n" ROWS, .options.instance = 2},
    };
    static const Refused faults[] = {
        {"4 2 0 0\n" NODES, 1, "vertices is 4, but there are 3"},
        {"2 2 0 0\n" NODES, 1, "vertices is 2, but there are 3"},
        {"3 2 0 1\n1 1 2 1\n2 3 4 0\n3 6 1\n", 4, "4 numbers"},
        {"3 3 0 0\n1 1 2 3\n2 4 5 6\n3 7 8 9\n", 3, "3-dimensional"},
        {"4 rbox 1\n1\n1 2 3 4\n", 1, "4-dimensional"},
        {"3 rbox 2\n2\n1 2 3\n1 2 4\n", 4, "3-dimensional"},
        {"4\n1\n1 2 3 4\n", 1, "4-dimensional"},
        {"2 rbox 4 D2\n4\n" ROWS, 2, "points is 4"},
        {"2\n4\n" ROWS, 2, "points is 4"},
    };
    CHECK_ACCEPTED(cases);
    CHECK_REFUSED(faults);
}

static void instances_are_numbered_only_among_several(void **state) {
    (void)state;
    static const char several[] = "3\n1\n7 8\n3\n" ROWS "1\n5 6\n";
    ss_read_options options = {.all_instances = true};
    ss_input *input;
    assert_int_equal(read_bytes(several, strlen(several), &options, &input, NULL), SS_OK);
    assert_int_equal(input->instance_count, 3);
    for (size_t i = 0; i < 3; i++) assert_int_equal(input->instances[i].number, i + 1);
    assert_true(has_points(&input->instances[1], USUAL));
    assert_true(has_points(&input->instances[2], "5 6"));
    ss_input_free(input);

    options.instance = 3;
    assert_int_equal(read_bytes(several, strlen(several), &options, &input, NULL), SS_OK);
    assert_int_equal(input->instance_count, 1);
    assert_int_equal(input->instances[0].number, 3);
    ss_input_free(input);

    options.instance = 1;
    assert_int_equal(read_bytes(ROWS, strlen(ROWS), &options, &input, NULL), SS_OK);
    assert_int_equal(input->instances[0].number, 0);
    assert_null(input->instances[0].title);
    ss_input_free(input);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tsplib),
        cmocka_unit_test(or_library),
        cmocka_unit_test(steinlib),
        cmocka_unit_test(triangle_and_rbox),
        cmocka_unit_test(instances_are_numbered_only_among_several),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
