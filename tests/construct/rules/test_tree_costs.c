/* Lemmas 3 to 5 of docs/proof.md, with their constants. */
#include "cost.h"
#include "random_face.h"
#include "support/outline.h"

static const double ROUNDING = 1e-9;

static double excess(const Path *path) {
    return polyline_length(path->points.at, path->points.count) -
           fabs(path->last.y - path->points.at[0].y);
}

static void an_arc_climbs_little_more_than_it_rises(void **state) {
    (void)state;
    Random random = {1};
    Rules rules = rules_make(0.1);
    Canvas canvas = {0};
    for (int f = 0; f < 100; f++) {
        RandomFace face = random_face(&random, &rules, &canvas, f % 2);
        const Point *at = face.points.at;
        for (size_t low = 0; low < face.corners; low++) {
            double walls = 0, tameness = face.thin ? rules.thinness : 1;
            for (size_t i = low + 1; i < face.corners && at[i].y >= at[low].y; i++) {
                walls += fabs(at[i].y - at[i - 1].y);
                assert_at_most(walls, at[i].y - at[low].y + tameness * (at[i].x - at[low].x));
            }
        }
        free(face.points.at);
    }
    canvas_free(&canvas);
}

static void the_binary_tree_keeps_its_three_bounds(void **state) {
    (void)state;
    for (int depth = 0; depth <= 10; depth++) {
        double slope = ldexp(1, -depth);
        BinaryTree shape = binary_tree_make(slope, ldexp(1, depth));
        PlacedTree tree = {.shape = &shape, .width = 1, .sign = 1};
        Routes routes = {0};
        Path path = {0};
        for (uint32_t leaf = 0; leaf < 1U << depth; leaf++) {
            path.points.count = 0;
            tree_climb(&path, &tree, leaf, NULL);
            assert_at_most(excess(&path), 0.427 * slope);
            assert_at_most(path.last.y, 0.387 / slope);
            routes_add(&routes, path.points.at, path.points.count);
        }
        assert_at_most(routes_take_cost(&routes, NULL, 0), 1.71 / slope + depth / 2.0);
        free(path.points.at);
    }
}

/* The comb under the middle half of a chain, entered all along it. Returns its cost over the bound.
 */
static double check_comb(const Chain *chain, double slope, int strips) {
    Comb comb = comb_make(slope, strips);
    Subchain whole = chain_whole(chain);
    double width = (whole.to.at.x - whole.from.at.x) / 2, left = whole.from.at.x + width / 2;
    Subchain arc = {chain_seek(chain, &whole, 0, left), chain_seek(chain, &whole, 0, left + width)};
    double lowest = chain_lowest(chain, arc.from, arc.to).at.y, most_above = 0;
    double walk = (chain->staircase ? 1 : 3) * width / strips, slack = ROUNDING * width / slope;
    Routes routes = {0};
    Path path = {0};
    for (int i = 0; i <= 4 * strips; i++) {
        ChainPoint start = chain_seek(chain, &arc, arc.from.edge, left + width * i / (4 * strips));
        most_above = greater(most_above, start.at.y - chain_lowest(chain, start, arc.to).at.y);
        path.points.count = 0;
        path_add(&path, start.at);
        comb_descend(&path, &comb, chain, &arc, start);
        assert_at_most(lowest - path.last.y, 0.774 * width / slope);
        assert_at_most(excess(&path), 0.854 * width * slope + walk + slack);
        routes_add(&routes, path.points.at, path.points.count);
    }
    free(path.points.at);
    return routes_take_cost(&routes, chain->corners, chain->edges + 1) /
           (width * (3.42 / slope + strips / 4.0) +
            (chain->staircase ? 0 : width + strips * most_above));
}

static void the_comb_keeps_its_three_bounds(void **state) {
    (void)state;
    Random random = {2};
    Canvas canvas = {0};
    double worst = 0;
    for (int f = 0; f < 200; f++) {
        Rules rules = rules_make(pow(10, -4 * random_unit(&random)));
        RandomFace face = random_face(&random, &rules, &canvas, f % 2);
        int strips = 1 << random_below(&random, 8);
        worst =
            greater(worst, check_comb(&face.roof.views[f / 2 % 2], sqrt(rules.epsilon), strips));
        free(face.points.at);
    }
    assert_true(0.7 < worst && worst <= 1);
    canvas_free(&canvas);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(an_arc_climbs_little_more_than_it_rises),
        cmocka_unit_test(the_binary_tree_keeps_its_three_bounds),
        cmocka_unit_test(the_comb_keeps_its_three_bounds),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
