/* construct_routes, from demands to the straightened network. */
#include "base/random.h"
#include "construct/construct.h"
#include "construct/routes/straighten.h"
#include "support/testing.h"

#include <string.h>

typedef struct {
    Sites sites;
    Network network;
    EdgeArray demands;
    ConstructionStats stats;
} Trial;

/* Takes over the points. Every `one_in`-th pair is a demand. */
static Trial trial_make(ss_point *points, size_t count, uint32_t one_in) {
    Trial trial = {0};
    assert_int_equal(sites_make(&trial.sites, points, count, NULL), SS_OK);
    assert_int_equal(network_make(&trial.network, &trial.sites), SS_OK);
    Random random = {count};
    for (uint32_t b = 0; b < trial.sites.count; b++)
        for (uint32_t a = 0; a < b; a++)
            if (random_below(&random, one_in) == 0)
                assert_true(ARRAY_PUSH(trial.demands, (Edge){a, b}));
    free(points);
    return trial;
}

static void trial_free(Trial *trial) {
    sites_free(&trial->sites);
    network_free(&trial->network);
    free(trial->demands.at);
}

static void route(Trial *trial, double epsilon, int threads) {
    ss_options options = ss_default_options();
    options.threads = threads;
    Job job = job_make(&options, NULL);
    assert_int_equal(construct_routes(&job, &trial->sites, epsilon, trial->demands.at,
                                      trial->demands.count, &trial->network, &trial->stats),
                     SS_OK);
    job_free(&job);
}

static ss_graph graph_of(const Network *network) {
    return (ss_graph){network->vertices.at, network->edges.at, network->site_count,
                      network->vertices.count, network->edges.count};
}

static void assert_served(const Trial *trial, double epsilon) {
    ss_graph graph = graph_of(&trial->network);
    double *lengths = NULL;
    for (size_t i = 0; i < trial->demands.count; i++) {
        Edge demand = trial->demands.at[i];
        if (i == 0 || demand.b != trial->demands.at[i - 1].b) {
            free(lengths);
            lengths = brute_distances(&graph, demand.b);
        }
        double straight = distance(graph.vertices[demand.a], graph.vertices[demand.b]);
        assert_at_most(lengths[demand.a], (1 + lesser(epsilon, 1)) * straight * (1 + 1e-14));
    }
    free(lengths);
}

static void every_demand_is_served_on_every_shape(void **state) {
    (void)state;
    const double epsilons[] = {5, 0.3, 0.04, 0.002};
    for (uint64_t seed = 0; seed < 4 * SHAPE_COUNT; seed++) {
        Shape shape = (Shape)(seed / 4);
        Trial trial = trial_make(shape_points(shape, 36, seed), 36, 2);
        route(&trial, epsilons[seed % 4], 2);
        assert_served(&trial, epsilons[seed % 4]);
        assert_int_equal(trial.stats.routes, trial.demands.count);
        if (shape < SHAPE_NEAR_REPEATS) assert_int_equal(trial.stats.direct_edges, 0);
        assert_int_equal(trial.stats.unstraightened, 0);
        /* Lemmas 13 and 14 of docs/proof.md have 3,710 and 31,400 here. */
        double epsilon = lesser(epsilons[seed % 4], 1), mst = trial.sites.mst_weight;
        assert_at_most(trial.stats.weight[STAGE_DIRECTIONAL_SPANNERS],
                       10 * (double)trial.stats.directions * mst / sqrt(epsilon));
        assert_at_most((double)trial.stats.directions, 8.43 / sqrt(epsilon));
        ss_graph graph = graph_of(&trial.network);
        assert_close(trial.stats.weight[STAGE_STRAIGHTEN], brute_weight(&graph), 1e-12);
        if (shape < SHAPE_NEAR_REPEATS)
            assert_at_most(trial.stats.weight[STAGE_STRAIGHTEN],
                           trial.stats.weight[STAGE_DIRECTIONAL_SPANNERS] * (1 + 1e-8));
        trial_free(&trial);
    }
}

static void shared_trunks_stay_and_bends_go(void **state) {
    (void)state;
    Trial trial = trial_make(shape_points(SHAPE_ROWS, 120, 1), 120, 1);
    route(&trial, 0.05, 2);
    const Network *network = &trial.network;
    size_t *degree = calloc(network->vertices.count, sizeof *degree);
    double apart = 0;
    for (size_t i = 0; i < network->edges.count; i++)
        degree[network->edges.at[i].a]++, degree[network->edges.at[i].b]++;
    for (size_t v = network->site_count; v < network->vertices.count; v++)
        assert_true(degree[v] > 2);
    for (size_t i = 0; i < trial.demands.count; i++)
        apart +=
            distance(trial.sites.at[trial.demands.at[i].a], trial.sites.at[trial.demands.at[i].b]);
    assert_at_most(network_weight(network), apart / 8);
    free(degree);
    trial_free(&trial);
}

