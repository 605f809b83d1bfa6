/* The two halves of the argument, checked from the toll's definition and with none of the cells. */
#include "support/testing.h"

#include "bound/refine.h"
#include "bound/tiles.h"
#include "formula.h"

enum { SITES = 7, PAIRS = SITES * (SITES - 1) / 2 };

typedef struct {
    Toll tolls[PAIRS];
    size_t count;
    double epsilon, total;
} Crowd;

/* All pairs of a few points in a strip so flat that their ellipses and directions overlap. */
static Crowd pack_crowd(double epsilon, double gates_a_pair, Random *random) {
    Point sites[SITES];
    double turn = 2 * M_PI * random_unit(random);
    Point along = {cos(turn), sin(turn)}, across = {-along.y, along.x};
    for (size_t i = 0; i < SITES; i++) {
        sites[i] = scaled(along, pow(random_unit(random), 3) / 2);
        sites[i] = plus(sites[i], scaled(across, random_unit(random) * sqrt(epsilon) / 4));
    }
    Crowd crowd = {.epsilon = epsilon};
    for (size_t i = 0; i < SITES; i++)
        for (size_t j = 0; j < i; j++)
            crowd.tolls[crowd.count++] = (Toll){.a = sites[i], .b = sites[j]};
    Job job = job_make(&(ss_options){.threads = 1}, NULL);
    assert_int_equal(
        pack_tolls(&job, crowd.tolls, &crowd.count, epsilon, gates_a_pair * PAIRS, &crowd.total),
        SS_OK);
    job_free(&job);
    return crowd;
}

static double sampled_peak(const Crowd *crowd, Random *random) {
    const Toll *tolls = crowd->tolls;
    double peak = 0, epsilon = crowd->epsilon;
    for (size_t sample = 0; sample < 20000; sample++) {
        const Toll *near = &tolls[sample % crowd->count];
        Point way = minus(near->b, near->a), aside = scaled((Point){-way.y, way.x}, sqrt(epsilon));
        Point x = between(near->a, near->b, 0.5 + (1 + epsilon) * signed_unit(random) / 2);
        x = plus(x, scaled(aside, pow(signed_unit(random), 3)));
        Point v = unit_from((Point){0, 0}, plus(way, scaled(aside, 2 * signed_unit(random))));
        double load = 0;
        for (size_t i = 0; i < crowd->count; i++) load += levy(&tolls[i], epsilon, x, v);
        peak = fmax(peak, load);
    }
    return peak;
}

static void no_edge_pays_more_than_its_length(void **state) {
    (void)state;
    const double epsilons[] = {1, 0.1, 0.01, 1e-4, 1e-6};
    Random random = {1};
    double peak = 0;
    for (size_t trial = 0; trial < 10; trial++) {
        Crowd crowd = pack_crowd(epsilons[trial / 2], trial % 2 ? 4000 : 200, &random);
        peak = fmax(peak, sampled_peak(&crowd, &random));
    }
    assert_at_most(peak, 1);
    assert_at_most(0.95, peak); /* or the samples would show nothing */
}

enum { VERTICES = 6 };

static double bend(const Toll *toll, const Point *offsets, double size, Point *path) {
    double length = 0;
    for (int i = 0; i < VERTICES; i++) {
        path[i] = between(toll->a, toll->b, i / (VERTICES - 1.0));
        if (i > 0 && i < VERTICES - 1) path[i] = plus(path[i], scaled(offsets[i], size));
        if (i > 0) length += distance(path[i - 1], path[i]);
    }
    return length;
}

