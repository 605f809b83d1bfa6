/* The faint lines behind a graph that show how it was projected: a map's graticule, or the box
 * around points in 3-D. */
#ifndef IO_WRITE_PICTURES_GUIDES_H
#define IO_WRITE_PICTURES_GUIDES_H

#include "io/write/pictures/picture.h"

/* In page units: how far a graticule runs on past the graph. */
enum { GUIDE_MARGIN = 14 };

typedef struct {
    Curve curve;     /* on the page; it may be empty */
    AngleText title; /* belongs at the curve's start; it may be empty too */
} Guide;

/* The index-th guide; false past the last. */
bool picture_guide(const Picture *picture, size_t index, Guide *guide);

#endif
