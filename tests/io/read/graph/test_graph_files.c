/* Graphs with coordinates, as other programs and people write them. */
#include "io/read/reading.h"

#define KEYS                                                                                       \
    "<graphml><key id='a' for='node' attr.name='x'/><key id='b' for='node' attr.name='y'/>"        \
    "<key id='k' for='node' attr.name='kind'><default>input</default></key>"
#define NODE(id, x, y, more)                                                                       \
    "<node id='" id "'><data key='a'>" x "</data><data key='b'>" y "</data>" more "</node>\n"
#define NODES NODE("p", "1.5", "-2", "") NODE("q", "3", "4.25", "") NODE("r", "-0.5", "60", "")
#define EDGE(a, b) "<edge source='" a "' target='" b "'/>\n"
#define GRAPHML(content) KEYS "<graph>\n" content "</graph></graphml>"

static ss_status read_graph(const char *text, ss_result **result, ss_warnings *warnings,
                            ss_error *error) {
    FILE *stream = stream_of(text, strlen(text));
    ss_status status = ss_read_graph(stream, NULL, result, warnings, error);
    fclose(stream);
    return status;
}

static void each_format_gives_the_same_path(void **state) {
    (void)state;
    static const struct {
        const char *text, *labels, *warning;
    } cases[] = {
        {GRAPHML(EDGE("p", "q") NODES EDGE("q", "r") EDGE("r", "q")), "p|q|r", NULL},
        {GRAPHML(NODES EDGE("p", "q") EDGE("q", "q") EDGE("q", "r")), "p|q|r", "itself"},
        {"{\"directed\": true, \"links\": [{\"source\": 7, \"target\": 5}, {\"source\": 5, "
         "\"target\": 0}], \"nodes\": [{\"id\": 7, \"pos\": [1.5, -2]}, {\"id\": 5, \"pos\": "
         "[3, 4.25]}, {\"id\": 0, \"pos\": [-0.5, 60]}]}",
         "7|5|0", "directed"},
        {"{\"points\": [[1.5, -2], [3, 4.25], [-0.5, 60]], \"edges\": [[0, 1], [1, 2]]}", "", NULL},
        {"{\"type\": \"FeatureCollection\", \"features\": [{\"type\": \"Feature\", \"geometry\": "
         "{\"type\": \"LineString\", \"coordinates\": [[1.5, -2], [3, 4.25], [-0.5, 60]]}}]}",
         "", "--geo"},
        {"length;x1;y1;x2;y2\n6;1,5;-2;3;4,25\n55;3;4,25;-0,5;60\n", "", NULL},
        {"Source,Target,X1,Y1,X2,Y2,Source Kind,Target Kind,Source Label,Target Label\n"
         "0,1,1.5,-2,3,4.25,input,input,p,'=q\n1,2,3,4.25,-0.5,60,input,input,'=q,r\n",
         "p|=q|r", NULL},
        {"strict graph G { // a path\n p [pos=\"1.5,-2!\"]; q [pos=\"3,4.25\"]\n"
         " r [pos=\"-0.5,60\", label=\"R\"]\n p -- q -- r [color=red] }",
         "p|q|R", NULL},
        {"<ipepage><use name='mark/disk(sx)' pos='1.5 -2'/><use name='mark/disk(sx)' pos='3 4.25'/>"
         "<use name='mark/disk(sx)' pos='-0.5 60'/><path>1.5 -2 m 3 4.25 l -0.5 60 l</path>"
         "</ipepage>",
         "", NULL},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        ss_result *result;
        ss_warnings warnings;
        ss_error error;
        if (read_graph(cases[i].text, &result, &warnings, &error) != SS_OK)
            fail_msg("%s\n=> %s", cases[i].text, error.message);
        const ss_graph *graph = &result->graph;
        ss_instance vertices = {.points = graph->vertices, .count = graph->vertex_count};
        if (graph->point_count != 3 || !has_points(&vertices, USUAL) || !isinf(result->epsilon) ||
            !has_edges(graph->edges, graph->edge_count, "0 1 1 2") ||
            !has_labels(result->attributes.labels, 3, cases[i].labels) ||
            !has_warning(warnings.texts, warnings.count, cases[i].warning))
            fail_msg("%s\n=> another graph, or other warnings", cases[i].text);
        ss_result_free(result);
    }
}

static void steiner_points_go_last_and_are_no_input(void **state) {
    (void)state;
    const char *text = GRAPHML(NODE("s", "0", "0", "<data key='k'>steiner</data>")
                                   NODES EDGE("s", "p") EDGE("r", "s"));
    ss_result *result;
    assert_int_equal(read_graph(text, &result, NULL, NULL), SS_OK);
    assert_int_equal(result->graph.point_count, 3);
    assert_int_equal(result->graph.vertex_count, 4);
    assert_true(has_edges(result->graph.edges, result->graph.edge_count, "3 0 2 3"));
    ss_result_free(result);
    assert_bytes_give(text, strlen(text), USUAL);
}

static void broken_graphs_are_refused(void **state) {
    (void)state;
    static const Refused faults[] = {
        {GRAPHML(NODES EDGE("p", "t")), 5, .message = "'t', but there is no such vertex"},
        {GRAPHML(NODES NODE("p", "0", "0", "") EDGE("p", "q")), 6, .message = "two vertices"},
        {GRAPHML(NODES "<node id='t'/>"), 5, .message = "every vertex needs its coordinates"},
        {GRAPHML("<node id='t'/>"), 2, .message = "give those with --columns"},
        {GRAPHML(NODE("p", "1,5", "2", "")), 2, .message = "x is '1,5'"},
        {GRAPHML(NODES "<hyperedge/>"), 5, .message = "hyperedge"},
        {GRAPHML("<node id='t'><graph/></node>"), 2, .message = "a graph within a node"},
        {"graph { p [pos=\"1,2\"]\n p -- { q r } }", 2, .message = "subgraphs"},
        {"{\"nodes\": [{\"x\": 1, \"y\": 2}]}", 0, .message = "no \"edges\""},
        {"1 2\n3 4\n", 0, .message = "use --edges"},
        {"<gpx></gpx>", 1, .message = "no graph"},
    };
    for (const Refused *fault = faults; fault < faults + COUNT_OF(faults); fault++) {
        ss_result *result;
        ss_error error;
        assert_int_equal(read_graph(fault->text, &result, NULL, &error), SS_BAD_INPUT);
        assert_error(&error, fault->line, fault->message);
        assert_null(result);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_format_gives_the_same_path),
        cmocka_unit_test(steiner_points_go_last_and_are_no_input),
        cmocka_unit_test(broken_graphs_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
