/* The distinct input points, as every method sees them.
 *
 * They are scaled by a power of two and not translated. A point that a method computes is then
 * written without any rounding, so the lengths it reasoned with are the lengths of the result. On
 * the ellipsoid they are not scaled, and a computed point is rounded when it is made. */
#ifndef GEOMETRY_SITES_H
#define GEOMETRY_SITES_H

#include "geometry/kd_tree.h"
#include "geometry/space.h"

/* In metres. Places nearer than this are one: a longitude of 350.1 misses -9.9 by a few nm. */
#define SAME_PLACE 1e-7

static inline bool same_place(ss_space space, Position p, Position q) {
    return space == SS_WGS84 ? distance3(p, q) <= SAME_PLACE : same_position(p, q);
}

/* A point as the caller gave it, with its coordinates over `unit`. */
static inline Location input_location(ss_space space, const Point *points, const double *z,
                                      size_t index, double unit) {
    return space_locate(space, (Point){points[index].x / unit, points[index].y / unit},
                        space == SS_3D ? z[index] / unit : 0);
}

/* Refuses a longitude past 360 or a latitude past 90, and names the likely cause. */
ss_status check_degrees(Point p, size_t index, ss_error *error);

typedef struct {
    ss_space space;
    size_t count, input_count;
    Point *at; /* as in Location.written, in the tree's order; in (-1, 1) if scaled */
    Position *position;
    uint32_t *first_copy; /* the least input index of each site */
    uint32_t *site_of;    /* for each input index */
    double unit;          /* a site length times this is an input length */
    KdTree tree;          /* of the positions */
    EdgeArray mst;        /* the minimum spanning tree */
    double mst_weight;
    double least_gap; /* between two sites; INFINITY if there is only one */
} Sites;

/* Refuses points beyond the limits of the public header. `z` is read in 3-D alone. Free the sites
 * even after a failure. */
ss_status sites_make_in(Sites *sites, ss_space space, const Point *points, const double *z,
                        size_t count, ss_error *error);
void sites_free(Sites *sites);

static inline ss_status sites_make(Sites *sites, const Point *points, size_t count,
                                   ss_error *error) {
    return sites_make_in(sites, SS_PLANE, points, NULL, count, error);
}

static inline Location site_location(const Sites *sites, uint32_t site) {
    return (Location){.at = sites->position[site], .written = sites->at[site]};
}

static inline double sites_length(const Sites *sites, uint32_t a, uint32_t b) {
    return space_length(sites->space, site_location(sites, a), site_location(sites, b));
}

/* Sets first[i] to the least index with the coordinates of points[i], and the z of positions[i]
 * unless that is NULL. False when memory runs out. */
bool find_first_copies(const Point *points, const Position *positions, size_t count,
                       uint32_t *first);

#endif
