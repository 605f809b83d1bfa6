/* Tables as people and programs save them, and the ways they go wrong. */
#include "io/read/reading.h"
#include "io/read/table/survey.h"

static void separators_are_told_apart(void **state) {
    (void)state;
    static const Accepted cases[] = {
        {"1.5 -2\n3 4.25\n-0.5 60\n", .format = "table"},
        {"  1.5 \t -2 \n\n\t3\t\t4.25\n \n-.5 +6e1"},
        {"1.5,-2\n3,4.25\n-0.5,60\n"},
        {"1.5, -2\n3 , 4.25\n-0.5 ,60\n"},
        {"1.5 , -2\n3 , 4.25\n-0.5 , 60\n"},
        {"1.5;-2;\n3;4.25;\n;;\n-0.5;60;\n;;\n"},
        {"1.5,-2,\n3,4.25,\n-0.5,60\n"},
        {"\t1.5\t-2\n\t3\t4.25\n\t-0.5\t60\n"},
        {"1.5 -2;\n3 4.25;\n-0.5 60\n"},
        {"sep=;\nx;y\n1.5;-2\n3;4.25\n-0.5;60\n"},
        {"| y | x |\n|---|--:|\n| -2 | 1.5 |\n| 4.25 | 3 |\n| 60 | -0.5 |\n"},
        {"  x   |  y\n------+-----\n  1.5 | -2\n    3 | 4.25\n -0.5 | 60\n(3 rows)\n",
         .warning = "(3 rows)"},
        {"1.5 & -2 \\\\\n3 & 4.25 \\\\\n-0.5 & 60 \\\\\n"},
        {"a: 1.5, -2\nb: 3, 4.25\nc: -0.5, 60\n"},
        {"y=-2 x=1.5\ny=4.25 x=3\ny=60 x=-0.5\n"},
        {"x\ty\tphone\n1.5\t-2\t555 12\n3\t4.25\t555 13\n-0.5\t60\t555 14\n"},
        {"1.5,-2,2031-01-05 12:30\n3,4.25,2031-01-06 12:30\n-0.5,60,2031-01-07 12:30\n"},
        {"a,1.5,-2,12 34 56\nb,3,4.25,12 34 56\nc,-0.5,60,12 34 56\n"},
        {"7 8", .points = "7 8"},
        {"7,8", .points = "7 8"},
    };
    CHECK_ACCEPTED(cases);
}

static void brackets_and_quotes_are_removed(void **state) {
    (void)state;
    static const Accepted cases[] = {
        {"(1.5, -2)\n(3, 4.25)\n(-0.5, 60)\n"},
        {"(1.5,-2),\n(3,4.25),\n(-0.5,60)\n"},
        {"(1,5; -2)\n(3; 4,25)\n(-0,5; 60)\n"},
        {"[1.5, -2]\n[3, 4.25]\n[-0.5, 60]\n"},
        {"{1.5, -2},\n{3, 4.25},\n{-0.5, 60}\n"},
        {"[[ 1.5  -2.  ]\n [ 3.    4.25]\n [-0.5  60.  ]]\n"},
        {"points = [\n  (1.5, -2),\n  (3, 4.25),\n  (-0.5, 60),\n]\n"},
        {"(0, 1.5, -2)\n(1, 3, 4.25)\n(2, -0.5, 60)\n"},
        {"1: (1.5, -2)\n2: (3, 4.25)\n3: (-0.5, 60)\n"},
        {"A(1.5, -2)\nB(3, 4.25)\nC(-0.5, 60)\n"},
        {"1.5 -2 (7, 8)\n3 4.25 (7, 8)\n-0.5 60 (7, 8)\n", .options.columns = "1,2"},
        {"POINT (1.5 -2)\nPOINT(3 4.25)\nPOINT (-0.5 60)\n"},
        {"WKT,pop,area\n\"POINT (1.5 -2)\",7,8\nPOINT Z (3 4.25 9),5,6\nPOINT (-0.5 60),1,2\n"},
        {"\"1.5\",\"-2\"\n\"3\" , \"4.25\"\n'-0.5','60'\n"},
        {"\"a, \"\"b\"\", c\",1.5,-2\n\"d\ne,7,8\n\nf\",3,4.25\n\"g\" h,-0.5,60\n"},
        {"5\" pipe,1.5,-2\n\"a \\\"b\\\" c\",3,4.25\nbay (north,-0.5,60\n"},
        {"\"New York\" 1.5 -2\n\"Route 66\" 3 4.25\nOslo -0.5 60\n"},
    };
    CHECK_ACCEPTED(cases);
}

