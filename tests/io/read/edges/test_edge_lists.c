/* The file of `verify --edges`. */
#include "io/read/reading.h"

#define FROM_1 .edge_ends = SS_ENDS_FROM_1
#define BY_LABEL .edge_ends = SS_ENDS_BY_LABEL

typedef struct {
    const char *text;
    const char *edges;   /* "a b a b ...", or NULL for "2 3 0 1" */
    const char *warning; /* part of one that must be given; NULL when none may be */
    ss_read_options options;
} Listed;

static ss_status read_edges(const char *text, const ss_read_options *options, ss_edge **edges,
                            size_t *count, ss_warnings *warnings, ss_error *error) {
    static const char *const labels[] = {"Ash", "Elm Row", "Oak, old", "Yew"};
    static const char *const ids[] = {"40", "30", "20", "10"};
    const ss_instance points = {.count = 4, .attributes.labels = labels, .ids = ids};
    FILE *stream = stream_of(text, strlen(text));
    ss_status status =
        ss_read_instance_edges(stream, &points, options, edges, count, warnings, error);
    fclose(stream);
    return status;
}

static void check_listed(const Listed *cases, size_t case_count) {
    for (const Listed *c = cases; c < cases + case_count; c++) {
        ss_edge *edges;
        size_t count;
        ss_warnings warnings;
        ss_error error;
        if (read_edges(c->text, &c->options, &edges, &count, &warnings, &error) != SS_OK)
            fail_msg("%s=> %s", c->text, error.message);
        if (!has_edges(edges, count, c->edges ? c->edges : "2 3 0 1"))
            fail_msg("%s=> other edges", c->text);
        if (!has_warning(warnings.texts, warnings.count, c->warning))
            fail_msg("%s=> %s", c->text, warnings.count ? warnings.texts[0] : "no warning");
        free(edges);
    }
}

static void lists_are_read_in_their_usual_forms(void **state) {
    (void)state;
    static const Listed cases[] = {
        {.text = "2 3\n0 1\n"},
        {.text = "# a spanner\r\n2\t3\r\n0\t1\r\n3\t2\r\n0\t1\r\n"},
        {.text = "2 3 0.5\n0 1 7\n"},
        {.text = "2 3 {'weight': 0.5}\n0 1 {}\n"},
        {.text = "2;3;0,5\n0;1;7,25\n"},
        {.text = "2.0e+00 3.0e+00\n0.0e+00 1.0e+00\n"},
        {.text = "2\n2 3\n0 1\n"},
        {.text = "4 2\n2 3\n0 1\n"},
        {.text = "(2, 3)\n(0, 1)\n"},
        {.text = "A spanner\nv,u\n-,-\n3,2\n1,0\n"},
        {.text = "[[2, 3], [0, 1], [3, 2]]"},
        {.text = "[(2, 3), (0, 1)]"},
        {.text = "{\"source\": 2, \"target\": 3}\n{\"target\": 1, \"source\": 0, \"w\": 1}\n"},
        {.text = "", .edges = ""},
    };
    check_listed(cases, COUNT_OF(cases));
}

static void the_ends_are_found_among_other_columns(void **state) {
    (void)state;
    static const Listed cases[] = {
        {.text = "weight,target,source,x1\n7,3,2,1\n8,1,0,1\n"},
        {.text = "line,stop1,stop2,minutes\n1,2,3,2\n1,0,1,3\n"},
        {.text = "edge ID,from_node,to_node\n0,2,3\n1,0,1\n"},
        {.text = ",p,q\n0,2,3\n1,0,1\n"},
        {.text = "p,q,r\n2,3,1\n0,1,2\n", .warning = "columns 1 and 2 were taken"},
        {.text = "p,q,r\n1,2,3\n2,0,1\n", .options.edge_columns = "q,r"},
        {.text = "9 9 2 3\n9 9 0 1\n", .options.edge_columns = "3,4"},
    };
    check_listed(cases, COUNT_OF(cases));
}

static void column_numbers_are_no_edge_or_are_doubted(void **state) {
    (void)state;
    static const Listed cases[] = {
        {",0,1\n0,2,3\n1,1,3\n", .edges = "2 3 1 3"},
        {"   0  1\n0  2  3\n1  0  3\n", .edges = "2 3 0 3"},
        {"0,1,2\n2.0,3.0,0.5\n1.0,3.0,0.25\n", .edges = "2 3 1 3"},
        {"0,1\n2,3\n", "0 1 2 3", .warning = "use --edge-header"},
        {"Roads\n0\t1\n2\t3\n", "0 1 2 3", .warning = "use --edge-header"},
        {"0,1\n2,3\n", "2 3", .options.edge_header = true},
        {"Roads\n0,1\n2,3\n", "2 3", .options.edge_header = true},
        /* Either way the graph is the same. */
        {"0,1\n2,3\n1,0\n", .edges = "0 1 2 3"},
        {"0 1\n2 3\n", .edges = "0 1 2 3"},
        {"0,1\n3,4\n", "2 3", .options = {FROM_1}},
    };
    check_listed(cases, COUNT_OF(cases));
}

