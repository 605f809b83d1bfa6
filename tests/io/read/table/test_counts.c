/* Rows of numbers that may be no points: column numbers, counts, and edges below. */
#include "io/read/reading.h"

#define ROWS "1.5 -2\n3 4.25\n-0.5 60\n"
#define HEADED .options.format = "table-headed"

static void column_numbers_are_skipped_or_doubted(void **state) {
    (void)state;
    static const Accepted cases[] = {
        {.text = ",0,1\n0,1.5,-2\n1,3,4.25\n2,-0.5,60\n"},
        {"0,1\n15,20\n30,42\n", "0 1 15 20 30 42", .warning = "as pandas does, use --input-format"},
        {"0,1\n15,20\n30,42\n", "15 20 30 42", HEADED},
        {"0 1\n" ROWS, "0 1 " USUAL, .warning = "numbers the columns"},
        {"1,2\n1.5,-2\n3,4.25\n-0.5,60\n", "1 2 " USUAL, .warning = "numbers the columns"},
        {"0 1\n1 0\n1 1\n0 0\n", .points = "0 1 1 0 1 1 0 0"},
    };
    CHECK_ACCEPTED(cases);
}

static void a_count_with_other_figures_is_skipped_or_doubted(void **state) {
    (void)state;
    static const Accepted cases[] = {
        {.text = "3 1.1 200\n" ROWS},
        {"3 1.1\n" ROWS, "3 1.1 " USUAL, .warning = "if it counts the rows below it"},
        {"3 1.1\n" ROWS, HEADED},
        {"3 5 80\n1 1.5 -2\n2 3 4.25\n3 -0.5 60\n", "5 80 " USUAL, "if it counts the rows",
         .options.columns = "2,3"},
        {"3 5 80\n1 1.5 -2\n2 3 4.25\n3 -0.5 60\n", HEADED, .options.columns = "2,3"},
        {"7 1.1\n" ROWS, .points = "7 1.1 " USUAL},
    };
    CHECK_ACCEPTED(cases);
}

static void edges_below_the_points_are_skipped_or_doubted(void **state) {
    (void)state;
    static const Accepted cases[] = {
        {"3 2\n" ROWS "0 1\n1 2\n", .warning = "from line 5 on were taken for edges"},
        {"3\n" ROWS "2\n1 2 0.5\n2 3 0.5\n", .warning = "were taken for edges"},
        {"4 3\n1 10 20\n2 30 40\n3 50 15\n4 7 9\n1 2\n2 3\n3 4\n", "10 20 30 40 50 15 7 9",
         .warning = "were taken for edges"},
        {"3 2\n10 20\n30 40\n50 15\n1 2\n2 3\n", "3 2 10 20 30 40 50 15 1 2 2 3",
         .warning = "edges follow them, use --input-format table-headed"},
        {"3 2\n10 20\n30 40\n50 15\n1 2\n2 3\n", "10 20 30 40 50 15", "taken for edges", HEADED},
        {ROWS "0 1\n1 2\n2 0\n", USUAL " 0 1 1 2 2 0", .warning = "if they are edges"},
        {"10 20\n30 40\n50 15\n# links\n0 1\n1 2\n", "10 20 30 40 50 15 0 1 1 2",
         .warning = "from line 5 on were taken for points"},
        /* A grid, with a gap after each column as gnuplot wants it. */
        {"0 0\n0 1\n\n1 0\n1 1\n\n2 0\n2 1\n", .points = "0 0 0 1 1 0 1 1 2 0 2 1"},
    };
    CHECK_ACCEPTED(cases);
}

static void no_columns_are_proposed_that_hold_part_of_the_points(void **state) {
    (void)state;
    static const char *const tables[] = {
        "1.5 3 -0.5 8\n-2 4.25 60 9\n",
        "x,1.5,3,-0.5\ny,-2,4.25,60\n",
        "x = [1 3 5 8];\ny = [2 4 7 1];\n",
        ",0,1,2\n0,1.5,3,5\n1,2,4.5,7\n",
        "1,2;3,4;5,7\n",
        "1.5 2 3.5 4\n5.5 6 7.5 9\n2.5 1 0.5 3\n4.5 8 6.5 2\n",
        "(1, 2) (3, 4)\n(5, 6) (7, 9)\n",
        "x1,y1,x2,y2\n1,2,3,4\n5,6,7,9\n",
    };
    for (size_t i = 0; i < COUNT_OF(tables); i++) {
        ss_input *input;
        ss_error error;
        assert_int_equal(read_bytes(tables[i], strlen(tables[i]), NULL, &input, &error),
                         SS_BAD_INPUT);
        if (!strstr(error.message, "several points to a line") ||
            strstr(error.message, "--columns "))
            fail_msg("%s=> %s", tables[i], error.message);
    }
}

static void too_many_columns_name_the_limit(void **state) {
    (void)state;
    Buffer row = buffer_repeating("0", ",1.5", 19999, "\n");
    assert_bytes_refused(row.at, row.size, 1, "limit of 16384");
    free(row.at);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(column_numbers_are_skipped_or_doubted),
        cmocka_unit_test(a_count_with_other_figures_is_skipped_or_doubted),
        cmocka_unit_test(edges_below_the_points_are_skipped_or_doubted),
        cmocka_unit_test(no_columns_are_proposed_that_hold_part_of_the_points),
        cmocka_unit_test(too_many_columns_name_the_limit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