static void numbers_follow_the_tables_convention(void **state) {
    (void)state;
    static const Accepted cases[] = {
        {"1,5 -2\n3 4,25\n-0,5 60\n"},
        {"1,5\t-2\n3\t4,25\n-5,0E-1\t60\n"},
        {"\"1,5\",-2\n3,\"4,25\"\n\"-0,5\",60\n"},
        {"0.15D+01 -2\n3 425d-2\n-0x1p-1 60\n"},
        {"1.5\u00a0\u22122\n３ ４．２５\n\u200e\u20130.5 60\n"},
        {"1,500 2,250\n0,125 4,000\n", .points = "1.5 2.25 0.125 4"},
        {"1,500;2,250\n", .points = "1.5 2.25"},
        {"1.500 2.250\n", .points = "1.5 2.25"},
        {"1.500;2.250\n", "1.5 2.25", "separate thousands"},
        {"1.500 2\n300 4\n", "1.5 2 300 4", "separate thousands"},
        {"1.500 2\n300 0.5\n", .points = "1.5 2 300 0.5"},
        {"1.234,5;2.000\n7;8\n", .points = "1234.5 2000 7 8"},
        {"1\u202f234,5;2 000\n7;8\n", .points = "1234.5 2000 7 8"},
        {"1'234.5;2\n", .points = "1234.5 2"},
        {"\"2,000\",\"1,234,567.5\"\n", .points = "2000 1234567.5"},
        {"1,500 2,250\n", .points = "1.5 2.25", .options.format = "table-decimal-comma"},
        {"1,500 2,250\n", .points = "1500 2250", .options.format = "table-decimal-point"},
        {"1.500;2,5\n", .points = "1500 2.5", .options.format = "table-decimal-comma"},
    };
    static const Refused faults[] = {
        {"1,500 2,250\n", 1, "table-decimal-comma"},
        {"0.5\t1\n1,500\t2\n", 2, "table-decimal-point"},
        {"0,5;1\n1.500;2\n", 2, "decimals or thousands"},
        {"0.5 1\n2,5 2\n", 2, "keep to one mark"},
        {"0,5,1,25\n3,5,4,75\n2,5,1,5\n", 1, "--columns"},
        {"x,y\n0,5,1,25\n3,5,4,75\n", 2, "--columns"},
        {"1 2\n(3.5) 4\n", 2, "not a number"},
        {"1,2\n3.5-,4\n", 2, "not a number"},
        {"lat,lon\n40.7°N,74.0°W\n", 2, "degrees"},
        {"1 2\n3 inf\n", 2, "infinite"},
        {"1 2\n-NaN 3\n", 2, "NaN"},
        {"1 2\n3 -2e100\n", 2, "limit"},
    };
    CHECK_ACCEPTED(cases);
    CHECK_REFUSED(faults);
}

