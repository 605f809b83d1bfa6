/* The tame and thin histograms that tile the box for one direction, and what borders on what.
 *
 * Points are in the direction's frame, where it is nearly vertical. A face also has coordinates of
 * its own: x runs along its base and y rises from the base to the roof. So a thin face, whose base
 * is vertical, is seen on its side. In those coordinates the roof's vertical edges are walls, and
 * its horizontal edges are ceilings. */
#ifndef CONSTRUCT_TILING_TILING_H
#define CONSTRUCT_TILING_TILING_H

#include "construct/tiling/window_partition.h"

/* What lies beyond an edge: a face, marked by this bit, or else one side of a line. */
#define BORDER_IS_FACE 0x80000000U
typedef uint32_t Border;

/* The part of a face under one ceiling. It ends where the next begins. */
typedef struct {
    double left, height;
    Border beside; /* the side of the line at `left` that faces lesser coordinates */
    Border above;
} FaceColumn;

/* A stack is a run of equal rectangles. It is stored as its outline and cut only where a demand
 * passes, since a narrow spike has more pieces than memory could hold. */
typedef struct {
    double base;           /* the frame's coordinate of the base line */
    double pitch;          /* the height of each piece of a stack, else 0 */
    uint32_t first, count; /* its columns; one more, of height 0, closes them */
    Border below;
    int8_t sign; /* +1 if the face rises towards greater coordinates, else -1 */
    bool thin;
} Face;

/* A stretch of roof during the sweep, over a horizontal chord at the height `level`. */
typedef struct {
    size_t first;
    double level, climb; /* `climb` is the length of its vertical edges */
} Bump;

/* All zeros is ready to build; a second build reuses the memory of the first. */
typedef struct {
    const RectilinearTree *tree;
    const WindowPartition *partition;
    size_t up; /* the tree's axis that is this direction's y */
    Frame frame;
    ARRAY(Face) faces;
    ARRAY(FaceColumn) columns;
    double tame_faces, thin_faces; /* every piece of a stack counts */
    size_t stacks;
    double weight; /* of the cuts, in the frame's units */

    IndexArray side_start; /* where each side of each line begins in `sides` */
    KeyedArray sides;      /* the faces along it, by where their edges start */
    ARRAY(FaceColumn) roof;
    ARRAY(Bump) bumps;
} Tiling;

void tiling_free(Tiling *tiling);

/* The sweep's last step: fills `sides`. */
ss_status tiling_index_sides(Tiling *tiling);

/* The face beyond a border, at a position along it that is no integer. */
uint32_t tiling_face_at(const Tiling *tiling, Border border, double position);

/* The face that a segment enters as it leaves a site upwards, and to the right or the left. */
uint32_t tiling_face_at_site(const Tiling *tiling, uint32_t site, bool rightwards);

/* The side of a line of the tree that faces greater coordinates, or lesser ones. */
static inline Border side_of_line(const Tiling *tiling, size_t axis, uint32_t rank, bool greater) {
    return 2 * ((uint32_t)axis * tiling->tree->count + rank) + greater;
}

static inline Point tiling_site(const Tiling *tiling, uint32_t site) {
    Point p = tiling->tree->points.at[site];
    return tiling->up ? p : (Point){p.y, p.x};
}

static inline Point face_from_frame(const Face *face, Point p) {
    return face->thin ? (Point){p.y, face->sign * (p.x - face->base)}
                      : (Point){p.x, face->sign * (p.y - face->base)};
}

static inline Point face_to_frame(const Face *face, Point p) {
    double across = face->base + face->sign * p.y;
    return face->thin ? (Point){across, p.x} : (Point){p.x, across};
}

static inline double face_pieces(const Tiling *tiling, const Face *face) {
    return face->pitch > 0 ? tiling->columns.at[face->first].height / face->pitch : 1;
}

static inline uint32_t face_corner_count(const Face *face) {
    return 2 * face->count + 2;
}

/* The corners trace the roof from one end of the base to the other. Edge 2i is the wall left of
 * column i, and edge 2i+1 is its ceiling. */
static inline Point face_corner(const Tiling *tiling, const Face *face, uint32_t corner) {
    const FaceColumn *columns = &tiling->columns.at[face->first];
    return (Point){columns[corner / 2].left, corner ? columns[(corner - 1) / 2].height : 0};
}

#endif
