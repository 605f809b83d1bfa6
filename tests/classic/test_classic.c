#include "support/testing.h"

#include "base/random.h"
#include "classic/cone_graph.h"
#include "classic/wspd.h"

#include <string.h>

typedef struct {
    Sites sites;
    Network network;
    size_t cones;
    double separation;
    ss_error error;
} Built;

static ss_status build(Built *built, ss_method method, const ss_point *points, size_t count,
                       double epsilon, int threads) {
    Job job = job_make(&(ss_options){.threads = threads}, &built->error);
    assert_int_equal(sites_make(&built->sites, points, count, NULL), SS_OK);
    assert_int_equal(network_make(&built->network, &built->sites), SS_OK);
    ss_status status =
        method == SS_WSPD
            ? wspd_spanner(&job, &built->sites, epsilon, &built->network, &built->separation)
            : (method == SS_THETA ? theta_graph : yao_graph)(&job, &built->sites, epsilon,
                                                             &built->network, &built->cones);
    job_free(&job);
    return status;
}

static void release(Built *built) {
    sites_free(&built->sites);
    network_free(&built->network);
}

static void check_stretch(ss_method method, const ss_point *points, size_t count, double epsilon) {
    Built built;
    assert_int_equal(build(&built, method, points, count, epsilon, 1), SS_OK);
    ss_graph graph = {built.sites.at, built.network.edges.at, built.sites.count, built.sites.count,
                      built.network.edges.count};
    assert_at_most(brute_stretch(&graph), 1 + epsilon);
    release(&built);
}

static size_t cones_for(ss_method method, double epsilon) {
    Built built;
    assert_int_equal(build(&built, method, &(ss_point){0, 0}, 1, epsilon, 1), SS_OK);
    assert_int_equal(built.network.edges.count, 0);
    release(&built);
    return built.cones;
}

static void the_stretch_holds_on_every_shape(void **state) {
    (void)state;
    const double epsilons[] = {5, 1, 0.3, 0.05};
    for (ss_method method = SS_THETA; method <= SS_WSPD; method++)
        for (Shape shape = 0; shape < SHAPE_COUNT; shape++)
            for (size_t i = 0; i < sizeof epsilons / sizeof *epsilons; i++) {
                size_t count = 60 + 10 * i;
                ss_point *points = shape_points(shape, count, i);
                check_stretch(method, points, count, epsilons[i]);
                free(points);
            }
}

/* Sums of steps along boundaries and bisectors put many pairs within rounding of a tie. */
static void the_stretch_holds_with_points_on_the_boundaries(void **state) {
    (void)state;
    enum { COUNT = 40 };
    Random random = {3};
    for (int trial = 0; trial < 300; trial++) {
        ss_method method = trial % 2 ? SS_THETA : SS_YAO;
        double epsilon = 0.2 + random_unit(&random);
        size_t rays = 2 * cones_for(method, epsilon);
        ss_point points[COUNT] = {{0, 0}};
        for (size_t i = 1; i < COUNT; i++) {
            double angle = 2 * M_PI * random_below(&random, rays) / (double)rays;
            Point step = scaled((Point){cos(angle), sin(angle)}, 1 + random_below(&random, 3));
            points[i] = plus(points[random_below(&random, i)], step);
        }
        check_stretch(method, points, COUNT, epsilon);
    }
}

static double theta_bound(size_t cones) {
    return 1 + 2 * sin(M_PI / (double)cones);
}

static double yao_bound(size_t cones) {
    return 1 / (1 - 2 * sin(0.75 * M_PI / (double)cones));
}

static void the_cones_are_the_fewest_that_the_bounds_allow(void **state) {
    (void)state;
    for (int step = 0; step < 40; step++) {
        double epsilon = 20 * pow(0.75, step);
        size_t theta = cones_for(SS_THETA, epsilon), yao = cones_for(SS_YAO, epsilon);
        assert_true(theta % 4 == 2 && theta >= 6 && yao % 2 == 1 && yao >= 5);
        assert_at_most(theta_bound(theta), 1 + epsilon);
        assert_at_most(yao_bound(yao), 1 + epsilon);
        assert_true(theta == 6 || theta_bound(theta - 4) > 1 + epsilon);
        assert_true(yao == 5 || yao_bound(yao - 2) > 1 + epsilon);
    }
}