static void headers_name_the_columns(void **state) {
    (void)state;
    static const Accepted cases[] = {
        {"Y,w,X\n-2,7,1.5\n4.25,8,3\n60,9,-0.5\n"},
        {"Northing (m);Easting (m)\n-2;1.5\n4.25;3\n60;-0.5\n"},
        {"id,N,E,height\n4,-2,1.5,7\n9,4.25,3,8\n2,60,-0.5,9\n"},
        {"POINT_Y,coordX,x_error\n-2,1.5,0\n4.25,3,0\n60,-0.5,0\n"},
        {"Latitude,Longitude,z\n-2,1.5,1\n4.25,3,2\n60,-0.5,3\n", .warning = "degrees"},
        {"stop_lat,stop_lon\n-2,1.5\n4.25,3\n60,-0.5\n", .warning = "degrees"},
        {"lat,lon,x,y\n1,1,1.5,-2\n1,1,3,4.25\n1,1,-0.5,60\n"},
        {"x,y,z\n1.5,-2,0\n3,4.25,0\n-0.5,60,0\n"},
        {"# y x\n-2 1.5\n4.25 3\n60 -0.5\n"},
        {"#w,y,x\n7,-2,1.5\n9,4.25,3\n8,60,-0.5\n"},
        {"# y against x, as measured\n1.5 -2\n3 4.25\n-0.5 60\n"},
        {"y [m] x [m] w [kg]\n-2 1.5 7\n4.25 3 9\n60 -0.5 8\n"},
        {"y coord x coord\n-2 1.5\n4.25 3\n60 -0.5\n", .warning = "y was taken to come before x"},
        {"# columns: id, lat, lon\n1 -2 1.5\n2 4.25 3\n3 60 -0.5\n", .warning = "before x"},
        {"# made from lat and lon by a projection\n1.5 -2\n3 4.25\n-0.5 60\n"},
        {"name,lat_lon\na,\"-2.0, 1.5\"\nb,\"4.25, 3.0\"\nc,\"(60, -0.5)\"\n",
         .warning = "degrees"},
        {"n,x,y\n,-,-\na,1.5,-2\nb,3,4.25\nc,-0.5,60\n", .warning = "line 2"},
        {"\"y\" \"x\"\n\"1\" -2 1.5\n\"4\" 4.25 3\n\"9\" 60 -0.5\n"},
        {"\"x\" \"y\" \"name\"\n\"1\" 1.5 -2 \"a\"\n\"2\" 3 4.25 \"b\"\n\"3\" -0.5 60 \"c\"\n"},
        {"y\tx\nash\t-2\t1.5\nelm\t4.25\t3\noak\t60\t-0.5\n"},
        {"name y x\nNew York -2 1.5\nOslo 4.25 3\nRio de Janeiro 60 -0.5\n"},
        {"VEHICLE\nNUMBER  CAPACITY\n  5  70\n\nCUST NO.  XCOORD.  YCOORD.  DUE DATE\n\n"
         "  0  1.5  -2  9\n  1  3  4.25  8\n  2  -0.5  60  9\n"},
        {"0,1\n1.5,2.0\n3.0,4.0\n5.0,6.0\n7.0,8.0\n", "1.5 2 3 4 5 6 7 8", "column names 0,1"},
        {"0,1\n1,2\n3,4\n5,6\n7,8\n", "0 1 1 2 3 4 5 6 7 8", "table-headed"},
        {",0,1\n0,1.5,-2\n1,3,4.25\n2,-0.5,60\n"},
        {"     0     1\n0  1.5 -2.00\n1  3.0  4.25\n2 -0.5 60.00\n"},
        {"id,a,b\n17,1.5,-2\n4,3,4.25\n9,-0.5,60\n", .warning = "'a' was taken for x"},
        {"V1 V2\n1.5 -2\n3 4.25\n-0.5 60\n"},
        {"y,x\n-2,1.5\ny,x\n4.25,3\n\ufeffy,x\n60,-0.5\n"},
        {"x,y\nm,m\n1.5,-2\n3,4.25\n-0.5,60\n", .warning = "line 2"},
        {"name,x,y,note\na,1.5,-2\nb,3,4.25,late\nc,-0.5,60\n"},
    };
    static const Refused faults[] = {
        {"x,y,z\n1,2,3\n4,5,6\n", 3, "3-dimensional"},
        {"x1,y1,x2,y2\n1,2,3,4\n", 1, "--columns"},
        {"id,x\n1,2.5\n2,3.5\n", 2, "fewer than two"},
        {"x,y\n1,2\ny,x\n3,4\n", 3, "among the points"},
        {"1,2\nx,y\n3,4\n", 1, "above the header"},
        {"x,y\n", 0, "no points"},
    };
    CHECK_ACCEPTED(cases);
    CHECK_REFUSED(faults);
}

static void index_and_label_columns_are_set_aside(void **state) {
    (void)state;
    static const Accepted cases[] = {
        {"1 1.5 -2\n2 3 4.25\n3 -0.5 60\n"},
        {"101,1.5,-2\n102,3,4.25\n103,-0.5,60\n"},
        {"1.5 -2 0\n3 4.25 1\n-0.5 60 2\n"},
        {"0.0e+00 1.5 -2\n1.0e+00 3 4.25\n2.0e+00 -0.5 60\n"},
        {"c a comment\nv 1 1.5 -2\nv 2 3 4.25\nv 3 -0.5 60\n"},
        {"New York 1.5 -2\nOslo 3 4.25\nRio de Janeiro -0.5 60\n"},
        {"1.5 -2 New York\n3 4.25\n-0.5 60 Oslo\n"},
        {"Gate #3,1.5,-2\nb,3,4.25\n,-0.5,60\n"},
        {"a,1.5,-2\n#2,7,8\nb,3,4.25\nc,-0.5,60\n", .warning = "skipped as comments"},
        {"1 5\n2 7\n3 6\n", .points = "1 5 2 7 3 6"},
        {"1.5 -2 7\n3 4.25 9\n-0.5 60 8\n", .options.columns = "1,2"},
        {"a b c\n-2 7 1.5\n4.25 9 3\n60 8 -0.5\n", .options.columns = "C, a"},
        {"x,y,u\n-2,7,1.5\n4.25,9,3\n60,8,-0.5\n", .options.columns = "u,1"},
        {"x,y,z\n1.5,-2,1\n3,4.25,2\n-0.5,60,3\n", .options.columns = "x,y"},
        {"(7, 8) (1.5, -2)\n(7, 8) (3, 4.25)\n(7, 8) (-0.5, 60)\n", .options.columns = "2,2"},
    };
    static const Refused faults[] = {
        {"1.5 -2 7\n3 4.25 9\n-0.5 60 8\n", 1, "--columns 1,2"},
        {"1 1.5 -2\n", 1, "--columns"},
        {"1 1.5 -2 7\n2 3 4.25 9\n3 -0.5 60 8\n4 0 0 1\n", 1, "--columns 2,3"},
        {"1 5 6\n2 7 8\n3 9 1\n5 4 2\n", 4, "--columns 2,3"},
        {"LINESTRING (1 2, 3 4)", 1, "list of points"},
        {"a,b\n1,2\n", 1, "'c', but the columns are a, b", {.columns = "a,c"}},
        {"1,2\n", 0, "by number", {.columns = "a,b"}},
        {"1,2\n", 1, "column 3", {.columns = "1,3"}},
        {"1,2\n", 1, "both x and y", {.columns = "1,1"}},
    };
    CHECK_ACCEPTED(cases);
    CHECK_REFUSED(faults);
}

