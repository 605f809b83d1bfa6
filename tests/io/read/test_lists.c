/* Lists of points as programs write them, and texts whose numbers only look like a table. */
#include "io/read/reading.h"

static void lists_of_many_languages_are_read(void **state) {
    (void)state;
    static const Accepted cases[] = {
        {"P = [1.5 -2; 3 4.25; -0.5 60]; % metres", .format = "list"},
        {.text = "[1.5, -2; 3, 4.25; -0.5, 60]"},
        {.text = "P = [1.5 -2; 3 ...\n  4.25; -0.5 60];"},
        {.text = "SVector{2, Float64}[[1.5, -2.0], [3.0, 4.25], [-0.5, 60.0]]"},
        {.text = "Tuple{Float64, Float64}[(1.5, -2.0), (3.0, 4.25), (-0.5, 60.0)]"},
        {.text = "Out[7]= {{3/2, -2}, {3., 4.25`16}, {-5.*^-1, 60}}"},
        {.text = "{{1.5, -2}, {3,\n  4.25}, {-0.5, 60}}"},
        {.text = "MULTIPOINT (1.5 -2, 3 4.25, -0.5 60)"},
        {.text = "MULTIPOINT M ((1.5 -2 7), (3 4.25 8), (-0.5 60 9))"},
        {"SRID=2056;MULTIPOINT(1.5 -2,3 4.25,-0.5 60)", .crs = "EPSG:2056"},
        {"MULTIPOINT Z (1.5 -2 7, 3 4.25 8, -0.5 60 9)", .z = "7 8 9", .options.space = SS_3D},
    };
    CHECK_ACCEPTED(cases);
}

static void a_list_may_be_longer_than_a_line_may_and_is_checked_to_its_end(void **state) {
    (void)state;
    enum { COUNT = 120000 };
    Buffer list = buffer_repeating("[", "1.25 2.25; ", COUNT - 1, "3 4]");
    ss_input *input;
    assert_int_equal(read_bytes(list.at, list.size, NULL, &input, NULL), SS_OK);
    assert_int_equal(input->instances->count, COUNT);
    ss_input_free(input);
    memset(list.at + list.size - 100000, 0, 100000);
    assert_bytes_refused(list.at, list.size, 0, "binary");
    free(list.at);
}

static void what_is_no_list_of_points_is_named(void **state) {
    (void)state;
    static const Refused cases[] = {
        {"[1 3 5 8; 2 4 7 1]", 1, .message = "transposed"},
        {"[1 3 5; 2 4 7]", 0, .message = "transposed"},
        {"[1 2; 3; 5 7]", 1, .message = "has 1 number"},
        {"[1 2; 3 4; 5", 1, "cut short", {.format = "list"}},
        {"LINESTRING (1 2, 3 4)", 1, .message = "call it MULTIPOINT"},
        {"graph [\n node [ id 0 x 1.5 y 2 ]\n node [ id 1 x 3 y 4 ]\n]\n", 1, .message = "GML"},
        {"*Vertices 2\n1 a 0.5 0.25\n2 b 0.1 0.75\n", 1, .message = "Pajek"},
        {"ply\nformat ascii 1.0\nend_header\n1 2 0\n3 4 0\n", 1, .message = "PLY"},
        {"v 1 2 0\nv 3 4 0\nv 5 7 0\nf 1 2 3\n", 1, .message = "OBJ"},
    };
    CHECK_REFUSED(cases);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lists_of_many_languages_are_read),
        cmocka_unit_test(a_list_may_be_longer_than_a_line_may_and_is_checked_to_its_end),
        cmocka_unit_test(what_is_no_list_of_points_is_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
