/* The lemmas about the tiling, on every shape of point set. */
#include "construct/direction_builder.h"
#include "support/outline.h"

enum { SEEDS = 12, POINTS = 70 };

typedef struct {
    Sites sites;
    Rules rules;
    DirectionBuilder builder;
    Random random;
    PointArray outline;
} Tiled;

static void for_each_tiling(void (*check)(Tiled *tiled)) {
    for (uint64_t seed = 0; seed < SHAPE_COUNT * SEEDS; seed++) {
        Tiled tiled = {.random = {seed}};
        size_t count = seed % 7 ? POINTS : 2 + seed % 5;
        ss_point *points = shape_points((Shape)(seed / SEEDS), count, seed);
        assert_int_equal(sites_make(&tiled.sites, points, count, NULL), SS_OK);
        double epsilon = pow(10, -3 * random_unit(&tiled.random));
        /* Every third direction is along a lattice's rows or diagonals. */
        double radians = M_PI * (seed % 3 ? random_unit(&tiled.random) : (double)(seed % 4) / 4);
        tiled.rules = rules_make(epsilon);
        tiled.builder = builder_make(&tiled.sites, &tiled.rules, epsilon);
        ConstructionStats stats = {0};
        if (tiled.sites.count >= 2) {
            assert_int_equal(builder_partition(&tiled.builder, radians, &stats), SS_OK);
            assert_int_equal(builder_sweep(&tiled.builder, seed / 2 % 2, &stats), SS_OK);
            check(&tiled);
        }
        builder_free(&tiled.builder);
        sites_free(&tiled.sites);
        free(tiled.outline.at);
        free(points);
    }
}