static void text_around_the_points_is_skipped(void **state) {
    (void)state;
    static const Accepted cases[] = {
        {"# 1 2\n% 3 4\n// 5 6\n1.5 -2 # 7 8\n3 4.25#\n-0.5 60\n"},
        {"1.5,-2 # a, b\n3,4.25\n-0.5,60\n"},
        {"```\n1.5 -2\n3 4.25\n-0.5 60\n```\n"},
        {"Masts, by height\n=====\n1.5 -2\n3 4.25\n-0.5 60\nEOF\n"},
        {"[masts]\n1.5 -2\n3 4.25\n-0.5 60\n"},
        {"Masts,,\nScale,0.5,\n,,\n,Place,\nname,x,y\na,1.5,-2\nb,3,4.25\nc,-0.5,60\n"},
        {"3 masts\n1.5 -2\n3 4.25\n-0.5 60\n", .warning = "taken for a title"},
        {"Scale: 0.5\n1.5 -2\n3 4.25\n-0.5 60\n", .warning = "taken for a title"},
        {"P = [1.5 -2;\n3 4.25;\n-0.5 60];\n"},
        {"P = [1.5, -2;\n3, 4.25;\n-0.5, 60];\n"},
        {"n,x,y\na,1.5,-2\nb,3,4.25\nc,-0.5,60\nTotal,4,62.25\n", .warning = "line 5"},
        {"n,x,y\na,1.5,-2\nb,3,4.25\nc,-0.5,60\nMean,1.33,20.75\n", .warning = "line 5"},
        {"n,x,y\na,1.5,-2\nb,3,4.25\nTotal,-0.5,60\n"},
        {"n,x,y\na,1.5,-2\nb,3,4.25\nc,-0.5,60\nSource: a survey,,\n", .warning = "Source"},
        {"n,x,y\na,1.5,-2\nb,3,4.25\nc,-0.5,60\n,,\nMade up,,\n", .warning = "Made up"},
    };
    CHECK_ACCEPTED(cases);
}

static void a_damaged_row_is_never_skipped(void **state) {
    (void)state;
    static const Refused faults[] = {
        {"1.5 2.S\n3 4\n5 6\n", 1, "'2.S'"},
        {"1.5 abc\n3 4\n5 6\n", 1, "'abc'"},
        {"1 NA\n3 4\n5 6\n", 1, "y is missing"},
        {"NA,NA\n3,4\n5,6\n", 1, "x or y is missing"},
        {"1.5\n3 4\n5 6\n", 1, "y is missing"},
        {"1 2 3\n3 4\n5 6\n", 1, "3 columns"},
        {"1 2\n3 4\n5\n", 3, "y is missing"},
        {"1 2\n3 4\n5 abc\n", 3, "'abc'"},
        {"1 2\n3 4 5\n6 7\n", 2, "3 columns"},
        {"1 2\nmore\n6 7\n", 2, "among the points"},
        {"1 2\n...\n6 7\n", 2, "..."},
        {"1,2\n#N/A,#N/A\n6,7\n", 2, "missing"},
        {"1,2\n3,\n6,7\n", 2, "y is missing"},
        {"1\t2\n\t3\n6\t7\n", 2, "x is missing"},
        {"n,x,y\na,,\nb,1,2\n", 2, "missing"},
        {"n,x,y\na,1,2\nb,,\n", 3, "missing"},
        {"n,x,y\na,1,2\nb,3,4\nMain St, 12,5,6\n", 4, "4 columns"},
        {"x y w\n1 2 3\n4 5\n6 7 8\n", 3, "2 columns"},
        {"1 5 6\n2 7 x\n3 8 9\n", 2, "'x'"},
        {"a,1,2\n\"b,3,4\nc,5,6\n", 2, "quote"},
        {"a,1,2\n\"b,3,4\n\"c\",5,6\n", 2, "quote"},
        {"\"a\nb\",1,2\nc,3,x\nd,5,6\n", 3, "'x'"},
        {"", 0, "no points"},
        {"# nothing\n\n", 0, "no points"},
        {"x\n1.5\n2.5\n", 2, "expected two numbers"},
        {"<?xml version=\"1.0\"?>\n<a>\n1 2\n</a>\n", 2, "root <a>"},
        {"<!DOCTYPE html>\n1 2\n", 1, "web page"},
    };
    CHECK_REFUSED(faults);
}

