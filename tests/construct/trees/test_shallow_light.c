/* Trees over a segment, a staircase and a y-monotone chain of width 1, with the source 1/√ε away:
 * every path has an excess of at most ε times its height, and the weight is O(1/√ε). */
#include "base/random.h"
#include "construct/trees/shallow_light.h"
#include "support/outline.h"

static const double EPSILONS[] = {0.1, 0.01, 0.001, 0.0001};
enum { EPSILON_COUNT = sizeof EPSILONS / sizeof *EPSILONS, CORNERS = 62 };

typedef ARRAY(Box) Segments;

/* Two paths through a tree share whole edges, or the lower part of a vertical one. */
static double add_new_length(Segments *seen, Point p, Point q) {
    Box segment = box_with((Box){p, p}, q);
    double length = distance(p, q);
    for (size_t i = 0; i < seen->count; i++) {
        Box *old = &seen->at[i];
        if (!same_point(old->low, segment.low) || old->high.x != segment.high.x) continue;
        if (p.x != q.x && old->high.y != segment.high.y) continue;
        double more = greater(0, segment.high.y - old->high.y);
        old->high.y += more;
        return more;
    }
    assert_true(ARRAY_PUSH(*seen, segment));
    return length;
}

static void a_tree_over_a_segment_is_shallow_and_light(void **state) {
    (void)state;
    for (size_t e = 0; e < EPSILON_COUNT; e++) {
        double root = sqrt(EPSILONS[e]), weight = 0;
        BinaryTree shape = binary_tree_make(0.75 * root / TREE_EXCESS, 2 / root);
        PlacedTree tree = {&shape, 0, 1, 1};
        Segments seen = {0};
        Path path = {0};
        for (int i = 0; i <= 1000; i++) {
            path.points.count = 0;
            path_add(&path, (Point){i / 1000.0, 0});
            tree_climb(&path, &tree, tree_leaf(&tree, path.last.x), NULL);
            path_add(&path, (Point){0.5, 1 / root});
            const Point *at = path.points.at;
            assert_at_most(polyline_length(at, path.points.count) * root, 1 + EPSILONS[e]);
            for (size_t k = 2; k < path.points.count; k++)
                weight += add_new_length(&seen, at[k - 1], at[k]);
        }
        assert_in_range(100 * weight * root, 100, 180);
        free(seen.at);
        free(path.points.at);
    }
}

/* A thin face's roof, so on its side: it unfolds to a staircase of width 1. */
static void random_roof(Random *random, double height, bool folded, Point *roof) {
    double treads[CORNERS / 2], total = 0;
    for (size_t i = 0; i < CORNERS / 2; i++) total += treads[i] = pow(random_unit(random), 3);
    Point p = {0, 0};
    for (size_t i = 0; i < CORNERS / 2; i++) {
        roof[2 * i] = p;
        p.y += (folded && random_below(random, 2) ? -1 : 1) * treads[i] / total;
        roof[2 * i + 1] = p;
        p.x += height * pow(random_unit(random), 3) / 8;
    }
}

/* The weight that the comb adds to the chain. */
static double check_comb(double epsilon, const Point *roof) {
    double root = sqrt(epsilon), weight = 0;
    Comb comb = comb_make(0.75 * root / 0.854, 4 / root);
    Point corners[CORNERS];
    unfold(roof, CORNERS, corners);
    Chain stairs = {corners, CORNERS - 1, true};
    Subchain whole = chain_whole(&stairs);
    Segments seen = {0};
    Path path = {0}, folded = {0};
    for (int i = 0; i <= 600; i++) {
        ChainPoint start = chain_seek(&stairs, &whole, 0, i / 600.0);
        path.points.count = folded.points.count = 0;
        path_add(&path, start.at);
        comb_descend(&path, &comb, &stairs, &whole, start);
        path_add(&path, (Point){0, -1 / root});
        fold(&folded, &path, roof, &stairs, start.edge);
        const Point *at = folded.points.at;
        assert_at_most(fabs(at[0].x - start.at.y), 0);
        assert_at_most(distance(folded.last, (Point){-1 / root, 0}), 1e-12);
        assert_at_most(polyline_length(at, folded.points.count),
                       (1 + epsilon) * (start.at.y + 1 / root));
        for (size_t k = 1; k < path.points.count; k++) {
            Point p = path.points.at[k - 1], q = path.points.at[k];
            bool on_chain = p.y == q.y;
            for (size_t c = 0; c < CORNERS; c++)
                on_chain |= p.x == q.x && same_point(q, corners[c]);
            if (!on_chain) weight += add_new_length(&seen, p, q);
        }
        assert_close(polyline_length(at, folded.points.count),
                     polyline_length(path.points.at, path.points.count), 1e-12);
    }
    free(seen.at);
    free(path.points.at);
    free(folded.points.at);
    return weight;
}

static void trees_over_staircases_and_chains_are_shallow_and_light(void **state) {
    (void)state;
    Random random = {3};
    for (size_t e = 0; e < EPSILON_COUNT; e++)
        for (int trial = 0; trial < 8; trial++) {
            Point roof[CORNERS];
            random_roof(&random, pow(10, trial / 2.0 - 2) / sqrt(EPSILONS[e]), trial % 2, roof);
            assert_in_range(100 * check_comb(EPSILONS[e], roof) * sqrt(EPSILONS[e]), 100, 500);
        }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_tree_over_a_segment_is_shallow_and_light),
        cmocka_unit_test(trees_over_staircases_and_chains_are_shallow_and_light),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
