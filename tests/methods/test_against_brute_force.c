/* A seeded search over shapes, methods and options. For a long one, give a first seed and a count:
 * test_against_brute_force 1000 100000 */
#include "base/random.h"
#include "support/testing.h"

#include <string.h>

static uint64_t first_seed = 0, seed_count = 330;

typedef struct {
    uint64_t seed;
    Shape shape;
    size_t count;
    ss_options options;
} Case;

static Case case_of(uint64_t seed) {
    static const double epsilons[] = {50, 1, 0.5, 0.25, 0.1, 0.1, 0.03, 0.01, 0.01, 0.001, 1e-5};
    static const ss_method methods[] = {SS_BHORE_TOTH,
                                        SS_BHORE_TOTH,
                                        SS_BHORE_TOTH,
                                        SS_STEINER_GREEDY,
                                        SS_STEINER_GREEDY,
                                        SS_SPARSE,
                                        SS_GREEDY,
                                        SS_THETA,
                                        SS_YAO,
                                        SS_WSPD};
    Random random = {mix_bits(seed)};
    Case c = {seed, (Shape)(seed % SHAPE_COUNT), 1 + random_below(&random, 28), {0}};
    ss_method method = methods[random_below(&random, sizeof methods / sizeof *methods)];
    c.options =
        options_for(method, epsilons[random_below(&random, sizeof epsilons / sizeof *epsilons)]);
    c.options.trim = random_below(&random, 4) > 0;
    c.options.polish = random_below(&random, 4) == 0;
    c.options.plane = random_below(&random, 3) == 0;
    if (method != SS_SPARSE && random_below(&random, 5) == 0)
        c.options.edge_cost = pow(10, 4 * random_unit(&random) - 3);
    if (c.options.plane || c.options.polish) c.count = (c.count + 1) * 2 / 3;
    return c;
}

#define REQUIRE(c, condition)                                                                      \
    do {                                                                                           \
        if (!(condition))                                                                          \
            fail_msg("seed %llu (shape %d, %zu points, %s, epsilon %g, trim %d, polish %d, plane " \
                     "%d): %s",                                                                    \
                     (unsigned long long)(c).seed, (c).shape, (c).count,                           \
                     ss_method_name((c).options.method), (c).options.epsilon, (c).options.trim,    \
                     (c).options.polish, (c).options.plane, #condition);                           \
    } while (0)

static bool near(double value, double expected) {
    return fabs(value - expected) <= 1e-12 * expected;
}

/* Only rounding at the last few bits may leave work to mend, and only ties to a direct edge. */
static void check_fallbacks(Case c, const ss_result *result) {
    if (c.shape != SHAPE_HUGE_OFFSET && c.shape != SHAPE_NEAR_REPEATS) {
        REQUIRE(c, !has_stage(result, "mend"));
        if (c.options.plane) REQUIRE(c, stage_count(result, "plane", "crossings_left") == 0);
    }
    if (c.shape >= FIRST_DEGENERATE_SHAPE) return;
    if (c.options.method == SS_BHORE_TOTH) {
        REQUIRE(c, stage_count(result, "directional-spanners", "direct_edges") == 0);
        if (c.options.trim) REQUIRE(c, stage_count(result, "trim", "direct_edges") == 0);
    }
    if (c.options.method == SS_STEINER_GREEDY)
        REQUIRE(c, stage_count(result, "steiner-greedy", "direct_edges") == 0);
}

static void check(Case c) {
    ss_point *points = shape_points(c.shape, c.count, c.seed);
    ss_result *result = must_build(points, c.count, c.options), *again = NULL;
    const ss_graph *graph = &result->graph;
    double stretch = brute_stretch(graph);
    REQUIRE(c, memcmp(graph->vertices, points, c.count * sizeof *points) == 0);
    REQUIRE(c, stretch <= (1 + c.options.epsilon) * (1 + SS_ROUNDING));
    REQUIRE(c, near(result->stats.stretch.max, stretch));
    REQUIRE(c, near(result->stats.weight, brute_weight(graph)));
    REQUIRE(c, near(result->stats.mst_weight, brute_mst_weight(points, c.count)));
    /* This refuses loops and repeated edges. */
    REQUIRE(c, ss_measure(graph, NULL, &c.options, &again, NULL) == SS_OK);
    check_fallbacks(c, result);
    ss_result_free(again);
    ss_result_free(result);
    free(points);
}

static void every_result_is_what_it_claims(void **state) {
    (void)state;
    for (uint64_t seed = first_seed; seed < first_seed + seed_count; seed++) check(case_of(seed));
}

/* Up to 256 points the stretch comes from all pairs, and above that from the pair test. */
static void so_is_every_result_that_the_pair_test_measures(void **state) {
    (void)state;
    uint64_t large_count = SHAPE_COUNT + seed_count / 100;
    for (uint64_t seed = first_seed; seed < first_seed + large_count; seed++) {
        Case c = case_of(seed);
        c.count = 300 + 4 * c.count;
        c.options.epsilon = fmax(c.options.epsilon, 0.25);
        c.options.plane = c.options.polish = false;
        check(c);
    }
}

int main(int argc, char **argv) {
    if (argc == 3)
        first_seed = strtoull(argv[1], NULL, 10), seed_count = strtoull(argv[2], NULL, 10);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_result_is_what_it_claims),
        cmocka_unit_test(so_is_every_result_that_the_pair_test_measures)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