/* The definition, with the cones turned clockwise by a hair. */
static void choose_by_definition(const Built *built, ss_method method, size_t apex, bool *joined) {
    const Sites *sites = &built->sites;
    double width = 2 * M_PI / (double)built->cones, least[100];
    size_t nearest[100] = {0};
    for (size_t cone = 0; cone < built->cones; cone++) least[cone] = INFINITY;
    for (size_t input = 0; input < sites->input_count; input++) {
        size_t site = sites->site_of[input];
        Point offset = minus(sites->at[site], sites->at[apex]);
        double angle = fmod(atan2(offset.y, offset.x) + 2 * M_PI + 1e-9, 2 * M_PI);
        size_t cone = (size_t)(angle / width);
        double far = method == SS_YAO ? dot(offset, offset)
                                      : norm(offset) * cos(angle - ((double)cone + 0.5) * width);
        if (site != apex && far < least[cone]) least[cone] = far, nearest[cone] = site;
    }
    for (size_t cone = 0; cone < built->cones; cone++)
        if (least[cone] < INFINITY)
            joined[apex * sites->count + nearest[cone]] =
                joined[nearest[cone] * sites->count + apex] = true;
}

static void check_definition(ss_method method, const char *kind, double epsilon) {
    enum { COUNT = 300 };
    ss_point points[COUNT];
    assert_int_equal(ss_generate(kind, COUNT, 1, points, NULL), SS_OK);
    Built built;
    assert_int_equal(build(&built, method, points, COUNT, epsilon, 2), SS_OK);
    bool *joined = calloc(COUNT * COUNT, sizeof *joined);
    for (size_t apex = 0; apex < COUNT; apex++) choose_by_definition(&built, method, apex, joined);
    size_t ends = 0;
    for (size_t i = 0; i < COUNT * COUNT; i++) ends += joined[i];
    assert_int_equal(2 * built.network.edges.count, ends);
    for (size_t i = 0; i < built.network.edges.count; i++)
        assert_true(joined[built.network.edges.at[i].a * COUNT + built.network.edges.at[i].b]);
    free(joined);
    release(&built);
}

static void cone_graphs_are_those_of_the_definition(void **state) {
    (void)state;
    const char *kinds[] = {"uniform", "clusters", "grid", "rails", "line", "coast", "streets"};
    for (size_t kind = 0; kind < sizeof kinds / sizeof *kinds; kind++)
        for (ss_method method = SS_THETA; method <= SS_YAO; method++) {
            check_definition(method, kinds[kind], 0.1);
            check_definition(method, kinds[kind], 2);
        }
}

static void far_clusters_share_one_wspd_edge(void **state) {
    (void)state;
    const ss_point points[] = {{-1, 0}, {0, 0}, {1, 0}, {-1, 44.1}, {0, 44.1}, {1, 44.1}};
    Built built;
    assert_int_equal(build(&built, SS_WSPD, points, 6, 0.1, 1), SS_OK);
    assert_close(built.separation, 22.0, 1e-15);
    assert_close(network_weight(&built.network) * built.sites.unit, 44.1 + 2 * 4, 1e-15);
    release(&built);
}

static void threads_do_not_change_the_edges(void **state) {
    (void)state;
    ss_point *points = shape_points(SHAPE_CLUSTERS, 1500, 1);
    for (ss_method method = SS_THETA; method <= SS_WSPD; method++) {
        Built one, three;
        assert_int_equal(build(&one, method, points, 1500, 0.5, 1), SS_OK);
        assert_int_equal(build(&three, method, points, 1500, 0.5, 3), SS_OK);
        assert_int_equal(one.network.edges.count, three.network.edges.count);
        assert_memory_equal(one.network.edges.at, three.network.edges.at,
                            one.network.edges.count * sizeof(Edge));
        release(&one);
        release(&three);
    }
    free(points);
}

static void too_many_edges_are_refused_but_a_line_is_not(void **state) {
    (void)state;
    enum { COUNT = 20000 };
    ss_point *points = shape_points(SHAPE_UNIFORM, COUNT, 1);
    Built built;
    for (ss_method method = SS_THETA; method <= SS_WSPD; method++) {
        assert_int_equal(build(&built, method, points, COUNT, 1e-4, 1), SS_PAST_LIMIT);
        assert_non_null(strstr(built.error.message, "more than 100000000 edges"));
        assert_int_equal(built.network.edges.capacity, 0);
        release(&built);
    }
    assert_int_equal(ss_generate("line", COUNT, 1, points, NULL), SS_OK);
    assert_int_equal(build(&built, SS_THETA, points, COUNT, 1e-4, 1), SS_OK);
    assert_int_equal(built.network.edges.count, COUNT - 1);
    release(&built);
    free(points);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_stretch_holds_on_every_shape),
        cmocka_unit_test(the_stretch_holds_with_points_on_the_boundaries),
        cmocka_unit_test(the_cones_are_the_fewest_that_the_bounds_allow),
        cmocka_unit_test(cone_graphs_are_those_of_the_definition),
        cmocka_unit_test(far_clusters_share_one_wspd_edge),
        cmocka_unit_test(threads_do_not_change_the_edges),
        cmocka_unit_test(too_many_edges_are_refused_but_a_line_is_not),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