static void counts_must_agree_with_the_rows(void **state) {
    (void)state;
    static const Accepted cases[] = {
        {"3\n1.5 -2\n3 4.25\n-0.5 60\n"},
        {"Masts\n3,\nx,y\n1.5,-2\n3,4.25\n-0.5,60\n"},
        {"3\n1 1.5 -2\n2 3 4.25\n3 -0.5 60\n"},
        {"1\n7 8\n3\n1.5 -2\n3 4.25\n-0.5 60\n0\n", .options.instance = 2},
        {"9\n1.5 -2\n3 4.25\n-0.5 60\n", .options.format = "table-uncounted"},
        {"3 2\n1.5 -2\n3 4.25\n-0.5 60\n", .options.format = "rbox"},
        {"3 2\n1.5 -2\n3 4.25\n-0.5 60\n", "3 2 " USUAL, .options.format = "table-uncounted"},
        {"3 2\n0 0\n1 1\n5 5\n", "3 2 0 0 1 1 5 5", "taken for a point"},
    };
    static const Refused faults[] = {
        {"4\n1 2\n3 4\n", 1, "table-uncounted"}, {"1\n1 2\n3 4\n", 1, "count is 1, but 2"},
        {"1\n7 8\n1\n5 6\n", 0, "--instance"},   {"3 2\n1.5 -2\n3 4.25\n-0.5 60\n", 1, "rbox"},
        {"100000001\n1 2\n", 1, "limit"},
    };
    CHECK_ACCEPTED(cases);
    CHECK_REFUSED(faults);
}

/* The survey sees only the first rows. */
static void late_rows_are_held_to_the_same_rules(void **state) {
    (void)state;
    enum { ROWS = 5 * SURVEYED_ROWS };
    Buffer text = buffer_repeating("", "1;2\n", ROWS, "0,5;1,25\n");
    ss_input *input;
    assert_int_equal(read_bytes(text.at, text.size, NULL, &input, NULL), SS_OK);
    assert_int_equal(input->instances[0].count, ROWS + 1);
    assert_true(input->instances[0].points[ROWS].y == 1.25);
    ss_input_free(input);
    free(text.at);
    text = buffer_repeating("", "1;2\n", ROWS, "1.500;2\n0,5;1\n");
    assert_bytes_refused(text.at, text.size, ROWS + 2, "keep to one mark");
    free(text.at);
}

static void malformed_options_are_bad_usage(void **state) {
    (void)state;
    static const ss_read_options options[] = {{.columns = "x"},     {.columns = "0,1"},
                                              {.columns = "1,2,3"}, {.columns = ",y"},
                                              {.columns = "1.5,2"}, {.format = "spreadsheet"}};
    for (size_t i = 0; i < COUNT_OF(options); i++) {
        ss_input *input;
        assert_int_equal(read_bytes("1 2\n", 4, &options[i], &input, NULL), SS_BAD_OPTION);
        assert_null(input);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(separators_are_told_apart),
        cmocka_unit_test(brackets_and_quotes_are_removed),
        cmocka_unit_test(numbers_follow_the_tables_convention),
        cmocka_unit_test(headers_name_the_columns),
        cmocka_unit_test(index_and_label_columns_are_set_aside),
        cmocka_unit_test(text_around_the_points_is_skipped),
        cmocka_unit_test(a_damaged_row_is_never_skipped),
        cmocka_unit_test(counts_must_agree_with_the_rows),
        cmocka_unit_test(late_rows_are_held_to_the_same_rules),
        cmocka_unit_test(malformed_options_are_bad_usage),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