static void a_column_that_counts_the_rows_is_no_end_or_is_doubted(void **state) {
    (void)state;
    static const Listed cases[] = {
        {.text = " source target\n0 2 3\n2 0 1\n"},
        {.text = "\"from\" \"to\"\n\"1\" 3 4\n\"2\" 1 2\n", .options = {FROM_1}},
        {"0,2,3\n1,1,3\n2,0,1\n", "2 3 1 3 0 1", .warning = "taken for a count of the rows"},
        {"0,2,3\n1,0,3\n2,1,2\n", "0 2 1 0 2 1", .warning = "use --edge-columns 2,3"},
        {"u v\n0 2 3\n1 0 3\n", "0 2 1 0", .warning = "use --edge-columns 2,3"},
        {"u v\n0 2 3\n1 0 3\n", "2 3 0 3", .options.edge_columns = "2,3"},
        {"u v\n0 1 0.5\n1 2 0.5\n2 3 0.5\n", .edges = "0 1 1 2 2 3"},
    };
    check_listed(cases, COUNT_OF(cases));
}

static void ends_count_from_1_or_are_names(void **state) {
    (void)state;
    static const Listed cases[] = {
        {"3 4\n1 2\n", .options = {FROM_1}},
        {"%%MatrixMarket matrix coordinate pattern symmetric\n4 4 2\n3 4\n1 2\n",
         .options = {FROM_1}},
        {"4 2\n3 4\n1 2\n", .warning = "if it is an edge", .options = {FROM_1}},
        {"4 1\n3 4\n1 2\n", "3 0 2 3 0 1", .options = {FROM_1}},
        {"\"Oak, old\",Yew\nAsh,Elm Row\n", .options = {BY_LABEL}},
        {"from\tto\nOak, old\tYew\nAsh\tElm Row\n", .options = {BY_LABEL}},
        {"20 10\n40.0 30\n", .options = {BY_LABEL}},
        {"[[\"Oak, old\", \"Yew\"], [\"Ash\", \"Elm Row\"]]", .options = {BY_LABEL}},
    };
    check_listed(cases, COUNT_OF(cases));
}

static void a_label_may_start_as_a_comment_does(void **state) {
    (void)state;
    static const char text[] = "# roads\n#1,b\nb,c\n";
    const ss_instance points = {.count = 3, .attributes.labels = (const char *[]){"#1", "b", "c"}};
    ss_edge *edges;
    size_t count;
    FILE *stream = stream_of(text, strlen(text));
    assert_int_equal(ss_read_instance_edges(stream, &points, &(ss_read_options){BY_LABEL}, &edges,
                                            &count, NULL, NULL),
                     SS_OK);
    assert_true(has_edges(edges, count, "0 1 1 2"));
    free(edges);
    fclose(stream);
}

static void broken_lists_are_refused(void **state) {
    (void)state;
    static const Refused faults[] = {
        {"1 2\n3 4\n", 2, .message = "--edge-ends 1"},
        {"1 2\n0 3\n", 2, "--edge-ends 0", {FROM_1}},
        {"Ash Yew\n", 1, .message = "--edge-ends label"},
        {"20 10\n", 1, .message = "--edge-ends label"},
        {"Ash Yew\nAsh Fir\n", 2, "no point is called 'Fir'", {BY_LABEL}},
        {"0 1\n7 1\n", 2, .message = "no vertex 7"},
        {"0 1\n2 2\n", 2, .message = "itself"},
        {"0 1\n-1 2\n", 2, .message = "'-1 2'"},
        {"0.5 1.5\n", 1, .message = "two indices"},
        {"0 1\n2\n", 2, .message = "two indices"},
        {"0 1 2 3\n", 1, .message = "put one edge on a line"},
        {"3\n0 1\n", 1, .message = "nor the count"},
        {"4 1\n1 2\n2 3\n", 1, .message = "nor the count"},
        {"some words\nand no edge\n", 0, .message = "only text"},
        {"p,q\n0,1\n", 2, "no header names", {.edge_columns = "a,b"}},
        {"[[0, 4]]", 1, .message = "no vertex 4"},
        {"{\"nodes\": []}", 1, .message = "neither a pair"},
    };
    for (const Refused *fault = faults; fault < faults + COUNT_OF(faults); fault++) {
        ss_edge *edges;
        size_t count;
        ss_error error;
        ss_status status = read_edges(fault->text, &fault->options, &edges, &count, NULL, &error);
        assert_error(&error, fault->line, fault->message);
        assert_true(status == SS_BAD_INPUT && !edges && count == 0);
    }
}

static void a_count_of_vertices_serves_for_the_points(void **state) {
    (void)state;
    ss_edge *edges;
    size_t count;
    FILE *stream = stream_of("2 3\n0 1\n", 8);
    assert_int_equal(ss_read_edges(stream, 4, &edges, &count, NULL), SS_OK);
    assert_true(has_edges(edges, count, "2 3 0 1"));
    free(edges);
    rewind(stream);
    assert_int_equal(ss_read_edges(stream, 3, &edges, &count, NULL), SS_BAD_INPUT);
    fclose(stream);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(lists_are_read_in_their_usual_forms),
        cmocka_unit_test(the_ends_are_found_among_other_columns),
        cmocka_unit_test(column_numbers_are_no_edge_or_are_doubted),
        cmocka_unit_test(a_column_that_counts_the_rows_is_no_end_or_is_doubted),
        cmocka_unit_test(ends_count_from_1_or_are_names),
        cmocka_unit_test(a_label_may_start_as_a_comment_does),
        cmocka_unit_test(broken_lists_are_refused),
        cmocka_unit_test(a_count_of_vertices_serves_for_the_points),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
