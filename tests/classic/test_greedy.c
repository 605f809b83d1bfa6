#include "support/spaces.h"

typedef struct {
    double length;
    ss_edge ends;
} Candidate;

static int by_length_then_index(const void *left, const void *right) {
    const Candidate *p = left, *q = right;
    if (p->length != q->length) return p->length < q->length ? -1 : 1;
    return p->ends.a != q->ends.a ? (int)p->ends.a - (int)q->ends.a
                                  : (int)p->ends.b - (int)q->ends.b;
}

/* Planar lengths are rounded as the library rounds them, so that the same ones tie. */
static double pair_length(const PointSet *set, size_t a, size_t b) {
    if (set->attributes.space != SS_PLANE) return brute_length(set->points, &set->attributes, a, b);
    double x = set->points[a].x - set->points[b].x, y = set->points[a].y - set->points[b].y;
    return sqrt(x * x + y * y);
}

/* The definition, with a table of the path lengths last seen. */
static ss_graph textbook_greedy(const PointSet *set, double stretch) {
    size_t n = set->count, count = 0;
    ss_graph graph = {set->points, calloc(n * n, sizeof(ss_edge)), n, n, 0};
    Candidate *pairs = calloc(n * n, sizeof *pairs);
    double **known = calloc(n, sizeof *known), *lengths = calloc(n * n, sizeof *lengths);
    if (!graph.edges || !pairs || !known || !lengths) abort();
    for (uint32_t a = 0; a < n; a++)
        for (uint32_t b = a + 1; b < n; b++)
            pairs[count++] = (Candidate){pair_length(set, a, b), {a, b}};
    qsort(pairs, count, sizeof *pairs, by_length_then_index);
    for (const Candidate *p = pairs; p < pairs + count; p++) {
        double **row = &known[p->ends.a];
        if (*row && (*row)[p->ends.b] <= stretch * p->length) continue;
        free(*row);
        *row = brute_paths(&graph, lengths, p->ends.a);
        if ((*row)[p->ends.b] <= stretch * p->length) continue;
        lengths[graph.edge_count] = p->length;
        graph.edges[graph.edge_count++] = p->ends;
    }
    for (size_t a = 0; a < n; a++) free(known[a]);
    free(known);
    free(lengths);
    free(pairs);
    return graph;
}

static int by_ends(const void *left, const void *right) {
    const ss_edge *p = left, *q = right;
    return p->a != q->a ? (int)p->a - (int)q->a : (int)p->b - (int)q->b;
}

static void check_against_the_definition(const PointSet *set, double epsilon) {
    ss_result *result = must_build_set(set, options_for(SS_GREEDY, epsilon));
    ss_graph expected = textbook_greedy(set, 1 + epsilon);
    assert_int_equal(result->graph.edge_count, expected.edge_count);
    qsort(result->graph.edges, expected.edge_count, sizeof(ss_edge), by_ends);
    qsort(expected.edges, expected.edge_count, sizeof(ss_edge), by_ends);
    assert_memory_equal(result->graph.edges, expected.edges, expected.edge_count * sizeof(ss_edge));
    free(expected.edges);
    ss_result_free(result);
}

static const double EPSILONS[] = {1.3, 0.11, 0.013};

static void same_edges_as_the_definition_in_the_plane(void **state) {
    (void)state;
    const Shape shapes[] = {SHAPE_UNIFORM, SHAPE_CLUSTERS, SHAPE_CIRCLE, SHAPE_ROWS, SHAPE_LATTICE};
    for (uint64_t seed = 0; seed < 15; seed++) {
        size_t count = 60 + 5 * seed;
        PointSet set = {.points = shape_points(shapes[seed % 5], count, seed), .count = count};
        check_against_the_definition(&set, EPSILONS[seed % 3]);
        point_set_free(&set);
    }
}

static void same_edges_as_the_definition_in_other_spaces(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < 3 * (size_t)SET_COUNT; seed++) {
        PointSet set = point_set((SetKind)(seed / 3), 130 - 30 * (seed % 3), seed);
        check_against_the_definition(&set, EPSILONS[seed % 3]);
        point_set_free(&set);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(same_edges_as_the_definition_in_the_plane),
        cmocka_unit_test(same_edges_as_the_definition_in_other_spaces)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
