/* The costs in Lemmas 6 to 12 of docs/proof.md, with their constants. */
#include "cost.h"
#include "random_face.h"
#include "support/outline.h"

enum { FACES = 24, CHORDS = 1500 };

/* The paths that use one square, cell or V-region. */
typedef struct {
    double key[4], width;
    Routes routes;
} Owner;

/* Many chords of one random face, routed by one rule. */
typedef struct {
    Rules rules;
    Canvas canvas;
    RandomFace face;
    double r, base, walls;
    Routes all;
    ARRAY(Owner) owners;
} Sample;

static bool same_owner(const Owner *a, const Owner *b) {
    for (size_t i = 0; i < sizeof a->key / sizeof *a->key; i++)
        if (a->key[i] != b->key[i]) return false;
    return true;
}

static void add_to_owner(Sample *sample, Owner named, const Point *points, size_t count) {
    size_t i = 0;
    while (i < sample->owners.count && !same_owner(&sample->owners.at[i], &named)) i++;
    if (i == sample->owners.count) assert_true(ARRAY_PUSH(sample->owners, named));
    routes_add(&sample->owners.at[i].routes, points, count);
}

static double cost_in_face(const Sample *sample, Routes *routes) {
    return routes_take_cost(routes, sample->face.points.at, sample->face.corners);
}

/* Holds each owner's cost to `limit` times its width over r, and returns the sum of the widths. */
static double check_owners(Sample *sample, double limit) {
    double widths = 0;
    for (size_t i = 0; i < sample->owners.count; i++) {
        Owner *owner = &sample->owners.at[i];
        /* The cost is a difference of two weights as large as the face. */
        assert_at_most(cost_in_face(sample, &owner->routes),
                       limit * owner->width / sample->r + 1e-12 * sample->base);
        widths += owner->width;
    }
    return widths;
}

static void draw(Sample *sample, const Chord *chord) {
    Canvas *canvas = &sample->canvas;
    canvas->path.points.count = canvas->trees.count = 0;
    route_by_rule(canvas, &sample->rules, &sample->face.roof, chord);
    routes_add(&sample->all, canvas->path.points.at, canvas->path.points.count);
}

/* `file` gives the path on the canvas to its owner, and `check` sees the sample once it is whole.
 */
static void for_each_sample(bool thin, bool base, void (*file)(Sample *, const Chord *),
                            void (*check)(Sample *)) {
    Random random = {2U * thin + base};
    size_t owners = 0;
    for (int f = 0; f < FACES; f++) {
        Sample sample = {.rules = rules_make(pow(10, -(f % 4)))};
        sample.face = random_face(&random, &sample.rules, &sample.canvas, thin);
        Perimeter edges = outline_perimeter(sample.face.points.at, sample.face.corners);
        sample.r = sqrt(sample.rules.epsilon);
        sample.base = edges.along / 2;
        sample.walls = edges.across;
        for (int c = 0; c < CHORDS; c++) {
            Chord chord = random_chord(&random, &sample.face);
            if (touches_base(&chord) != base) continue;
            draw(&sample, &chord);
            if (file) file(&sample, &chord);
        }
        if (sample.all.list.count) check(&sample);
        owners += sample.owners.count;
        free(sample.owners.at);
        free(sample.face.points.at);
        canvas_free(&sample.canvas);
    }
    assert_true(!file || owners > 4 * FACES);
}

static ChainPoint end_on_roof(const Chord *chord) {
    return chord->from.edge == ON_BASE ? chord->to : chord->from;
}

static void file_by_square(Sample *sample, const Chord *chord) {
    Point b = end_on_roof(chord).at;
    double s = 0.6 * sample->r, row = floor(log(b.y) / log1p(s)), side = s * pow(1 + s, row);
    const PointArray *path = &sample->canvas.path.points;
    add_to_owner(sample, (Owner){.key = {row, floor(b.x / side)}, .width = side}, path->at,
                 path->count);
}

static void check_squares(Sample *sample) {
    double roof = sample->base + sample->walls;
    assert_at_most(check_owners(sample, 38), 5 * roof);
    assert_at_most(cost_in_face(sample, &sample->all), 190 * roof / sample->r);
}

static void squares_keep_lemmas_6_and_7(void **state) {
    (void)state;
    for_each_sample(false, true, file_by_square, check_squares);
}

static void file_by_cell(Sample *sample, const Chord *chord) {
    size_t view = chord->from.edge != ON_BASE;
    const Roof *roof = &sample->face.roof;
    ChainPoint b = end_on_roof(chord);
    Point p = point_in_view(roof, view, point_unfolded(roof, b)).at;
    double width = exp2(floor(log2(b.at.y))), height = 2.2625 * width / sample->r;
    Owner cell = {.key = {width, floor(p.x / width), floor(p.y / height), (double)view},
                  .width = width};
    /* The walk along the base is free. */
    const PointArray *path = &sample->canvas.path.points;
    add_to_owner(sample, cell, path->at + !view, path->count - 1);
}

