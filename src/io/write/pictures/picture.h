/* What the formats that draw share: where a vertex goes on the page, how bold each mark is, and the
 * words of the caption. */
#ifndef IO_WRITE_PICTURES_PICTURE_H
#define IO_WRITE_PICTURES_PICTURE_H

#include "io/write/formats.h"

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

typedef struct {
    Point low;    /* the corner of the vertices' box */
    double scale; /* page units per input unit */
    Point size;   /* of that box on the page */
    double edge_width, point_radius, steiner_radius;
} Picture;

/* Fits the graph into a square of side `side`, with marks as bold as its density allows. */
Picture picture_fit(const ss_graph *graph, double side);

/* From the lower left corner, with y up. */
static inline Point picture_place(const Picture *picture, Point p) {
    return scaled(minus(p, picture->low), picture->scale);
}

typedef void PutText(Writer *writer, const char *text);

/* The input's name, of which at most the last `room` characters are kept, and its instance. */
void put_caption_name(Writer *writer, const ss_origin *origin, size_t room, PutText *put_name);

/* The method, ε and the main figures. */
void put_caption_figures(Writer *writer, const ss_result *result, PutText *put_name);

/* The opening of an SVG with a white ground. */
void put_svg_start(Writer *writer, Point size);

#endif