static void a_route_that_shares_nothing_is_one_edge(void **state) {
    (void)state;
    Trial trial = trial_make(shape_points(SHAPE_UNIFORM, 200, 2), 200, 1000);
    EdgeArray all = trial.demands;
    for (size_t i = 0; i < all.count; i++) {
        trial.demands = (EdgeArray){&all.at[i], 1, 1};
        route(&trial, 0.01, 1);
        assert_int_equal(trial.network.edges.count, i + 1);
        assert_memory_equal(&trial.network.edges.at[i], &all.at[i], sizeof(Edge));
    }
    /* The stats add up over the calls, and show that the routes did go through trees. */
    assert_int_equal(trial.stats.routes, all.count);
    assert_int_equal(trial.stats.direct_edges, 0);
    for (size_t kind = 0; kind < CHORD_KINDS; kind++) assert_true(trial.stats.chords[kind] > 0);
    assert_true(trial.stats.weight[STAGE_DIRECTIONAL_SPANNERS] >
                1.001 * trial.stats.weight[STAGE_STRAIGHTEN]);
    trial.demands = all;
    trial_free(&trial);
}

/* Two routes share a corner, but one makes a loop there, and a third keeps the corner a junction.
 * Cutting it for the first alone would add an edge. */
static void straightening_that_would_add_weight_is_undone(void **state) {
    (void)state;
    Point at[] = {{0, 0}, {0.5, 0.5}, {0.6, -0.1}, {0.6, 0.1}};
    Point corner = {0.5, 0}, p = {0.51, -0.02}, q = {0.52, 0.01};
    Point points[] = {at[0],  corner, at[1], at[0], corner, p, q,
                      corner, at[1],  at[2], p,     corner, q, at[3]};
    Route list[] = {{.sites = {0, 1}, .first = 0, .end = 3},
                    {.sites = {0, 1}, .first = 3, .end = 9},
                    {.sites = {2, 3}, .first = 9, .end = 14}};
    Routes routes = {.list = {list, 3, 3}, .points = {points, 14, 14}};
    Sites sites = {.at = at, .count = 4};
    Frame frame = {.axis = {{1, 0}, {0, 1}}, .scale = 1};
    Overlay overlay = {0};
    Part part = {0};
    assert_int_equal(overlay_routes(&overlay, &routes), SS_OK);
    assert_int_equal(straighten(&part, &sites, &frame, 2, &routes, &overlay), SS_OK);
    assert_true(part.unstraightened);
    assert_int_equal(part.edges.count, 7);
    overlay_free(&overlay);
    part_free(&part);
}

static void threads_do_not_change_the_network(void **state) {
    (void)state;
    Trial trials[2];
    for (int i = 0; i < 2; i++) {
        trials[i] = trial_make(shape_points(SHAPE_CIRCLE, 100, 3), 100, 2);
        route(&trials[i], 0.05, 1 + 3 * i);
    }
    const Network *one = &trials[0].network, *many = &trials[1].network;
    assert_true(one->vertices.count > one->site_count);
    assert_int_equal(one->vertices.count, many->vertices.count);
    assert_int_equal(one->edges.count, many->edges.count);
    assert_memory_equal(one->vertices.at, many->vertices.at, one->vertices.count * sizeof(Point));
    assert_memory_equal(one->edges.at, many->edges.at, one->edges.count * sizeof(Edge));
    assert_memory_equal(trials[0].stats.weight, trials[1].stats.weight,
                        sizeof trials->stats.weight);
    for (int i = 0; i < 2; i++) trial_free(&trials[i]);
}

/* Between two close columns along a direction lie stacks of about 1/gap pieces, which the long
 * demands run up. */
static void check_slot(double gap, double epsilon) {
    ss_point *points = calloc(8, sizeof *points);
    double angle = direction_centre(0, direction_count(rules_make(epsilon).spread));
    Point along = {cos(angle), sin(angle)}, across = {along.y, -along.x};
    for (int i = 0; i < 8; i++)
        points[i] = plus(scaled(along, i), scaled(across, gap * (i % 2 + i / 100.0)));
    Trial trial = trial_make(points, 8, 1);
    route(&trial, epsilon, 1);
    assert_served(&trial, epsilon);
    assert_int_equal(trial.stats.direct_edges, 0);
    assert_true(trial.stats.tame_faces > 0.1 / gap);
    size_t chords = 0;
    for (size_t kind = 0; kind < CHORD_KINDS; kind++) chords += trial.stats.chords[kind];
    assert_in_range(chords, trial.demands.count, 100 * trial.demands.count);
    trial_free(&trial);
}

static void a_narrow_slot_is_passed_in_few_chords(void **state) {
    (void)state;
    check_slot(1e-11, 0.01); /* along its walls */
    check_slot(1e-5, 1e-6);  /* too wide for that */
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_demand_is_served_on_every_shape),
        cmocka_unit_test(shared_trunks_stay_and_bends_go),
        cmocka_unit_test(a_route_that_shares_nothing_is_one_edge),
        cmocka_unit_test(straightening_that_would_add_weight_is_undone),
        cmocka_unit_test(threads_do_not_change_the_network),
        cmocka_unit_test(a_narrow_slot_is_passed_in_few_chords),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