static void check_cells(Sample *sample) {
    double r = sample->r;
    assert_at_most(check_owners(sample, 7.6), 15 * (sample->walls + 0.442 * r * sample->base));
    assert_at_most(cost_in_face(sample, &sample->all), 114 * sample->walls / r + 51 * sample->base);
}

static void cells_keep_lemma_11(void **state) {
    (void)state;
    for_each_sample(true, true, file_by_cell, check_cells);
}

static void check_face_from_roof_to_roof(Sample *sample) {
    assert_at_most(cost_in_face(sample, &sample->all),
                   sample->face.thin ? 23 * sample->walls / sample->r : 4 * sample->base);
}

static void faces_keep_lemma_10(void **state) {
    (void)state;
    for_each_sample(false, false, NULL, check_face_from_roof_to_roof);
    for_each_sample(true, false, NULL, check_face_from_roof_to_roof);
}

static double width_of(const Shadow *region) {
    return region->arc.to.at.x - region->arc.from.at.x;
}

/* The V-region whose long side runs from p down to q, or NULL. */
static const Shadow *region_with_long_side(const ShadowArray *shadows, Point p, Point q) {
    for (const Shadow *v = shadows->at + 1; v < shadows->at + shadows->count; v++)
        if (same_point(v->arc.to.at, p) && distance(v->arc.from.at, q) < 1) return v;
    return NULL;
}

/* Routes from a point of the chain to one on a wall before it, if that is a steep chord. Returns
 * how many long sides the path has. */
static size_t check_last_slide(const ShadowRule *rule, const Chain *chain, ShadowArray *shadows,
                               ChainPoint a, ChainPoint b, Path *path) {
    Point step = minus(b.at, a.at), root;
    bool steep = step.x > 1e4 && step.x < rule->steep * step.y;
    for (uint32_t i = a.edge + 1; i <= b.edge && steep; i++)
        steep = cross(step, minus(chain->corners[i], a.at)) >= 0;
    path->points.count = 0;
    if (!steep) return 0;
    assert_true(shadow_route(path, rule, chain, shadows, 0, b, a, &root));
    size_t long_sides = 0;
    for (const Point *p = path->points.at; p + 1 < path->points.at + path->points.count; p++) {
        Point fall = minus(p[0], p[1]);
        if (fall.x < 1e4 || fabs(fall.x / fall.y / rule->gentle - 1) > 0.01) continue;
        assert_non_null(region_with_long_side(shadows, p[0], p[1]));
        long_sides++;
    }
    return long_sides;
}

/* Lemma 8 for each V-region that has been split. Returns how many have. */
static size_t check_shrinking(const ShadowRule *rule, const ShadowArray *shadows, double tameness) {
    size_t split = 0;
    for (const Shadow *v = shadows->at + 1; v < shadows->at + shadows->count; v++) {
        double inner = 0, height = v->arc.to.at.y - v->arc.from.at.y;
        assert_at_most(fabs(width_of(v) - rule->gentle * height), 1);
        if (v->first == NONE) continue;
        for (uint32_t i = 0; i < v->count; i++) inner += width_of(&shadows->at[v->first + i]);
        assert_at_most(inner, rule->steep * (1 / rule->gentle + tameness / 2) * width_of(v) + 1);
        split++;
    }
    return split;
}

/* Lemma 9's cost, for the paths from all over a V-region to its lowest point. */
static void check_region(const ShadowRule *rule, const Chain *chain, Shadow region, double limit) {
    ShadowArray alone = {0};
    region.first = NONE;
    assert_true(ARRAY_PUSH(alone, (Shadow){.first = 1, .count = 1}) && ARRAY_PUSH(alone, region));
    Routes routes = {0};
    Path path = {0};
    ChainPoint s = region.arc.from;
    for (int i = 1; i <= 200; i++) {
        Point root;
        ChainPoint b = chain_seek(chain, &region.arc, s.edge, s.at.x + width_of(&region) * i / 200);
        path.points.count = 0;
        assert_true(shadow_route(&path, rule, chain, &alone, 0, b, s, &root));
        assert_at_most(s.at.y, path.points.at[path.points.count - 2].y);
        routes_add(&routes, path.points.at, path.points.count);
    }
    routes_add(&routes, (Point[]){s.at, region.arc.to.at}, 2);
    assert_at_most(routes_take_cost(&routes, chain->corners, chain->edges + 1),
                   limit * width_of(&region));
    free(path.points.at);
    free(alone.at);
}

