/* The two halves of the argument, checked from the toll's definition and with none of the cells. */
#include "support/testing.h"

#include "base/random.h"
#include "bound/improve.h"
#include "bound/tiles.h"

enum { SITES = 7, PAIRS = SITES * (SITES - 1) / 2 };

static Point unit_from(Point from, Point to) {
    return scaled(minus(to, from), 1 / distance(from, to));
}

/* What an edge through x in the direction ±v pays for a unit of length. */
static double levy(const Toll *toll, double epsilon, Point x, Point v) {
    double length = distance(toll->a, toll->b);
    double from_a = distance(x, toll->a), from_b = distance(x, toll->b);
    if (from_a + from_b > (1 + epsilon) * length) return 0;
    size_t slab = (size_t)((from_a - from_b + length) / (2 * length) * (double)toll->slabs);
    double aperture = toll->aperture[2 * fewer(slab, toll->slabs - 1)];
    double progress = fabs(dot(v, plus(unit_from(toll->a, x), unit_from(x, toll->b)))) / 2;
    return toll->weight * fmax(0, (1 + aperture) * progress - 1);
}

/* All pairs of a few points in a strip so flat that their ellipses and directions overlap. */
static double pack_crowd(Toll *tolls, double epsilon, size_t rounds, Random *random) {
    Point sites[SITES];
    double turn = 2 * M_PI * random_unit(random);
    Point along = {cos(turn), sin(turn)}, across = {-along.y, along.x};
    for (size_t i = 0; i < SITES; i++) {
        sites[i] = scaled(along, pow(random_unit(random), 3) / 2);
        sites[i] = plus(sites[i], scaled(across, random_unit(random) * sqrt(epsilon) / 4));
    }
    size_t count = 0;
    for (size_t i = 0; i < SITES; i++)
        for (size_t j = 0; j < i; j++)
            tolls[count++] =
                (Toll){.a = sites[i], .b = sites[j], .slabs = 2 + random_below(random, 15)};
    Job job = job_make(&(ss_options){.threads = 1}, NULL);
    Packing packing;
    double total;
    assert_int_equal(packing_make(&packing, &job, tolls, PAIRS, epsilon, 6 * epsilon), SS_OK);
    assert_int_equal(packing_improve(&packing, rounds, &total), SS_OK);
    packing_free(&packing);
    return total;
}

static double signed_unit(Random *random) {
    return 2 * random_unit(random) - 1;
}

static double sampled_peak(const Toll *tolls, double epsilon, Random *random) {
    double peak = 0;
    for (int sample = 0; sample < 20000; sample++) {
        const Toll *near = &tolls[sample % PAIRS];
        Point way = minus(near->b, near->a), aside = scaled((Point){-way.y, way.x}, sqrt(epsilon));
        Point x = between(near->a, near->b, 0.5 + (1 + epsilon) * signed_unit(random) / 2);
        x = plus(x, scaled(aside, pow(signed_unit(random), 3)));
        Point v = unit_from((Point){0, 0}, plus(way, scaled(aside, 2 * signed_unit(random))));
        double load = 0;
        for (size_t i = 0; i < PAIRS; i++) load += levy(&tolls[i], epsilon, x, v);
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
        Toll tolls[PAIRS];
        pack_crowd(tolls, epsilons[trial / 2], trial % 2 * 15, &random);
        peak = fmax(peak, sampled_peak(tolls, epsilons[trial / 2], &random));
    }
    assert_at_most(peak, 1);
    assert_at_most(0.95, peak); /* or the samples would show nothing */
}

enum { CORNERS = 6 };

static double bend(const Toll *toll, const Point *offsets, double size, Point *path) {
    double length = 0;
    for (int i = 0; i < CORNERS; i++) {
        path[i] = between(toll->a, toll->b, i / (CORNERS - 1.0));
        if (i > 0 && i < CORNERS - 1) path[i] = plus(path[i], scaled(offsets[i], size));
        if (i > 0) length += distance(path[i - 1], path[i]);
    }
    return length;
}

/* What a random path pays that uses all of the allowed detour. */
static double paid_by_a_path(const Toll *toll, double epsilon, Random *random) {
    enum { STEPS = 400 };
    Point offsets[CORNERS], path[CORNERS];
    for (int i = 0; i < CORNERS; i++)
        offsets[i].x = signed_unit(random), offsets[i].y = signed_unit(random);
    double size = 0, paid = 0, limit = (1 + epsilon) * distance(toll->a, toll->b);
    for (int bit = 0; bit < 40; bit++)
        if (bend(toll, offsets, size + ldexp(1, -bit), path) <= limit) size += ldexp(1, -bit);
    bend(toll, offsets, size, path);
    for (int i = 1; i < CORNERS; i++)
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
        Toll tolls[PAIRS];
        double total = pack_crowd(tolls, epsilons[trial], 15, &random), paid = 0;
        for (size_t i = 0; i < PAIRS; i++) {
            double least = INFINITY;
            for (int path = 0; path < 10; path++)
                least = fmin(least, paid_by_a_path(&tolls[i], epsilons[trial], &random));
            paid += least;
        }
        assert_at_most(total, paid * 1.001); /* the error of the midpoint rule */
        assert_at_most(paid, total * 1.05);
    }
}

static void rounds_raise_the_total(void **state) {
    (void)state;
    Toll tolls[PAIRS];
    double first = pack_crowd(tolls, 0.01, 0, &(Random){3});
    assert_at_most(1.3 * first, pack_crowd(tolls, 0.01, 30, &(Random){3}));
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
        cmocka_unit_test(rounds_raise_the_total),
        cmocka_unit_test(tiles_share_no_point_of_an_ellipse),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
