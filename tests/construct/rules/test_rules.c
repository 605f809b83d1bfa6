/* The four routing rules on random faces: short enough, and light enough. */
#include "cost.h"
#include "random_face.h"
#include "support/outline.h"

static const double EPSILONS[] = {1, 0.1, 0.01, 0.001, 0.0001};
enum { EPSILON_COUNT = sizeof EPSILONS / sizeof *EPSILONS };

static ChordKind draw(Canvas *canvas, const RandomFace *face, const Chord *chord) {
    canvas->path.points.count = canvas->trees.count = 0;
    ChordKind kind = route_by_rule(canvas, face->rules, &face->roof, chord);
    assert_false(canvas->path.failed);
    return kind;
}

static void each_rule_keeps_its_excess_under_epsilon(void **state) {
    (void)state;
    Random random = {1};
    for (size_t e = 0; e < EPSILON_COUNT; e++) {
        Rules rules = rules_make(EPSILONS[e]);
        Canvas canvas = {0};
        size_t through_trees[CHORD_KINDS] = {0};
        for (int f = 0; f < 160; f++) {
            RandomFace face = random_face(&random, &rules, &canvas, f % 2);
            for (int c = 0; c < 60; c++) {
                Chord chord = random_chord(&random, &face);
                ChordKind kind = draw(&canvas, &face, &chord);
                const PointArray *path = &canvas.path.points;
                assert_at_most(distance(path->at[0], chord.from.at), 1);
                assert_at_most(distance(path->at[path->count - 1], chord.to.at), 1);
                double height = chord_height(&face, &chord);
                assert_at_most(polyline_length(path->at, path->count) / height - 1, rules.epsilon);
                through_trees[kind] += canvas.trees.count > 0;
            }
            free(face.points.at);
        }
        for (size_t kind = 0; kind < ALONG_BOUNDARY; kind++) assert_true(through_trees[kind] > 500);
        canvas_free(&canvas);
    }
}

/* The weight of the union of the routes of random chords. */
static double routed_weight(Random *random, Canvas *canvas, const RandomFace *face, size_t chords,
                            double *apart) {
    Routes routes = {0};
    *apart = 0;
    for (size_t c = 0; c < chords; c++) {
        Chord chord = random_chord(random, face);
        draw(canvas, face, &chord);
        const PointArray *path = &canvas->path.points;
        routes_add(&routes, path->at, path->count);
        *apart += polyline_length(path->at, path->count);
    }
    return routes_take_cost(&routes, NULL, 0);
}

/* The paper's lemma on histograms, for our rules. Unshared, the same routes would break it. */
static void a_face_weighs_its_perimeter_and_its_width_over_root_epsilon(void **state) {
    (void)state;
    const double limit = 4;
    Random random = {2};
    for (size_t e = 0; e < 3; e++) {
        Rules rules = rules_make(EPSILONS[e]);
        Canvas canvas = {0};
        double worst_apart[2] = {0, 0};
        for (int f = 0; f < 6; f++) {
            RandomFace face = random_face(&random, &rules, &canvas, f % 2);
            Perimeter edges = outline_perimeter(face.points.at, face.corners);
            double horizontal = face.thin ? edges.across : edges.along, apart;
            double unit = edges.along + edges.across + horizontal / sqrt(EPSILONS[e]);
            assert_at_most(routed_weight(&random, &canvas, &face, 8000, &apart) / unit, limit);
            worst_apart[face.thin] = greater(worst_apart[face.thin], apart / unit);
            free(face.points.at);
        }
        assert_true(worst_apart[0] > 2 * limit && worst_apart[1] > 2 * limit);
        canvas_free(&canvas);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_rule_keeps_its_excess_under_epsilon),
        cmocka_unit_test(a_face_weighs_its_perimeter_and_its_width_over_root_epsilon),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