static ChainPoint point_on_edge(Random *random, const Chain *chain, uint32_t edge) {
    Point p = between(chain->corners[edge], chain->corners[edge + 1], pow(random_unit(random), 3));
    return (ChainPoint){.at = p, .edge = edge};
}

static void shadows_keep_lemmas_8_and_9(void **state) {
    (void)state;
    Random random = {5};
    size_t long_sides[2] = {0}, split[2] = {0};
    for (int f = 0; f < 4 * FACES; f++) {
        bool thin = f % 2;
        Rules rules = rules_make(pow(10, -(f / 2 % 4)));
        const ShadowRule *rule = thin ? &rules.thin_roof_roof : &rules.tame_roof_roof;
        Canvas canvas = {0};
        RandomFace face = random_face(&random, &rules, &canvas, thin);
        const Chain *chain = &face.roof.views[0];
        canvas.shadows.count = 1;
        for (int c = 0; c < CHORDS; c++) {
            uint32_t a = random_below(&random, chain->edges), b = a + 1 + random_below(&random, 12);
            if (b >= chain->edges) continue;
            ChainPoint lower = point_on_edge(&random, chain, a);
            long_sides[thin] += check_last_slide(rule, chain, &canvas.shadows, lower,
                                                 point_on_edge(&random, chain, b), &canvas.path);
        }
        split[thin] += check_shrinking(rule, &canvas.shadows, !thin);
        for (size_t i = 1; i < canvas.shadows.count && i < 5; i++)
            if (width_of(&canvas.shadows.at[i]) > 1e6)
                check_region(rule, chain, canvas.shadows.at[i],
                             (thin ? 6.1 : 12.1) / sqrt(rules.epsilon));
        free(face.points.at);
        canvas_free(&canvas);
    }
    for (size_t thin = 0; thin < 2; thin++) assert_true(long_sides[thin] > 100 && split[thin] > 20);
}

/* With feet in line, the V-regions end at each, and so must the slide's diagonals. */
static void a_slide_stops_at_a_foot_that_it_only_touches(void **state) {
    (void)state;
    const Point corners[] = {{0, 0}, {0, 2}, {1, 2}, {1, 4}, {2, 4}, {2, 6}};
    Chain stairs = {.corners = corners, .edges = 5, .staircase = true};
    Path path = {0};
    path_add(&path, corners[4]);
    chain_slide(&path, &stairs, 4, 0.5, 0);
    assert_true(same_point(path.points.at[path.points.count - 2], corners[2]));
    assert_true(same_point(path.last, corners[0]));
    free(path.points.at);
}

/* The cost of all chords from bottom to top of a rectangle, whose excess is checked too. */
static double block_cost(const Rules *rules, double width, double height) {
    Point corners[8] = {{0, 0}, {0, height}, {width, height}, {width, 0}};
    roof_write_views(corners, 4, false);
    Roof roof = roof_at(corners, 4, false);
    Canvas canvas = {0};
    Routes routes = {0};
    Random random = {7};
    for (int c = 0; c < CHORDS; c++) {
        double top = width * random_unit(&random), lean = 2 * random_unit(&random) - 1;
        double bottom = clamp(top + lean * lesser(width, rules->spread * height), 0, width);
        Chord chord = {.from = {{bottom, 0}, ON_BASE}, .to = {{top, height}, 1}};
        const PointArray *path = &canvas.path.points;
        canvas.path.points.count = 0;
        route_by_rule(&canvas, rules, &roof, &chord);
        assert_at_most(polyline_length(path->at, path->count), (1 + rules->epsilon) * height);
        routes_add(&routes, path->at, path->count);
    }
    canvas_free(&canvas);
    return routes_take_cost(&routes, corners, 4);
}

static void blocks_keep_lemma_12(void **state) {
    (void)state;
    const double width = 0x1p30;
    for (int e = 0; e <= 4; e++) {
        Rules rules = rules_make(pow(10, -e));
        double r = sqrt(rules.epsilon), for_each_height = 0;
        for (int k = 1; ldexp(rules.epsilon, k - 1) < 1; k++) {
            double height = ldexp(width, k - 1), cost = block_cost(&rules, width, height);
            assert_at_most(cost, 38 * width / r + 45.6 * height);
            for_each_height += cost / height;
        }
        assert_true(1 / r < for_each_height && for_each_height <= 145 / r);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(squares_keep_lemmas_6_and_7),
        cmocka_unit_test(shadows_keep_lemmas_8_and_9),
        cmocka_unit_test(a_slide_stops_at_a_foot_that_it_only_touches),
        cmocka_unit_test(faces_keep_lemma_10),
        cmocka_unit_test(cells_keep_lemma_11),
        cmocka_unit_test(blocks_keep_lemma_12),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