/* What a random path pays that uses all of the allowed detour. */
static double paid_by_a_path(const Toll *toll, double epsilon, Random *random) {
    enum { STEPS = 400 };
    Point offsets[VERTICES], path[VERTICES];
    for (int i = 0; i < VERTICES; i++)
        offsets[i].x = signed_unit(random), offsets[i].y = signed_unit(random);
    double size = 0, paid = 0, limit = (1 + epsilon) * distance(toll->a, toll->b);
    for (int bit = 0; bit < 40; bit++)
        if (bend(toll, offsets, size + ldexp(1, -bit), path) <= limit) size += ldexp(1, -bit);
    bend(toll, offsets, size, path);
    for (int i = 1; i < VERTICES; i++)
        for (int step = 0; step < STEPS; step++)
            paid += levy(toll, epsilon, between(path[i - 1], path[i], (step + 0.5) / STEPS),
                         unit_from(path[i - 1], path[i])) *
                    distance(path[i - 1], path[i]) / STEPS;
    return paid;
}

static void paths_within_the_stretch_pay_the_total(void **state) {
    (void)state;
    const double epsilons[] = {0.5, 0.05, 1e-3};
    Random random = {2};
    for (size_t trial = 0; trial < 3; trial++) {
        Crowd crowd = pack_crowd(epsilons[trial], 2000, &random);
        double total = crowd.total, paid = 0;
        for (size_t i = 0; i < crowd.count; i++) {
            double least = INFINITY;
            for (int path = 0; path < 10; path++)
                least = fmin(least, paid_by_a_path(&crowd.tolls[i], epsilons[trial], &random));
            paid += least;
        }
        assert_at_most(total, paid * 1.001); /* the error of the midpoint rule */
        assert_at_most(paid, total * 1.05);
    }
}

static void more_gates_raise_the_total(void **state) {
    (void)state;
    double coarse = pack_crowd(0.01, 200, &(Random){3}).total;
    assert_at_most(1.03 * coarse, pack_crowd(0.01, 4000, &(Random){3}).total);
}

/* Returns how many pairs the tile holds. */
static size_t check_held_ellipses(const Tile *tile, double epsilon) {
    size_t held = 0;
    for (uint32_t a = 0; a < tile->count; a++)
        for (uint32_t b = 0; b < a; b++) {
            if (!tile_holds(tile, (Edge){a, b}, epsilon)) continue;
            Point way = minus(tile->at[b], tile->at[a]), aside = {-way.y, way.x};
            for (int step = 0; step < 32; step++) {
                double angle = step * M_PI / 16, minor = sqrt(epsilon * (2 + epsilon));
                Point rim =
                    plus(between(tile->at[a], tile->at[b], (1 + (1 + epsilon) * cos(angle)) / 2),
                         scaled(aside, minor * sin(angle) / 2));
                assert_true(box_holds(tile->region, (Box){rim, rim}));
            }
            held++;
        }
    return held;
}

static bool are_apart(Box p, Box q) {
    return p.high.x <= q.low.x || q.high.x <= p.low.x || p.high.y <= q.low.y || q.high.y <= p.low.y;
}

static void tiles_share_no_point_of_an_ellipse(void **state) {
    (void)state;
    enum { COUNT = 150, MOST = 20 };
    size_t held = 0;
    for (Shape shape = 0; shape < SHAPE_COUNT; shape++) {
        ss_point *points = shape_points(shape, COUNT, 1);
        Sites sites;
        TileArray tiles = {0};
        assert_int_equal(sites_make(&sites, points, COUNT, NULL), SS_OK);
        assert_true(cut_into_tiles(&sites, MOST, &tiles));
        size_t tiled = 0;
        for (size_t i = 0; i < tiles.count; i++) {
            assert_in_range(tiles.at[i].count, 1, MOST);
            tiled += tiles.at[i].count;
            held += check_held_ellipses(&tiles.at[i], 0.5);
            for (size_t j = 0; j < i; j++)
                assert_true(are_apart(tiles.at[i].region, tiles.at[j].region));
        }
        assert_int_equal(tiled, sites.count);
        free(tiles.at);
        sites_free(&sites);
        free(points);
    }
    assert_true(held >= SHAPE_COUNT * COUNT);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_edge_pays_more_than_its_length),
        cmocka_unit_test(paths_within_the_stretch_pay_the_total),
        cmocka_unit_test(more_gates_raise_the_total),
        cmocka_unit_test(tiles_share_no_point_of_an_ellipse),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