#define TILING_TEST(name)                                                                          \
    static void check_##name(Tiled *tiled);                                                        \
    static void name(void **state) {                                                               \
        (void)state;                                                                               \
        for_each_tiling(check_##name);                                                             \
    }                                                                                              \
    static void check_##name(Tiled *tiled)

/* Of a whole stack, or of one of its pieces. */
static const PointArray *outline_of(Tiled *tiled, const Face *face, bool one_piece) {
    tiled->outline.count = 0;
    for (uint32_t i = 0; i < face_corner_count(face); i++) {
        Point corner = face_corner(&tiled->builder.tiling, face, i);
        if (one_piece && face->pitch > 0) corner.y = lesser(corner.y, face->pitch);
        assert_true(ARRAY_PUSH(tiled->outline, corner));
    }
    return &tiled->outline;
}

static double l1_distance(Point p, Point q) {
    return fabs(p.x - q.x) + fabs(p.y - q.y);
}

TILING_TEST(the_tree_is_as_light_as_prims) {
    const RectilinearTree *tree = &tiled->builder.tree;
    const Point *at = tree->points.at;
    double gap[POINTS] = {0};
    int64_t expected = 0, weight = 0;
    for (size_t i = 0; i < tree->count; i++) gap[i] = INFINITY;
    for (size_t joined = 1, last = 0; joined < tree->count; joined++) {
        size_t next = last;
        gap[last] = -1;
        for (size_t i = 0; i < tree->count; i++) {
            if (gap[i] < 0) continue;
            gap[i] = lesser(gap[i], l1_distance(at[last], at[i]));
            if (next == last || gap[i] < gap[next]) next = i;
        }
        expected += (int64_t)gap[last = next];
    }
    assert_int_equal(tree->edges.count, tree->count - 1);
    for (size_t i = 0; i < tree->edges.count; i++)
        weight += (int64_t)l1_distance(at[tree->edges.at[i].a], at[tree->edges.at[i].b]);
    assert_int_equal(weight, expected);
}

/* Modulo 2^64, which is exact for the frame's integers. */
static uint64_t area_of(Box box) {
    return (uint64_t)(box.high.x - box.low.x) * (uint64_t)(box.high.y - box.low.y);
}

TILING_TEST(faces_tile_the_box_exactly) {
    const Tiling *tiling = &tiled->builder.tiling;
    Box whole = {tiling_site(tiling, 0), tiling_site(tiling, 0)};
    for (uint32_t i = 1; i < tiled->sites.count; i++)
        whole = box_with(whole, tiling_site(tiling, i));
    ARRAY(Box) columns = {0};
    uint64_t area = 0;
    for (size_t f = 0; f < tiling->faces.count; f++) {
        const Face *face = &tiling->faces.at[f];
        const PointArray *outline = outline_of(tiled, face, false);
        for (size_t i = 1; i + 2 < outline->count; i += 2) {
            Point top = face_to_frame(face, outline->at[i]);
            Box box =
                box_with((Box){top, top}, face_to_frame(face, (Point){outline->at[i + 1].x, 0}));
            assert_true(outline->at[i].y > 0 && outline->at[i].x <= outline->at[i + 1].x);
            assert_true(box_holds(whole, box));
            for (size_t k = 0; k < columns.count; k++) {
                Box other = columns.at[k];
                assert_true(other.high.x <= box.low.x || box.high.x <= other.low.x ||
                            other.high.y <= box.low.y || box.high.y <= other.low.y);
            }
            area += area_of(box);
            assert_true(ARRAY_PUSH(columns, box));
        }
    }
    assert_int_equal(area, area_of(whole));
    free(columns.at);
}

TILING_TEST(no_site_is_inside_a_face) {
    const Tiling *tiling = &tiled->builder.tiling;
    for (size_t f = 0; f < tiling->faces.count; f++) {
        const Face *face = &tiling->faces.at[f];
        const PointArray *outline = outline_of(tiled, face, false);
        for (uint32_t site = 0; site < tiled->sites.count; site++) {
            Point p = face_from_frame(face, tiling_site(tiling, site));
            assert_true(outline_side(outline->at, outline->count, p) <= 0);
        }
    }
}

TILING_TEST(each_face_is_tame_or_thin) {
    const Tiling *tiling = &tiled->builder.tiling;
    for (size_t f = 0; f < tiling->faces.count; f++) {
        const Face *face = &tiling->faces.at[f];
        const PointArray *outline = outline_of(tiled, face, true);
        double tameness = face->thin ? tiled->rules.thinness : 1;
        /* The least pitch is 2 units, of the 2^50 across the box; a piece so high climbs 4. */
        assert_at_most(outline_wildness(outline->at, outline->count, tameness), 4);
    }
}

/* Lemma 1 of docs/proof.md. */
TILING_TEST(bases_and_walls_of_histograms_keep_their_bound) {
    const WindowPartition *partition = &tiled->builder.partition;
    const RectilinearTree *tree = &tiled->builder.tree;
    double bases = 0, walls = 0;
    for (size_t h = 0; h < partition->histograms.count; h++) {
        Histogram histogram = partition->histograms.at[h];
        const Bar *bars = partition->bars.at + histogram.first;
        const double *along = tree->lines[histogram.axis].coordinate.at;
        const double *across = tree->lines[!histogram.axis].coordinate.at;
        bases += along[bars[histogram.count].left] - along[bars[0].left];
        for (uint32_t i = 0; i <= histogram.count; i++)
            walls += fabs(across[bars[i].top] - across[i ? bars[i - 1].top : histogram.base]);
    }
    Box box = box_around(tree->points.at, tiled->sites.count);
    double sides = (2 * tree->weight - 2 * l1_distance(box.low, box.high)) * (1 + 1e-12);
    assert_at_most(bases, sides);
    assert_at_most(walls, sides);
    assert_at_most(sides, 4 * sqrt(2) * tiled->sites.mst_weight * tree->frame.scale * (1 + 1e-9));
}

/* Lemma 2. The sweep cuts up to 2 units early, which matters only where a face is that low. */
TILING_TEST(perimeters_keep_their_bounds) {
    const Tiling *tiling = &tiled->builder.tiling;
    double skeleton = tiled->builder.tree.weight, windows = tiled->builder.partition.weight;
    double all = 0, tame_walls = 0, thin_walls = 0;
    for (size_t f = 0; f < tiling->faces.count; f++) {
        const Face *face = &tiling->faces.at[f];
        const PointArray *outline = outline_of(tiled, face, true);
        Perimeter one = outline_perimeter(outline->at, outline->count);
        double pieces = face_pieces(tiling, face);
        all += pieces * (one.along + one.across);
        *(face->thin ? &thin_walls : &tame_walls) += pieces * one.across;
    }
    Box box = box_around(tiled->builder.tree.points.at, tiled->sites.count);
    double rim = 2 * l1_distance(box.low, box.high);
    assert_close(all, 2 * (skeleton + windows + tiling->weight) - rim, 1e-9);
    assert_at_most(tiling->weight, (tame_walls + thin_walls / tiled->rules.thinness) * 1.001);
}

static void check_chords(Tiled *tiled, uint32_t lower, uint32_t upper, const ChordArray *chords) {
    const Tiling *tiling = &tiled->builder.tiling;
    Point a = tiling_site(tiling, lower), b = tiling_site(tiling, upper), p = a;
    for (size_t i = 0; i < chords->count; i++) {
        Chord chord = chords->at[i];
        const Face *face = &tiling->faces.at[chord.face];
        const PointArray *outline = outline_of(tiled, face, false);
        assert_true(same_point(face_to_frame(face, chord.from.at), p));
        p = face_to_frame(face, chord.to.at);
        assert_at_most(fabs(cross(minus(p, a), minus(b, a))), 2 * distance(a, b));
        for (int end = 0; end < 2; end++) {
            ChainPoint place = end ? chord.to : chord.from;
            Point edge[2] = {
                outline->at[place.edge == ON_BASE ? 0 : place.edge],
                outline->at[place.edge == ON_BASE ? outline->count - 1 : place.edge + 1]};
            assert_int_equal(outline_side(edge, 2, place.at), 0);
        }
        Point inner = between(chord.from.at, chord.to.at, 0.5);
        assert_true(outline_side(outline->at, outline->count, inner) >= 0);
    }
    assert_true(same_point(p, b));
}

TILING_TEST(chords_lie_in_their_faces_and_make_up_the_segment) {
    const Tiling *tiling = &tiled->builder.tiling;
    ChordArray chords = {0};
    for (int i = 0; i < 100; i++) {
        uint32_t a = random_below(&tiled->random, tiled->sites.count);
        uint32_t b = random_below(&tiled->random, tiled->sites.count);
        if (tiling_site(tiling, a).y >= tiling_site(tiling, b).y) continue;
        assert_int_equal(cut_into_chords(tiling, a, b, &chords), SS_OK);
        check_chords(tiled, a, b, &chords);
    }
    free(chords.at);
}

static void intervals_are_within_the_spread(void **state) {
    (void)state;
    Random random = {1};
    for (int i = 0; i < 2000; i++) {
        double spread = rules_make(pow(10, 1 - 7 * random_unit(&random))).spread;
        size_t count = direction_count(spread);
        Point step = {random_unit(&random) - 0.5, random_unit(&random) - 0.5};
        double centre = direction_centre(direction_of(step, count), count);
        Point axis = {cos(centre), sin(centre)};
        assert_at_most(fabs(cross(axis, step)), spread * fabs(dot(axis, step)));
        assert_at_most((double)count, M_PI / 2 / atan(spread) * 1.001 + 2);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(intervals_are_within_the_spread),
        cmocka_unit_test(the_tree_is_as_light_as_prims),
        cmocka_unit_test(faces_tile_the_box_exactly),
        cmocka_unit_test(no_site_is_inside_a_face),
        cmocka_unit_test(each_face_is_tame_or_thin),
        cmocka_unit_test(bases_and_walls_of_histograms_keep_their_bound),
        cmocka_unit_test(perimeters_keep_their_bounds),
        cmocka_unit_test(chords_lie_in_their_faces_and_make_up_the_segment),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
