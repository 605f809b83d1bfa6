/* What every C test includes: cmocka, seeded point sets, and brute force that shares no code with
 * the library. */
#ifndef TESTING_H
#define TESTING_H

#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>

#include <cmocka.h>

#include "steiner_span.h"

/* cmocka's own comparison rounds to float. */
#define assert_at_most(value, limit)                                                               \
    do {                                                                                           \
        double value_ = (value), limit_ = (limit);                                                 \
        if (!(value_ <= limit_)) fail_msg("%s is %.17g, above %.17g", #value, value_, limit_);     \
    } while (0)
#define assert_close(value, expected, relative)                                                    \
    assert_at_most(fabs((value) - (expected)), (relative)*fabs(expected))

typedef enum {
    SHAPE_UNIFORM,
    SHAPE_CLUSTERS,
    SHAPE_CIRCLE,
    SHAPE_ROWS,
    FIRST_DEGENERATE_SHAPE,
    SHAPE_LATTICE = FIRST_DEGENERATE_SHAPE,
    SHAPE_TURNED_LATTICE,
    SHAPE_COLLINEAR_RUNS,
    SHAPE_SPOKES,
    SHAPE_NEAR_REPEATS,
    SHAPE_HUGE_OFFSET,
    SHAPE_WIDE_SPREAD,
    SHAPE_COUNT
} Shape;

/* Release with free(). The degenerate shapes may hold repeats. */
ss_point *shape_points(Shape shape, size_t count, uint64_t seed);

/* Lengths are those of `space`, or of the plane if it is NULL. Release arrays with free(). */
double brute_length(const ss_point *points, const ss_attributes *space, size_t a, size_t b);
double *brute_edge_lengths(const ss_graph *graph, const ss_attributes *space);
/* Path lengths from `source` to every vertex. */
double *brute_paths(const ss_graph *graph, const double *lengths, size_t source);
/* The largest stretch over all pairs of input points. */
double brute_stretch_in(const ss_graph *graph, const ss_attributes *space);
double brute_weight_in(const ss_graph *graph, const ss_attributes *space);
double brute_mst_weight_in(const ss_point *points, size_t count, const ss_attributes *space);

/* The same in the plane. */
double *brute_distances(const ss_graph *graph, size_t source);
#define brute_stretch(...) brute_stretch_in(__VA_ARGS__, NULL)
#define brute_weight(...) brute_weight_in(__VA_ARGS__, NULL)
#define brute_mst_weight(...) brute_mst_weight_in(__VA_ARGS__, NULL)

/* The default options with this method and ε, on one thread. */
ss_options options_for(ss_method method, double epsilon);
/* Fails the test if ss_build does. */
ss_result *must_build(const ss_point *points, size_t count, ss_options options);
/* Fails the test unless two planar results agree bit for bit. */
void assert_same_result(const ss_result *a, const ss_result *b);
bool has_stage(const ss_result *result, const char *stage);
/* Fails the test if the result has no such stage or count. */
double stage_count(const ss_result *result, const char *stage, const char *name);

#endif
