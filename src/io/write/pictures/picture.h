/* What the formats that draw share: where vertices and edges go on the page, and how bold each mark
 * is. */
#ifndef IO_WRITE_PICTURES_PICTURE_H
#define IO_WRITE_PICTURES_PICTURE_H

#include "io/write/pictures/caption.h"
#include "io/write/shapes/projection.h"

/* Okabe and Ito's palette, which colour-blind readers can tell apart. */
#define BLUE "#0072b2"
#define SKY_BLUE "#56b4e9"
#define GREEN "#009e73"
#define ORANGE "#e69f00"
#define VERMILION "#d55e00"
#define PURPLE "#cc79a7"

#define EDGE_COLOUR "#59636e"
#define STEINER_COLOUR BLUE
#define WORST_COLOUR VERMILION
#define GUIDE_COLOUR "#d5d9dd"

/* The page has its origin at the lower left, and y up. */
typedef struct {
    const ss_result *result;
    Projection projection;
    Point low;    /* the corner of the box around the projected graph */
    double scale; /* page units per projected unit */
    Point size;   /* of that box on the page */
    double edge_width, point_radius, steiner_radius;
} Picture;

/* Fits the graph into a square of side `side`, with marks as bold as its density allows. */
Picture picture_fit(const ss_result *result, double side);

/* Each gives its place on the page. */
static inline Point picture_place(const Picture *picture, Point projected) {
    return scaled(minus(projected, picture->low), picture->scale);
}

static inline Point picture_vertex(const Picture *picture, size_t vertex) {
    return picture_place(picture, project_vertex(&picture->projection, picture->result, vertex));
}

/* The segment or geodesic between two vertices, and the worst path's step-th edge. */
void picture_line(const Picture *picture, Edge ends, Curve *curve);
void picture_path_step(const Picture *picture, size_t step, Curve *curve);

/* Drops the points of a curve on the page that are too close together to show. */
void curve_thin(Curve *curve);

/* The least of 1, 2 and 5 times a power of ten that is at least `least`: a spacing for ticks. */
double round_up_125(double least);

/* The opening of an SVG with a white ground. */
void put_svg_start(Writer *writer, Point size);

#endif
